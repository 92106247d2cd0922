#include "lib/urp/negotiation.h"

#include <random>

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::urp_internal {
namespace {

// The answers to requestChange.
constexpr std::int32_t kAskAgain = -1;
constexpr std::int32_t kYouWait = 0;
constexpr std::int32_t kYouCommit = 1;

Literal OurProperties() { return List({Fields({{"Name", kContextProperty}})}); }

Literal Refusal(const Method& commit_change, const Literal& property) {
  constexpr std::int32_t kUnknownProperty = 1;
  return Typed(commit_change.raises().front(),
               Fields({{"Message", "unknown protocol property"},
                       {"invalidProperty", property},
                       {"reason", kUnknownProperty}}));
}

absl::Status Breach(std::string_view what) {
  return absl::InvalidArgumentError(Cat("while negotiating, the peer ", what));
}

}  // namespace

absl::Status Negotiation::Prepare(const Registry& registry,
                                  std::function<std::int32_t()> tie_breaker) {
  constexpr std::string_view kInterface =
      "com.sun.star.bridge.XProtocolProperties";
  UNOMAP_ASSIGN_OR_RETURN(
      get_properties_, registry.FindMethod(Cat(kInterface, "::getProperties")));
  UNOMAP_ASSIGN_OR_RETURN(
      request_change_, registry.FindMethod(Cat(kInterface, "::requestChange")));
  UNOMAP_ASSIGN_OR_RETURN(
      commit_change_, registry.FindMethod(Cat(kInterface, "::commitChange")));
  // With these shapes checked, no later step can fail to make its call.
  const Type number = Type::Simple(TypeClass::kLong);
  if (request_change_.return_type() != number ||
      !MakeRequest(request_change_, {0}, arena_).ok() ||
      request_change_.parameters()[0].type != number ||
      !MakeReply(request_change_, 0, {}, arena_).ok() ||
      !MakeReply(get_properties_, OurProperties(), {}, arena_).ok() ||
      !MakeRequest(commit_change_, {OurProperties()}, arena_).ok() ||
      !MakeReply(commit_change_, {}, {}, arena_).ok() ||
      commit_change_.raises().empty() ||
      !MakeException(commit_change_, Refusal(commit_change_, Fields({})),
                     arena_)
           .ok()) {
    return absl::NotFoundError(
        Cat("the registry's ", kInterface, " is not the protocol's"));
  }
  tie_breaker_ = tie_breaker ? std::move(tie_breaker) : [] {
    return static_cast<std::int32_t>(std::random_device()());
  };
  return absl::OkStatus();
}

Call Negotiation::Propose() {
  wanted_ = true;
  state_ = State::kAsked;
  ours_ = tie_breaker_();
  verdict_due_ = kYouCommit;
  return *MakeRequest(request_change_, {ours_}, arena_);
}

absl::StatusOr<Negotiation::Step> Negotiation::Handle(const Call& call) {
  arena_.Reset();
  const bool is_request = call.phase == Phase::kRequest;
  if (call.method == request_change_) {
    return is_request ? HandleProposal(*call.arguments[0].Get<std::int32_t>())
                      : HandleVerdict(call);
  }
  if (call.method == commit_change_) {
    if (is_request) return HandleCommit(call.arguments[0]);
    current_context_ = current_context_ || call.phase == Phase::kReply;
    state_ = State::kIdle;
    return Step{};
  }
  if (call.method == get_properties_) {
    return Step{*MakeReply(call.method,
                           current_context_ ? OurProperties() : List({}), {},
                           arena_)};
  }
  return Breach(Cat("calls ", call.method.name()));
}

absl::StatusOr<Negotiation::Step> Negotiation::HandleProposal(
    std::int32_t theirs) {
  std::int32_t answer = kYouCommit;
  if (state_ == State::kIdle) {
    state_ = State::kAwaitingCommit;
  } else if (state_ != State::kAsked) {
    return Breach("asks for a change out of turn");
  } else if (theirs == ours_) {
    answer = verdict_due_ = kAskAgain;
  } else {
    answer = theirs > ours_ ? kYouCommit : kYouWait;
    verdict_due_ = theirs > ours_ ? kYouWait : kYouCommit;
  }
  return Step{*MakeReply(request_change_, answer, {}, arena_)};
}

absl::StatusOr<Negotiation::Step> Negotiation::HandleVerdict(
    const Call& reply) {
  if (reply.phase == Phase::kException) {
    // The peer is too old to negotiate.
    state_ = State::kIdle;
    return Step{};
  }
  const std::int32_t verdict = *reply.result.Get<std::int32_t>();
  if (verdict != verdict_due_) {
    return Breach(Cat("answers ", verdict, " where ", verdict_due_, " is due"));
  }
  if (verdict == kAskAgain) return Step{.request = Propose()};
  state_ = verdict == kYouWait ? State::kAwaitingCommit : State::kCommitted;
  if (verdict == kYouWait) return Step{};
  return Step{.request =
                  *MakeRequest(commit_change_, {OurProperties()}, arena_)};
}

absl::StatusOr<Negotiation::Step> Negotiation::HandleCommit(
    const Value& properties) {
  if (state_ != State::kAwaitingCommit)
    return Breach("commits a change out of turn");
  state_ = State::kIdle;
  Step step = {*MakeReply(commit_change_, {}, {}, arena_)};
  for (std::size_t i = 0; i < properties.size(); ++i) {
    const Value property = *properties.At(i);
    if (property.At("Name")->Get<std::string_view>().value_or("") ==
        kContextProperty)
      continue;
    step.reply = *MakeException(commit_change_,
                                Refusal(commit_change_, property), arena_);
    break;
  }
  if (step.reply->phase == Phase::kReply && properties.size() > 0)
    current_context_ = true;
  // The peer's change was another, so ours is still to be made.
  if (wanted_ && !current_context_) step.request = Propose();
  return step;
}

}  // namespace unomap::urp_internal
