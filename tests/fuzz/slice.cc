#include "unomap/slice.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  const absl::StatusOr<slice::Definitions> definitions =
      slice::Definitions::Parse(input, "f.ice", kLimits);
  if (!definitions.ok()) return CheckError(definitions.status());
  CheckError(definitions->Stubs().status());
  Arena arena;
  const php::Value one = php::Value::Int(1);
  for (const auto& [kind, name] : definitions->List()) {
    CheckDiagnostics(
        definitions->CheckValue(name, php::Value::List({&one, 1}, arena))
            .diagnostics());
  }
}

}  // namespace unomap::fuzz
