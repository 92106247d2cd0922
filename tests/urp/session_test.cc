#include <deque>

#include "tests/support/hex.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "unomap/type_files.h"
#include "unomap/urp_session.h"

namespace unomap::test {
namespace {

using urp::Message;
using urp::Session;

Session Quiet(const Registry& registry = Shop(), const Limits& limits = {}) {
  return Must(
      Session::Create(registry, {.limits = limits, .negotiate = false}));
}

Session Proposing(std::deque<std::int32_t> numbers) {
  return Must(Session::Create(Shop(), {.tie_breaker = [numbers]() mutable {
                                const std::int32_t next = numbers.at(0);
                                numbers.pop_front();
                                return next;
                              }}));
}

// The hex digits of a block.
std::string Block(std::string_view messages, int count = 1) {
  const std::vector<std::byte> bytes = Wire(messages);
  char head[20];
  std::snprintf(head, sizeof(head), "%08x%08x",
                static_cast<unsigned>(bytes.size()), count);
  return head + Hex(bytes);
}

std::string TakeOutput(Session& session) {
  std::string digits = Hex(session.output().bytes());
  session.output().Clear();
  return digits;
}

class Sessions : public ::testing::Test {
 protected:
  std::vector<Message> Deliver(Session& from, Session& to,
                               std::size_t piece = 1) {
    std::vector<Message> messages;
    for (urp::Buffer& out = from.output(); !out.empty(); out.Consume(piece)) {
      to.Receive(out.bytes().first(std::min(piece, out.bytes().size())));
      while (const auto message = Must(to.Next(arena_)))
        messages.push_back(*message);
    }
    return messages;
  }
  void Settle(Session& a, Session& b) {
    while (!a.output().empty() || !b.output().empty()) {
      EXPECT_TRUE(Deliver(a, b).empty() && Deliver(b, a).empty());
    }
  }
  std::string FaultAfter(Session& session, const std::string& digits) {
    session.Receive(Wire(digits));
    while (true) {
      const auto next = session.Next(arena_);
      if (!next.ok()) return Faults(next) + " " + next.diagnostics()[0].message;
      if (!*next) return "";
    }
  }

