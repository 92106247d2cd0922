#ifndef UNOMAP_LIB_READERS_OFFICE_H_
#define UNOMAP_LIB_READERS_OFFICE_H_

#include <filesystem>
#include <string>
#include <vector>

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

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_OFFICE_H_
