#ifndef UNOMAP_LIB_URP_NEGOTIATION_H_
#define UNOMAP_LIB_URP_NEGOTIATION_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "absl/status/statusor.h"
#include "unomap/call.h"
#include "unomap/registry.h"

namespace unomap::urp_internal {

inline constexpr std::string_view kProtocolOid = "UrpProtocolProperties";
inline constexpr std::string_view kContextProperty = "CurrentContext";

// Agrees with the peer on the one protocol property, "CurrentContext". Each
// side asks with a random number for the right to change the protocol. The
// greater number commits the change; on a tie both ask again.
class Negotiation {
 public:
  // What to send, in this order. Valid until the next step.
  struct Step {
    std::optional<Call> reply = {};
    std::optional<Call> request = {};
  };

  // Fails if the registry lacks the protocol's types, or has others.
  absl::Status Prepare(const Registry& registry,
                       std::function<std::int32_t()> tie_breaker);

  Call Propose();
  // For a request to kProtocolOid, or a reply to one of ours. Fails if the peer
  // breaks the protocol.
  absl::StatusOr<Step> Handle(const Call& call);

  bool under_way() const { return state_ != State::kIdle; }
  bool current_context() const { return current_context_; }

 private:
  enum class State { kIdle, kAsked, kCommitted, kAwaitingCommit };

  absl::StatusOr<Step> HandleProposal(std::int32_t theirs);
  absl::StatusOr<Step> HandleVerdict(const Call& reply);
  absl::StatusOr<Step> HandleCommit(const Value& properties);

  Method get_properties_;
  Method request_change_;
  Method commit_change_;
  std::function<std::int32_t()> tie_breaker_;
  Arena arena_;
  State state_ = State::kIdle;
  std::int32_t ours_ = 0;
  // What the peer must answer, given the proposals that we have seen.
  std::int32_t verdict_due_ = 1;
  bool wanted_ = false;
  bool current_context_ = false;
};

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_NEGOTIATION_H_
