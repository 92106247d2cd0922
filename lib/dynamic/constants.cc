#include "lib/dynamic/constants.h"

#include "lib/dynamic/wording.h"
#include "lib/types/type_table.h"
#include "lib/value/constant.h"
#include "lib/value/storage.h"

namespace unomap::dynamic_internal {

absl::StatusOr<Value> FindConstant(const Registry& types,
                                   std::string_view name) {
  const std::size_t dot = std::min(name.rfind('.'), name.size());
  UNOMAP_ASSIGN_OR_RETURN(const Definition* owner,
                          types.FindDefinition(name.substr(0, dot)));
  const std::string_view member = name.substr(std::min(dot + 1, name.size()));
  std::string hint;
  if (const auto* group = std::get_if<ConstantsDef>(&owner->body)) {
    for (const ConstantDef& each : group->members) {
      if (each.name == member) return ValueOf(each);
    }
    hint = SuggestAmong(member, group->members);
  } else if (owner->kind() == "enum") {
    UNOMAP_ASSIGN_OR_RETURN(const Type type, types.FindType(owner->name));
    if (const std::optional<Enumerator> found = type.FindEnumerator(member)) {
      Value value;
      Store(ValueAccess::Retype(value, DataOf(type)), found->value);
      return value;
    }
    hint = SuggestAmong(member, type.enumerators());
  }
  if (hint.empty() || dot == name.size())
    return absl::NotFoundError(Cat(Quote(name), " is no constant"));
  return absl::NotFoundError(
      WithHint(Cat(owner->name, " has no constant ", Quote(member)), hint));
}

absl::StatusOr<std::vector<std::pair<std::string, Value>>> ListConstants(
    const TypeSet& types) {
  const TypeTable& table = TypeAccess::Table(types.registry());
  std::vector<const Definition*> groups;
  std::vector<std::string> asked;
  for (const Definition* each : table.added_definitions()) {
    if (each->kind() != "constants") continue;
    // Those of VBA, which are most, are Microsoft's and do not change.
    if (types.overrules_files && !each->name.starts_with("ooo.vba.")) {
      asked.push_back(each->name);
    } else {
      groups.push_back(each);
    }
  }
  UNOMAP_RETURN_IF_ERROR(table.Learn(asked));
  for (const std::string& name : asked)
    groups.push_back(table.FindAmong({name}));
  std::vector<std::pair<std::string, Value>> constants;
  for (const Definition* each : groups) {
    const auto* group = std::get_if<ConstantsDef>(&each->body);
    if (group == nullptr) continue;
    for (const ConstantDef& member : group->members)
      constants.emplace_back(Cat(each->name, ".", member.name),
                             ValueOf(member));
  }
  return constants;
}

}  // namespace unomap::dynamic_internal
