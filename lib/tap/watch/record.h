#ifndef UNOMAP_LIB_TAP_WATCH_RECORD_H_
#define UNOMAP_LIB_TAP_WATCH_RECORD_H_

#include <string>

#include "lib/fixture/stated_object.h"

namespace unomap::tap_internal {

// A request as a fixture's case, on one line. `object` has what the check
// learnt, so that with `office_version` the case is judged as the call was.
Checked<std::string> RecordRequest(std::string_view name, const Call& request,
                                   const StatedObject& object,
                                   std::string_view office_version,
                                   const Limits& limits);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_RECORD_H_
