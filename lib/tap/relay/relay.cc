#include "lib/tap/relay/relay.h"

#include "absl/algorithm/container.h"
#include "lib/office/inspection.h"
#include "lib/office/options/entries.h"
#include "lib/text/format.h"
#include "lib/urp/negotiation.h"

namespace unomap::tap_internal {
namespace {

// Past each of these, the sender has to wait.
constexpr std::size_t kMostPendingBytes = std::size_t{256} << 10;
constexpr std::size_t kLargestBacklog = std::size_t{64} << 20;
constexpr std::size_t kMostUnreadRefusals = 4096;

bool CommitsContexts(const Call& request) {
  if (request.method.name() != "commitChange" || request.arguments.empty())
    return false;
  const Value& properties = request.arguments[0];
  for (std::size_t i = 0; i < properties.size(); ++i) {
    if (TextIn(properties.At(i)->At(kNameStep).value_or(Value())) ==
        kContextProperty)
      return true;
  }
  return false;
}

std::string VersionJudgedBy(const CallChecker& checker) {
  const std::optional<Release>& office = Knowledge::Within(checker).office;
  return office ? office->ToString() : "";
}

}  // namespace

Relay::Relay(CallChecker checker, const TapOptions& options, Observer& observer,
             CommonNotes& common)
    : checker_(std::move(checker)),
      options_(options),
      witness_(options, observer, common, VersionJudgedBy(checker_)),
      inlets_{Inlet(checker_.registry(), options.limits),
              Inlet(checker_.registry(), options.limits)},
      outlets_{Outlet(checker_.registry()), Outlet(checker_.registry())} {}

Relay::~Relay() {
  EndOpenCalls();
  TellLooseEnds(loose_ends_.TakeAll());
}

bool Relay::WantsInput(Side sender) const {
  return output(Other(sender)).size() < kMostPendingBytes &&
         (sender == kOffice || (backlog_ < kLargestBacklog &&
                                unread_refusals_ < kMostUnreadRefusals));
}

void Relay::Consume(Side receiver, std::size_t size) {
  outlets_[receiver].Consume(size);
  if (output(kClient).empty()) unread_refusals_ = 0;
}

void Relay::Receive(Side sender, urp::Bytes bytes) {
  if (is_broken_) return;
  if (is_raw_) return outlets_[Other(sender)].PassRaw(bytes);
  Inlet& inlet = inlets_[sender];
  inlet.Receive(bytes);
  const auto find_request = [&](std::string_view thread) {
    return MethodAnswered(sender, thread);
  };
  while (true) {
    const Inlet::Step step =
        inlet.Next(find_request, contexts_travel_, message_);
    if (step == Inlet::Step::kWait) return;
    if (step == Inlet::Step::kUnreadable) return GiveUp(sender);
    message_.phase == Phase::kRequest ? TakeRequest(sender) : TakeReply(sender);
    TellLooseEnds(loose_ends_.TakeDue());
    ResetArena();
    if (!inlet.is_between_blocks()) continue;
    for (Outlet& each : outlets_) each.EndBlock();
  }
}

const Method* Relay::MethodAnswered(Side replier, std::string_view thread) {
  const auto lane = lanes_.find(ToAbsl(thread));
  if (lane == lanes_.end()) return nullptr;
  const std::optional<Lane::Place> place = lane->second.Answered(replier);
  return place ? &place->call->method : nullptr;
}

void Relay::TakeRequest(Side sender) {
  if (message_.oid == kProtocolOid) return TakeProtocolRequest(sender);
  const bool needs_reply = NeedsReply(message_.header());
  if (sender == kClient && needs_reply) return TakeForChecking();
  if (sender == kClient && pins_.contains(message_.oid)) {
    held_releases_.emplace_back(message_).Keep();
    backlog_ += kCostOfACall;
    return;
  }
  Verdict verdict;
  if (witness_.WantsValues(sender, message_)) verdict.call = ValuesOf(message_);
  PassOn(sender, message_, std::move(verdict),
         needs_reply ? &lanes_[message_.thread] : nullptr);
}

// Both sides may use one thread id for these at once, so they do not nest.
void Relay::TakeProtocolRequest(Side sender) {
  outlets_[Other(sender)].Forward(message_);
  if (!NeedsReply(message_.header())) return;
  const Checked<Call> call = inlets_[sender].Decode(message_, *arena_);
  Open(lanes_[message_.thread].FrameFor(sender),
       {.method = message_.method,
        .commits_contexts = call.ok() && CommitsContexts(*call)});
}

void Relay::TakeReply(Side sender) {
  const auto [frame, place] = *lanes_[message_.thread].Answered(sender);
  OpenCall call = std::move(*place);
  frame->open.erase(place);
  backlog_ -= kCostOfACall;
  if (call.answers != nullptr) {
    --open_queries_;
    TakeAnswer(sender, *call.answers);
  }
  contexts_travel_ |= call.commits_contexts && message_.phase == Phase::kReply;
  Ending ending;
  if (call.sighting) {
    const bool wants_values = Witness::WantsValues(*call.sighting, message_);
    ending = witness_.SeeReply(*call.sighting, message_,
                               wants_values ? ValuesOf(message_) : std::nullopt,
                               *arena_);
  }
  if (call.aftermath != nullptr && call.sighting &&
      NeedsReview(*call.aftermath)) {
    call.aftermath->sighting = *std::move(call.sighting);
    call.aftermath->ending = std::move(ending);
    TakeForReview(*frame, std::move(call.aftermath));
  } else if (call.answers == nullptr) {
    outlets_[Other(sender)].Forward(message_);
    if (call.sighting) witness_.End(*call.sighting, std::move(ending));
  }
  Advance(message_.thread);
}

// `faults` gets the warnings about values that can be read.
std::optional<Call> Relay::ValuesOf(const WireMessage& message,
                                    std::vector<Diagnostic>* faults) {
  const Checked<Call> call = inlets_[kClient].Decode(message, *arena_);
  if (call.ok() && faults != nullptr) *faults = call.diagnostics();
  if (call.ok()) return *call;
  witness_.Notice(
      Cat("a ", message.phase == Phase::kRequest ? "call of " : "reply to ",
          message.method.name(),
          " is passed on unread: ", call.diagnostics().back().message));
  return std::nullopt;
}

// `lane` is null if no reply will come.
void Relay::PassOn(Side sender, const WireMessage& request, Verdict verdict,
                   Lane* lane) {
  Frame* frame = lane != nullptr ? &lane->FrameFor(sender) : nullptr;
  Sighting sighting = witness_.SeeRequest(sender, request, verdict, *arena_,
                                          lane ? lane->frames.size() - 1 : 0,
                                          lane ? lane->Outer() : nullptr);
  outlets_[Other(sender)].Forward(request);
  if (frame != nullptr) {
    Open(*frame, {.method = request.method,
                  .sighting = std::move(sighting),
                  .aftermath =
                      sender == kClient ? Foresee(request, verdict) : nullptr});
  } else if (sighting.call.is_traced) {
    witness_.SeeEnd(sighting, Ending::kReturned);
  }
}

void Relay::Open(Frame& frame, OpenCall call) {
  backlog_ += kCostOfACall;
  open_queries_ += call.answers != nullptr;
  frame.open.push_back(std::move(call));
}

void Relay::ResetArena() {
  if (arena_->used() > kMostKeptMemory) arena_ = std::make_unique<Arena>();
  arena_->Reset();
}

void Relay::GiveUp(Side sender) {
  const std::string_view who = sender == kClient ? "the client" : "the office";
  const std::string& fault = inlets_[sender].fault();
  const bool lacks_type = inlets_[sender].has_failed_lookup();
  const bool is_stranger = sender == kClient && !fault.empty() && !lacks_type &&
                           !inlets_[sender].has_read_a_message();
  // It has sent the block that ends a connection.
  const bool has_office_left = sender == kOffice && fault.empty();
  if (has_office_left) BlameOpenCalls();
  PassOnHeldReplies();
  PassOnHeld();
  outlets_[Other(sender)].Forward(message_);
  // Nothing could keep the answer to an open query from the client.
  is_broken_ = is_stranger || (open_queries_ > 0 && !has_office_left);
  for (const Side side : {kClient, kOffice}) {
    Outlet& outlet = outlets_[Other(side)];
    // Without an intervention, the peers' caches are their own affair.
    is_broken_ |= has_intervened_ && outlet.CouldMisread(inlets_[side]);
    outlet.PassRaw(inlets_[side].TakeRest());
  }
  if (is_stranger) {
    witness_.Notice("the client does not speak URP, and is turned away");
  } else if (!fault.empty()) {
    witness_.Notice(Cat(
        lacks_type ? fault
                   : Cat(who, " sent what the tap cannot read (", fault, ")"),
        ", so ",
        is_broken_ ? "the connection is closed"
                   : "the rest is passed on unchecked"));
  }
  EndOpenCalls();
  is_raw_ = true;
}

void Relay::HangUp(Side sender) {
  if (is_raw_ || is_broken_) return;
  if (sender == kClient && !options_.refuses) PassOnHeld();
  if (sender == kOffice) {
    BlameOpenCalls();
    PassOnHeldReplies();
  }
  // It could be a part of an answer that the client has not asked for.
  if (sender == kClient || open_queries_ == 0)
    outlets_[Other(sender)].PassRaw(inlets_[sender].TakeRest());
}

// On each thread, the client's call that the office was at, or was being asked
// about.
void Relay::BlameOpenCalls() {
  for (auto& [thread, lane] : lanes_) {
    const auto frame = std::find_if(
        lane.frames.rbegin(), lane.frames.rend(), [](const Frame& each) {
          return each.sender == kClient &&
                 !(each.open.empty() && each.held.empty());
        });
    if (frame == lane.frames.rend()) continue;
    const auto open = absl::c_find_if(frame->open, [](const OpenCall& each) {
      return each.sighting.has_value();
    });
    if (open != frame->open.end()) {
      witness_.SeeLoss(*std::exchange(open->sighting, std::nullopt));
    } else if (!frame->held.empty()) {
      const WireMessage& request = frame->held.front().message;
      Verdict verdict = {ValuesOf(request)};
      witness_.SeeLoss(
          witness_.SeeRequest(kClient, request, verdict, *arena_, 0, nullptr));
    }
  }
}

void Relay::EndOpenCalls() {
  PassOnHeldReplies();
  for (auto& [thread, lane] : lanes_) {
    for (; !lane.frames.empty(); lane.frames.pop_back()) {
      for (const OpenCall& each : lane.frames.back().open) {
        if (each.sighting) witness_.SeeEnd(*each.sighting, Ending::kUnanswered);
      }
    }
  }
  lanes_.clear();
  backlog_ = 0;
}

}  // namespace unomap::tap_internal
