#include "lib/readers/rdb/legacy_rdb.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  RegistryBuilder builder(kLimits);
  auto definitions = readers_internal::ReadLegacyRdb(
      input, kLimits, readers_internal::Checksums::kIgnore);
  if (definitions.ok()) {
    for (auto& each : *definitions)
      types_internal::TypeAccess::Add(builder, std::move(each));
  }
  CheckTypes(definitions.status(), builder);
}

}  // namespace unomap::fuzz
