// The catalogue, and where an installed office keeps its filters.

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "lib/office/filters/built_in.h"
#include "lib/office/filters/configuration.h"
#include "lib/readers/office.h"
#include "lib/text/folder.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "unomap/filters.h"

namespace unomap {
namespace office_internal {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> FilesBeneath(const fs::path& folder,
                                      std::string_view extension) {
  std::vector<std::string> files =
      IsFolder(folder) ? ListFiles(folder).value_or(std::vector<std::string>())
                       : std::vector<std::string>();
  std::erase_if(files, [&](const std::string& file) {
    return !text_internal::HasExtension(file, extension);
  });
  return files;
}

// In the order in which they apply.
std::vector<std::string> BundlesIn(const fs::path& registry) {
  std::vector<std::string> bundles = FilesBeneath(registry, ".xcd");
  const auto is_translation = [](const fs::path& file) {
    return file.parent_path().filename() == "res";
  };
  std::erase_if(bundles, [&](const std::string& file) {
    return is_translation(file) && !file.ends_with("fcfg_langpack_en-US.xcd");
  });
  std::stable_partition(bundles.begin(), bundles.end(),
                        std::not_fn(is_translation));
  std::stable_partition(
      bundles.begin(), bundles.end(),
      [](const fs::path& file) { return file.filename() == "main.xcd"; });
  return bundles;
}

std::vector<std::string> UpdatesOf(const fs::path& share) {
  // NOLINTBEGIN(concurrency-mt-unsafe)
  const char* settings = std::getenv("XDG_CONFIG_HOME");
  const char* home = std::getenv("HOME");
  // NOLINTEND(concurrency-mt-unsafe)
  const fs::path profile =
      (settings != nullptr
           ? fs::path(settings)
           : fs::path(home != nullptr ? home : "/") / ".config") /
      "libreoffice/4/user";
  const char* unpacked = "uno_packages/cache/uno_packages";
  std::vector<std::string> updates;
  for (const fs::path& folder :
       {share / "extensions", share / unpacked, profile / unpacked}) {
    for (std::string& file : FilesBeneath(folder, ".xcu"))
      updates.push_back(std::move(file));
  }
  updates.push_back(profile / "registrymodifications.xcu");
  return updates;
}

absl::StatusOr<FilterCatalogue> ReadInstalled(const fs::path& program) {
  // On macOS both lie in one folder.
  const fs::path share = IsFolder(program / "registry")
                             ? program
                             : program.parent_path() / "share";
  const std::size_t max_bytes = Limits().max_file_bytes;
  FilterConfiguration configuration;
  for (const std::string& file : BundlesIn(share / "registry")) {
    const absl::StatusOr<std::string> xml = ReadFile(file, max_bytes);
    UNOMAP_RETURN_IF_ERROR(InContext(DisplayName(file), xml.status()));
    UNOMAP_RETURN_IF_ERROR(configuration.AddBundle(*xml, DisplayName(file)));
  }
  if (configuration.empty()) return FilterCatalogue::Embedded();
  // An update that cannot be read gives the office no filter either.
  for (const std::string& file : UpdatesOf(share)) {
    if (const auto xml = ReadTextFile(file, max_bytes); xml.ok())
      configuration.AddUpdate(*xml, file).IgnoreError();
  }
  return configuration.Finish();
}

}  // namespace
}  // namespace office_internal

FilterCatalogue FilterCatalogue::Embedded() {
  static const FilterCatalogue& embedded =
      *new FilterCatalogue(office_internal::BuiltInFilters::For(std::nullopt));
  return embedded;
}

absl::StatusOr<FilterCatalogue> FilterCatalogue::Load(Office office) {
  if (office == Office::kNo || office == Office::kIfNeeded) return Embedded();
  const absl::StatusOr<std::vector<std::string>> types = FindOfficeTypes();
  if (absl::IsNotFound(types.status()) && office == Office::kIfInstalled)
    return Embedded();
  UNOMAP_RETURN_IF_ERROR(types.status());
  return office_internal::ReadInstalled(
      readers_internal::ProgramFolderOf(*types));
}

FilterCatalogue::FilterCatalogue(std::vector<Filter> filters,
                                 std::string office_version)
    : office_version_(std::move(office_version)) {
  const auto by_name = [](const Filter& a, const Filter& b) {
    return a.name < b.name;
  };
  if (!std::is_sorted(filters.begin(), filters.end(), by_name))
    std::sort(filters.begin(), filters.end(), by_name);
  filters_ = std::make_shared<std::vector<Filter>>(std::move(filters));
}

std::span<const Filter> FilterCatalogue::filters() const { return *filters_; }

const Filter* FilterCatalogue::Find(std::string_view name) const {
  const auto found = std::partition_point(
      filters_->begin(), filters_->end(),
      [&](const Filter& each) { return each.name < name; });
  return found != filters_->end() && found->name == name ? &*found : nullptr;
}

}  // namespace unomap
