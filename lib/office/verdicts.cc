#include "lib/office/verdicts.h"

#include "absl/container/flat_hash_map.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// A bit for each verdict.
struct Agreement {
  unsigned finding = 0;
  unsigned error = 0;
};

std::string NameReleases(std::span<const ReleaseVerdict> verdicts,
                         unsigned chosen) {
  std::string names;
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    if ((chosen >> i & 1) != 0)
      Append(names, names.empty() ? "" : " and ",
             verdicts[i].release.ToString());
  }
  return names;
}

}  // namespace

std::vector<Diagnostic> CombineVerdicts(
    std::span<const ReleaseVerdict> verdicts, Dissent dissent) {
  absl::flat_hash_map<std::pair<Rule, std::string_view>, Agreement> agreements;
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    for (const Diagnostic& each : verdicts[i].findings) {
      Agreement& agreement = agreements[{each.rule, each.path}];
      agreement.finding |= 1U << i;
      if (each.is_error()) agreement.error |= 1U << i;
    }
  }
  const unsigned all = (1U << verdicts.size()) - 1;
  std::vector<Diagnostic> combined;
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    for (const Diagnostic& each : verdicts[i].findings) {
      const Agreement agreement = agreements[{each.rule, each.path}];
      const bool is_said = (agreement.finding & ((1U << i) - 1)) != 0;
      const bool is_shared = agreement.finding == all;
      if (is_said || (!is_shared && dissent == Dissent::kDrop)) continue;
      Diagnostic& kept = combined.emplace_back(each);
      if (agreement.error != all) kept.severity = Severity::kWarning;
      if (is_shared) continue;
      Append(kept.message, " (in LibreOffice ",
             NameReleases(verdicts, agreement.finding), ")");
    }
  }
  return combined;
}

}  // namespace unomap::office_internal
