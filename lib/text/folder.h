#ifndef UNOMAP_LIB_TEXT_FOLDER_H_
#define UNOMAP_LIB_TEXT_FOLDER_H_

#include <string>
#include <vector>

#include <string_view>
#include "absl/status/statusor.h"

namespace unomap::internal {

bool IsFolder(const std::string& path);

// In any letter case. `extension` has its dot.
bool HasExtension(std::string_view path, std::string_view extension);

// The regular files beneath `folder`, sorted. Hidden ones, and links to
// folders, are left out.
absl::StatusOr<std::vector<std::string>> ListFiles(const std::string& folder);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TEXT_FOLDER_H_
