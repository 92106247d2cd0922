#ifndef UNOMAP_LIB_TYPES_DRAFTS_H_
#define UNOMAP_LIB_TYPES_DRAFTS_H_

#include <memory>
#include <span>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "lib/types/type_table.h"

namespace unomap::types_internal {

// Every definition of a registry that is being built, for those that cannot be
// completed alone: IDL's names are relative, and its constants use others.
class Drafts {
 public:
  // Runs each `complete`, and drops it. Of the forward declarations, it leaves
  // those that have come to stand for their interfaces.
  static absl::Status CompleteAll(Sources& sources, Remarks remarks);

  Remarks remarks() const { return remarks_; }

  // Null for an unknown name. Only its name and its kind are sure to be final.
  const Definition* Find(std::string_view name) const;

  // Whether any source has a forward declaration of it.
  bool IsDeclared(std::string_view name) const {
    return declarations_.contains(name);
  }
  // For a name that Find does not know: the empty interface that a forward
  // declaration then gives it, or null.
  const Definition* UseDeclaration(std::string_view name);

  // Completes it first. A cycle is kFailedPrecondition, without a place.
  absl::StatusOr<const Definition*> Completed(std::string_view name);

  // Room for the values of a completed group or enum, by their names.
  using Values = absl::flat_hash_map<std::string_view, ConstantDef::Value>;
  Values& ValuesOf(const Definition& owner) { return values_[&owner]; }

  // A hint for a name that is not found.
  std::string Suggest(std::string_view name) const;

 private:
  explicit Drafts(Remarks remarks) : remarks_(remarks) {}

  absl::Status Complete(SourcedDefinition& source);

  Remarks remarks_;
  absl::flat_hash_map<std::string_view, SourcedDefinition*> by_name_;
  absl::flat_hash_map<std::string_view, const SourcedDefinition*> declarations_;
  absl::flat_hash_set<const SourcedDefinition*> used_declarations_;
  absl::flat_hash_map<const Definition*, Values> values_;
  std::vector<const SourcedDefinition*> in_progress_;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_DRAFTS_H_