  Arena arena_;
  Session client_ = Quiet();
  Session server_ = Quiet();
  Method count_ = MethodNamed("shop.XStock::count");
  Call request_ = Must(MakeRequest(count_, {"a"}, arena_));
  Call reply_ = Must(MakeReply(count_, 7, {}, arena_));
  const std::string first_request_ =
      "f8 03 96 0000 0b 'shop.XStock' 01 'o' 0000 01 't' 0000 01 'a'";
};

TEST_F(Sessions, AHeaderSaysOnlyWhatHasChanged) {
  const std::pair<urp::Address, std::string> rows[] = {
      {{"o", "t"}, first_request_},
      {{"o", "t"}, "03 01 'a'"},
      {{"p", "t"}, "d0 03 01 'p' 0001 01 'a'"},
      {{"o", "u"}, "d8 03 00 0000 01 'u' 0001 01 'a'"},
  };
  const Call failure = Must(MakeException(
      count_, Make("com.sun.star.lang.DisposedException", Fields({})), arena_));
  std::vector<std::string> replies;
  for (const auto& [address, wire] : rows) {
    Must(client_.SendRequest(address, request_));
    EXPECT_EQ(Hex(client_.output().bytes()), Block(wire));
    const Message got = Deliver(client_, server_).at(0);
    EXPECT_EQ(got.address.oid, address.oid);
    EXPECT_EQ(got.address.thread, address.thread);
    EXPECT_TRUE(got.needs_reply);
    Must(server_.SendReply(address.thread,
                           address.oid == "o" ? reply_ : failure));
    replies.push_back(Hex(server_.output().bytes()));
    Deliver(server_, client_);
  }
  EXPECT_THAT(
      replies,
      ::testing::ElementsAre(
          Block("88 01 't' 0000 00000007"), Block("80 00000007"),
          Block(
              "a0 93 0000 23 'com.sun.star.lang.DisposedException' 00 00 ffff"),
          Block("88 01 'u' 0001 00000007")));
}

TEST_F(Sessions, FunctionIdsOfEachWidth) {
  InterfaceDef wide;
  for (int id = 3; id <= 0x4000; ++id)
    wide.methods.push_back({"m" + std::to_string(id)});
  RegistryBuilder builder;
  Must(AddTypes({}, builder));
  const Registry registry = Must(builder.Add({"X", wide}).Build());
  Session from = Quiet(registry);
  Session to = Quiet(registry);
  const std::pair<int, const char*> rows[] = {
      {0x100, "fc 0100 96 0000 01 'X' 01 'o' 0000 01 't' 0000"},
      {0x3F, "3f"},
      {0x40, "4040"},
      {0x3FFF, "7fff"},
      {0x4000, "c4 4000"}};
  for (const auto& [id, wire] : rows) {
    Must(from.SendRequest({"o", "t"},
                          {Must(registry.FindType("X")).methods()[id]}));
    EXPECT_EQ(Hex(from.output().bytes()), Block(wire));
    const Method called = Deliver(from, to).at(0).call.method;
    EXPECT_EQ(called.function_id(), id);
    Must(to.SendReply("t", {called, Phase::kReply}));
    Deliver(to, from);
  }
}

TEST_F(Sessions, AForcedReplyHasASecondByteOfFlags) {
  Session forcing = Must(
      Session::Create(Shop(), {.negotiate = false, .force_replies = true}));
  Must(forcing.SendRequest({"o", "t"}, request_));
  EXPECT_EQ(TakeOutput(forcing), Block("f9 c0" + first_request_.substr(2)));
}

TEST_F(Sessions, ABlockMayHoldManyMessages) {
  server_.Receive(Wire(Block(first_request_ + "01 02 c1 c0 01", 4)));
  std::string seen;
  while (const auto message = Must(server_.Next(arena_))) {
    seen.append(message->call.method.name())
        .append(message->needs_reply ? "? " : " ");
  }
  EXPECT_EQ(seen, "count? acquire release acquire? ");
}

TEST_F(Sessions, RequestsInOneBlockAreAnsweredInOrder) {
  const Method clear = MethodNamed("shop.XStock::clear");
  const urp::Request refused[] = {{"o", request_}, {"ö", request_}};
  EXPECT_EQ(Faults(client_.SendRequests("t", refused)), "bad-string@");
  const urp::Request requests[] = {{"o", request_},
                                   {"o", {MethodNamed("shop.XStock::release")}},
                                   {"p", {clear}}};
  Must(client_.SendRequests("t", requests));
  EXPECT_EQ(TakeOutput(client_),
            Block(first_request_ + "02 d0 04 01 'p' 0001", 3));
  EXPECT_EQ(Faults(client_.SendRequests("t", requests)), "out-of-turn@");
  client_.Receive(Wire(Block("88 01 't' 0000 00000007 80", 2)));
  EXPECT_EQ(Must(client_.Next(arena_))->call.result, Value::Of(7));
  EXPECT_EQ(Must(client_.Next(arena_))->call.method, clear);
}

// Answers a call of swap with an any, and gives what the client makes of it.
class Strangers : public Sessions {
 protected:
  Checked<std::optional<Message>> ReplyWith(const std::string& any) {
    Must(
        client_.SendRequest({"o", "t"}, Must(MakeRequest(swap_, {1}, arena_))));
    client_.Receive(Wire(Block("88 01 't' 0000" + any + "00 00 ffff")));
    return client_.Next(arena_);
  }

