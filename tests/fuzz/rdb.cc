#include "lib/readers/rdb/rdb.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  RegistryBuilder builder(kLimits);
  CheckTypes(readers_internal::ReadRdb(
                 input, kLimits,
                 [&](Definition&& each) { builder.Add(std::move(each)); }),
             builder);
}

}  // namespace unomap::fuzz
