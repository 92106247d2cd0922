#ifndef UNOMAP_LIB_OFFICE_LIVE_ELSEWHERE_H_
#define UNOMAP_LIB_OFFICE_LIVE_ELSEWHERE_H_

#include <optional>
#include <string>
#include <string_view>

#include "lib/office/live/interview.h"

namespace unomap::office_internal {

// For a property that the object lacks: the method or the related object that
// has what is meant, as a hint.
std::optional<std::string> FindElsewhere(Interview& object,
                                         std::string_view name, bool writes);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_LIVE_ELSEWHERE_H_
