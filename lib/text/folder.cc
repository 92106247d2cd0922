#include "lib/text/folder.h"

#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "absl/strings/match.h"
#include "lib/text/format.h"

namespace unomap::text_internal {

namespace {

namespace fs = std::filesystem;

bool LeadsInto(const fs::path& link, const fs::path& folder) {
  std::error_code error;
  const std::string target = fs::canonical(link, error) / "";
  const std::string inside = fs::canonical(folder, error) / "";
  // What is hidden there is not listed.
  return target.starts_with(inside) &&
         target.find("/.", inside.size() - 1) == std::string::npos;
}

}  // namespace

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

std::string PathOf(const std::string& path_or_url) {
  std::string_view rest;
  for (const std::string_view start :
       {"file:/", "file://localhost/", "file:///"}) {
    if (absl::StartsWithIgnoreCase(path_or_url, ToAbsl(start)))
      rest = std::string_view(path_or_url).substr(start.size());
  }
  if (rest.empty() || rest[0] == '/' || IdOfFile(path_or_url))
    return path_or_url;
  std::string path = "/";
  for (; !rest.empty(); rest.remove_prefix(1)) {
    const char* digits = rest.data() + 1;
    std::uint8_t byte = 0;
    const bool is_escape =
        rest[0] == '%' && rest.size() > 2 &&
        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2 &&
        byte != 0;
    path += is_escape ? static_cast<char>(byte) : rest[0];
    if (is_escape) rest.remove_prefix(2);
  }
  return path;
}

absl::StatusOr<std::vector<std::string>> ListFiles(
    const std::string& folder, std::vector<std::string>* unfollowed) {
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
    } else if (unfollowed != nullptr && entry->is_symlink(dangling) &&
               !LeadsInto(last, folder)) {
      unfollowed->push_back(last);
    }
  }
  if (error) {
    return absl::UnavailableError(
        Cat(Printable(last), ": cannot list it: ", error.message()));
  }
  std::sort(files.begin(), files.end());
  if (unfollowed != nullptr) std::sort(unfollowed->begin(), unfollowed->end());
  return files;
}

}  // namespace unomap::text_internal
