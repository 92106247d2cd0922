#ifndef UNOMAP_URP_SESSION_H_
#define UNOMAP_URP_SESSION_H_

// URP's messages, without sockets. docs/bridges.md shows how to use them.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "absl/status/statusor.h"
#include "unomap/urp.h"

namespace unomap::urp {

// Where a request goes.
struct Address {
  // The object's id: ASCII, and not empty.
  std::string_view oid;
  // Any bytes, not empty, that no other client of the peer uses. The reply
  // comes on the same thread, and so do the requests that the peer makes while
  // it serves this one.
  std::string_view thread;
  // The id of a com.sun.star.uno.XCurrentContext, or empty. It travels only if
  // the peer has agreed to that.
  std::string_view current_context = {};
};

// An object, as one of its interfaces.
struct Reference {
  Type type;
  std::string_view oid;
  friend bool operator==(const Reference&, const Reference&) = default;
};

// What the peer sent. It lives as long as the Arena given to Session::Next.
struct Message {
  // Its phase tells a request from a reply, which has its request's method.
  Call call;
  // For a reply, only the thread.
  Address address = {};
  // False for a reply, and as a rule for `acquire` and `release`.
  bool needs_reply = false;
  // One for each time that the message mentions an object. The peer has
  // acquired each of its own for us, and waits for a SendRelease.
  std::span<const Reference> references = {};
};

// One of several requests that are sent together.
struct Request {
  std::string_view oid;
  Call call;
};

struct SessionOptions {
  Limits limits = {};
  // Whether to start by proposing that current contexts travel. Either way,
  // the peer's proposal is answered.
  bool negotiate = true;
  // The numbers that break a tie between two proposals. Random if not set.
  std::function<std::int32_t()> tie_breaker = {};
  // Whether each request demands its reply, which only a peer that still has
  // [oneway] methods needs.
  bool force_replies = false;
};

// One end of a connection. Not thread-safe.
class Session {
 public:
  // Fails with kNotFound if the registry lacks the protocol's own types, which
  // LoadRegistry always has.
  static absl::StatusOr<Session> Create(const Registry& registry,
                                        SessionOptions options = {});
  Session(Session&&) noexcept;
  Session& operator=(Session&&) noexcept;
  ~Session();

  // What is to be written to the peer. Create, Next and each Send add to it.
  Buffer& output();
  // Takes what was read from the peer, in pieces of any size.
  void Receive(Bytes bytes);
  // The next message, or nothing until more is received. It answers the
  // protocol's own messages itself. An error ends the session, and its offset
  // counts from the first byte received. An undeclared exception is a warning,
  // and so is a number that its enum lacks. A type that the registry lacks is
  // carried by its name, as Type::is_defined describes.
  Checked<std::optional<Message>> Next(Arena& arena);

  // Whether requests may be sent: no negotiation is under way, and the session
  // has not ended.
  bool ready() const;
  // Whether either side has closed it, or Next has failed.
  bool ended() const;
  // Whether both sides have agreed that Address::current_context travels.
  bool sends_current_context() const;

  // A refused message changes nothing, so the connection lives on. One that the
  // session's state does not allow is `out-of-turn`.
  //
  // On one thread, calls nest: while a request is open, only a callback for it
  // may send more.
  Checked<> SendRequest(const Address& address, const Call& request);
  // All in one block, or none. An office serves them in order, and their
  // replies come in that order unless one of them waits for a callback to any
  // client: it then serves the others meanwhile. Releases may be among them.
  Checked<> SendRequests(std::string_view thread,
                         std::span<const Request> requests);
  // `reply` may be an exception.
  Checked<> SendReply(std::string_view thread, const Call& reply);
  // Gives back one of Message::references. It gets no reply.
  Checked<> SendRelease(const Reference& reference);
  // The objects in the last message or block sent, as for Message::references.
  // The peer will release each of ours. Valid as long as that message's values.
  std::span<const Reference> sent_references() const;

  // Tells the peer that nothing more will come, and ends the session.
  void Close();

 private:
  class Impl;
  explicit Session(std::unique_ptr<Impl> impl);

  std::unique_ptr<Impl> impl_;
};

}  // namespace unomap::urp

#endif  // UNOMAP_URP_SESSION_H_
