#include <algorithm>
#include <vector>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/urp/header.h"
#include "lib/urp/negotiation.h"
#include "lib/urp/open_requests.h"
#include "lib/value/rules.h"
#include "unomap/urp_session.h"

namespace unomap::urp {

using text_internal::Cat;
using types_internal::DataOf;
using types_internal::Reordered;
using urp_internal::Header;
using urp_internal::kAcquireId;
using urp_internal::kBlockHeader;
using urp_internal::kProtocolOid;
using urp_internal::kReleaseId;
using urp_internal::OpenRequests;
using urp_internal::WireReader;
using urp_internal::WireWriter;
using value_internal::kRoot;

namespace {

// A message of one byte must not make us keep or write much.
constexpr std::size_t kMostOpenRequests = 4096;
constexpr std::size_t kLongestThreadId = 1024;
constexpr std::size_t kMostProtocolMessages = 4096;

constexpr std::string_view kProtocolThread = "unomap.protocol";
constexpr std::string_view kReleaseThread = "unomap.release";

Checked<> Refuse(Rule rule, std::string message, std::string hint) {
  return {{},
          {{Severity::kError, rule, "", std::move(message), std::move(hint)}}};
}

Checked<> RefuseAfterEnd() {
  return Refuse(Rule::kOutOfTurn, "the session has ended",
                "connect again, with a new Session");
}

Checked<> RefuseWhileWaiting() {
  return Refuse(Rule::kOutOfTurn,
                "that thread awaits the reply to its last request",
                "wait for the reply, or use another thread id");
}

std::string_view Keep(std::string_view text, Arena& arena) {
  char* kept =
      reinterpret_cast<char*>(value_internal::Allocate(arena, text.size()));
  return {kept, text.copy(kept, text.size())};
}

}  // namespace

class Session::Impl {
 public:
  Impl(const Registry& registry, const SessionOptions& options)
      : force_replies_(options.force_replies),
        sending_(registry, options.limits),
        receiving_(registry, options.limits) {
    sending_.references = &sending_references_;
    receiving_.takes_undeclared = true;
    receiving_.takes_unknown = true;
    receiving_.references = &received_references_;
  }

  absl::Status Start(SessionOptions options) {
    const Registry& registry = sending_.registry;
    UNOMAP_ASSIGN_OR_RETURN(
        context_type_, registry.FindType("com.sun.star.uno.XCurrentContext"));
    UNOMAP_RETURN_IF_ERROR(
        negotiation_.Prepare(registry, std::move(options.tie_breaker)));
    if (!options.negotiate) return absl::OkStatus();
    const Checked<> sent = Propose(negotiation_.Propose());
    return sent.ok() ? absl::OkStatus()
                     : absl::ResourceExhaustedError(sent.ToString());
  }

  Checked<> Propose(const Call& call) {
    const Request request = {kProtocolOid, call};
    return Ask(kProtocolThread, "", {&request, 1});
  }

  Checked<> Ask(std::string_view thread, std::string_view context,
                std::span<const Request> requests) {
    for (const Request& each : requests) {
      if (NeedsReply(HeaderOf(thread, each)) && each.oid != kProtocolOid &&
          Waits(thread))
        return RefuseWhileWaiting();
    }
    Checked<> sent = Send(thread, context, requests);
    if (!sent.ok()) return sent;
    // The first is answered first, so it goes on top.
    for (auto each = requests.rbegin(); each != requests.rend(); ++each) {
      if (!NeedsReply(HeaderOf(thread, *each))) continue;
      ours_.Push(thread, each->call.method, each->oid == kProtocolOid,
                 ++requests_);
    }
    return sent;
  }

