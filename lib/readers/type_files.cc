// Finds type files, and hands each to its reader.

#include "unomap/type_files.h"

#include <filesystem>

#include <algorithm>
#include "lib/json/document.h"
#include "lib/readers/format.h"
#include "lib/readers/idl/idl.h"
#include "lib/readers/json/json_types.h"
#include "lib/readers/office.h"
#include "lib/readers/oxt/archive.h"
#include "lib/readers/rdb/legacy_rdb.h"
#include "lib/readers/rdb/rdb.h"
#include "lib/readers/with_slice.h"
#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "lib/tokens/included_files.h"
#include "lib/tokens/preprocessor.h"
#include "lib/types/shelf.h"

namespace unomap {
namespace readers_internal {
namespace {

constexpr std::string_view kCoreTypes =
#include "schema/core.inc"
    ;
constexpr std::string_view kPdfExportTypes =
#include "schema/pdf_export.inc"
    ;

// A named file must hold types; one found in a folder may be anything.
enum class Found { kByName, kInFolder };

struct File {
  // For messages.
  std::string name;
  Found found;
  // Empty unless it is on disk.
  std::string path = {};
};

constexpr std::string_view kServicesHint =
    "a services.rdb only lists components; name the types.rdb or the .oxt "
    "instead";

class Loader {
 public:
  explicit Loader(RegistryBuilder& builder,
                  std::span<const std::string> include_paths = {},
                  std::vector<std::string>* slice_paths = nullptr)
      : builder_(builder),
        limits_(builder.limits()),
        included_(std::make_shared<IncludedFiles>(include_paths)),
        remarks_(TypeAccess::RemarksOf(builder)),
        slice_paths_(slice_paths) {}

  absl::Status AddEmbedded(std::string_view json, std::string name) {
    JsonDocument document(std::move(name), {});
    UNOMAP_ASSIGN_OR_RETURN(const Json root, document.Parse(json));
    UNOMAP_ASSIGN_OR_RETURN(auto definitions, ReadJsonTypes(root));
    for (SourcedDefinition& each : definitions)
      builder_.AddFallback(std::move(each.definition), std::move(each.origin));
    return absl::OkStatus();
  }

  absl::Status AddPath(const std::string& path) {
    if (!IsFolder(path))
      return SetAsideSlice(path, {&path, 1}) ? absl::OkStatus()
                                             : AddFile(path, Found::kByName);
    std::vector<std::string> links;
    UNOMAP_ASSIGN_OR_RETURN(const std::vector<std::string> files,
                            ListFiles(path, &links));
    // Following one could bring in a build's output, or another version.
    std::erase_if(links, [](const std::string& link) {
      return !IsFolder(link) && !IsNamedLikeTypes(link) &&
             !HasExtension(link, ".ice");
    });
    for (const std::string& link : links) remarks_.Add(UnfollowedLink(link));
    const std::size_t before = type_files_;
    for (const std::string& file : files)
      UNOMAP_RETURN_IF_ERROR(AddFile(file, Found::kInFolder));
    if (SetAsideSlice(path, files) || type_files_ > before)
      return absl::OkStatus();
    return absl::NotFoundError(WithHint(
        Cat(DisplayName(path), ": there is no type file in this folder"),
        links.empty() ? "" : UnfollowedLink(links[0]).message));
  }

  absl::Status AddOffice(const std::vector<std::string>& paths,
                         std::string version, OfficeLinking linking) {
    TypeAccess::SetOfficeVersion(builder_, std::move(version));
    shelves_ = linking == OfficeLinking::kOnDemand;
    for (const std::string& path : paths) UNOMAP_RETURN_IF_ERROR(AddPath(path));
    shelves_ = false;
    return absl::OkStatus();
  }

  Loader& AsFallbacks() {
    adds_fallbacks_ = true;
    return *this;
  }

  absl::Status AddIncluded() {
    while (const std::optional<std::string> path = included_->Next()) {
      if (!included_->Claim(*path)) continue;
      UNOMAP_ASSIGN_OR_RETURN(const std::string text,
                              ReadTextFile(*path, limits_.max_file_bytes));
      UNOMAP_RETURN_IF_ERROR(
          AddIdl(text, {DisplayName(*path), Found::kByName, *path}));
    }
    return included_->CheckMacros(remarks_);
  }

