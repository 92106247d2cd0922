#ifndef UNOMAP_LIB_TYPES_DRAFTS_H_
#define UNOMAP_LIB_TYPES_DRAFTS_H_

#include <memory>
#include <span>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "lib/types/type_table.h"

namespace unomap::internal {

// Every definition of a registry that is being built, for those that cannot be
// completed alone: IDL's names are relative, and its constants use others.
class Drafts {
 public:
  // Runs each `complete`, and drops it.
  static absl::Status CompleteAll(
      std::span<const std::unique_ptr<SourcedDefinition>> sources);

  // Null for an unknown name. Only its name and its kind are sure to be final.
  const Definition* Find(std::string_view name) const;

  // Completes it first. A cycle is kFailedPrecondition, without a place.
  absl::StatusOr<const Definition*> Completed(std::string_view name);

  // A hint for a name that is not found.
  std::string Suggest(std::string_view name) const;

 private:
  absl::Status Complete(SourcedDefinition& source);

  absl::flat_hash_map<std::string_view, SourcedDefinition*> by_name_;
  std::vector<const SourcedDefinition*> in_progress_;
};

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TYPES_DRAFTS_H_
