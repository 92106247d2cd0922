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

}  // namespace unomap::urp_internal