  absl::Status AddContents(std::string_view bytes, const File& file) {
    switch (BinaryFormatOf(bytes)) {
      case Format::kRdb:
        ++type_files_;
        return InContext(
            file.name, ReadRdb(bytes, limits_, [&](Definition&& each) {
              TypeAccess::Add(builder_,
                              {std::move(each), file.name, adds_fallbacks_});
            }));
      case Format::kLegacyRdb:
        return AddLegacy(bytes, file);
      case Format::kArchive:
        return AddArchive(bytes, file);
      default:
        return AddText(bytes, file);
    }
  }

 private:
  static absl::Status NoTypes(const File& file, std::string_view cause,
                              std::string_view hint) {
    if (file.found == Found::kInFolder) return absl::OkStatus();
    return absl::InvalidArgumentError(
        WithHint(Cat(file.name, ": ", cause), hint));
  }

  // Whether a file that cannot be read through was meant to hold types.
  static bool IsNamedLikeTypes(std::string_view name) {
    return HasExtension(name, ".rdb") || HasExtension(name, ".idl") ||
           HasExtension(name, ".oxt") || HasExtension(name, ".json");
  }

  // Only its extension tells Slice from UNOIDL: one text can be both.
  bool SetAsideSlice(const std::string& path,
                     std::span<const std::string> files) {
    const auto is_slice = [](const std::string& file) {
      return HasExtension(file, ".ice");
    };
    if (slice_paths_ == nullptr ||
        std::none_of(files.begin(), files.end(), is_slice))
      return false;
    slice_paths_->push_back(path);
    return true;
  }

  void Add(std::vector<SourcedDefinition> definitions) {
    ++type_files_;
    for (SourcedDefinition& each : definitions) {
      each.fallback |= adds_fallbacks_;
      TypeAccess::Add(builder_, std::move(each));
    }
  }

  absl::Status AddFile(const std::string& path, Found found) {
    const std::string name = DisplayName(path);
    absl::StatusOr<std::string> bytes = ReadFile(path, limits_.max_file_bytes);
    if (bytes.ok() && shelves_ && BinaryFormatOf(*bytes) == Format::kRdb) {
      ++type_files_;
      return ShelveRdb(*std::move(bytes), name, adds_fallbacks_, limits_,
                       TypeAccess::ShelfOf(builder_));
    }
    if (bytes.ok()) return AddContents(*bytes, {name, found, path});
    const bool unrelated = found == Found::kInFolder &&
                           absl::IsResourceExhausted(bytes.status()) &&
                           !IsNamedLikeTypes(path);
    return unrelated ? absl::OkStatus() : InContext(name, bytes.status());
  }

  absl::Status AddLegacy(std::string_view bytes, const File& file) {
    auto definitions = ReadLegacyRdb(bytes, limits_);
    if (!definitions.ok()) return InContext(file.name, definitions.status());
    if (definitions->empty())
      return NoTypes(file, "this registry holds no types", kServicesHint);
    for (SourcedDefinition& each : *definitions) each.origin = file.name;
    Add(*std::move(definitions));
    return absl::OkStatus();
  }

  // The office reads only an extension's registries, so its sources may be
  // stale. They serve only if there is no registry.
  absl::Status AddArchive(std::string_view bytes, const File& file) {
    const std::size_t before = type_files_;
    for (const bool sources : {false, true}) {
      const auto wanted = [&](std::string_view name, std::string_view start) {
        const Format format = BinaryFormatOf(start);
        if (!sources)
          return format == Format::kRdb || format == Format::kLegacyRdb;
        return format == Format::kOther && HasExtension(name, ".idl");
      };
      absl::Status added;
      const absl::Status read = ReadArchive(
          bytes, limits_, wanted,
          [&](std::string_view name, std::string_view contents) {
            if (added.ok())
              added = AddContents(
                  contents,
                  {Cat(file.name, "!/", Excerpt(name)), Found::kInFolder});
          });
      UNOMAP_RETURN_IF_ERROR(added);
      if (file.found == Found::kByName || IsNamedLikeTypes(file.name) ||
          type_files_ > before) {
        UNOMAP_RETURN_IF_ERROR(InContext(file.name, read));
      }
      // A document or a jar with an .idl in it is no extension.
      if (type_files_ > before ||
          (file.found == Found::kInFolder && !IsNamedLikeTypes(file.name)))
        return absl::OkStatus();
    }
    return NoTypes(file, "this archive holds no types",
                   "an extension that defines types has an .rdb in it");
  }

