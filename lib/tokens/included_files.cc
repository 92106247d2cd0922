#include "lib/tokens/included_files.h"

#include <sys/stat.h>
#include <filesystem>

namespace unomap::internal {

namespace fs = std::filesystem;

bool IncludedFiles::Claim(const std::string& path) {
  struct stat facts = {};
  // Reading it will say what is wrong.
  if (path == "-" || stat(path.c_str(), &facts) != 0) return true;
  return claimed_.emplace(facts.st_dev, facts.st_ino).second;
}

bool IncludedFiles::TryAdd(const std::string& path) {
  std::error_code error;
  if (!fs::is_regular_file(path, error)) return false;
  waiting_.push_back(path);
  return true;
}

void IncludedFiles::AddIncludesOf(const Source& source,
                                  const std::string& path) {
  const fs::path folder = fs::path(path).parent_path();
  for (const std::string& name : source.includes) {
    if (!TryAdd(folder / name)) Add(name);
  }
}

void IncludedFiles::Add(const std::string& relative_path) {
  if (!has_folders() || !searched_.insert(relative_path).second) return;
  for (const std::string& folder : folders_) {
    if (TryAdd(fs::path(folder) / relative_path)) return;
  }
}

std::optional<std::string> IncludedFiles::Next() {
  if (waiting_.empty()) return std::nullopt;
  std::string path = std::move(waiting_.front());
  waiting_.pop_front();
  return path;
}

}  // namespace unomap::internal
