#ifndef UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_
#define UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_

#include <deque>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>

#include <memory>
#include "lib/tokens/source.h"

namespace unomap::internal {

// The files that sources include and that are yet to be read. One that is not
// found is passed over, since its definitions may come from elsewhere.
class IncludedFiles {
 public:
  explicit IncludedFiles(std::span<const std::string> include_paths)
      : folders_(include_paths.begin(), include_paths.end()) {}

  bool has_folders() const { return !folders_.empty(); }

  // Notes that the file is being read. False if it has been, under any name.
  bool Claim(const std::string& path);

  // Looks beside `path`, which `source` was read from, and then in the folders.
  void AddIncludesOf(const std::shared_ptr<const Source>& source,
                     const std::string& path);
  // Looks in the folders.
  void Add(const std::string& relative_path);

  std::optional<std::string> Next();

  // Once all are read: refuses a conditional on another file's macro, which has
  // gone the wrong way.
  absl::Status CheckMacros() const;

 private:
  bool TryAdd(const std::string& path);

  std::vector<std::string> folders_;
  std::set<std::pair<std::uint64_t, std::uint64_t>> claimed_;
  std::set<std::string> searched_;
  std::deque<std::string> waiting_;
  std::vector<std::shared_ptr<const Source>> sources_;
};

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_
