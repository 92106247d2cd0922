// Recognizes type files, and hands each to its reader.

#include "unomap/type_files.h"

#include <filesystem>

#include "lib/json/document.h"
#include "lib/readers/json_types.h"
#include "lib/readers/rdb.h"
#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"

namespace unomap {
namespace internal {
namespace {

constexpr std::string_view kCoreTypes =
#include "schema/core.inc"
    ;
constexpr std::string_view kPdfExportTypes =
#include "schema/pdf_export.inc"
    ;

// A named file must hold types; one found in a folder may be anything.
enum class Found { kByName, kInFolder };

class Loader {
 public:
  explicit Loader(RegistryBuilder& builder)
      : builder_(builder), limits_(builder.limits()) {}

  absl::Status AddEmbedded(std::string_view json, std::string name) {
    JsonDocument document(std::move(name), {});
    UNOMAP_ASSIGN_OR_RETURN(const Json root, document.Parse(json));
    UNOMAP_ASSIGN_OR_RETURN(auto definitions, ReadJsonTypes(root));
    for (SourcedDefinition& each : definitions) {
      builder_.AddFallback(std::move(each.definition), std::move(each.origin));
    }
    return absl::OkStatus();
  }

  absl::Status AddPath(const std::string& path) {
    if (!IsFolder(path)) return AddFile(path, Found::kByName);
    UNOMAP_ASSIGN_OR_RETURN(const std::vector<std::string> files,
                            ListFiles(path));
    const std::size_t before = type_files_;
    for (const std::string& file : files) {
      UNOMAP_RETURN_IF_ERROR(AddFile(file, Found::kInFolder));
    }
    if (type_files_ > before) return absl::OkStatus();
    return absl::NotFoundError(
        Cat(DisplayName(path), ": there is no type file in this folder"));
  }

  absl::Status AddContents(std::string_view bytes, const std::string& name,
                           Found found) {
    // A registry that is cut short within its first bytes is still one.
    if (!bytes.empty() &&
        kRdbMagic.starts_with(bytes.substr(0, kRdbMagic.size()))) {
      ++type_files_;
      return InContext(name, ReadRdb(bytes, limits_, [&](Definition&& each) {
                         builder_.Add(std::move(each), name);
                       }));
    }
    const absl::StatusOr<std::string> text =
        DecodeText(bytes, limits_.max_file_bytes);
    if (!text.ok()) return InContext(name, text.status());
    const std::string_view start =
        std::string_view(*text).substr(SkipJsonSpace(*text));
    if (start.starts_with('{') || start.starts_with('[')) {
      return AddJson(*text, name, found);
    }
    if (found == Found::kInFolder) return absl::OkStatus();
    return absl::InvalidArgumentError(WithHint(
        Cat(name, bytes.empty()
                      ? ": the file is empty"
                      : ": offset 0: it does not start like a type file"),
        "a type file is a binary .rdb or JSON"));
  }

 private:
  absl::Status AddFile(const std::string& path, Found found) {
    const std::string name = DisplayName(path);
    const absl::StatusOr<std::string> bytes =
        ReadFile(path, limits_.max_file_bytes);
    if (!bytes.ok()) return InContext(name, bytes.status());
    return AddContents(*bytes, name, found);
  }

  absl::Status AddJson(std::string_view text, const std::string& name,
                       Found found) {
    const bool optional = found == Found::kInFolder;
    if (optional && text.find("\"definitions\"") == std::string_view::npos) {
      return absl::OkStatus();
    }
    JsonDocument document(name, limits_);
    UNOMAP_ASSIGN_OR_RETURN(const Json root, document.Parse(text));
    const std::optional<Json> list = root.Find("definitions");
    if (optional && !(list && list->is(JsonKind::kArray)))
      return absl::OkStatus();
    UNOMAP_ASSIGN_OR_RETURN(auto definitions, ReadJsonTypes(root));
    for (SourcedDefinition& each : definitions) {
      builder_.Add(std::move(each.definition), std::move(each.origin));
    }
    ++type_files_;
    return absl::OkStatus();
  }

  RegistryBuilder& builder_;
  const Limits& limits_;
  std::size_t type_files_ = 0;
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

}  // namespace
}  // namespace internal

absl::Status AddTypes(const TypeSources& sources, RegistryBuilder& builder) {
  internal::Loader loader(builder);
  UNOMAP_RETURN_IF_ERROR(loader.AddEmbedded(internal::kCoreTypes, "<core>"));
  UNOMAP_RETURN_IF_ERROR(
      loader.AddEmbedded(internal::kPdfExportTypes, "<pdf_export>"));
  if (sources.office != Office::kNo) {
    const absl::StatusOr<std::vector<std::string>> paths = FindOfficeTypes();
    if (paths.ok()) {
      for (const std::string& path : *paths) {
        UNOMAP_RETURN_IF_ERROR(loader.AddPath(path));
      }
    } else if (sources.office == Office::kRequired ||
               !absl::IsNotFound(paths.status())) {
      return paths.status();
    }
  }
  for (const std::string& path : sources.paths) {
    UNOMAP_RETURN_IF_ERROR(
        loader.AddPath(internal::Locate(path, sources.include_paths)));
  }
  return absl::OkStatus();
}

absl::Status AddTypeFile(std::string_view contents, std::string_view origin,
                         RegistryBuilder& builder) {
  return internal::Loader(builder).AddContents(
      contents, internal::Printable(origin), internal::Found::kByName);
}

absl::StatusOr<Registry> LoadRegistry(const TypeSources& sources,
                                      const Limits& limits) {
  RegistryBuilder builder(limits);
  UNOMAP_RETURN_IF_ERROR(AddTypes(sources, builder));
  return builder.Build();
}

}  // namespace unomap
