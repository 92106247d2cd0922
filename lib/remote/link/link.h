#ifndef UNOMAP_LIB_REMOTE_LINK_LINK_H_
#define UNOMAP_LIB_REMOTE_LINK_LINK_H_

// A session on a socket, shared among threads.
//
// A thread that waits for a reply reads the socket itself unless another does,
// so a lone call costs no switch of threads. Whoever reads hands each message
// to its lane, which is what URP calls a thread. A background thread reads
// while nobody calls, and sends releases.

#include <atomic>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <thread>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "lib/office/outcomes/loose_ends.h"
#include "lib/remote/link/lookup_scope.h"
#include "lib/remote/link/objects.h"
#include "lib/remote/link/process_mark.h"
#include "lib/remote/link/where.h"
#include "unomap/call_checker.h"
#include "unomap/urp_session.h"

namespace unomap::remote_internal {

// Gives the reply to a request for one of our objects, which is null if it is
// gone. It runs without a lock, and does not throw.
std::shared_ptr<Received> AnswerCallback(const ObjectPointer& object,
                                         std::shared_ptr<Received> request);
// Makes `reply` a RuntimeException.
void SetRuntimeException(Received& reply, const Method& method,
                         std::string_view message);

// A queryInterface. It lives as long as `argument`.
inline Call QueryFor(const Registry& types, const Value& argument) {
  return {types.x_interface().methods()[0], Phase::kRequest, {&argument, 1}};
}

class Link : public std::enable_shared_from_this<Link> {
 public:
  // Requests that are sent together, and what came of them.
  struct Exchange {
    std::span<const urp::Request> requests;
    // One for each.
    std::span<Outcome> outcomes;
    Deadline deadline = kNever;
    // Whether an object of ours is among the arguments.
    bool exports = false;
    // Why the session refused them.
    std::vector<Diagnostic> refusal = {};
    // How many outcomes have come, even if it fails.
    std::size_t replies = 0;
  };

  // `name` starts the message of each status that ends it.
  static absl::StatusOr<std::shared_ptr<Link>> Open(const Where& where,
                                                    std::string name,
                                                    const Registry& types,
                                                    const Limits& limits,
                                                    Deadline deadline);
  Link(FileDescriptor socket, urp::Session session, Registry types,
       const Limits& limits, std::string name);

  const Registry& types() const { return types_; }
  const Limits& limits() const { return limits_; }
  absl::Status status() const;
  // Fails in the child of a fork. There nothing else touches the link.
  absl::Status RequireOwnProcess() const;
  // Unless it `waits`, a callback that is under way ends in its own time.
  void Close(bool waits = true);
  // Ends it for a fault that the caller has found.
  absl::Status Abort(std::string_view cause);

  // Serves callbacks while it waits. Several requests fail with
  // kFailedPrecondition, unsent, where a callback could disturb their order.
  absl::Status Run(Exchange& exchange);

  // Asks the peer something trivial. Once that has been in vain, it is false at
  // once until the peer has sent anything.
  bool AnswersWithin(std::chrono::milliseconds time);

  // serving.cc. After this no worker starts, and whoever waits serves all
  // lanes.
  void LeaveCallbacksToCallers();
  absl::StatusOr<bool> ServeOne(Deadline deadline);

  // references.cc
  ObjectPointer FindObject(std::string_view oid) const;
  ObjectPointer NewLocalObject(std::vector<Type> interfaces,
                               remote::Handler handler);
  void Bury(ObjectState& object);

  // The office's object that lists the interfaces of others, once it is known.
  ObjectPointer lister() const;
  void SetLister(ObjectPointer lister);
  std::atomic<std::size_t> listed_objects = 0;

  // These are set before any handle is given out.
  remote::Timeout timeout;
  bool is_sole_client = false;
  std::function<bool()> is_interrupted;
  // The one that its registry asks for types. It is closed with this one.
  std::weak_ptr<Link> types_link;
  std::optional<CallChecker> checker;
  std::weak_ptr<ObjectState> root;

  LooseEnds loose_ends;

  // The method that a bare name last meant, for an object that came as a type.
  std::mutex meanings_mutex;
  absl::flat_hash_map<std::pair<Type, std::string_view>, Method> meanings;
  // Under the same mutex: the Classes of lib/dynamic, once they are needed.
  std::shared_ptr<void> classes;

 private:
  using Lock = std::unique_lock<std::mutex>;

