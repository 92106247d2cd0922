#ifndef UNOMAP_LIB_READERS_OFFICE_H_
#define UNOMAP_LIB_READERS_OFFICE_H_

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "unomap/registry.h"

namespace unomap::readers_internal {

// Where an office may be, the most likely first.
std::vector<std::filesystem::path> LikelyOfficeFolders();

// The folders in `parent` that are named like an office's: LibreOffice's before
// any other, and the newest first.
std::vector<std::filesystem::path> OfficesIn(
    const std::filesystem::path& parent);

// Where the office's programs are, or on macOS its resources. `registries` are
// those of FindOfficeTypes.
std::filesystem::path ProgramFolderOf(
    const std::vector<std::string>& registries);

// Its version, such as "7.4", whatever the product. Empty if it does not say.
std::string VersionOfOffice(const std::vector<std::string>& registries);

// type_files.cc. The core types, and a copy of the registries of an office of
// that version. Each definition is read when it is first needed, and `source`
// is asked for the rest.
absl::StatusOr<Registry> LoadCopyOfOffice(
    const std::string& folder, std::string version,
    std::shared_ptr<DefinitionSource> source);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_OFFICE_H_
