#include "lib/readers/rdb/legacy_rdb.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  RegistryBuilder builder(kLimits);
  auto definitions =
      internal::ReadLegacyRdb(input, kLimits, internal::Checksums::kIgnore);
  if (definitions.ok()) {
    for (auto& each : *definitions)
      internal::TypeAccess::Add(builder, std::move(each));
  }
  CheckTypes(definitions.status(), builder);
}

}  // namespace unomap::fuzz
