#include "lib/tokens/included_files.h"

#include <sys/stat.h>
#include <filesystem>
#include <map>
#include "lib/text/format.h"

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

void IncludedFiles::AddIncludesOf(const std::shared_ptr<const Source>& source,
                                  const std::string& path) {
  sources_.push_back(source);
  const fs::path folder = fs::path(path).parent_path();
  for (const std::string& name : source->includes) {
    if (!TryAdd(folder / name)) Add(name);
  }
}

void IncludedFiles::Add(const std::string& relative_path) {
  if (!has_folders() || !searched_.insert(relative_path).second) return;
  for (const std::string& folder : folders_) {
    if (TryAdd(fs::path(folder) / relative_path)) return;
  }
}

absl::Status IncludedFiles::CheckMacros() const {
  std::map<std::string_view, const Source*> definers;
  for (const auto& source : sources_) {
    for (const std::string_view macro : source->macros)
      definers.emplace(macro, source.get());
  }
  for (const auto& source : sources_) {
    for (const Token& token : source->assumed_undefined) {
      const auto definer = definers.find(source->TextOf(token));
      if (definer == definers.end() || source->macros.contains(definer->first))
        continue;
      return source->ErrorAt(
          token.offset,
          Cat("the macro is defined in ", definer->second->name,
              ", but each file has its own"),
          "define it in this file too, or run the files through cpp first");
    }
  }
  return absl::OkStatus();
}

std::optional<std::string> IncludedFiles::Next() {
  if (waiting_.empty()) return std::nullopt;
  std::string path = std::move(waiting_.front());
  waiting_.pop_front();
  return path;
}

}  // namespace unomap::internal