  absl::Status AddText(std::string_view bytes, const File& file) {
    if (HasExtension(file.name, ".ice"))
      return NoTypes(file, "it is Slice, and holds no UNO types",
                     "load it with slice::Definitions");
    absl::StatusOr<std::string> text =
        DecodeText(bytes, limits_.max_file_bytes);
    if (!text.ok() && file.found == Found::kInFolder &&
        !IsNamedLikeTypes(file.name))
      return absl::OkStatus();
    if (!text.ok()) return InContext(file.name, text.status());
    const Format format =
        TextFormatOf(*text, file.name, file.found == Found::kByName);
    if (format == Format::kJson) return AddJson(*text, file);
    if (format == Format::kXml)
      return NoTypes(file, "it is XML, and holds no types", kServicesHint);
    if (format == Format::kIdl && !text->empty()) {
      if (file.path.empty() || included_->Claim(file.path))
        return AddIdl(*text, file);
      ++type_files_;
      return absl::OkStatus();
    }
    // In a folder too, an .rdb of no known format is more likely damaged than
    // unrelated.
    return NoTypes({file.name, HasExtension(file.name, ".rdb") ? Found::kByName
                                                               : file.found},
                   text->empty()
                       ? "the file is empty"
                       : "offset 0: it does not start like a type file",
                   "a type file is an .rdb, an .oxt, UNOIDL source or JSON");
  }

  // A tree may have Microsoft's IDL beside UNO's, under the same extension.
  absl::Status AddIdl(const std::string& text, const File& file) {
    absl::Status status = AddUnoIdl(text, file);
    if (status.ok() || !IsComIdl(text)) return status;
    constexpr std::string_view kCause =
        "it is Microsoft's IDL, and holds no UNO types";
    if (file.found == Found::kInFolder)
      remarks_.Warn(Cat(file.name, ": ", kCause, ", so it is passed over"));
    return NoTypes(file, kCause, "leave it out");
  }

  absl::Status AddUnoIdl(const std::string& text, const File& file) {
    UNOMAP_ASSIGN_OR_RETURN(const auto source,
                            Preprocess(file.name, text, limits_));
    std::set<std::string> mentioned;
    UNOMAP_ASSIGN_OR_RETURN(
        auto definitions,
        ReadIdl(source, limits_, included_, remarks_,
                included_->has_folders() ? &mentioned : nullptr));
    Add(std::move(definitions));
    included_->AddIncludesOf(source, file.path);
    // Newer sources include nothing, and rely on a file for each name.
    for (std::string name : mentioned) {
      std::replace(name.begin(), name.end(), '.', '/');
      included_->Add(name + ".idl");
    }
    return absl::OkStatus();
  }

  absl::Status AddJson(std::string_view text, const File& file) {
    const bool optional = file.found == Found::kInFolder;
    if (optional && text.find("\"definitions\"") == std::string_view::npos)
      return absl::OkStatus();
    JsonDocument document(file.name, limits_);
    UNOMAP_ASSIGN_OR_RETURN(const Json root, document.Parse(text));
    const std::optional<Json> list = root.Find("definitions");
    if (optional && !(list && list->is(JsonKind::kArray)))
      return absl::OkStatus();
    UNOMAP_ASSIGN_OR_RETURN(auto definitions, ReadJsonTypes(root));
    Add(std::move(definitions));
    return absl::OkStatus();
  }

