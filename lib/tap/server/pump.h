#ifndef UNOMAP_LIB_TAP_SERVER_PUMP_H_
#define UNOMAP_LIB_TAP_SERVER_PUMP_H_

#include <array>

#include "lib/tap/relay/relay.h"

namespace unomap::tap_internal {

// Moves bytes between a relay and its two sockets, which are given by Side. It
// returns once one peer has gone and the other has all that was meant for it,
// or once `stop` is readable.
void Pump(Relay& relay, const std::array<int, 2>& sockets, int stop);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_SERVER_PUMP_H_
