// What a bare Session can say to a live office, and a Connection does not.

#include <sys/socket.h>

#include "lib/remote/link/where.h"
#include "tests/remote/office.h"
#include "tests/support/random_value.h"
#include "unomap/urp_session.h"

namespace unomap::test {
namespace {

class BareSession : public ::testing::Test {
 protected:
  BareSession() {
    while (!session_.ready()) {
      if (!Must(session_.Next(arena_)) && !session_.ready()) Transfer();
    }
  }

  // Notes each callback in `callbacks_`, and answers it with void.
  Value Ask(const urp::Address& address, const std::string& method,
            const std::vector<Literal>& arguments = {}) {
    const Method called =
        Must(OfficeApi().FindMethod("com.sun.star." + method));
    Must(session_.SendRequest(address,
                              Must(MakeRequest(called, arguments, arena_))));
    while (true) {
      const std::optional<urp::Message> got = Must(session_.Next(arena_));
      if (!got) {
        Transfer();
      } else if (got->call.phase != Phase::kRequest) {
        return got->call.result;
      } else if (got->needs_reply) {
        callbacks_.push_back(std::string(got->call.method.name()) + " " +
                             std::string(got->address.current_context));
        Must(session_.SendReply(
            got->address.thread,
            Must(MakeReply(got->call.method, {}, {}, arena_))));
      }
    }
  }

  std::string_view Query(std::string_view oid, const std::string& type) {
    return Must(Ask({oid, "bare"}, "uno.XInterface::queryInterface",
                    {ApiType("com.sun.star." + type)})
                    .GetOid());
  }
  std::string_view Create(const std::string& service, const std::string& type) {
    const std::string_view manager =
        Query(Query("StarOffice.ServiceManager", "uno.XInterface"),
              "lang.XMultiServiceFactory");
    return Query(
        Must(Ask({manager, "bare"}, "lang.XMultiServiceFactory::createInstance",
                 {"com.sun.star." + service})
                 .GetOid()),
        type);
  }

  std::vector<std::string> callbacks_;

 private:
  void Transfer() {
    for (urp::Buffer& out = session_.output(); !out.empty();) {
      const ssize_t sent = send(socket_.get(), out.bytes().data(),
                                out.bytes().size(), MSG_NOSIGNAL);
      if (sent < 0) throw std::runtime_error("the office is lost");
      out.Consume(sent);
    }
    std::byte bytes[4096];
    const ssize_t count = recv(socket_.get(), bytes, sizeof(bytes), 0);
    if (count <= 0) throw std::runtime_error("the office has hung up");
    session_.Receive(std::span(bytes).first(count));
  }

  remote_internal::FileDescriptor socket_ = Must(remote_internal::Dial(
      {.port = LiveOfficePort()}, remote_internal::kNever));
  urp::Session session_ = Must(urp::Session::Create(OfficeApi()));
  Arena arena_;
};

TEST_F(BareSession, MoreThreadsThanTheCacheHolds) {
  const std::string_view converter =
      Create("script.Converter", "script.XTypeConverter");
  RandomValues random(OfficeApi(), {});
  for (int i = 0; i < 1000; ++i) {
    const std::string thread = "\xFF" + std::to_string(random.Below(400));
    ASSERT_EQ(Ask({converter, thread, "object;context"},
                  "script.XTypeConverter::convertTo", {i, ApiType("any")}),
              Value::Of(i));
  }
}

TEST_F(BareSession, ACallbackHasTheCallersCurrentContext) {
  const std::string_view frame = Create("frame.Frame", "lang.XComponent");
  Ask({frame, "bare"}, "lang.XComponent::addEventListener",
      {Object("object;listener")});
  Ask({frame, "bare", "object;context"}, "lang.XComponent::dispose");
  EXPECT_THAT(callbacks_, ::testing::ElementsAre("disposing object;context"));
}

}  // namespace
}  // namespace unomap::test
