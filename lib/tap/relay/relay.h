#ifndef UNOMAP_LIB_TAP_RELAY_RELAY_H_
#define UNOMAP_LIB_TAP_RELAY_RELAY_H_

// One connection through the tap, without sockets.
//
// The peers negotiate and count references with each other, as they would with
// no tap. A client's request is held back only while its check asks the office
// about the object, and a reply only while its review does. That is done on the
// request's own thread id, and the other threads' messages go on meanwhile.
// Once something cannot be read, all further bytes are passed on as they are.

#include <array>
#include <atomic>
#include <list>
#include <memory>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "lib/tap/relay/lanes.h"
#include "lib/tap/wire/inlet.h"
#include "lib/tap/wire/outlet.h"

namespace unomap::tap_internal {

// Not thread-safe.
class Relay {
 public:
  // All but the checker must outlive it.
  Relay(CallChecker checker, const TapOptions& options, Observer& observer,
        CommonNotes& common);
  ~Relay();

  // False while what `sender` has sent cannot be got rid of.
  bool WantsInput(Side sender) const;
  void Receive(Side sender, urp::Bytes bytes);
  // `sender` has gone. Nothing more may be received from either side.
  void HangUp(Side sender);
  // Whether both sides must be closed now, and get no more output.
  bool is_broken() const { return is_broken_; }

  urp::Bytes output(Side receiver) const {
    return outlets_[receiver].pending();
  }
  void Consume(Side receiver, std::size_t size);

 private:
  // relay.cc: messages as they pass.
  const Method* MethodAnswered(Side replier, std::string_view thread);
  void TakeRequest(Side sender);
  void TakeProtocolRequest(Side sender);
  void TakeReply(Side sender);
  std::optional<Call> ValuesOf(const WireMessage& message,
                               std::vector<Diagnostic>* faults = nullptr);
  void PassOn(Side sender, const WireMessage& request, Verdict verdict,
              Lane* lane);
  void Open(Frame& frame, OpenCall call);
  void ResetArena();
  void GiveUp(Side sender);
  void BlameOpenCalls();
  void EndOpenCalls();

  // checking.cc: a client's requests, until they are passed on or refused.
  void TakeForChecking();
  bool Admit(const WireMessage& request, Lane& lane,
             std::unique_ptr<Answers>& answers);
  std::optional<Query> Judge(const WireMessage& request, const Answers* answers,
                             Verdict& verdict);
  // Sends each query that `judge` gives, until it gives none. False while one
  // is open, or must wait for other replies.
  bool Inquire(const std::string& thread, Lane& lane,
               std::unique_ptr<Answers>& answers,
               absl::FunctionRef<std::optional<Query>()> judge);
  void ReturnBorrowed(const Answers* answers);
  bool Send(const Query& query, const std::string& thread);
  void TakeAnswer(Side sender, Answers& answers);
  void Refuse(const WireMessage& request, Verdict verdict, Lane& lane);
  void SendRelease(Side receiver, const ObjectUse& object);
  void Advance(const std::string& thread);
  void Pin(const WireMessage& request, int change);
  void PassOnReleases();
  void PassOnHeld();

  // reviewing.cc: the office's replies to those, until they are passed on.
  std::unique_ptr<Aftermath> Foresee(const WireMessage& request,
                                     const Verdict& verdict);
  bool NeedsReview(const Aftermath& aftermath) const;
  void TakeForReview(Frame& frame, std::unique_ptr<Aftermath> aftermath);
  bool Conclude(HeldCall& call, Lane& lane);
  std::optional<Query> Review(const WireMessage& request, Aftermath& aftermath,
                              const Answers* answers, bool may_ask);
  void PassOnReply(Aftermath& aftermath);
  void PassOnHeldReplies();
  void TellLooseEnds(std::span<const LooseEnd> ends);

  const CallChecker checker_;
  const TapOptions& options_;
  Witness witness_;
  LooseEnds loose_ends_;
  // By sender, and by receiver.
  std::array<Inlet, 2> inlets_;
  std::array<Outlet, 2> outlets_;
  WireMessage message_;
  // For the values of one message.
  std::unique_ptr<Arena> arena_ = std::make_unique<Arena>();

  bool contexts_travel_ = false;
  // Whether a message has been held back or refused.
  bool has_intervened_ = false;
  bool is_raw_ = false;
  bool is_broken_ = false;

  absl::node_hash_map<std::string, Lane> lanes_;
  std::size_t open_queries_ = 0;
  // The objects that held requests mention. A release of one must not overtake.
  absl::flat_hash_map<std::string, int> pins_;
  std::list<WireMessage> held_releases_;
  // About the bytes that open and held requests take.
  std::size_t backlog_ = 0;
  // Since the client last had all its output.
  std::size_t unread_refusals_ = 0;
};

// What any open or held request counts against the backlog.
inline constexpr std::size_t kCostOfACall = 512;

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_RELAY_RELAY_H_
