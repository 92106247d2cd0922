#include "unomap/fixture.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {

namespace {

fixture::Runner NewRunner(fixture::Form form,
                          std::optional<fixture::RunOptions::Cast> cast = {}) {
  return fixture::Runner::Create({.types = {{"tests/examples/shop.types.json",
                                             "tests/examples/demo.ice"}},
                                  .limits = kLimits,
                                  .convert_to = form,
                                  .cast = cast})
      .value();
}

}  // namespace

void Fuzz(std::string_view input) {
  static fixture::Runner runners[] = {
      NewRunner(fixture::Form::kUno), NewRunner(fixture::Form::kJava),
      NewRunner(fixture::Form::kUrp), NewRunner(fixture::Form::kPhp),
      NewRunner(fixture::Form::kPhp, fixture::RunOptions::Cast::kChecked)};
  // Those keys would read the machine's files.
  if (input.find("\"types") != std::string_view::npos ||
      input.find("\"options") != std::string_view::npos)
    return;
  const bool is_cast = input.find("\"to\"") != std::string_view::npos;
  runners[is_cast ? 4 : input.size() % 4].RunText(
      input, "f", [](const absl::StatusOr<fixture::CaseResult>& result) {
        if (!result.ok()) return CheckError(result.status());
        for (const fixture::Finding& each : result->findings)
          CheckDiagnostics({each.diagnostic});
      });
}

}  // namespace unomap::fuzz
