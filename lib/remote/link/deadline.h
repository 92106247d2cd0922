#ifndef UNOMAP_LIB_REMOTE_LINK_DEADLINE_H_
#define UNOMAP_LIB_REMOTE_LINK_DEADLINE_H_

#include <algorithm>
#include <chrono>
#include <optional>

namespace unomap::remote_internal {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;
inline constexpr Deadline kNever = Deadline::max();

inline Deadline DeadlineIn(std::optional<std::chrono::milliseconds> timeout) {
  // More would overflow the clock.
  constexpr std::chrono::hours kCentury(100 * 365 * 24);
  if (!timeout || *timeout > kCentury) return kNever;
  return Clock::now() + std::max(*timeout, std::chrono::milliseconds(0));
}

inline bool IsPast(Deadline deadline) {
  return deadline != kNever && Clock::now() >= deadline;
}

inline std::optional<std::chrono::milliseconds> TimeUntil(Deadline deadline) {
  if (deadline == kNever) return std::nullopt;
  return std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
}

// As poll takes it.
inline int MillisecondsUntil(Deadline deadline) {
  if (deadline == kNever) return -1;
  return static_cast<int>(
      std::clamp<long long>(TimeUntil(deadline)->count(), 0, 1 << 30));
}

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_DEADLINE_H_
