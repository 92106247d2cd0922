#include "lib/urp/wire.h"

#include "lib/text/format.h"
#include "lib/value/rules.h"

namespace unomap::urp_internal {

bool CanTravel(Walk& walk, const Registry& registry, const TypeData& type) {
  if (!registry.Owns(HandleOf(type))) {
    ReportForeignType(walk, type, kRoot);
    return false;
  }
  if (type.exception_sequence) {
    walk.Error(
        Rule::kBadType, kRoot,
        Cat("URP cannot carry ", type.name, ", a sequence of exceptions"),
        "use []any, with an exception in each element");
  }
  return !type.exception_sequence;
}

std::nullptr_t BeneathOption(Walk& walk, const TypeData& option,
                             std::size_t offset, OptionMember member) {
  walk.Beneath(option.members[member].name);
  return walk.Beneath(offset / kOptionSize);
}

}  // namespace unomap::urp_internal
