// The peer's requests: which thread serves each, and when its answer goes out.

#include <algorithm>
#include <system_error>

#include "lib/remote/link/link.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::remote_internal {
namespace {

// With more calls of the office's own at once, the rest wait their turn.
constexpr std::size_t kMostWorkers = 256;

}  // namespace

void Link::TakeRequest(const urp::Message& message) {
  CountReference(message);
  if (!message.needs_reply) return;
  Lane& lane = LaneNamed(message.address.thread);
  lane.frames.emplace_back();
  ObjectPointer object = KnownObject(message.address.oid);
  scratch_->current_context = message.address.current_context;
  lane.inbox.push_back(
      {std::move(object), TakeScratch(message.call), lane.frames.size() - 1});
  lane.is_attended&& has_workers_ ? lane.wake.notify_one() : Summon(lane);
}

void Link::LeaveCallbacksToCallers() {
  const Lock lock(mutex_);
  has_workers_ = false;
}

absl::StatusOr<bool> Link::ServeOne(Deadline deadline) {
  UNOMAP_RETURN_IF_ERROR(RequireOwnProcess());
  Lock lock(mutex_);
  if (status_.ok() && ServeAnyLane(lock)) return true;
  const std::uint64_t before = served_count_;
  Lane idle;
  idle.yields_to_signals = is_interrupted != nullptr;
  const absl::Status status =
      WaitUntil(lock, idle, deadline, [&] { return served_count_ != before; });
  if (absl::IsDeadlineExceeded(status)) return false;
  return status.ok() ? absl::StatusOr<bool>(true) : status;
}

bool Link::ServeAnyLane(Lock& lock) {
  if (has_workers_) return false;
  const auto found = std::find_if(
      lanes_.begin(), lanes_.end(),
      [](const auto& each) { return !each.second->inbox.empty(); });
  if (found == lanes_.end()) return false;
  Lane& lane = *found->second;
  // It may be that of a call further up this thread's stack.
  const bool was_attended = std::exchange(lane.is_attended, true);
  PassLead();
  Serve(lock, lane, kNever);
  if (!was_attended) LeaveLane(lane);
  return true;
}

void Link::Serve(Lock& lock, Lane& lane, Deadline deadline) {
  Incoming incoming = std::move(lane.inbox.front());
  lane.inbox.pop_front();
  ++served_count_;
  const Serving serving = {this, &lane, incoming.frame, deadline, serving_};
  lock.unlock();
  serving_ = &serving;
  std::shared_ptr<Received> answer;
  {
    const LookupScope lookups(deadline);
    answer = AnswerCallback(std::exchange(incoming.object, nullptr),
                            std::move(incoming.request));
  }
  serving_ = serving.outer;
  lock.lock();
  if (!status_.ok()) {
    // The graveyard may be closed, so a handler could die with it.
    lock.unlock();
    answer.reset();
    return lock.lock();
  }
  lane.frames[incoming.frame].answer = std::move(answer);
  SendAnswers(lane);
}

// Also drops the frames of ours that have all their replies, and no caller.
void Link::SendAnswers(Lane& lane) {
  for (; !lane.frames.empty() && status_.ok(); lane.frames.pop_back()) {
    Frame& frame = lane.frames.back();
    if (frame.is_ours) {
      if (frame.replies_due > 0 || frame.next_outcome != nullptr) break;
      continue;
    }
    if (frame.answer == nullptr) break;
    Received& answer = *frame.answer;
    Checked<> sent = session_.SendReply(lane.id, answer.call);
    if (!sent.ok()) {
      SetRuntimeException(answer, answer.call.method, sent.ToString());
      sent = session_.SendReply(lane.id, answer.call);
    }
    // An office that gets no answer would wait for ever.
    if (!sent.ok())
      return End(Cat("a callback cannot be answered: ",
                     sent.diagnostics()[0].message));
    CountExports();
  }
  Flush();
}

// Finds a thread for a lane whose inbox has none.
void Link::Summon(Lane& lane) {
  if (!has_workers_) {
    for (Lane* each : followers_) each->wake.notify_one();
    return;
  }
  lane.is_attended = true;
  unserved_.push_back(&lane);
  work_.notify_one();
  if (unserved_.size() <= idle_workers_ || threads_.size() > kMostWorkers)
    return;
  try {
    threads_.emplace_back(&Link::RunWorker, shared_from_this());
  } catch (const std::system_error& error) {
    End(Cat("no thread can serve a callback: ", error.what()));
  }
}

void Link::RunWorker() {
  Lock lock(mutex_);
  while (status_.ok()) {
    if (unserved_.empty()) {
      ++idle_workers_;
      work_.wait(lock);
      --idle_workers_;
      continue;
    }
    Lane& lane = *unserved_.front();
    unserved_.pop_front();
    while (!lane.inbox.empty() && status_.ok()) Serve(lock, lane, kNever);
    LeaveLane(lane);
  }
}

}  // namespace unomap::remote_internal
