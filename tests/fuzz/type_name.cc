#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  const Registry& registry = SharedRegistry();
  const absl::StatusOr<Type> type = registry.FindType(input);
  CheckError(type.status());
  if (type.ok())
    Require(registry.FindType(type->name()) == type,
            "its own name denotes another type");
  CheckError(registry.FindMethod(input).status());
  CheckError(registry.FindDefinition(input).status());
}

}  // namespace unomap::fuzz
