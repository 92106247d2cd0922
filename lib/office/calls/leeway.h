#ifndef UNOMAP_LIB_OFFICE_CALLS_LEEWAY_H_
#define UNOMAP_LIB_OFFICE_CALLS_LEEWAY_H_

// How far a good request may vary and stay good, so that a front end need not
// check each turn of a loop. A rule that looks into a text or a number must
// take the leeway away from the requests that it applies to.

#include <limits>
#include <optional>
#include <vector>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

struct NumberRange {
  double least = -std::numeric_limits<double>::infinity();
  double greatest = std::numeric_limits<double>::infinity();
};

// Those of the properties that a request sets, in their order. A value past the
// last may be any number, and so may one whose range has neither bound.
using Ranges = std::vector<NumberRange>;

// For a request in which CheckRequest has found nothing. It would find nothing
// with other texts either, nor with other numbers within these ranges. Gives
// nothing if that does not follow.
//
// These must stay the same: the types, what is empty, the lengths of sequences,
// the object's answers, the names of the properties that are set, and
// executeDispatch's command. For those setters and for executeDispatch, so must
// the name in each PropertyValue. `was_told` is whether the object has known
// anything beyond the properties that are set.
std::optional<Ranges> LeewayOf(const Knowledge& knowledge, const Call& call,
                               bool was_told);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_LEEWAY_H_
