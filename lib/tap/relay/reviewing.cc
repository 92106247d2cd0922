// The office's replies to a client, until they are passed on.

#include "absl/algorithm/container.h"
#include "lib/office/outcomes/review.h"
#include "lib/tap/relay/relay.h"

namespace unomap::tap_internal {

// Null if nothing can be said of the outcome.
std::unique_ptr<Aftermath> Relay::Foresee(const WireMessage& request,
                                          const Verdict& verdict) {
  // A larger one is not worth a copy just in case it fails.
  constexpr std::size_t kLargestKept = std::size_t{1} << 20;
  if (!verdict.call || IsIntrospection(request.method) ||
      (request.bytes.size() > kLargestKept && !verdict.wants_outcome))
    return nullptr;
  const SeenObjectPointer called = witness_.objects().Find(request.oid);
  if (called == nullptr || called->owner != kOffice) return nullptr;
  auto aftermath = std::make_unique<Aftermath>(
      Aftermath{request, called->releases, verdict.wants_outcome,
                IsForetold(request.method, verdict.diagnostics)});
  aftermath->request.Keep();
  return aftermath;
}

// Of the reply at hand.
bool Relay::NeedsReview(const Aftermath& aftermath) const {
  return aftermath.is_wanted || message_.phase == Phase::kException ||
         (message_.objects.empty() &&
          message_.method.return_type().type_class() == TypeClass::kInterface);
}

void Relay::TakeForReview(Frame& frame, std::unique_ptr<Aftermath> aftermath) {
  aftermath->reply = message_;
  // A later reply must not overtake it, nor the office's release of an object
  // that it gives back to the client.
  const bool may_wait =
      frame.open.empty() && &frame == &lanes_[message_.thread].frames.back() &&
      absl::c_all_of(message_.objects, [&](const ObjectUse& each) {
        return witness_.objects().Find(each.oid)->owner == kOffice;
      });
  if (!Review(aftermath->request, *aftermath, nullptr, may_wait))
    return PassOnReply(*aftermath);
  aftermath->reply.Keep();
  has_intervened_ = true;
  backlog_ += kCostOfACall;
  Pin(aftermath->request, 1);
  frame.held.push_front({.message = std::move(aftermath->request),
                         .answers = nullptr,
                         .cost = kCostOfACall,
                         .aftermath = std::move(aftermath)});
}

// False if the reply must wait for an answer.
bool Relay::Conclude(HeldCall& call, Lane& lane) {
  if (!Inquire(call.message.thread, lane, call.answers, [&] {
        return Review(call.message, *call.aftermath, call.answers.get(),
                      /*may_ask=*/true);
      }))
    return false;
  PassOnReply(*call.aftermath);
  ReturnBorrowed(call.answers.get());
  return true;
}

// Gives the query that must be answered first, or else tells what it has found.
std::optional<Query> Relay::Review(const WireMessage& request,
                                   Aftermath& aftermath, const Answers* answers,
                                   bool may_ask) {
  const SeenObjectPointer called = witness_.objects().Find(request.oid);
  if (called == nullptr) return std::nullopt;
  ResetArena();
  const Checked<Call> asked = inlets_[kClient].Decode(request, *arena_);
  const Checked<Call> answered =
      inlets_[kClient].Decode(aftermath.reply, *arena_);
  if (!asked.ok() || !answered.ok()) return std::nullopt;
  Inquiry inquiry(checker_.registry(), request, witness_.objects(), *called,
                  answers);
  if (called->releases != aftermath.releases) inquiry.DoubtRequest();
  office_internal::Review review;
  if (!aftermath.is_foretold)
    review = ReviewOutcome(checker_, inquiry, *asked, *answered);
  if (inquiry.wanted()) {
    if (may_ask) return inquiry.wanted();
    review = {};
  }
  if (review.knows_cause) aftermath.ending.lacks_reason = false;
  Sighting& sighting = aftermath.sighting;
  if (!review.findings.empty())
    witness_.SeeFindings(sighting, *asked, review.findings);
  loose_ends_.Note(checker_, inquiry, *asked, *answered, review.pending,
                   [&] { return sighting.call.text; });
  return std::nullopt;
}

void Relay::PassOnReply(Aftermath& aftermath) {
  outlets_[kClient].Forward(aftermath.reply);
  witness_.End(aftermath.sighting, std::move(aftermath.ending));
}

// Unreviewed, for when no answer can be awaited.
void Relay::PassOnHeldReplies() {
  for (auto& [thread, lane] : lanes_) {
    for (Frame& frame : lane.frames) {
      if (frame.held.empty() || frame.held.front().aftermath == nullptr)
        continue;
      PassOnReply(*frame.held.front().aftermath);
      frame.held.pop_front();
    }
  }
  outlets_[kClient].EndBlock();
}

void Relay::TellLooseEnds(std::span<const LooseEnd> ends) {
  for (const LooseEnd& each : ends) witness_.SeeLooseEnd(each);
}

}  // namespace unomap::tap_internal
