// A link's life, and the calls that we make.

#include "lib/remote/link/link.h"

#include <sys/eventfd.h>
#include <sys/socket.h>

#include <algorithm>
#include <random>

#include "lib/remote/link/context_scope.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::remote_internal {
namespace {

constexpr std::size_t kInputSize = 256 << 10;
// Fewer releases are left to the background, which sends them in one block.
constexpr std::size_t kReleasesWithACall = 64;

// The longest that the host waits for its turn, if another thread got its
// signal.
constexpr std::chrono::milliseconds kHostsTurn(100);

std::string UniqueName() {
  std::random_device random;
  return Cat("unomap.", absl::Hex(random()), absl::Hex(random()),
             absl::Hex(random()));
}

// False past the deadline.
bool WaitOn(std::condition_variable& signal, std::unique_lock<std::mutex>& lock,
            Deadline deadline) {
  if (deadline != kNever)
    return signal.wait_until(lock, deadline) == std::cv_status::no_timeout;
  signal.wait(lock);
  return true;
}

}  // namespace

thread_local const Link::Serving* Link::serving_ = nullptr;

absl::StatusOr<std::shared_ptr<Link>> Link::Open(const Where& where,
                                                 std::string name,
                                                 const Registry& types,
                                                 const Limits& limits,
                                                 Deadline deadline) {
  UNOMAP_ASSIGN_OR_RETURN(urp::Session session,
                          urp::Session::Create(types, {limits}));
  absl::StatusOr<FileDescriptor> socket = Dial(where, deadline);
  if (!socket.ok()) return InContext(name, socket.status());
  auto link = std::make_shared<Link>(*std::move(socket), std::move(session),
                                     types, limits, std::move(name));
  if (link->wake_.get() < 0) return SystemError("cannot make an eventfd");
  Lock lock(link->mutex_);
  link->Flush();
  while (link->status_.ok() && !link->session_.ready() && !IsPast(deadline))
    link->Lead(lock, deadline);
  absl::Status status = link->status_;
  if (status.ok() && !link->session_.ready()) {
    status = absl::DeadlineExceededError(
        WithHint(Cat(link->name_, ": the peer does not answer"),
                 "check that it is an office, and that it does not hang"));
  }
  if (status.ok()) link->threads_.emplace_back(&Link::RunBackground, link);
  lock.unlock();
  if (status.ok()) return link;
  link->Close();
  return status;
}

Link::Link(FileDescriptor socket, urp::Session session, Registry types,
           const Limits& limits, std::string name)
    : types_(std::move(types)),
      limits_(limits),
      name_(std::move(name)),
      unique_(UniqueName()),
      socket_(std::move(socket)),
      wake_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)),
      session_(std::move(session)),
      input_(kInputSize),
      scratch_(std::make_shared<Received>()) {}

absl::Status Link::RequireOwnProcess() const {
  if (!process_.is_inherited()) return absl::OkStatus();
  return absl::UnavailableError(
      WithHint(Cat(name_, ": the connection belongs to the parent process"),
               "connect again after the fork"));
}

absl::Status Link::status() const {
  UNOMAP_RETURN_IF_ERROR(RequireOwnProcess());
  const Lock lock(mutex_);
  return status_;
}

void Link::Close(bool waits) {
  if (process_.is_inherited()) return;
  Lock lock(mutex_);
  if (status_.ok()) {
    session_.Close();
    Flush();
    End("the connection is closed");
  }
  std::vector<std::thread> threads = std::move(threads_);
  lock.unlock();
  if (const std::shared_ptr<Link> second = types_link.lock()) second->Close();
  for (std::thread& each : threads) {
    // A handler may close it. Each thread keeps the link alive.
    waits&& each.get_id() != std::this_thread::get_id() ? each.join()
                                                        : each.detach();
  }
  // All that holds the link goes, once nothing is locked.
  std::vector<std::shared_ptr<const void>> trash;
  std::vector<remote::Handler> handlers;
  lock.lock();
  for (auto& [oid, each] : exports_) trash.push_back(std::move(each.object));
  exports_.clear();
  for (auto& [id, lane] : lanes_) {
    for (Frame& frame : lane->frames) trash.push_back(std::move(frame.answer));
    trash.push_back(
        std::make_shared<std::deque<Incoming>>(std::exchange(lane->inbox, {})));
  }
  trash.push_back(std::move(scratch_));
  trash.push_back(std::move(lister_));
  lock.unlock();
  const std::lock_guard graveyard(graveyard_mutex_);
  is_graveyard_closed_ = true;
  handlers.swap(dead_handlers_);
}

