#include "lib/text/folder.h"

#include <sys/stat.h>

#include <algorithm>
#include <filesystem>

#include "absl/strings/match.h"
#include "lib/text/format.h"

namespace unomap::internal {

namespace fs = std::filesystem;

bool IsFolder(const std::string& path) {
  std::error_code error;
  return path != "-" && fs::is_directory(path, error);
}

std::optional<FileId> IdOfFile(const std::string& path) {
  struct stat facts = {};
  if (path == "-" || stat(path.c_str(), &facts) != 0) return std::nullopt;
  return FileId(facts.st_dev, facts.st_ino);
}

bool HasExtension(std::string_view path, std::string_view extension) {
  return absl::EndsWithIgnoreCase(ToAbsl(path), ToAbsl(extension));
}

absl::StatusOr<std::vector<std::string>> ListFiles(const std::string& folder) {
  std::vector<std::string> files;
  std::error_code error;
  std::string last = folder;
  for (fs::recursive_directory_iterator entry(folder, error), end;
       !error && entry != end; entry.increment(error)) {
    last = entry->path();
    std::error_code dangling;
    if (last[last.rfind('/') + 1] == '.') {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file(dangling)) {
      files.push_back(last);
    }
  }
  if (error) {
    return absl::UnavailableError(
        Cat(Printable(last), ": cannot list it: ", error.message()));
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace unomap::internal
