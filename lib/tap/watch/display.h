#ifndef UNOMAP_LIB_TAP_WATCH_DISPLAY_H_
#define UNOMAP_LIB_TAP_WATCH_DISPLAY_H_

// The parts of a call, as the tap's reports show them.

#include <string>

#include "lib/office/display/value_text.h"
#include "lib/tap/watch/objects.h"

namespace unomap::tap_internal {

// With each object by the name that the tap has given it.
std::string ShowValues(const Call& call, const ObjectTable& objects,
                       const Secrets& secrets);

// A diagnostic's path, with each option by its name.
std::string ShowPlace(const Call& call, std::string_view path);

// Whether an exception's message is blank, or just a place in the source code.
bool LacksReason(const Value& exception);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_DISPLAY_H_