  Method swap_ = MethodNamed("shop.XShop::swap");
};

TEST_F(Strangers, ATypeThatTheRegistryLacksIsCarriedByItsName) {
  const Value type = Must(ReplyWith("0d 91 0000 05 'ext.S'"))->call.result;
  EXPECT_EQ(Must(type.Get<Type>()).name(), "ext.S");
  EXPECT_FALSE(Must(type.Get<Type>()).is_defined());
  EXPECT_FALSE(Shop().FindType("ext.S").ok());

  const Message object = *Must(ReplyWith("96 0001 05 'ext.X' 01 'x' 0000"));
  ASSERT_EQ(object.references.size(), 1);
  EXPECT_EQ(object.references[0].type.name(), "ext.X");
  Must(server_.SendRelease(object.references[0]));
  EXPECT_THAT(TakeOutput(server_),
              HasSubstr(Hex(Wire("f8 02 96 0000 05 'ext.X' 01 'x'"))));
}

TEST_F(Strangers, AValueOfSuchATypeCannotBeRead) {
  EXPECT_THAT(ReplyWith("91 0000 05 'ext.S' 00000001").ToString(),
              HasSubstr("a value has the unknown type ext.S"));
}

TEST_F(Strangers, ANumberThatAnEnumLacksIsAWarning) {
  const auto stray = ReplyWith("8f 0000 09 'shop.Size' 00000003");
  ASSERT_EQ(stray.diagnostics().size(), 1);
  EXPECT_EQ(stray.diagnostics()[0].rule, Rule::kBadEnum);
  EXPECT_EQ(Must(Must(stray)->call.result.GetEnum()).value, 3);
  EXPECT_EQ(Faults(client_.SendRequest(
                {"o", "t"},
                Must(MakeRequest(swap_, {Must(stray)->call.result}, arena_)))),
            "bad-enum@/token");
  EXPECT_EQ(
      Must(Must(ReplyWith("0f 0000 0000000a"))->call.result.GetEnum()).name,
      "LARGE");
}

TEST_F(Sessions, CallsOnOneThreadNest) {
  const Method clear = MethodNamed("shop.XStock::clear");
  Must(client_.SendRequest({"o", "t"}, request_));
  Must(client_.SendRequest({"o", "u"}, request_));
  EXPECT_EQ(Faults(client_.SendRequest({"o", "t"}, {clear})), "out-of-turn@");
  ASSERT_EQ(Deliver(client_, server_).size(), 2);
  Must(server_.SendRequest({"callback", "t"}, request_));
  EXPECT_EQ(Faults(server_.SendReply("t", reply_)), "out-of-turn@");
  Deliver(server_, client_);
  Must(client_.SendRequest({"o", "t"}, {clear}));
  Deliver(client_, server_);
  EXPECT_EQ(Faults(server_.SendReply("t", reply_)), "out-of-turn@");
  Must(server_.SendReply("t", {clear, Phase::kReply}));
  Must(server_.SendReply("u", reply_));
  EXPECT_EQ(Faults(server_.SendReply("u", reply_)), "out-of-turn@");
  const std::vector<Message> replies = Deliver(server_, client_);
  EXPECT_EQ(replies.at(0).call.method, clear);
  EXPECT_EQ(replies.at(1).address.thread, "u");
  Must(client_.SendReply("t", reply_));
  Deliver(client_, server_);
  Must(server_.SendReply("t", reply_));
  EXPECT_EQ(Deliver(server_, client_).at(0).call.result, Value::Of(7));
}

TEST_F(Sessions, APeerCannotPileUpRequests) {
  std::string requests = first_request_;
  for (int i = 0; i < 5000; ++i) requests += " 04";
  EXPECT_THAT(FaultAfter(server_, Block(requests, 5001)),
              HasSubstr("too many requests"));
}

TEST_F(Sessions, ReferencesAreListedAndReleased) {
  const Literal shop = Typed(TypeNamed("shop.XShop"), Object("mine"));
  Must(client_.SendRequest(
      {"o", "t"},
      Must(MakeRequest(MethodNamed("shop.XShop::swap"), {shop}, arena_))));
  const urp::Reference mine = {TypeNamed("shop.XShop"), "mine"};
  EXPECT_TRUE(client_.sent_references().size() == 1 &&
              client_.sent_references()[0] == mine);
  const Message request = Deliver(client_, server_).at(0);
  ASSERT_EQ(request.references.size(), 1);
  Must(server_.SendRelease(request.references[0]));
  const Message release = Deliver(server_, client_).at(0);
  EXPECT_EQ(release.call.method, MethodNamed("shop.XShop::release"));
  EXPECT_EQ(release.address.oid, "mine");
  EXPECT_FALSE(release.needs_reply);
  EXPECT_EQ(Faults(client_.SendRequest({"o", "t"},
                                       {MethodNamed("shop.XShop::acquire")})),
            "out-of-turn@");
}

TEST_F(Sessions, ARefusedRequestLeavesNoTrace) {
  EXPECT_EQ(Faults(client_.SendRequest({"o", "t"}, {count_})),
            "bad-arguments@");
  EXPECT_EQ(Faults(client_.SendRequest({"ö", "t"}, request_)), "bad-string@");
  EXPECT_EQ(Faults(client_.SendRequest({"o", ""}, request_)), "bad-arguments@");
  Must(client_.SendRequest({"o", "t"}, request_));
  EXPECT_EQ(TakeOutput(client_), Block(first_request_));
  EXPECT_EQ(Faults(Quiet(Shop(), {.max_block_bytes = 9})
                       .SendRequest({"o", "t"}, request_)),
            "limit-exceeded@");
}

TEST_F(Sessions, BadBytesEndTheSession) {
  const std::pair<std::string, const char*> rows[] = {
      {Block("03"), "bad-wire@ offset 8: a message has no thread id"},
      {Block("88 01 't' 0000"),
       "bad-wire@ offset 8: a reply comes on a thread without"},
      {Block("c8 00 01 't' 0000"),
       "bad-wire@ offset 8: a request has no object id"},
      {Block("c1 80 03"), "bad-wire@ offset 9: the flags MUSTREPLY"},
      {Block("f8 00 06 01 'o' 0000 01 't' 0000"),
       "bad-wire@ offset 8: long has no method"},
      {Block(first_request_) + Block("05"),
       "bad-wire@ offset 43: shop.XStock has no method"},
      {Block(first_request_) + Block("03 05 'a'"),
       "bad-wire@/name offset 44: a length of 5"},
      {Block(first_request_ + "00"), "bad-wire@ offset 35: 1 byte left over"},
      {Block(first_request_, 2),
       "bad-wire@ offset 35: the bytes end before a header"},
      {Block("00", 0), "bad-wire@ offset 0: a block of 1 byte cannot hold 0"},
      {"'GET / HTTP/1.1'",
       "limit-exceeded@ offset 0: a block of 1195725856 bytes"},
  };
  for (const auto& [wire, fault] : rows) {
    Session session = Quiet();
    EXPECT_THAT(FaultAfter(session, wire), StartsWith(fault));
    EXPECT_EQ(Faults(session.SendRequest({"o", "t"}, request_)),
              "out-of-turn@");
  }
}

TEST_F(Sessions, ClosingIsAnEmptyBlock) {
  client_.Close();
  EXPECT_EQ(Hex(client_.output().bytes()), Block("", 0));
  Deliver(client_, server_);
  EXPECT_TRUE(server_.ended());
}

TEST_F(Sessions, TheGreaterNumberCommitsAndATieAsksAgain) {
  Session a = Proposing({5, 5, -1});
  Session b = Proposing({5, 5, 1});
  EXPECT_EQ(Faults(a.SendRequest({"o", "t"}, request_)), "out-of-turn@");
  std::string from_a;
  std::string from_b;
  while (!a.output().empty() || !b.output().empty()) {
    from_a += Hex(a.output().bytes());
    Deliver(a, b);
    from_b += Hex(b.output().bytes());
    Deliver(b, a);
  }
  const std::string commit = Hex(Wire("05 01 0e 'CurrentContext' 00"));
  EXPECT_THAT(from_a,
              AllOf(HasSubstr(Block("80 ffffffff")),
                    HasSubstr(Block("80 00000001")), Not(HasSubstr(commit))));
  EXPECT_THAT(from_b,
              AllOf(HasSubstr(Block("80 00000000")), HasSubstr(commit)));
  EXPECT_TRUE(a.ready() && b.ready() && a.sends_current_context() &&
              b.sends_current_context());
}

TEST_F(Sessions, TheCurrentContextPrecedesTheArgumentsOnceAgreed) {
  Session a = Proposing({1});
  Settle(a, server_);
  Must(a.SendRequest({"o", "t", "c"}, request_));
  EXPECT_THAT(Hex(a.output().bytes()),
              ::testing::EndsWith(Hex(Wire("01 'c' 0002 01 'a'"))));
  Must(a.SendRelease({count_.interface_type(), "o"}));
  const std::vector<Message> messages = Deliver(a, server_);
  EXPECT_EQ(messages.at(0).address.current_context, "c");
  EXPECT_EQ(messages.at(1).address.current_context, "");
}

TEST_F(Sessions, APeerMayDeclineOrBreakTheNegotiation) {
  const std::string on_our_thread = "0f 'unomap.protocol' 0000";
  Session declined = Proposing({1});
  EXPECT_EQ(
      FaultAfter(
          declined,
          Block("a8" + on_our_thread +
                "93 0000 21 'com.sun.star.uno.RuntimeException' 00 00 ffff")),
      "");
  EXPECT_TRUE(declined.ready() && !declined.sends_current_context());
  Session broken = Proposing({1});
  EXPECT_THAT(FaultAfter(broken, Block("88" + on_our_thread + "00000000")),
              HasSubstr("answers 0 where 1 is due"));
}

TEST_F(Sessions, AnUnknownProtocolPropertyIsRefused) {
  EXPECT_EQ(
      FaultAfter(
          server_,
          Block("f8 04 96 0000 27 'com.sun.star.bridge.XProtocolProperties' 15 "
                "'UrpProtocolProperties' 0000 01 't' 0000 00000009") +
              Block("05 01 04 'Zoom' 00")),
      "");
  EXPECT_THAT(TakeOutput(server_),
              AllOf(StartsWith(Block("88 01 't' 0000 00000001")),
                    HasSubstr(Hex(Wire("'InvalidProtocolChangeException'")))));
  EXPECT_TRUE(server_.ready() && !server_.sends_current_context());
}

TEST_F(Sessions, RandomCallsArriveInPiecesOfAnySize) {
  const Registry& api = OfficeApi();
  RandomValues random(api, {});
  Session a = Must(Session::Create(api));
  Session b = Must(Session::Create(api));
  Settle(a, b);
  for (const Type type : EveryType(api)) {
    if (type.methods().size() <= 3) continue;
    arena_.Reset();
    const Method method =
        type.methods()[3 + random.Below(type.methods().size() - 3)];
    const std::string thread = std::to_string(random.Below(400));
    const Call request = random.CallOf(method, Phase::kRequest, arena_);
    Must(a.SendRequest({"o" + std::to_string(random.Below(400)), thread},
                       request));
    ASSERT_EQ(FirstDifference(Deliver(a, b, 1 + random.Below(99)).at(0).call,
                              request),
              std::nullopt);
    const Call reply = random.CallOf(
        method, random.Below(4) ? Phase::kReply : Phase::kException, arena_);
    Must(b.SendReply(thread, reply));
    ASSERT_EQ(
        FirstDifference(Deliver(b, a, 1 + random.Below(99)).at(0).call, reply),
        std::nullopt);
  }
}

}  // namespace
}  // namespace unomap::test
