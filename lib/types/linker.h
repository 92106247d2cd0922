#ifndef UNOMAP_LIB_TYPES_LINKER_H_
#define UNOMAP_LIB_TYPES_LINKER_H_

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "lib/types/type_table.h"

namespace unomap::types_internal {

// Fills a TypeTable: resolves every reference, flattens inheritance, and
// refuses what UNO forbids.
class Linker {
 public:
  explicit Linker(TypeTable& table) : table_(table), remarks_(table.remarks_) {}

  // `remarks` are those on the sources so far.
  absl::Status Link(Sources sources, std::vector<LoadRemark> remarks);
  // Adds to a table that is built, whose mutex the caller holds. After an error
  // the table knows no more than before.
  absl::Status Extend(Sources sources);

 private:
  using Entry = TypeTable::Entry;

  // What a reference may denote.
  enum class Role { kData, kResult, kStruct, kException, kInterface };

  // A named type or an instance, while it is being completed.
  struct Pending {
    TypeData* type = nullptr;
    const SourcedDefinition* source = nullptr;
    std::span<const Member> own_members = {};
  };

  // linker.cc: names and references.
  absl::Status DeclareAll(Sources sources);
  absl::Status ResolveAll();
  absl::Status Declare(SourcedDefinition& source);
  absl::Status Merge(const SourcedDefinition& first,
                     const SourcedDefinition& second);
  void Review();
  absl::Status ResolveTypedef(Entry& entry);
  absl::Status ResolveReferences(Entry& entry);
  absl::Status Resolve(Entry& entry, const EnumDef& def);
  absl::Status Resolve(Entry& entry, const StructDef& def);
  absl::Status Resolve(Entry& entry, const ExceptionDef& def);
  absl::Status Resolve(Entry& entry, const InterfaceDef& def);
  absl::Status Resolve(Entry& entry, const ServiceDef& def);
  absl::Status Resolve(Entry& entry, const InterfaceServiceDef& def);
  absl::Status Resolve(Entry& entry, const SingletonDef& def);
  absl::Status ResolveCompound(const Entry& entry, const std::string& base,
                               Role base_role,
                               const std::vector<MemberDef>& members);
  absl::Status ResolveAttribute(const AttributeDef& def,
                                std::span<MethodData> accessors);
  absl::Status ResolveMethod(const MethodDef& def, MethodData& method);
  absl::StatusOr<std::span<const Type>> ResolveRaises(
      const std::vector<std::string>& names);
  TypeTable::Result ResolveAs(Role role, std::string_view name);
  absl::Status RequireService(std::string_view name, bool old_style);

  // inheritance.cc: what depends on other definitions being complete.
  absl::Status Complete(const Pending& pending);
  // Nothing is left to do for one of an earlier Linker.
  absl::Status Complete(Type type);
  absl::Status FlattenMembers(const Pending& pending);
  absl::Status FlattenMethods(const Pending& pending);
  absl::Status CheckServiceBases(const SourcedDefinition& source);
  absl::Status CountFlattened(const Pending& pending, std::size_t count);

  // Runs `work` unless it has run for `name`. `name` must be kept by the table.
  // Reaching a name from within its own work is the error `cycle`.
  absl::Status Once(std::string_view name, const SourcedDefinition& source,
                    std::string_view cycle,
                    absl::FunctionRef<absl::Status()> work);
  static absl::Status Blame(const SourcedDefinition& source,
                            const absl::Status& status);

  TypeTable& table_;
  Remarks remarks_;
  // What this Linker adds, sorted by name.
  std::vector<const Definition*> declared_;
  absl::flat_hash_map<const TypeData*, Pending> pending_;
  // By the address of the name: whether its work has finished.
  absl::flat_hash_map<const char*, bool> finished_;
  std::vector<std::string_view> in_progress_;
  std::size_t flattened_ = 0;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_LINKER_H_
