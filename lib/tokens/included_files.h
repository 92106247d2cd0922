#ifndef UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_
#define UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_

#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/functional/function_ref.h"
#include "lib/text/folder.h"
#include "lib/tokens/source.h"
#include "lib/types/remarks.h"

namespace unomap::tokens_internal {

// The files that sources include: those yet to be read, and once all are, which
// includes which. One that is not found is passed over, since its definitions
// may come from elsewhere.
class IncludedFiles {
 public:
  using Sources = absl::flat_hash_set<const Source*>;

  explicit IncludedFiles(std::span<const std::string> include_paths)
      : folders_(include_paths.begin(), include_paths.end()) {}

  bool has_folders() const { return !folders_.empty(); }

  // Notes that the file is being read. False if it has been, under any name.
  bool Claim(const std::string& path);

  // Looks beside `path`, which `source` was read from, and then in the folders.
  // `path` is empty for a source that is not on disk.
  void AddIncludesOf(const std::shared_ptr<const Source>& source,
                     const std::string& path);
  // Looks in the folders.
  std::optional<FileId> Add(const std::string& relative_path);

  std::optional<std::string> Next();

  // The rest are for when all are read.

  // `source` and those that include it, at any depth.
  Sources IncludersOf(const Source& source) const;

  // To follow an error about `name` in `source`: ", and the included a/B.idl is
  // not found", or nothing. It leaves out the files that `is_covered`.
  std::string NoteMissing(
      const Source& source, std::string_view name,
      absl::FunctionRef<bool(std::string_view)> is_covered) const;

  // Refuses a conditional that has gone the wrong way, since it is on a macro
  // of another file that a compiler would read with it.
  // One that only chooses among macros gets a warning.
  absl::Status CheckMacros(Remarks remarks) const;

 private:
  struct Includes {
    std::vector<FileId> found;
    std::vector<std::string_view> not_found;
  };

  std::optional<FileId> TryAdd(const std::string& path);
  // A tree's files include each other by their paths from its root, which need
  // not be among the folders.
  std::vector<const Source*> SourcesNamed(std::string_view include) const;
  std::vector<const Source*> IncludedBy(const Source& source) const;
  // `source` and what it includes, at any depth.
  Sources InSightOf(const Source& source) const;

  std::vector<std::string> folders_;
  // Null until the file is read.
  absl::flat_hash_map<FileId, const Source*> claimed_;
  absl::flat_hash_map<std::string, std::optional<FileId>> searched_;
  std::deque<std::string> waiting_;
  std::vector<std::shared_ptr<const Source>> sources_;
  absl::flat_hash_map<const Source*, Includes> includes_;
  // By each ending of its path.
  absl::flat_hash_map<std::string_view, std::vector<const Source*>> by_ending_;
  // Filled on first use.
  mutable absl::flat_hash_map<const Source*, std::vector<const Source*>>
      includers_;
};

}  // namespace unomap::tokens_internal

#endif  // UNOMAP_LIB_TOKENS_INCLUDED_FILES_H_
