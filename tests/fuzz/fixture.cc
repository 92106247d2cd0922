#include "unomap/fixture.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

namespace {

fixture::Runner NewRunner(std::optional<fixture::Form> form) {
  return fixture::Runner::Create({.types = {{"tests/examples/shop.types.json"}},
                                  .limits = kLimits,
                                  .convert_to = form})
      .value();
}

}  // namespace

void Fuzz(std::string_view input) {
  static fixture::Runner runners[] = {NewRunner(fixture::Form::kUno),
                                      NewRunner(fixture::Form::kJava),
                                      NewRunner(fixture::Form::kUrp)};
  // That key would read the machine's files.
  if (input.find("\"types") != std::string_view::npos) return;
  runners[input.size() % std::size(runners)].RunText(
      input, "f", [](const absl::StatusOr<fixture::CaseResult>& result) {
        if (!result.ok()) return CheckError(result.status());
        for (const fixture::Finding& each : result->findings)
          CheckDiagnostics({each.diagnostic});
      });
}

}  // namespace unomap::fuzz
