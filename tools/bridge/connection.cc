#include "tools/bridge/connection.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <system_error>

namespace example {
namespace {

using unomap::Arena;
using unomap::Call;
using unomap::Phase;
using unomap::Type;
using unomap::Value;
using unomap::urp::Message;

// This example has no objects of its own, but for those that a Server stands
// for. Their ids must start so.
constexpr std::string_view kOurObjects = "object;";

// The office runs one id's calls in turn, whichever client makes them.
std::string NewThreadId() {
  std::random_device random;
  return "example." + std::to_string(random()) + "." + std::to_string(random());
}

[[noreturn]] void ThrowErrno(const char* doing) {
  throw std::system_error(errno, std::generic_category(), doing);
}

}  // namespace

Connection::Connection(const unomap::Registry& types, int port)
    : types_(types),
      thread_(NewThreadId()),
      session_(Need(unomap::urp::Session::Create(types))),
      socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)),
      piece_(1 << 18) {
  const sockaddr_in office = {
      AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
  const int on = 1;
  const timeval patience = {120, 0};
  setsockopt(socket_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
  setsockopt(socket_, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof(patience));
  try {
    if (connect(socket_, reinterpret_cast<const sockaddr*>(&office),
                sizeof(office)) != 0) {
      ThrowErrno("cannot connect to the office");
    }
    while (!session_.ready()) {
      Read();
      Need(session_.Next(arena_));
    }
    // The first object is asked for by a name in place of its id.
    const Type root = types_.x_interface();
    const Call request = Need(MakeRequest(root.methods()[0], {root}, arena_));
    manager_ = Exchange({"StarOffice.ServiceManager", thread_}, request,
                        manager_arena_)
                   .result;
    // It is never released: the office hangs up once neither side holds
    // anything.
    held_.clear();
  } catch (...) {
    close(socket_);
    throw;
  }
}

Connection::~Connection() {
  // The office drops what we hold when the connection ends.
  session_.Close();
  const unomap::urp::Bytes rest = session_.output().bytes();
  send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
  close(socket_);
}

void Connection::Flush() {
  for (unomap::urp::Buffer& out = session_.output(); !out.empty();) {
    const ssize_t count =
        send(socket_, out.bytes().data(), out.bytes().size(), MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR) ThrowErrno("cannot write to the office");
    if (count > 0) out.Consume(count);
  }
}

void Connection::Read() {
  Flush();
  const ssize_t count =
      session_.ended() ? 0 : recv(socket_, piece_.data(), piece_.size(), 0);
  if (count == 0) throw std::runtime_error("the office closed the connection");
  if (count < 0 && errno != EINTR) ThrowErrno("cannot read from the office");
  if (count > 0) session_.Receive(std::span(piece_).first(count));
}

Call Connection::Exchange(const unomap::urp::Address& address,
                          const Call& request, Arena& arena) {
  Need(session_.SendRequest(address, request));
  while (true) {
    const std::optional<Message> message = Need(session_.Next(arena));
    if (!message) {
      Read();
      continue;
    }
    for (const auto& [type, oid] : message->references) {
      if (!oid.starts_with(kOurObjects)) held_.emplace_back(type, oid);
    }
    if (message->call.phase != Phase::kRequest) return message->call;
    if (message->needs_reply) Serve(*message, arena);
  }
}

void Connection::Serve(const Message& request, Arena& arena) {
  const unomap::Method& method = request.call.method;
  Call reply;
  if (method.name() == "queryInterface") {
    const Type wanted = Need(request.call.arguments[0].Get<Type>());
    const unomap::Literal self =
        Typed(wanted, unomap::Object(std::string(request.address.oid)));
    reply = Need(MakeReply(
        method, method.interface_type().IsA(wanted) ? self : unomap::Literal(),
        {}, arena));
  } else if (server_) {
    reply = Need(server_(request, arena));
  } else {
    const Type error =
        Need(types_.FindType("com.sun.star.uno.RuntimeException"));
    reply = Need(MakeException(
        method, Typed(error, unomap::Fields({{"Message", "not implemented"}})),
        arena));
  }
  Need(session_.SendReply(request.address.thread, reply));
}

Value Connection::Query(const Value& object, Type type) {
  if (object.type().IsA(type)) return object;
  const std::string_view oid = Need(object.GetOid());
  const Call request =
      Need(MakeRequest(object.type().methods()[0], {type}, arena_));
  const Value result = Exchange({oid, thread_}, request, arena_).result;
  if (result.type().IsA(type)) return result;
  throw std::runtime_error("the object is no " + std::string(type.name()));
}

Call Connection::Invoke(const Value& object, std::string_view method_name,
                        const std::vector<unomap::Literal>& arguments) {
  const unomap::Method method = Need(types_.FindMethod(method_name));
  const Call request = Need(MakeRequest(method, arguments, arena_));
  const std::string_view oid =
      Need(Query(object, method.interface_type()).GetOid());
  const Call reply = Exchange({oid, thread_}, request, arena_);
  if (reply.phase == Phase::kReply) return reply;
  throw std::runtime_error(
      std::string(reply.result.type().name()) + ": " +
      std::string(Need(Need(reply.result.At(0)).Get<std::string_view>())));
}

Value Connection::Create(const std::string& service) {
  return Invoke(manager_,
                "com.sun.star.lang.XMultiServiceFactory::createInstance",
                {service})
      .result;
}

void Connection::Release() {
  for (const auto& [type, oid] : held_) Need(session_.SendRelease({type, oid}));
  held_.clear();
  Flush();
  arena_.Reset();
}

}  // namespace example
