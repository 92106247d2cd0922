#ifndef UNOMAP_CALL_H_
#define UNOMAP_CALL_H_

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/limits.h"
#include "unomap/literal.h"
#include "unomap/type.h"
#include "unomap/value.h"

namespace unomap {

enum class Phase : std::uint8_t { kRequest, kReply, kException };

// Whether a parameter's value is sent in that phase.
constexpr bool Travels(Direction direction, Phase phase) {
  return (phase == Phase::kRequest && direction != Direction::kOut) ||
         (phase == Phase::kReply && direction != Direction::kIn);
}

// What travels in one phase of a call. It lives as long as its Arena.
struct Call {
  Method method;
  Phase phase = Phase::kRequest;
  // One for each parameter, void unless it travels. Empty for an exception.
  std::span<const Value> arguments = {};
  // What is returned or thrown.
  Value result = {};

  // Fails with kNotFound unless there is such a parameter and it travels.
  absl::StatusOr<Value> Argument(std::string_view name) const;
};

// `arguments` are those that travel, in order: in and in-out ones for a
// request, out and in-out ones for a reply.
Checked<Call> MakeRequest(const Method& method,
                          const std::vector<Literal>& arguments, Arena& arena,
                          const Limits& limits = {});
Checked<Call> MakeReply(const Method& method, const Literal& result,
                        const std::vector<Literal>& arguments, Arena& arena,
                        const Limits& limits = {});
// `thrown` is an exception Value, or Typed().
Checked<Call> MakeException(const Method& method, const Literal& thrown,
                            Arena& arena, const Limits& limits = {});

// As for values. Calls of another method or phase differ at the root.
std::optional<std::string> FirstDifference(const Call& a, const Call& b);

}  // namespace unomap

#endif  // UNOMAP_CALL_H_