  // Whether the caller may send it.
  Checked<> Admit(std::string_view thread, const Request& request) const {
    const Method& method = request.call.method;
    if (ended_) return RefuseAfterEnd();
    if (request.call.phase != Phase::kRequest ||
        method.interface_type() == Type()) {
      return Refuse(Rule::kBadArguments, "that is not a request",
                    "make one with MakeRequest");
    }
    if (thread.empty() || request.oid == kProtocolOid) {
      return Refuse(Rule::kBadArguments,
                    thread.empty() ? "the thread id is empty"
                                   : "that object is the protocol's own",
                    "give the request a thread id, and the id of one of the "
                    "peer's objects");
    }
    if (method.function_id() == kAcquireId) {
      return Refuse(Rule::kOutOfTurn,
                    "the office drops the connection on acquire",
                    "leave it out: a reference is acquired by being sent");
    }
    // A release has no current context, so no negotiation affects it.
    if (negotiation_.under_way() && method.function_id() != kReleaseId) {
      return Refuse(
          Rule::kOutOfTurn, "the protocol is still being negotiated",
          "exchange bytes and call Next until the session is ready()");
    }
    return {};
  }

  Checked<> Reply(std::string_view thread, const Call& call) {
    OpenRequests::Request* request = theirs_.Top(thread);
    if (request == nullptr || request->method != call.method) {
      return Refuse(
          Rule::kOutOfTurn,
          Cat("no request of ", call.method.name(),
              " awaits a reply on that thread"),
          request == nullptr
              ? "reply once, on the request's own thread"
              : Cat("reply to ", request->method.interface_type().name(),
                    "::", request->method.name(), " first"));
    }
    if (!request->is_negotiation && Waits(thread)) return RefuseWhileWaiting();
    const Request reply = {"", call};
    Checked<> sent = Send(thread, "", {&reply, 1});
    if (sent.ok()) theirs_.Pop(*request);
    return sent;
  }

  Checked<std::optional<Message>> Next(Arena& arena) {
    while (!ended_) {
      if (messages_left_ == 0) {
        if (Checked<> opened = OpenBlock(arena); !opened.ok())
          return End(std::move(opened));
        if (messages_left_ == 0) break;
      }
      WireReader reader(receiving_, input_.bytes().first(block_left_), arena,
                        consumed_);
      const std::optional<Message> message = ReadMessage(reader);
      if (--messages_left_ == 0) reader.RequireEnd("block's last message");
      if (!reader.ok()) return End(reader.walk().Finish());
      block_left_ -= reader.offset();
      Consume(reader.offset());
      if (message) return reader.walk().Finish(message);
    }
    return {};
  }

 private:
  friend class Session;

  // Whether the thread's latest open request is ours. A peer would answer a
  // second one in an order that cannot be foreseen.
  bool Waits(std::string_view thread) {
    const OpenRequests::Request* ours = ours_.Top(thread);
    const OpenRequests::Request* theirs = theirs_.Top(thread);
    return ours != nullptr &&
           (theirs == nullptr || theirs->order < ours->order);
  }

  bool HasContext(const Header& header) const {
    return negotiation_.current_context() && MayHaveContext(header);
  }

  // For the caller's own messages, and not the protocol's.
  Checked<> Publish(Checked<> sent) {
    if (sent.ok()) sent_references_.swap(sending_references_);
    return sent;
  }

  // A reply is a Request without an object.
  Header HeaderOf(std::string_view thread, const Request& message) const {
    const Call& call = message.call;
    return {call.phase, thread, call.method, message.oid,
            force_replies_ && call.method.function_id() != kReleaseId};
  }

  // Writes one block.
  Checked<> Send(std::string_view thread, std::string_view context,
                 std::span<const Request> messages) {
    sending_references_.clear();
    WireWriter writer(sending_, output_);
    if (!context.empty()) CheckOid(writer.walk(), context, kRoot);
    writer.Put<std::uint32_t>(0);
    writer.Put(static_cast<std::uint32_t>(messages.size()));
    for (const Request& each : messages) {
      const Header header = HeaderOf(thread, each);
      if (header.phase == Phase::kRequest)
        CheckOid(writer.walk(), header.oid, kRoot);
      const bool is_first = &each == messages.data();
      WriteHeader(header, is_first ? last_sent_ : last_in_block_, writer);
      if (messages.size() > 1) last_in_block_.Remember(header);
      if (HasContext(header)) writer.PutObject(DataOf(context_type_), context);
      writer.PutCall(each.call);
    }
    if (const std::span<std::byte> block = writer.written(); !block.empty()) {
      const std::size_t size = block.size() - kBlockHeader;
      types_internal::Store(block.data(),
                            Reordered(static_cast<std::uint32_t>(size)));
      CheckBlockSize(writer.walk(), size, "");
    }
    Checked<> sent = writer.Finish();
    if (sent.ok()) last_sent_.Remember(HeaderOf(thread, messages.back()));
    return sent;
  }

