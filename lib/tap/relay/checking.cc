// A client's requests, until they are passed on or refused.

#include "lib/office/outcomes/review.h"
#include "lib/remote/access.h"
#include "lib/tap/relay/relay.h"
#include "lib/tap/watch/transcript.h"
#include "lib/text/format.h"
#include "unomap/literal.h"

namespace unomap::tap_internal {
namespace {

constexpr std::string_view kReleaseThread = "unomap.tap.release";

}  // namespace

void Relay::TakeForChecking() {
  Lane& lane = lanes_[message_.thread];
  Frame& frame = lane.FrameFor(kClient);
  const bool is_first = frame.held.empty();
  std::unique_ptr<Answers> answers;
  if (!is_first || !Admit(message_, lane, answers)) {
    // One request of any size must not stop the client's other threads.
    const std::size_t cost =
        kCostOfACall + (is_first ? 0 : message_.bytes.size());
    frame.held.push_back({message_, std::move(answers), is_first, cost});
    frame.held.back().message.Keep();
    backlog_ += cost;
    has_intervened_ = true;
    Pin(message_, 1);
  }
  Advance(message_.thread);
}

bool Relay::Inquire(const std::string& thread, Lane& lane,
                    std::unique_ptr<Answers>& answers,
                    absl::FunctionRef<std::optional<Query>()> judge) {
  while (const std::optional<Query> query = judge()) {
    // Among requests that came in a row, an answer could be overtaken.
    if (!lane.frames.back().open.empty()) return false;
    if (answers == nullptr) answers = std::make_unique<Answers>();
    answers->given.emplace_back(*query, absl::UnavailableError("no answer"));
    if (!Send(*query, thread)) continue;
    // To the client it is a callback within its call.
    Open(lane.FrameFor(Other(query->receiver)),
         {.method = query->method, .answers = answers.get()});
    return false;
  }
  return true;
}

void Relay::ReturnBorrowed(const Answers* answers) {
  if (answers == nullptr) return;
  for (const Side owner : {kClient, kOffice}) {
    for (const ObjectUse& each : answers->borrowed[owner])
      SendRelease(owner, each);
  }
}

// False if the request must wait for a reply on its lane.
bool Relay::Admit(const WireMessage& request, Lane& lane,
                  std::unique_ptr<Answers>& answers) {
  Verdict verdict;
  if (!Inquire(request.thread, lane, answers,
               [&] { return Judge(request, answers.get(), verdict); }))
    return false;
  const bool is_refused = options_.refuses && verdict.has_error();
  if (is_refused && !lane.frames.back().open.empty()) return false;
  ReturnBorrowed(answers.get());
  if (is_refused) {
    Refuse(request, std::move(verdict), lane);
  } else {
    PassOn(kClient, request, std::move(verdict), &lane);
  }
  return true;
}

// Gives the query that must be answered before there is a verdict.
std::optional<Query> Relay::Judge(const WireMessage& request,
                                  const Answers* answers, Verdict& verdict) {
  verdict = {};
  if (!witness_.WantsValues(kClient, request)) return std::nullopt;
  ResetArena();
  verdict.call = ValuesOf(request, &verdict.diagnostics);
  if (!verdict.call) return std::nullopt;
  if (!verdict.diagnostics.empty()) {
    // That is a number which its enum lacks. The office hangs up on one.
    verdict.diagnostics.front().severity = Severity::kError;
    return std::nullopt;
  }
  const SeenObjectPointer called = witness_.objects().Find(request.oid);
  if (called == nullptr || called->owner != kOffice) {
    verdict.diagnostics = checker_.Check(*verdict.call).diagnostics();
    return std::nullopt;
  }
  if (answers == nullptr) called->KnownFacts()->NoteCall(request.method);
  Inquiry inquiry(checker_.registry(), request, witness_.objects(), *called,
                  answers);
  const auto check = [&] {
    if (!options_.records) return checker_.Check(*verdict.call, inquiry);
    Transcriber transcriber(inquiry, verdict.object = {});
    return checker_.Check(*verdict.call, transcriber);
  };
  verdict.diagnostics = inquiry.Settle(check).diagnostics();
  verdict.wants_outcome =
      WantsOutcome(checker_, *verdict.call, called->facts.get(), loose_ends_);
  return inquiry.wanted();
}

bool Relay::Send(const Query& query, const std::string& thread) {
  const Checked<Call> call =
      MakeRequest(query.method, query.arguments, *arena_);
  return call.ok() && outlets_[query.receiver].Inject(
                          {Phase::kRequest, thread, query.method, query.oid},
                          contexts_travel_, *call);
}

void Relay::TakeAnswer(Side sender, Answers& answers) {
  for (const ObjectUse& each : message_.objects) {
    const SeenObjectPointer known = witness_.objects().Find(each.oid);
    if (known == nullptr || known->owner == sender)
      answers.borrowed[sender].push_back(each);
  }
  if (message_.phase != Phase::kReply) {
    answers.given.back().second = absl::AbortedError("the object has thrown");
    return;
  }
  const Checked<Call> reply = inlets_[sender].Decode(message_, answers.arena);
  if (reply.ok()) answers.given.back().second = reply->result;
}

void Relay::Refuse(const WireMessage& request, Verdict verdict, Lane& lane) {
  const Sighting sighting = witness_.SeeRequest(
      kClient, request, verdict, *arena_, lane.frames.size() - 1, lane.Outer());
  const std::string text =
      Cat("unomap has refused ",
          RefusalText(QualifiedName(request.method), verdict.diagnostics));
  const Value exception =
      *MakeValue(*checker_.registry().FindType(kRuntimeExceptionName),
                 Fields({{"Message", text}}), *arena_);
  is_broken_ |= !outlets_[kClient].Inject(
      {Phase::kException, request.thread}, contexts_travel_,
      {request.method, Phase::kException, {}, exception});
  ++unread_refusals_;
  has_intervened_ = true;
  witness_.SeeEnd(sighting, Ending::kRefused);
  // The client has acquired its objects for an office that never gets them.
  for (const ObjectUse& each : request.objects) {
    const SeenObjectPointer object = witness_.objects().Find(each.oid);
    if (object == nullptr || object->owner != kClient) continue;
    SendRelease(kClient, each);
    witness_.objects().Recount(kOffice, each.oid, kReleaseId);
  }
}

void Relay::SendRelease(Side receiver, const ObjectUse& object) {
  const Method& release = object.type.methods()[kReleaseId];
  outlets_[receiver].Inject(
      {Phase::kRequest, kReleaseThread, release, object.oid}, contexts_travel_,
      {release});
}

// Sends what has waited on that lane and need wait no longer.
void Relay::Advance(const std::string& thread) {
  const auto found = lanes_.find(thread);
  Lane& lane = found->second;
  bool has_unpinned = false;
  for (lane.DropEmptyFrames();
       !lane.frames.empty() && !lane.frames.back().held.empty();
       lane.DropEmptyFrames()) {
    Frame& frame = lane.frames.back();
    HeldCall& next = frame.held.front();
    if (next.waits && !frame.open.empty()) break;
    next.waits = true;
    if (next.aftermath != nullptr ? !Conclude(next, lane)
                                  : !Admit(next.message, lane, next.answers))
      break;
    Pin(next.message, -1);
    has_unpinned = true;
    backlog_ -= next.cost;
    frame.held.pop_front();
  }
  if (lane.frames.empty()) lanes_.erase(found);
  if (has_unpinned) PassOnReleases();
}

void Relay::Pin(const WireMessage& request, int change) {
  const auto count = [&](const std::string& oid) {
    if ((pins_[oid] += change) == 0) pins_.erase(oid);
  };
  count(request.oid);
  for (const ObjectUse& each : request.objects) count(each.oid);
}

void Relay::PassOnReleases() {
  for (auto each = held_releases_.begin(); each != held_releases_.end();) {
    if (pins_.contains(each->oid)) {
      ++each;
      continue;
    }
    PassOn(kClient, *each, {}, nullptr);
    backlog_ -= kCostOfACall;
    each = held_releases_.erase(each);
  }
}

// Unchecked, for when no answer can be awaited.
void Relay::PassOnHeld() {
  for (auto& [thread, lane] : lanes_) {
    for (Frame& frame : lane.frames) {
      for (const HeldCall& each : frame.held) {
        if (each.aftermath == nullptr) outlets_[kOffice].Forward(each.message);
      }
    }
  }
  pins_.clear();
  PassOnReleases();
}

}  // namespace unomap::tap_internal
