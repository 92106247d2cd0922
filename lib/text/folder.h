#ifndef UNOMAP_LIB_TEXT_FOLDER_H_
#define UNOMAP_LIB_TEXT_FOLDER_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"

namespace unomap::text_internal {

bool IsFolder(const std::string& path);

// The same for every name of one file: its device and its number there.
using FileId = std::pair<std::uint64_t, std::uint64_t>;
// Nothing for "-", and for a path that leads nowhere.
std::optional<FileId> IdOfFile(const std::string& path);

// In any letter case. `extension` has its dot.
bool HasExtension(std::string_view path, std::string_view extension);

// The path that a local file URL names. Any other text, and the name of a file
// that exists, stays as it is.
std::string PathOf(const std::string& path_or_url);

// The regular files beneath `folder`, sorted. Hidden ones are left out, and so
// are links to folders. `unfollowed`, if set, gets those that lead out of it,
// and the links that lead nowhere.
absl::StatusOr<std::vector<std::string>> ListFiles(
    const std::string& folder, std::vector<std::string>* unfollowed = nullptr);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_FOLDER_H_