  static void CheckBlockSize(value_internal::Walk& walk, std::size_t size,
                             std::string_view place) {
    const std::size_t most =
        std::min(walk.limits().max_block_bytes, value_internal::kMaxLength);
    if (size <= most) return;
    walk.Error(
        Rule::kLimitExceeded, kRoot,
        Cat(place, "a block of ", size, " bytes is past the limit of ", most),
        "check that the peer speaks URP, or raise max_block_bytes");
  }

  // Starts on the next block, once all of it is here.
  Checked<> OpenBlock(Arena& arena) {
    if (input_.bytes().size() < kBlockHeader) return {};
    WireReader reader(receiving_, input_.bytes(), arena, consumed_);
    const std::size_t size = reader.Get<std::uint32_t>("block");
    const std::size_t count = reader.Get<std::uint32_t>("block");
    ended_ = size == 0 && count == 0;
    if (size > receiving_.limits.max_block_bytes) {
      CheckBlockSize(reader.walk(), size, Cat("offset ", consumed_, ": "));
    } else if (count > size || (count == 0 && size > 0)) {
      reader.Refuse(
          0,
          Cat("a block of ", text_internal::Count(size, "byte"),
              " cannot hold ", text_internal::Count(count, "message")),
          "check that the peer speaks URP");
    } else if (reader.rest().size() >= size) {
      block_left_ = size;
      messages_left_ = count;
      Consume(kBlockHeader);
    }
    return reader.walk().Finish();
  }

  // Nothing for the protocol's own.
  std::optional<Message> ReadMessage(WireReader& reader) {
    received_references_.clear();
    Header header = ReadHeader(last_received_, reader);
    bool is_negotiation = header.oid == kProtocolOid;
    if (header.phase != Phase::kRequest) {
      OpenRequests::Request* request = ours_.Top(header.thread);
      if (request == nullptr) {
        reader.Refuse(0, "a reply comes on a thread without an open request");
        return std::nullopt;
      }
      header.method = request->method;
      is_negotiation = request->is_negotiation;
      ours_.Pop(*request);
    }
    const Value context =
        HasContext(header) ? reader.GetValue(DataOf(context_type_)) : Value();
    const Call call = reader.GetCall(header.method, header.phase);
    if (header.thread.size() > kLongestThreadId)
      reader.Refuse(0, "a thread id is too long");
    if (NeedsReply(header) && theirs_.size() == kMostOpenRequests) {
      reader.Refuse(0, "too many requests await our reply",
                    "reply to each before reading on");
    }
    if (is_negotiation && ++protocol_messages_ > kMostProtocolMessages)
      reader.Refuse(0, "the negotiation does not end");
    if (!reader.ok()) return std::nullopt;
    if (NeedsReply(header))
      theirs_.Push(header.thread, header.method, is_negotiation, ++requests_);
    if (is_negotiation) {
      Negotiate(header.thread, call, reader);
      return std::nullopt;
    }
    Arena& arena = reader.walk().arena();
    const auto references =
        value_internal::NewArray<Reference>(arena, received_references_.size());
    std::copy(received_references_.begin(), received_references_.end(),
              references.begin());
    return Message{
        call,
        {Keep(header.oid, arena), Keep(header.thread, arena),
         context.type() == Type() ? "" : context.GetOid().value_or("")},
        NeedsReply(header),
        references};
  }

  void Negotiate(std::string_view thread, const Call& call,
                 WireReader& reader) {
    const absl::StatusOr<urp_internal::Negotiation::Step> step =
        negotiation_.Handle(call);
    if (!step.ok()) {
      return reader.Refuse(0, std::string(step.status().message()),
                           "check that the peer speaks URP 1.0");
    }
    Checked<> sent = step->reply ? Reply(thread, *step->reply) : Checked<>();
    if (sent.ok() && step->request) sent = Propose(*step->request);
    if (!sent.ok()) {
      reader.Refuse(0, "the negotiation cannot be answered: " +
                           sent.diagnostics().back().message);
    }
  }