absl::Status Link::Abort(std::string_view cause) {
  const Lock lock(mutex_);
  End(cause);
  return status_;
}

void Link::End(std::string_view cause, std::string_view hint) {
  if (!status_.ok()) return;
  status_ = absl::UnavailableError(WithHint(Cat(name_, ": ", cause), hint));
  shutdown(socket_.get(), SHUT_RDWR);
  for (Lane* each : followers_) each->wake.notify_one();
  batches_done_.notify_all();
  work_.notify_all();
  WakeBackground();
}

absl::Status Link::Late() const {
  return absl::DeadlineExceededError(
      Cat(name_, ": the office has not answered in time"));
}

absl::Status Link::Run(Exchange& exchange) {
  UNOMAP_RETURN_IF_ERROR(RequireOwnProcess());
  UNOMAP_RETURN_IF_ERROR(LetHostRun());
  Lock lock(mutex_);
  UNOMAP_RETURN_IF_ERROR(status_);
  const bool is_batch = exchange.requests.size() > 1;
  if (is_batch &&
      (exchange.exports || !exports_.empty() || waiting_exports_ > 0))
    return absl::FailedPreconditionError("the office can call back");
  // A callback's calls must go on its lane, where the office waits.
  const Serving* served = ServedHere();
  Lane& lane = served != nullptr ? *served->lane : TakeLane();
  absl::Status status;
  if (served != nullptr) {
    exchange.deadline = std::min(exchange.deadline, served->deadline);
    // An earlier call of the handler may have run out of time.
    status = WaitUntil(lock, lane, exchange.deadline,
                       [&] { return lane.frames.size() <= served->frame + 1; });
  }
  if (status.ok()) status = Send(lock, exchange, lane);
  if (status.ok()) status = Await(lock, lane, exchange);
  if (served == nullptr) LeaveLane(lane);
  return status;
}

bool Link::AnswersWithin(std::chrono::milliseconds time) {
  const std::uint64_t before = arrivals_;
  const ObjectPointer object = root.lock();
  if (object == nullptr || before == silent_at_) return false;
  const Value wanted = Value::Of(types_.x_interface());
  const urp::Request request = {object->oid, QueryFor(types_, wanted)};
  Outcome outcome;
  Exchange exchange = {{&request, 1}, {&outcome, 1}, DeadlineIn(time)};
  const absl::Status status = Run(exchange);
  if (absl::IsDeadlineExceeded(status)) silent_at_ = before;
  return status.ok();
}

absl::Status Link::Send(Lock& lock, Exchange& exchange, const Lane& lane) {
  const ObjectState* const context =
      exchange.requests.size() == 1 ? ContextScope::On(*this) : nullptr;
  exchange.exports |= context != nullptr && context->handler;
  // Once the office has one of our objects, a batch could call it back.
  ++waiting_exports_;
  while (exchange.exports && batches_ > 0 && status_.ok() &&
         WaitOn(batches_done_, lock, exchange.deadline)) {
  }
  --waiting_exports_;
  UNOMAP_RETURN_IF_ERROR(status_);
  if (IsPast(exchange.deadline)) return Late();
  if (grave_count_ >= kReleasesWithACall) SendReleases();
  Checked<> sent = context == nullptr
                       ? session_.SendRequests(lane.id, exchange.requests)
                       : session_.SendRequest(
                             {exchange.requests[0].oid, lane.id, context->oid},
                             exchange.requests[0].call);
  if (!sent.ok()) {
    exchange.refusal = std::move(sent).diagnostics();
    return absl::InvalidArgumentError("the call cannot be sent");
  }
  ++exchanges_;
  CountExports();
  Flush();
  return absl::OkStatus();
}

