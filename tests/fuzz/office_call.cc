// Calls with the office's types: fixtures, or else an argument of soffice.

#include "tests/fuzz/fuzz.h"
#include "unomap/call_checker.h"
#include "unomap/fixture.h"

namespace unomap::fuzz {

void Fuzz(std::string_view input) {
  if (!input.starts_with('{')) {
    static const CallChecker checker =
        *CallChecker::Create(*LoadRegistry(), {.limits = kLimits});
    CheckDiagnostics(checker.CheckConvertTo(input, "calc").diagnostics());
    return CheckDiagnostics(checker.CheckInfilter(input).diagnostics());
  }
  static fixture::Runner runner =
      fixture::Runner::Create(
          {.types = {.office = Office::kRequired}, .limits = kLimits})
          .value();
  // That would make it a fixture that names the machine's files.
  if (input.find("\"cases") != std::string_view::npos) return;
  runner.RunText(input, "f",
                 [](const absl::StatusOr<fixture::CaseResult>& result) {
                   if (!result.ok()) return CheckError(result.status());
                   for (const fixture::Finding& each : result->findings)
                     CheckDiagnostics({each.diagnostic});
                 });
}

}  // namespace unomap::fuzz
