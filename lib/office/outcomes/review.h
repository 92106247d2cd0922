#ifndef UNOMAP_LIB_OFFICE_OUTCOMES_REVIEW_H_
#define UNOMAP_LIB_OFFICE_OUTCOMES_REVIEW_H_

// The look at a call once the office has answered it. A front end does this:
//
//   const bool is_wanted = WantsOutcome(checker, request, facts, loose_ends);
//   ... sends the request, and gets the reply ...
//   if (is_wanted || HasFailed(reply)) {
//     Review review;
//     if (!IsForetold(method, found))
//       review = ReviewOutcome(checker, interview, request, reply);
//     loose_ends.Note(interview, request, reply, review.pending, place);
//   }
//
// Each finding is a warning, since the call has been made.

#include <span>
#include <vector>

#include "lib/office/outcomes/loose_ends.h"

namespace unomap::office_internal {

struct Review {
  std::vector<Diagnostic> findings;
  std::vector<Pending> pending;
  // Whether a failure's cause is known, even one that is not worth a finding.
  bool knows_cause = false;
};

// Whether the call must be reviewed even if it succeeds. It asks nothing.
// `called` may be null.
bool WantsOutcome(const CallChecker& checker, const Call& request,
                  Facts* called, const LooseEnds& loose_ends);

// Whether it is an exception, or null where an object is due.
bool HasFailed(const Call& reply);

// Whether what was found before the call says how it goes wrong.
bool IsForetold(const Method& method, std::span<const Diagnostic> found);

// Asks whatever helps, and changes no document. It may be run again with more
// answers.
Review ReviewOutcome(const CallChecker& checker, Interview& interview,
                     const Call& request, const Call& reply);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OUTCOMES_REVIEW_H_