  // An open request: ours, or else the peer's.
  struct Frame {
    bool is_ours = false;
    std::size_t replies_due = 0;
    // Null once its caller has given up.
    Outcome* next_outcome = nullptr;
    bool is_batch = false;
    // Our answer, which waits until the frames above it are gone.
    std::shared_ptr<Received> answer = {};
  };
  struct Incoming {
    ObjectPointer object;
    std::shared_ptr<Received> request;
    std::size_t frame;
  };
  struct Lane {
    std::string id;
    bool is_ours = false;
    bool is_idle = false;
    // Whether a thread is to serve what comes into the inbox.
    bool is_attended = false;
    // Whether a signal ends the wait on it.
    bool yields_to_signals = false;
    std::vector<Frame> frames;
    std::deque<Incoming> inbox;
    std::condition_variable wake;
  };
  // A callback that this thread is serving.
  struct Serving {
    const Link* link;
    Lane* lane;
    std::size_t frame;
    // Of the call that caused it.
    Deadline deadline;
    const Serving* outer;
  };
  struct Export {
    ObjectPointer object;
    std::size_t count = 0;
  };
  struct Grave {
    std::string oid;
    std::vector<Type> held;
  };

  // All of the rest need the lock. Those that take it may let go of it.
  //
  // link.cc: calls.
  absl::Status Send(Lock& lock, Exchange& exchange, const Lane& lane);
  absl::Status Await(Lock& lock, Lane& lane, Exchange& exchange);
  absl::Status WaitUntil(Lock& lock, Lane& lane, Deadline deadline,
                         absl::FunctionRef<bool()> is_done);
  absl::Status LetHostRun() const;
  const Serving* ServedHere() const;
  Lane& TakeLane();
  Lane& LaneNamed(std::string_view id);
  void LeaveLane(Lane& lane);
  absl::Status Late() const;
  void End(std::string_view cause, std::string_view hint = "");

  // reading.cc: the socket.
  // True if a signal has cut its wait short.
  bool Lead(Lock& lock, Deadline deadline, bool in_background = false);
  void PassLead();
  void DispatchAll(Lock& lock);
  void TakeReply(Lane& lane, const urp::Message& message);
  std::shared_ptr<Received> TakeScratch(const Call& call);
  void Flush();
  void RunBackground();
  void WakeBackground();

  // serving.cc: the peer's requests.
  void TakeRequest(const urp::Message& message);
  void Serve(Lock& lock, Lane& lane, Deadline deadline);
  void SendAnswers(Lane& lane);
  void Summon(Lane& lane);
  // False unless it has served a request of some lane that has no worker.
  bool ServeAnyLane(Lock& lock);
  void RunWorker();

  // references.cc
  ObjectPointer KnownObject(std::string_view oid) const;
  void Hold(std::span<const urp::Reference> references);
  void CountExports();
  void CountReference(const urp::Message& message);
  void Bury(Grave grave, remote::Handler& handler);
  void SendReleases();
  bool DestroyHandlers(Lock& lock);

  static thread_local const Serving* serving_;

  const ProcessMark process_;
  const Registry types_;
  const Limits limits_;
  const std::string name_;
  // No other client of the office has it in a thread's or an object's id.
  const std::string unique_;
  const FileDescriptor socket_;
  const FileDescriptor wake_;

  mutable std::mutex mutex_;
  urp::Session session_;
  absl::Status status_;
  std::uint64_t next_id_ = 0;

  absl::flat_hash_map<std::string_view, std::unique_ptr<Lane>> lanes_;
  std::vector<Lane*> idle_lanes_;
  // The lanes whose threads wait while another reads.
  std::vector<Lane*> followers_;
  bool is_led_ = false;
  bool wakes_for_lead_ = false;
  std::uint64_t exchanges_ = 0;
  // How often bytes have come, and that count when the peer last failed to
  // answer.
  std::atomic<std::uint64_t> arrivals_ = 0;
  std::atomic<std::uint64_t> silent_at_ = 0;
  // These two are the leader's.
  std::vector<std::byte> input_;
  std::shared_ptr<Received> scratch_;

  std::size_t batches_ = 0;
  std::size_t waiting_exports_ = 0;
  std::condition_variable batches_done_;

  absl::flat_hash_map<std::string, std::weak_ptr<ObjectState>> objects_;
  absl::flat_hash_map<std::string_view, Export> exports_;
  ObjectPointer lister_;

  bool has_workers_ = true;
  std::uint64_t served_count_ = 0;
  std::deque<Lane*> unserved_;
  std::size_t idle_workers_ = 0;
  std::condition_variable work_;
  std::vector<std::thread> threads_;
  std::thread::id background_;

  // A handler's destructor may make calls, so only the background runs it.
  std::mutex graveyard_mutex_;
  std::vector<Grave> graves_;
  std::vector<remote::Handler> dead_handlers_;
  bool is_graveyard_closed_ = false;
  std::atomic<std::size_t> grave_count_ = 0;
  // Whether the background has no timer running, and must be woken.
  std::atomic<bool> is_dormant_ = false;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_LINK_H_