  void Consume(std::size_t size) {
    input_.Consume(size);
    consumed_ += size;
  }

  Checked<std::optional<Message>> End(Checked<> fault) {
    ended_ = true;
    input_.Clear();
    return {{}, std::move(fault).diagnostics()};
  }

  bool force_replies_;
  bool ended_ = false;
  std::uint64_t requests_ = 0;
  std::size_t protocol_messages_ = 0;
  Type context_type_;
  urp_internal::Negotiation negotiation_;

  Buffer output_;
  urp_internal::SendState sending_;
  urp_internal::LastHeader last_sent_;
  urp_internal::LastHeader last_in_block_;
  OpenRequests ours_;
  std::vector<Reference> sending_references_;
  std::vector<Reference> sent_references_;

  Buffer input_;
  std::size_t consumed_ = 0;
  std::size_t block_left_ = 0;
  std::size_t messages_left_ = 0;
  urp_internal::ReceiveState receiving_;
  urp_internal::LastHeader last_received_;
  OpenRequests theirs_;
  std::vector<Reference> received_references_;
};

absl::StatusOr<Session> Session::Create(const Registry& registry,
                                        SessionOptions options) {
  auto impl = std::make_unique<Impl>(registry, options);
  UNOMAP_RETURN_IF_ERROR(impl->Start(std::move(options)));
  return Session(std::move(impl));
}

Session::Session(std::unique_ptr<Impl> impl) : impl_(std::move(impl)) {}
Session::Session(Session&&) noexcept = default;
Session& Session::operator=(Session&&) noexcept = default;
Session::~Session() = default;

Buffer& Session::output() { return impl_->output_; }
bool Session::ready() const {
  return !ended() && !impl_->negotiation_.under_way();
}
bool Session::ended() const { return impl_->ended_; }
bool Session::sends_current_context() const {
  return impl_->negotiation_.current_context();
}
std::span<const Reference> Session::sent_references() const {
  return impl_->sent_references_;
}

void Session::Receive(Bytes bytes) {
  if (!ended()) impl_->input_.Append(bytes);
}

Checked<std::optional<Message>> Session::Next(Arena& arena) {
  return impl_->Next(arena);
}

Checked<> Session::SendRequest(const Address& address, const Call& request) {
  const Request one = {address.oid, request};
  if (Checked<> admitted = impl_->Admit(address.thread, one); !admitted.ok())
    return admitted;
  return impl_->Publish(
      impl_->Ask(address.thread, address.current_context, {&one, 1}));
}

Checked<> Session::SendRequests(std::string_view thread,
                                std::span<const Request> requests) {
  if (requests.empty()) return {};
  for (const Request& each : requests) {
    if (Checked<> admitted = impl_->Admit(thread, each); !admitted.ok())
      return admitted;
  }
  return impl_->Publish(impl_->Ask(thread, "", requests));
}

Checked<> Session::SendReply(std::string_view thread, const Call& reply) {
  if (ended()) return RefuseAfterEnd();
  if (reply.phase == Phase::kRequest) {
    return Refuse(Rule::kBadArguments, "that is not a reply",
                  "make one with MakeReply or MakeException");
  }
  return impl_->Publish(impl_->Reply(thread, reply));
}

Checked<> Session::SendRelease(const Reference& reference) {
  if (reference.type.type_class() != TypeClass::kInterface) {
    return Refuse(Rule::kBadType,
                  Cat(reference.type.name(), " is not an interface"),
                  "release one of Message::references");
  }
  return SendRequest({reference.oid, kReleaseThread},
                     {reference.type.methods()[kReleaseId]});
}

void Session::Close() {
  constexpr std::byte kEmptyBlock[kBlockHeader] = {};
  if (!std::exchange(impl_->ended_, true)) impl_->output_.Append(kEmptyBlock);
}

}  // namespace unomap::urp