  RegistryBuilder& builder_;
  const Limits& limits_;
  std::shared_ptr<IncludedFiles> included_;
  Remarks remarks_;
  std::vector<std::string>* slice_paths_;
  std::size_t type_files_ = 0;
  bool adds_fallbacks_ = false;
  bool shelves_ = false;
};

std::string Locate(const std::string& path,
                   const std::vector<std::string>& include_paths) {
  std::error_code error;
  if (path == "-" || std::filesystem::exists(path, error)) return path;
  for (const std::string& folder : include_paths) {
    const std::filesystem::path candidate =
        std::filesystem::path(folder) / path;
    if (std::filesystem::exists(candidate, error)) return candidate;
  }
  return path;
}

// They give way to the given files, as the embedded core does.
void KeepOfficeInReserve(RegistryBuilder& builder, OfficeLinking linking) {
  const absl::StatusOr<std::vector<std::string>> found = FindOfficeTypes();
  if (!found.ok()) return;
  TypeAccess::SetReserve(
      builder, [paths = *found, linking](RegistryBuilder& again) {
        TypeAccess::RemarksOf(again).Note(
            Cat("the type files use types that they lack, so the installed "
                "office's are added, from ",
                DisplayName(ProgramFolderOf(paths).string())),
            "--office adds them without this note");
        return Loader(again).AsFallbacks().AddOffice(
            paths, VersionOfOffice(paths), linking);
      });
}

absl::Status AddSources(TypeSources sources, RegistryBuilder& builder,
                        OfficeLinking linking,
                        std::vector<std::string>* slice_paths) {
  for (std::string& path : sources.paths) path = PathOf(path);
  for (std::string& path : sources.include_paths) path = PathOf(path);
  if (sources.source != nullptr) builder.SetSource(sources.source);
  Loader loader(builder, sources.include_paths, slice_paths);
  UNOMAP_RETURN_IF_ERROR(loader.AddEmbedded(kCoreTypes, "<core>"));
  UNOMAP_RETURN_IF_ERROR(loader.AddEmbedded(kPdfExportTypes, "<pdf_export>"));
  if (sources.office == Office::kIfNeeded) {
    if (!sources.paths.empty()) KeepOfficeInReserve(builder, linking);
  } else if (sources.office != Office::kNo) {
    const absl::StatusOr<std::vector<std::string>> paths = FindOfficeTypes();
    if (paths.ok()) {
      UNOMAP_RETURN_IF_ERROR(
          loader.AddOffice(*paths, VersionOfOffice(*paths), linking));
    } else if (sources.office == Office::kRequired ||
               !absl::IsNotFound(paths.status())) {
      return paths.status();
    }
  }
  for (const std::string& path : sources.paths) {
    UNOMAP_RETURN_IF_ERROR(loader.AddPath(Locate(path, sources.include_paths)));
  }
  return loader.AddIncluded();
}

}  // namespace

absl::Status LinkingStatus(const Registry& registry) {
  return TypeAccess::Table(registry).shelf_status();
}

absl::StatusOr<Registry> LoadCopyOfOffice(
    const std::string& folder, std::string version,
    std::shared_ptr<DefinitionSource> source) {
  RegistryBuilder builder;
  UNOMAP_RETURN_IF_ERROR(AddTypes({.source = std::move(source)}, builder));
  UNOMAP_RETURN_IF_ERROR(Loader(builder).AddOffice({folder}, std::move(version),
                                                   OfficeLinking::kOnDemand));
  TypeAccess::ShelfOf(builder).stays_beside_source = true;
  return builder.Build();
}

absl::StatusOr<Registry> LoadBesideSlice(
    const TypeSources& sources, const Limits& limits, OfficeLinking linking,
    std::vector<std::string>& slice_paths) {
  RegistryBuilder builder(limits);
  UNOMAP_RETURN_IF_ERROR(AddSources(sources, builder, linking, &slice_paths));
  return builder.Build();
}

}  // namespace readers_internal

absl::Status AddTypes(const TypeSources& sources, RegistryBuilder& builder) {
  return readers_internal::AddSources(
      sources, builder, readers_internal::OfficeLinking::kAtOnce, nullptr);
}

absl::Status AddTypeFile(std::string_view contents, std::string_view origin,
                         RegistryBuilder& builder) {
  return readers_internal::Loader(builder).AddContents(
      contents,
      {text_internal::Printable(origin), readers_internal::Found::kByName});
}

absl::StatusOr<Registry> LoadRegistry(const TypeSources& sources,
                                      const Limits& limits) {
  RegistryBuilder builder(limits);
  UNOMAP_RETURN_IF_ERROR(AddTypes(sources, builder));
  return builder.Build();
}

}  // namespace unomap
