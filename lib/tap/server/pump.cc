#include "lib/tap/server/pump.h"

#include <poll.h>
#include <sys/socket.h>

#include <cerrno>

#include "lib/remote/link/where.h"

namespace unomap::tap_internal {
namespace {

constexpr std::size_t kInputSize = std::size_t{256} << 10;

// What a lost peer cannot take is dropped. Its socket then reads as ended.
void Flush(Relay& relay, Side receiver, int socket) {
  const urp::Bytes bytes = relay.output(receiver);
  if (bytes.empty()) return;
  const ssize_t count =
      send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
  if (count >= 0 || !IsPassing(errno))
    relay.Consume(receiver, count >= 0 ? count : bytes.size());
}

}  // namespace

void Pump(Relay& relay, const std::array<int, 2>& sockets, int stop) {
  const auto input = std::make_unique_for_overwrite<std::byte[]>(kInputSize);
  std::optional<Side> gone;
  while (!gone || !relay.output(Other(*gone)).empty()) {
    pollfd wanted[] = {{}, {}, {stop, POLLIN, 0}};
    for (const Side side : {kClient, kOffice}) {
      // The peer that is left may not read before it has written.
      const int events = (gone || relay.WantsInput(side) ? POLLIN : 0) |
                         (relay.output(side).empty() ? 0 : POLLOUT);
      wanted[side] = {side == gone ? -1 : sockets[side],
                      static_cast<short>(events), 0};
    }
    if (poll(wanted, std::size(wanted), -1) < 0) continue;
    for (const Side side : {kClient, kOffice}) {
      if ((wanted[side].revents & ~POLLOUT) == 0) continue;
      const ssize_t count =
          recv(sockets[side], input.get(), kInputSize, MSG_DONTWAIT);
      if (count > 0 && !gone)
        relay.Receive(side, {input.get(), static_cast<std::size_t>(count)});
      if (count > 0 || (count < 0 && IsPassing(errno))) continue;
      if (gone) return;
      gone = side;
      relay.HangUp(side);
    }
    // Only now, since a command may end as soon as the office has hung up.
    if (relay.is_broken() || wanted[2].revents != 0) return;
    for (const Side side : {kClient, kOffice})
      Flush(relay, side, sockets[side]);
  }
}

}  // namespace unomap::tap_internal
