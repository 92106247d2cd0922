// A relay between two sessions, which play the client and the office.

#include "lib/tap/relay/relay.h"

#include <deque>

#include "tests/support/hex.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "tests/tap/notes.h"
#include "unomap/fixture.h"
#include "unomap/urp_session.h"

namespace unomap::test {
namespace {

using tap::kClient;
using tap::kOffice;
using tap::Side;
using ::testing::ElementsAre;
using ::testing::IsEmpty;
using urp::Message;

constexpr const char* kEcho = "script.XTypeConverter::convertTo";
constexpr const char* kSetCells = "sheet.XCellRangeData::setDataArray";
constexpr const char* kStore = "frame.XStorable::storeToURL";

Type Api(const std::string& name) {
  return Must(OfficeApi().FindType(
      name.starts_with("[]") ? name : "com.sun.star." + name));
}

Literal Reference(const std::string& type, const std::string& oid) {
  return Typed(Api(type), Object(oid));
}

Literal Named(const std::vector<std::pair<std::string, Literal>>& options) {
  std::vector<Literal> entries;
  entries.reserve(options.size());
  for (const auto& [name, value] : options)
    entries.push_back(Fields({{"Name", name}, {"Value", value}}));
  return Typed(Api("[]com.sun.star.beans.PropertyValue"), List(entries));
}

class Relayed : public ::testing::Test {
 protected:
  void SetUp() override { Settle(); }

  // Moves all bytes that can move.
  void Settle(std::size_t piece = 1 << 20) {
    for (bool moves = true; std::exchange(moves, false);) {
      for (const Side side : {kClient, kOffice}) {
        for (urp::Buffer& out = peers_[side].output(); !out.empty();) {
          const urp::Bytes part =
              out.bytes().first(std::min(piece, out.bytes().size()));
          sent_[side] += Hex(part);
          relay_.Receive(side, part);
          out.Consume(piece);
          moves = true;
        }
        moves |= !relay_.output(side).empty();
        received_[side] += Hex(relay_.output(side));
        peers_[side].Receive(relay_.output(side));
        relay_.Consume(side, relay_.output(side).size());
        while (const auto message = Must(peers_[side].Next(arena_)))
          inbox_[side].push_back(*message);
      }
    }
  }

  Call RequestOf(const std::string& method,
                 const std::vector<Literal>& arguments) {
    return Must(
        MakeRequest(Must(OfficeApi().FindMethod("com.sun.star." + method)),
                    arguments, arena_));
  }
  Call Send(const std::string& oid, const std::string& method,
            const std::vector<Literal>& arguments = {},
            const std::string& thread = "t", Side sender = kClient) {
    const Call request = RequestOf(method, arguments);
    Must(peers_[sender].SendRequest({oid, thread}, request));
    Settle();
    return request;
  }
  // The next message that has come to that side, which must be for `method`.
  Message Take(Side side, std::string_view method) {
    if (inbox_[side].empty())
      throw std::runtime_error("nothing has come for " + std::string(method));
    const Message message = inbox_[side].front();
    inbox_[side].pop_front();
    if (message.call.method.name() != method)
      throw std::runtime_error(std::string(message.call.method.name()));
    return message;
  }
  void Reply(const Message& request, const Literal& result = {},
             Side replier = kOffice) {
    Must(peers_[replier].SendReply(
        request.address.thread,
        Must(MakeReply(request.call.method, result, {}, arena_))));
    Settle();
  }
  // The client gets the office's object as that interface.
  void HandOver(const std::string& type, const std::string& oid) {
    Send(oid, "uno.XInterface::queryInterface", {Api(type)}, "t.hand");
    Reply(Take(kOffice, "queryInterface"), Reference(type, oid));
    Take(kClient, "queryInterface");
  }
  // Answers what the tap asks about a range of one row.
  void TellRange(const std::string& oid, int columns) {
    Reply(Take(kOffice, "queryInterface"),
          Reference("sheet.XCellRangeAddressable", oid));
    Reply(Take(kOffice, "getRangeAddress"),
          Fields({{"EndColumn", columns - 1}}));
    EXPECT_EQ(Take(kOffice, "release").address.oid, oid);
  }
  // What the trace makes of a call and its result.
  std::string Traced(const std::string& method,
                     const std::vector<Literal>& arguments,
                     const Literal& result = {}) {
    options_.trace = tap::Trace::kCalls;
    const Call request = Send("o", method, arguments);
    const Message got = Take(kOffice, request.method.name());
    EXPECT_EQ(FirstDifference(got.call, request), std::nullopt);
    Reply(got, result);
    Take(kClient, request.method.name());
    return notes_.trace.back().substr(2);
  }

