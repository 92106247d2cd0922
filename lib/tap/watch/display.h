#ifndef UNOMAP_LIB_TAP_WATCH_DISPLAY_H_
#define UNOMAP_LIB_TAP_WATCH_DISPLAY_H_

// Calls and values on one short line, much as Python would write them.

#include <string>

#include "lib/office/display/secrets.h"
#include "lib/tap/watch/objects.h"

namespace unomap::tap_internal {

// No more of a sequence is shown, so no more needs its passwords hidden.
inline constexpr std::size_t kShownElements = 12;

// A request's arguments, a reply's results, or an exception. `secrets` has been
// through `call`.
std::string ShowValues(const Call& call, const ObjectTable& objects,
                       const Secrets& secrets);

// A diagnostic's path, with each option by its name.
std::string ShowPlace(const Call& call, std::string_view path);

// Whether an exception's message is blank, or just a place in the source code.
bool LacksReason(const Value& exception);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_DISPLAY_H_