absl::Status Link::Await(Lock& lock, Lane& lane, Exchange& exchange) {
  const std::size_t count = exchange.requests.size();
  const std::size_t frame = lane.frames.size();
  lane.frames.push_back({true, count, exchange.outcomes.data(), count > 1});
  batches_ += count > 1;
  absl::Status status = WaitUntil(lock, lane, exchange.deadline, [&] {
    return lane.frames[frame].replies_due == 0;
  });
  lane.frames[frame].next_outcome = nullptr;
  exchange.replies = count - lane.frames[frame].replies_due;
  if (status.ok()) SendAnswers(lane);
  return status;
}

// Meanwhile it serves the lane's callbacks, and reads unless another does.
absl::Status Link::WaitUntil(Lock& lock, Lane& lane, Deadline deadline,
                             absl::FunctionRef<bool()> is_done) {
  const auto next_pause = [&] {
    return is_interrupted ? std::min(deadline, DeadlineIn(kHostsTurn))
                          : deadline;
  };
  absl::Status interruption;
  bool has_signal = false;
  for (Deadline pause = next_pause();
       !is_done() && status_.ok() && interruption.ok() && !IsPast(deadline);) {
    if (is_interrupted && (has_signal || IsPast(pause))) {
      if (!followers_.empty()) PassLead();
      lock.unlock();
      interruption = LetHostRun();
      lock.lock();
      if (std::exchange(has_signal, false) && lane.yields_to_signals) break;
      pause = next_pause();
    } else if (!lane.inbox.empty()) {
      PassLead();
      Serve(lock, lane, deadline);
    } else if (ServeAnyLane(lock)) {
      continue;
    } else if (!is_led_) {
      has_signal = Lead(lock, pause);
    } else {
      followers_.push_back(&lane);
      // Only the thread that reads notices a signal.
      if (lane.yields_to_signals) WakeBackground();
      WaitOn(lane.wake, lock, pause);
      std::erase(followers_, &lane);
    }
  }
  PassLead();
  if (is_done()) return absl::OkStatus();
  UNOMAP_RETURN_IF_ERROR(interruption);
  return status_.ok() ? Late() : status_;
}

// It needs the lock to be free. In the host's own calls meanwhile, no
// callback's lane is taken, since the call that waits may be on that one.
absl::Status Link::LetHostRun() const {
  if (!is_interrupted) return absl::OkStatus();
  const Serving* const outer = std::exchange(serving_, nullptr);
  const bool ends = is_interrupted();
  serving_ = outer;
  if (!ends) return absl::OkStatus();
  return absl::CancelledError(Cat(name_, ": the call is interrupted"));
}

// The innermost callback of this link that this thread is serving, or null.
const Link::Serving* Link::ServedHere() const {
  const Serving* each = serving_;
  while (each != nullptr && each->link != this) each = each->outer;
  return each;
}

// The latest first, since the office still has a thread for that one.
Link::Lane& Link::TakeLane() {
  Lane* lane = nullptr;
  while (lane == nullptr && !idle_lanes_.empty()) {
    lane = idle_lanes_.back();
    idle_lanes_.pop_back();
    lane->is_idle = false;
    if (lane->is_attended || !lane->frames.empty()) lane = nullptr;
  }
  if (lane == nullptr) lane = &LaneNamed(Cat(unique_, ".", ++next_id_));
  lane->is_ours = lane->is_attended = true;
  return *lane;
}

Link::Lane& Link::LaneNamed(std::string_view id) {
  if (const auto found = lanes_.find(id); found != lanes_.end())
    return *found->second;
  auto lane = std::make_unique<Lane>();
  lane->id = id;
  const std::string_view key = lane->id;
  return *(lanes_[key] = std::move(lane));
}

// `lane` may be gone afterwards.
void Link::LeaveLane(Lane& lane) {
  lane.is_attended = false;
  if (!status_.ok()) return;
  if (!lane.inbox.empty()) return Summon(lane);
  if (!lane.frames.empty() || lane.is_idle) return;
  if (lane.is_ours) {
    lane.is_idle = true;
    idle_lanes_.push_back(&lane);
  } else {
    lanes_.erase(lanes_.find(lane.id));
  }
}

}  // namespace unomap::remote_internal