  static CallChecker Checker() {
    static const auto& checker =
        *new CallChecker(Must(CallChecker::Create(OfficeApi())));
    return checker;
  }

  const Type any_ = Type::Simple(TypeClass::kAny);
  Arena arena_;
  Notes notes_;
  tap::TapOptions options_ = {.limits = {.max_depth = 20}};
  tap::CommonNotes common_;
  tap::Relay relay_ = {Checker(), options_, notes_, common_};
  std::array<urp::Session, 2> peers_ = {
      Must(urp::Session::Create(OfficeApi())),
      Must(urp::Session::Create(OfficeApi()))};
  std::array<std::deque<Message>, 2> inbox_;
  // In hex digits.
  std::array<std::string, 2> sent_;
  std::array<std::string, 2> received_;
};

TEST_F(Relayed, PassesEveryByteOnAsItIs) {
  options_.trace = tap::Trace::kAll;
  EXPECT_TRUE(peers_[kClient].sends_current_context());
  RandomValues values(OfficeApi(), {.seed = 1});
  for (int i = 0; i < 300; ++i) {
    const Value value = Must(MakeValue(any_, values.Of(any_), arena_));
    Must(peers_[kClient].SendRequest({"o", "t", i % 2 == 0 ? "context" : ""},
                                     RequestOf(kEcho, {value, any_})));
    Settle(1 + i % 7);
    Reply(Take(kOffice, "convertTo"), value);
  }
  const std::vector<urp::Request> block(3, {"o", RequestOf(kEcho, {1, any_})});
  Must(peers_[kClient].SendRequests("t", block));
  peers_[kClient].Close();
  Settle();
  EXPECT_EQ(sent_[kClient], received_[kOffice]);
  EXPECT_EQ(sent_[kOffice], received_[kClient]);
  EXPECT_THAT(notes_.notices, IsEmpty());
}

TEST_F(Relayed, AsksAnObjectOnceAndOnTheCallersThread) {
  HandOver("sheet.XCellRangeData", "range");
  Send("range", kSetCells, {List({List({1.0, 2.0})})}, "caller");
  EXPECT_EQ(inbox_[kOffice].front().address.thread, "caller");
  TellRange("range", 2);
  EXPECT_THAT(inbox_[kClient], IsEmpty());
  Reply(Take(kOffice, "setDataArray"));
  Take(kClient, "setDataArray");
  Send("range", kSetCells, {List({List({3.0, 4.0})})});
  Reply(Take(kOffice, "setDataArray"));
  Take(kClient, "setDataArray");
  EXPECT_THAT(notes_.findings, IsEmpty());
  // The office has cached this type for an answer that the client never saw.
  HandOver("sheet.XCellRangeAddressable", "range");
}

TEST_F(Relayed, AsksAgainBeforeAnOldAnswerRaisesAnAlarm) {
  HandOver("sheet.XCellRangeData", "range");
  for (const auto& [cells, columns] : {std::pair{1, 1}, {2, 2}, {3, 2}}) {
    EXPECT_THAT(notes_.findings, IsEmpty());
    Send("range", kSetCells, {List({List(std::vector<Literal>(cells, 1.0))})});
    TellRange("range", columns);
    Reply(Take(kOffice, "setDataArray"));
  }
  EXPECT_THAT(notes_.findings, ElementsAre("bad-shape@aArray"));
}

TEST_F(Relayed, ForgetsAnObjectWithItsLastReference) {
  for (int life = 0; life < 2; ++life) {
    HandOver("sheet.XCellRangeData", "range");
    Send("range", kSetCells, {List({List({1.0})})});
    TellRange("range", 1);
    Reply(Take(kOffice, "setDataArray"));
    Take(kClient, "setDataArray");
    Must(peers_[kClient].SendRelease({Api("sheet.XCellRangeData"), "range"}));
    Settle();
    Take(kOffice, "release");
  }
}

TEST_F(Relayed, OtherThreadsAndCallbacksGoOnWhileItAsks) {
  HandOver("sheet.XCellRangeData", "range");
  Send("range", kSetCells, {List({List({1.0})})});
  const Message question = Take(kOffice, "queryInterface");
  Send("o", kEcho, {1, any_}, "other");
  Reply(Take(kOffice, "convertTo"), 1);
  Take(kClient, "convertTo");

  Send("listener", "lang.XEventListener::disposing", {Fields({})}, "t",
       kOffice);
  const Message callback = Take(kClient, "disposing");
  Send("o", kEcho, {2, any_});
  Reply(Take(kOffice, "convertTo"), 2);
  EXPECT_EQ(Take(kClient, "convertTo").call.result, Value::Of(2));
  Reply(callback, {}, kClient);
  Take(kOffice, "disposing");

  // This one must wait, or the office would no longer know the range.
  Must(peers_[kClient].SendRelease({Api("sheet.XCellRangeData"), "range"}));
  Reply(question);
  Reply(Take(kOffice, "getDataArray"), List({List({0.0})}));
  Take(kOffice, "setDataArray");
  Take(kOffice, "release");
}

TEST_F(Relayed, RefusesInTurnAndGivesBackTheClientsObjects) {
  options_.refuses = true;
  const Literal stream = Reference("io.XOutputStream", "stream");
  const Call echo = RequestOf(kEcho, {Named({{"A", 1}}), any_});
  const urp::Request block[] = {
      {"o", RequestOf(kEcho, {1, any_})},
      {"d", RequestOf(kStore, {"/a.odt", Named({{"OutputStream", stream}})})},
      {"d", echo}};
  Must(peers_[kClient].SendRequests("t", block));
  Settle();
  EXPECT_THAT(inbox_[kClient], IsEmpty());
  Reply(Take(kOffice, "convertTo"), 1);
  Take(kClient, "convertTo");
  const Value thrown = Take(kClient, "storeToURL").call.result;
  EXPECT_EQ(thrown.type(), Api("uno.RuntimeException"));
  EXPECT_THAT(std::string(Must(thrown.At("Message")->Get<std::string_view>())),
              HasSubstr("[bad-url]"));
  EXPECT_EQ(Take(kClient, "release").address.oid, "stream");
  // Only the refused call has spelt out this one's object and types.
  const Message last = Take(kOffice, "convertTo");
  EXPECT_EQ(last.address.oid, "d");
  EXPECT_EQ(FirstDifference(last.call, echo), std::nullopt);
}

TEST_F(Relayed, BothSidesStayInStepThroughAnyMix) {
  options_.refuses = true;
  RandomValues values(OfficeApi(), {.seed = 2});
  const auto pick = [&](const char* kind) {
    return kind + std::to_string(values.Below(300));
  };
  for (int i = 0; i < 1500; ++i) {
    const std::string thread = pick("t");
    const Value value = Must(MakeValue(any_, values.Of(any_), arena_));
    if (values.Below(3) == 0) {
      Send(pick("d"), kStore, {"/a.odt", Named({{"Other", value}})}, thread);
      EXPECT_EQ(Take(kClient, "storeToURL").address.thread, thread);
      inbox_[kClient].clear();
    } else if (values.Below(2) == 0) {
      const std::string oid = "range" + std::to_string(i);
      HandOver("sheet.XCellRangeData", oid);
      Send(oid, kSetCells, {List({List({1.0, 2.0})})}, thread);
      TellRange(oid, 1);
      Take(kClient, "setDataArray");
    } else {
      const std::string oid = pick("d");
      const Call request = Send(oid, kEcho, {value, any_}, thread);
      const Message got = Take(kOffice, "convertTo");
      ASSERT_EQ(FirstDifference(got.call, request), std::nullopt);
      ASSERT_EQ(got.address.oid, oid);
      Reply(got, value);
      const Message reply = Take(kClient, "convertTo");
      ASSERT_EQ(reply.address.thread, thread);
      ASSERT_EQ(reply.call.result, value);
    }
  }
  EXPECT_THAT(notes_.notices, IsEmpty());
}

TEST_F(Relayed, AValuePastALimitCostsOnlyItsOwnCheck) {
  Literal nested = 1;
  for (int i = 0; i < 30; ++i) nested = Typed(Api("[]any"), List({nested}));
  EXPECT_EQ(Traced(kEcho, {nested, any_}, nested), "convertTo(...) = ...");
  EXPECT_THAT(notes_.notices[0], HasSubstr("convertTo is passed on unread"));
  Traced(kStore, {"/a.odt", List({})});
  EXPECT_THAT(notes_.findings, ElementsAre("bad-url@sURL"));
}

TEST_F(Relayed, PassesOnWhatItCannotRead) {
  // A call of function 0x3F, which the interface lacks.
  const std::string unknown = "00000002000000013f00";
  Traced(kEcho, {1, any_}, 1);
  for (const Side side : {kClient, kOffice, kClient}) {
    relay_.Receive(side, Wire(unknown));
    EXPECT_EQ(Hex(relay_.output(Other(side))), unknown);
    relay_.Consume(Other(side), unknown.size());
  }
  EXPECT_THAT(notes_.notices, ElementsAre(HasSubstr("passed on unchecked")));
}

TEST_F(Relayed, TurnsAStrangerAway) {
  tap::Relay relay(Checker(), options_, notes_, common_);
  relay.Receive(kClient, std::as_bytes(std::span("GET / HTTP/1.1\r\n")));
  EXPECT_TRUE(relay.is_broken());
}

TEST_F(Relayed, ClosesWhereUnreadBytesCouldReachTheWrongObject) {
  options_.refuses = true;
  Send("d", kStore, {"/a.odt", List({})});
  relay_.Receive(kClient, Wire("00000002000000013f00"));
  EXPECT_TRUE(relay_.is_broken());
}

TEST_F(Relayed, GoesOnUnreadAfterItsQuestionsIfNothingCanBeMisread) {
  HandOver("sheet.XCellRangeData", "range");
  Send("range", kSetCells, {List({List({1.0})})});
  TellRange("range", 1);
  Reply(Take(kOffice, "setDataArray"));
  relay_.Receive(kClient, Wire("00000002000000013f00"));
  EXPECT_FALSE(relay_.is_broken());
}

TEST_F(Relayed, LetsNoClientFillTheRegistryWithUnknownTypes) {
  RegistryBuilder builder;
  Must(AddTypes({.office = Office::kRequired}, builder));
  for (int i = 0; i < 300; ++i)
    builder.Add({"my.X" + std::to_string(i), InterfaceDef{}});
  const Registry own = Must(builder.Build());
  std::vector<Literal> types(300);
  for (int i = 0; i < 300; ++i)
    types[i] = Must(own.FindType("my.X" + std::to_string(i)));
  const Call request = Must(MakeRequest(
      Must(own.FindMethod(std::string("com.sun.star.") + kEcho)),
      {Typed(Must(own.FindType("[]type")), List(types)), any_}, arena_));
  urp::Session client = Must(urp::Session::Create(own, {.negotiate = false}));
  Must(client.SendRelease({own.x_interface(), "o"}));
  tap::Relay relay(Checker(), options_, notes_, common_);
  Must(client.SendRequest({"o", "t"}, request));
  relay.Receive(kClient, client.output().bytes());
  EXPECT_THAT(notes_.notices, ElementsAre(HasSubstr("too many of its types")));
}

TEST_F(Relayed, BlamesNoBytesForALookUpThatFails) {
  struct Silent : DefinitionSource {
    absl::StatusOr<std::vector<Definition>> Fetch(
        std::span<const std::string>) override {
      return absl::DeadlineExceededError("no answer in time");
    }
    absl::StatusOr<std::vector<std::string>> Names() override {
      return std::vector<std::string>();
    }
  };
  const Registry types =
      Must(RegistryBuilder().SetSource(std::make_shared<Silent>()).Build());
  tap::Relay relay(Must(CallChecker::Create(types)), options_, notes_, common_);
  urp::Session client =
      Must(urp::Session::Create(OfficeApi(), {.negotiate = false}));
  Must(client.SendRequest({"o", "t"}, RequestOf(kEcho, {1, any_})));
  relay.Receive(kClient, client.output().bytes());
  EXPECT_THAT(notes_.notices,
              ElementsAre("the look-up of a type has failed: no answer in "
                          "time, so the rest is passed on unchecked"));
}

TEST_F(Relayed, ReadsNoMoreThanItCanPassOn) {
  Send("o", kEcho, {1, any_});
  const Message request = Take(kOffice, "convertTo");
  Must(peers_[kOffice].SendReply(
      "t", Must(MakeReply(request.call.method, std::string(1 << 20, 'x'), {},
                          arena_))));
  relay_.Receive(kOffice, peers_[kOffice].output().bytes());
  EXPECT_FALSE(relay_.WantsInput(kOffice));
  EXPECT_TRUE(relay_.WantsInput(kClient));
  relay_.Consume(kClient, 1 << 20);
  EXPECT_TRUE(relay_.WantsInput(kOffice));
}

TEST_F(Relayed, ShowsValuesShortAndHarmless) {
  const auto shown = [&](const Literal& value) {
    const std::string line = Traced(kEcho, {value, any_}, 0);
    return line.substr(
        10, line.rfind(line.ends_with("...) = 0") ? ", ..." : ", <type") - 10);
  };
  EXPECT_EQ(shown(Named({{"A", true}, {"B", Named({{"C", 2.0}})}})),
            "{A: True, B: {C: 2.0}}");
  EXPECT_EQ(shown(Typed(Api("awt.Point"), Fields({{"Y", 2}}))),
            "Point(X=0, Y=2)");
  EXPECT_EQ(shown(Typed(Api("awt.FontSlant"), "ITALIC")), "ITALIC");
  EXPECT_EQ(shown(Reference("util.XModifyListener", "x")), "myModifyListener1");
  EXPECT_EQ(shown(Typed(Api("[]byte"), List({1, 2}))), "<2 bytes>");
  EXPECT_EQ(shown(Typed(Api("[]long"), List(std::vector<Literal>(99, 7)))),
            "[7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, ... 99 in all]");
  EXPECT_EQ(shown("\x1b[2J\"\n"), R"("\u001b[2J\"\n")");
  EXPECT_EQ(shown(Named({{"\x1b", {}}})), R"({\u001b: None})");
  EXPECT_LT(shown(std::string(9999, 'x')).size(), 80);
}

TEST_F(Relayed, HidesNoValueForAFarName) {
  EXPECT_THAT(
      Traced(kEcho, {Named({{"Passport", "a"}, {"LastWord", "b"}}), any_}, 0),
      HasSubstr(R"({Passport: "a", LastWord: "b"})"));
  Traced(
      kStore,
      {"file:///a.pdf",
       Named({{"FilterName", "writer_pdf_Export"},
              {"FilterOptions",
               R"({"DocumentOpenPass":{"type":"string","value":"4711"}})"}})});
  EXPECT_THAT(notes_.trace.back(), HasSubstr("FilterOptions: ***"));
}

TEST_F(Relayed, ShowsAndRecordsNoPassword) {
  options_.records = true;
  const auto with_options = [&](const std::string& text) {
    Traced(kStore, {"file:///a.pdf", Named({{"FilterName", "writer_pdf_Export"},
                                            {"FilterOptions", text}})});
  };
  const Literal secret = "x4711";
  Traced(kStore, {"file:///a.odt", Named({{"Password", secret}})});
  Traced(kStore,
         {"file:///a.pdf",
          Named({{"FilterName", "writer_pdf_Export"},
                 {"FilterData", Named({{"EncryptFile", true},
                                       {"DocumentOpenPassword", 4711}})}})});
  EXPECT_THAT(notes_.trace.back(), HasSubstr("DocumentOpenPassword: ***}"));
  for (const char* name : {"Pasword", "Psasword", "Pass", "Paswrd"})
    Traced(kStore, {"file:///a.odt", Named({{name, secret}})});
  with_options(R"({"DocumentOpenPasword":{"type":"string","value":"4711"}})");
  Traced("beans.XPropertySet::setPropertyValue", {"Pasword", secret});
  Traced(kStore, {"https://me:x4711@host/a.odt", List({})});
  Traced(kStore, {"file:///a.odt",
                  Named({{"EncryptionData", Named({{"Key", secret}})}})});
  with_options(R"({"DocumentOpenPassword":{"type":"string","value":"4711"}})");
  with_options(R"({"DocumentOpen\u0050assword":{"value":4711,"type":"long"}})");
  with_options(R"({"DocumentOpenPassword":{"type":"string" "value":"4711"})");
  with_options(R"({"PermissionPassword": "4711"})");
  with_options("EncryptFile=true,DocumentOpenPassword=4711");
  with_options("[('DocumentOpenPassword', 'x4711')]");
  Traced(kStore, {"//me:x4711@host/a.odt", Named({{"Password ", secret}})});
  Traced(kStore, {"me:x4711@host/a.odt", Named({{"Password=4711", true}})});
  Traced(kEcho, {Named({{"javax.net.ssl.keyStorePassword", secret}}), any_}, 0);
  Traced(kEcho, {Typed(Api("[]any"), List({"Password", 4711})), any_}, 0);
  Traced("container.XHierarchicalNameReplace::replaceByHierarchicalName",
         {"org.openoffice.Office.Writer/MailMergeWizard/MailPassword", secret});
  Traced("util.XProtectable::protect", {secret});
  Traced("sdbc.XDataSource::getConnection", {"me", secret}, nullptr);
  Traced("beans.XPropertySet::setPropertyValue", {"Password", secret});
  Traced("beans.XPropertySet::getPropertyValue", {"Password"}, secret);
  Traced("beans.XFastPropertySet::setFastPropertyValue", {3, secret});
  Traced("beans.XMultiPropertySet::setPropertyValues",
         {List({"Password", "User"}), List({secret, "me"})});
  EXPECT_THAT(notes_.trace.back(), HasSubstr(R"([***, "me"])"));
  Traced("beans.XMultiPropertySet::getPropertyValues",
         {List({"User", "Password"})}, List({"me", secret}));
  Traced("ucb.XInteractionSupplyAuthentication::setPassword", {secret});
  Traced(kEcho, {Named({{"Password", secret}}), any_}, "bad value x4711");
  Traced(
      kEcho,
      {Typed(Api("task.UserRecord"), Fields({{"Passwords", List({secret})}})),
       any_},
      0);
  for (const std::string& line : notes_.trace)
    EXPECT_THAT(line, Not(HasSubstr("4711")));

  EXPECT_THAT(notes_.messages, Not(HasSubstr("4711")));

  // What stands in for a password is judged as the password was.
  fixture::Runner runner =
      Must(fixture::Runner::Create({.types = {.office = Office::kRequired}}));
  std::vector<std::string> rules;
  for (const std::string& line : notes_.fixtures) {
    EXPECT_THAT(line, Not(HasSubstr("4711")));
    runner.RunText(line, "f", [&](const auto& result) {
      for (const fixture::Finding& each : Must(result).findings)
        rules.emplace_back(RuleName(each.diagnostic.rule));
    });
  }
  for (std::string& each : notes_.findings) each.resize(each.find('@'));
  EXPECT_THAT(rules, ::testing::UnorderedElementsAreArray(notes_.findings));
  EXPECT_GE(rules.size(), 5);
}

}  // namespace
}  // namespace unomap::test
