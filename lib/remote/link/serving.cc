// The peer's requests: which thread serves each, and when its answer goes out.

#include <system_error>

#include "lib/remote/link/link.h"
#include "lib/text/format.h"

namespace unomap::internal {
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
  lane.inbox.push_back(
      {std::move(object), TakeScratch(message.call), lane.frames.size() - 1});
  lane.is_attended ? lane.wake.notify_one() : Summon(lane);
}

void Link::Serve(Lock& lock, Lane& lane, Deadline deadline) {
  Incoming incoming = std::move(lane.inbox.front());
  lane.inbox.pop_front();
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

}  // namespace unomap::internal
