// The socket: who reads it, and where the replies go.

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/socket.h>

#include <algorithm>
#include <cerrno>

#include "lib/remote/link/link.h"
#include "lib/text/format.h"
#include "lib/types/type_data.h"

namespace unomap::remote_internal {
namespace {

// How long after the last call the background starts to read, in milliseconds.
// It matters only where the office can call us.
constexpr int kPauseWithExports = 2;
constexpr int kPause = 20;

bool HasOnlyResult(const Call& reply) {
  const std::span<const Parameter> parameters = reply.method.parameters();
  return std::all_of(
      parameters.begin(), parameters.end(),
      [](const Parameter& each) { return each.direction == Direction::kIn; });
}

// Either descriptor may be -1. True if a signal has come.
bool Poll(int socket, short events, int wake, int milliseconds) {
  pollfd wanted[] = {{socket, events, 0}, {wake, POLLIN, 0}};
  eventfd_t count = 0;
  const int ready = poll(wanted, 2, milliseconds);
  if (ready > 0 && wanted[1].revents != 0) eventfd_read(wake, &count);
  return ready < 0 && errno == EINTR;
}

}  // namespace

bool Link::Lead(Lock& lock, Deadline deadline, bool in_background) {
  const bool has_output = !session_.output().empty();
  const bool polls = has_output || in_background || deadline != kNever;
  const bool awaits_batch = batches_ > 0;
  is_led_ = true;
  lock.unlock();
  // An office without tcpNoDelay holds replies back until we acknowledge one.
  if (const int on = 1; awaits_batch)
    setsockopt(socket_.get(), IPPROTO_TCP, TCP_QUICKACK, &on, sizeof(on));
  const bool has_signal =
      polls &&
      Poll(socket_.get(), has_output ? POLLIN | POLLOUT : POLLIN,
           in_background ? wake_.get() : -1, MillisecondsUntil(deadline));
  const ssize_t count = recv(socket_.get(), input_.data(), input_.size(),
                             polls ? MSG_DONTWAIT : 0);
  const absl::Status failure = count < 0 && !IsPassing(errno)
                                   ? SystemError("the office is lost")
                                   : absl::OkStatus();
  lock.lock();
  if (!failure.ok()) End(std::string(failure.message()));
  if (count == 0) End("the office has closed the connection, or has died");
  // The first block negotiates, and so is small, whatever the limit on blocks.
  if (count > 0 && arrivals_ == 0 && input_[0] != std::byte{0}) {
    End("the peer sent what cannot be read: it starts no block",
        "check that the peer speaks URP");
  }
  if (count > 0 && status_.ok()) {
    ++arrivals_;
    session_.Receive(std::span(input_).first(count));
    DispatchAll(lock);
  }
  is_led_ = false;
  Flush();
  return has_signal;
}

// For a thread that stops reading for now.
void Link::PassLead() {
  if (is_led_) return;
  if (!followers_.empty()) return followers_.front()->wake.notify_one();
  if (std::exchange(wakes_for_lead_, false)) WakeBackground();
}

void Link::DispatchAll(Lock& lock) {
  // A type that cannot be fetched ends the link, so one call's haste must not.
  // Other threads may send meanwhile, which touches nothing that Next is using.
  const LookupScope lookups(kNever, &lock);
  while (status_.ok()) {
    // They may also close the link, which lets go of the scratch.
    const std::shared_ptr<Received> scratch = scratch_;
    Checked<std::optional<urp::Message>> next = session_.Next(scratch->arena);
    if (!status_.ok()) return;
    if (!next.ok()) {
      const Diagnostic& fault = next.diagnostics().back();
      if (fault.rule == Rule::kUnknownType)
        return End(fault.message, fault.hint);
      return End(Cat("the peer sent what cannot be read: ", fault.message),
                 batches_ > 0 ? "a callback to another client may have put the "
                                "replies to a batch out of order"
                              : fault.hint);
    }
    if (!*next) break;
    const urp::Message message = **next;
    scratch_->diagnostics = std::move(next).diagnostics();
    Hold(message.references);
    if (message.call.phase == Phase::kRequest) {
      TakeRequest(message);
    } else {
      TakeReply(LaneNamed(message.address.thread), message);
    }
    scratch_->arena.Reset();
    scratch_->objects.clear();
  }
  if (session_.ended()) End("the office has closed the connection");
}

void Link::TakeReply(Lane& lane, const urp::Message& message) {
  if (lane.frames.empty() || lane.frames.back().replies_due == 0)
    return End("the office replies while its callback awaits our answer");
  Frame& frame = lane.frames.back();
  if (--frame.replies_due == 0) {
    lane.wake.notify_one();
    if (frame.is_batch && --batches_ == 0) batches_done_.notify_all();
  }
  if (frame.next_outcome == nullptr) {
    SendAnswers(lane);
    if (!lane.is_attended) LeaveLane(lane);
    return;
  }
  Outcome& outcome = *frame.next_outcome++;
  outcome.value = message.call.result;
  const Type type = outcome.value.type();
  const bool is_alone = HasOnlyResult(message.call);
  if (is_alone && type.type_class() == TypeClass::kInterface &&
      scratch_->objects.size() == 1 && scratch_->diagnostics.empty()) {
    outcome.object = std::move(scratch_->objects.front());
    outcome.value = outcome.object->AsValue(type);
  } else if (!is_alone || type.type_class() > TypeClass::kDouble) {
    outcome.message = TakeScratch(message.call);
  }
}

std::shared_ptr<Received> Link::TakeScratch(const Call& call) {
  scratch_->link = shared_from_this();
  scratch_->call = call;
  return std::exchange(scratch_, std::make_shared<Received>());
}

// Never waits. What the socket does not take now, a leader sends later.
void Link::Flush() {
  for (urp::Buffer& out = session_.output(); !out.empty() && status_.ok();) {
    const ssize_t count = send(socket_.get(), out.bytes().data(),
                               out.bytes().size(), MSG_NOSIGNAL | MSG_DONTWAIT);
    if (count >= 0) {
      out.Consume(count);
    } else if (!IsPassing(errno)) {
      End(std::string(SystemError("the office is lost").message()));
    } else if (errno == EAGAIN) {
      // The one that reads now does not know of it.
      if (is_led_ && std::this_thread::get_id() != background_)
        WakeBackground();
      return;
    }
  }
}

void Link::WakeBackground() { eventfd_write(wake_.get(), 1); }

void Link::RunBackground() {
  Lock lock(mutex_);
  background_ = std::this_thread::get_id();
  for (std::uint64_t seen = -1; status_.ok();) {
    const bool is_quiet = std::exchange(seen, exchanges_) == exchanges_;
    is_dormant_ = is_quiet;
    SendReleases();
    Flush();
    if (DestroyHandlers(lock)) continue;
    if (is_quiet && !is_led_ && followers_.empty()) {
      Lead(lock, kNever, /*in_background=*/true);
      PassLead();
      continue;
    }
    // A call that takes long needs no timer beside it.
    wakes_for_lead_ = is_quiet;
    const int writer = session_.output().empty() ? -1 : socket_.get();
    const int pause = exports_.empty() ? kPause : kPauseWithExports;
    lock.unlock();
    Poll(writer, POLLOUT, wake_.get(), is_quiet ? -1 : pause);
    lock.lock();
  }
}

}  // namespace unomap::remote_internal
