#ifndef UNOMAP_LIB_OFFICE_VERDICTS_H_
#define UNOMAP_LIB_OFFICE_VERDICTS_H_

// One report from what several releases make of a call.

#include <span>
#include <vector>

#include "lib/office/release.h"
#include "unomap/diagnostic.h"

namespace unomap::office_internal {

struct ReleaseVerdict {
  Release release;
  std::vector<Diagnostic> findings;
};

// What becomes of a finding that some release does not share.
enum class Dissent { kDrop, kWarn };

// `verdicts` has the oldest first, whose words are kept. Findings are the same
// if their rules and paths are. One is an error only if it is so in each.
std::vector<Diagnostic> CombineVerdicts(
    std::span<const ReleaseVerdict> verdicts, Dissent dissent);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_VERDICTS_H_
