#include "tests/fuzz/fuzz.h"
#include "unomap/type_files.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  RegistryBuilder builder(kLimits);
  CheckTypes(AddTypeFile(input, "f.idl", builder), builder);
}

}  // namespace unomap::fuzz
