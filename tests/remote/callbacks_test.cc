#include <atomic>
#include <future>

#include "tests/remote/office.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

constexpr const char* kListener = "com.sun.star.lang.XEventListener";
constexpr const char* kAddListener =
    "com.sun.star.lang.XComponent::addEventListener";

class Callbacks : public WithOffice {
 protected:
  // Disposing it calls the handler.
  static Handle FrameOn(const Connection& office,
                        const remote::Handler& handler) {
    Handle frame = Must(office.Create("com.sun.star.frame.Frame"));
    Must(frame.Call(kAddListener, {office.NewObject({kListener}, handler)}));
    return frame;
  }

  // What the office gets from a stream of ours, and hands back to us.
  Result ReadThrough(const remote::Handler& handler,
                     remote::Timeout timeout = {}) {
    const Handle reader = Create("io.DataInputStream");
    Must(reader.Call(
        "setInputStream",
        {office_.NewObject({"com.sun.star.io.XInputStream"}, handler)}));
    return reader.Call("com.sun.star.io.XInputStream::readBytes", {2}, timeout);
  }
};

TEST_F(Callbacks, NestThreeDeepOnTheCallingThread) {
  std::string trace;
  const std::thread::id caller = std::this_thread::get_id();
  std::function<void(int)> nest = [&](int depth) {
    Handle frame;
    frame = FrameOn(office_, [&](const Callback& call) {
      EXPECT_EQ(std::this_thread::get_id(), caller);
      EXPECT_EQ(call.Argument("Source").At("Source"), frame);
      trace += "(";
      if (depth < 3) nest(depth + 1);
      trace += ")";
      return Answer();
    });
    Must(frame.Call("dispose"));
  };
  nest(1);
  EXPECT_EQ(trace, "((()))");
}

TEST_F(Callbacks, WithOneThreadThoseThatTheOfficeBeginsWaitForIt) {
  const Connection office = Must(Connection::Open(
      where_,
      {.types = OfficeApi(), .timeout = kPatience, .has_one_thread = true}));
  EXPECT_FALSE(Must(office.Serve(std::chrono::milliseconds(1))));
  EXPECT_TRUE(absl::IsFailedPrecondition(office_.Serve(kPatience).status()));
  for (const bool serves : {true, false}) {
    std::optional<std::thread::id> thread;
    const Handle pump = Must(office.Create("com.sun.star.io.Pump"));
    Must(pump.Call("setInputStream",
                   {office.NewObject({"com.sun.star.io.XInputStream"},
                                     [&](const Callback& call) {
                                       if (call.method().name() != "closeInput")
                                         return Answer{0, {List({})}};
                                       thread = std::this_thread::get_id();
                                       return Answer();
                                     })}));
    Must(pump.Call("start"));
    EXPECT_TRUE(Eventually([&] {
      Must(serves ? office.Serve(kPatience).status()
                  : pump.Call("getImplementationName").status());
      return thread.has_value();
    }));
    EXPECT_EQ(thread, std::this_thread::get_id());
  }
}

TEST_F(Callbacks, AStreamGivesItsResultAndItsOutArgument) {
  const Result read = Must(ReadThrough([](const Callback& call) {
    return Answer{call.Argument("nBytesToRead"), {List({4, 2})}};
  }));
  EXPECT_EQ(read.value(), Value::Of(2));
  EXPECT_EQ(Must(read.Argument("aData").At(0).As<std::int8_t>()), 4);
}

TEST_F(Callbacks, EveryRequestGetsAnAnswer) {
  const std::pair<remote::Handler, const char*> rows[] = {
      {[](const Callback&) {
         return Answer::Throw(Typed(ApiType("com.sun.star.io.IOException"),
                                    Fields({{"Message", "mine"}})));
       },
       "com.sun.star.io.IOException: mine"},
      {[](const Callback&) -> Answer { throw std::runtime_error("oops\xFF"); },
       "threw: oops"},
      {[](const Callback&) -> Answer { throw 1; }, "readBytes threw"},
      {[](const Callback&) { return Answer{"text"}; }, "bad-arguments"},
      {[](const Callback&) { return Answer::Throw(5); },
       "undeclared-exception"},
      {[](const Callback&) {
         return Answer::Throw(
             Typed(ApiType("com.sun.star.lang.WrappedTargetRuntimeException"),
                   Fields({{"TargetException",
                            Typed(ApiType("[]com.sun.star.uno.Exception"),
                                  List({}))}})));
       },
       "URP cannot carry"},
  };
  for (const auto& [handler, cause] : rows) {
    const Result result = ReadThrough(handler);
    EXPECT_TRUE(absl::IsAborted(result.status()));
    EXPECT_THAT(MessageOf(result), HasSubstr(cause));
  }
}

TEST_F(Callbacks, MayDropTheHandleThatIsBeingCalled) {
  Handle frame;
  frame = FrameOn(office_, [&](const Callback&) {
    frame = {};
    return Answer();
  });
  Must(frame.Call("dispose"));
  EXPECT_FALSE(frame.has_object());
}

TEST_F(Callbacks, MayPassOnTheExceptionOfTheirOwnCall) {
  const Handle unconnected = Create("io.DataInputStream");
  EXPECT_THAT(MessageOf(ReadThrough([&](const Callback&) {
                return Answer::Throw(unconnected.Call("readLong").thrown());
              })),
              StartsWith("com.sun.star.io.NotConnectedException"));
}

// On another thread id, it would wait for a lock that the callback holds.
TEST_F(Callbacks, ANestedCallWaitsForOneThatRanOutOfTime) {
  constexpr std::chrono::milliseconds kShort(200);
  const Handle pipe = Create("io.Pipe");
  const Result read = ReadThrough([&](const Callback&) {
    EXPECT_TRUE(
        absl::IsDeadlineExceeded(pipe.Call("readBytes", {1}, kShort).status()));
    EXPECT_TRUE(absl::IsDeadlineExceeded(Echo(converter_, 1, kShort).status()));
    std::thread([&] { Must(pipe.Call("writeBytes", {List({1})})); }).join();
    EXPECT_EQ(Echo(converter_, 2).value(), Value::Of(2));
    return Answer{0, {List({})}};
  });
  EXPECT_EQ(read.value(), Value::Of(0));
}

TEST_F(Callbacks, ACallsTimeoutBoundsTheCallsNestedInIt) {
  const Handle pipe = Create("io.Pipe");
  const Result read = ReadThrough(
      [&](const Callback&) {
        EXPECT_TRUE(absl::IsDeadlineExceeded(
            pipe.Call("readBytes", {1}, std::chrono::hours(1)).status()));
        return Answer{0, {List({})}};
      },
      std::chrono::seconds(1));
  EXPECT_TRUE(absl::IsDeadlineExceeded(read.status()));
  Must(pipe.Call("writeBytes", {List({1})}));
  EXPECT_EQ(Echo(converter_, 1).value(), Value::Of(1));
}

TEST_F(Callbacks, ThatTheOfficeBeginsAreServedWhileNobodyCalls) {
  std::promise<Result> got;
  Must(Create("awt.AsyncCallback")
           .Call("addCallback",
                 {office_.NewObject({"com.sun.star.awt.XCallback"},
                                    [&](const Callback& call) {
                                      got.set_value(Echo(
                                          converter_, call.Argument("aData")));
                                      return Answer();
                                    }),
                  "data"}));
  std::future<Result> result = got.get_future();
  ASSERT_EQ(result.wait_for(kPatience), std::future_status::ready);
  EXPECT_EQ(Must(result.get().As<std::string>()), "data");
  office_.Close();
}

TEST_F(Callbacks, AnObjectLivesAsLongAsTheOfficeHoldsIt) {
  auto token = std::make_shared<int>();
  const std::weak_ptr<int> watch = token;
  const Handle frame =
      FrameOn(office_, [token](const Callback&) { return Answer(); });
  token.reset();
  Must(Echo(converter_, 1));
  EXPECT_FALSE(watch.expired());
  Must(frame.Call("dispose"));
  EXPECT_TRUE(Eventually([&] { return watch.expired(); }));
}

TEST_F(Callbacks, ClosingFreesAnObjectThatHoldsAHandle) {
  auto token = std::make_shared<int>();
  const std::weak_ptr<int> watch = token;
  const Handle frame =
      FrameOn(office_,
              [token, kept = converter_](const Callback&) { return Answer(); });
  token.reset();
  office_.Close();
  EXPECT_TRUE(watch.expired());
}

TEST_F(Callbacks, MakeABatchGoOneByOne) {
  std::string order;
  remote::Batch batch;
  for (int i = 0; i < 5; ++i) {
    batch.Add(FrameOn(office_,
                      [&order, i](const Callback&) {
                        order += std::to_string(i);
                        return Answer();
                      }),
              "dispose");
    batch.Add(converter_, "convertTo", {i, ApiType("any")});
  }
  const std::vector<Result> results = batch.Run();
  EXPECT_EQ(order, "01234");
  for (int i = 0; i < 5; ++i)
    EXPECT_EQ(results[2 * i + 1].value(), Value::Of(i));
}

TEST_F(Callbacks, ToAnotherClientDoNotDisturbABatch) {
  const Connection other = ConnectTo(where_);
  const Handle document = NewDocument(other, "swriter");
  const std::string id = Must(document.Get("RuntimeUID").As<std::string>());
  Must(document.Call(
      "addModifyListener",
      {other.NewObject({"com.sun.star.util.XModifyListener"},
                       [](const Callback&) { return Answer(); })}));
  const Handle all =
      Create("frame.Desktop").Call("getComponents").Call("createEnumeration");
  Handle same;
  while (same.Get("RuntimeUID").As<std::string>().value_or("") != id)
    same = Must(all.Call("nextElement"));
  remote::Batch batch;
  for (int i = 0; i < 200; ++i) {
    batch.Add(same, "setModified", {i % 2 == 0});
    batch.Add(same, "isModified");
    batch.Add(same, "getURL");
  }
  const std::vector<Result> results = batch.Run();
  for (int i = 0; i < 200; ++i)
    ASSERT_EQ(Must(results[3 * i + 1].As<bool>()), i % 2 == 0);
  Must(document.Call("close", {true}));
}

TEST_F(Callbacks, ATypeThatTheRegistryLacksIsCarriedByItsName) {
  RegistryBuilder builder;
  Must(AddTypes({}, builder));
  for (const char* name :
       {"uno.XComponentContext", "lang.XMultiComponentFactory",
        "lang.XTypeProvider", "script.XTypeConverter",
        "script.CannotConvertException", "uno.TypeClass"})
    builder.Add(
        *Must(OfficeApi().FindDefinition(std::string("com.sun.star.") + name)));
  const Connection bare = Must(Connection::Open(
      where_, {.types = Must(builder.Build()), .timeout = kPatience}));
  const Handle converter = bare.Create("com.sun.star.script.Converter");
  const Result types = Must(converter.Call("getTypes"));
  Type unknown;
  for (std::size_t i = 0; i < types.value().size(); ++i) {
    const Type each = Must(types.At(i).As<Type>());
    if (each.name() == "com.sun.star.lang.XServiceInfo") unknown = each;
  }
  EXPECT_FALSE(unknown.is_defined());
  EXPECT_EQ(Must(Echo(converter, unknown).As<Type>()), unknown);
  EXPECT_EQ(
      Must(converter.Call("convertTo", {converter, unknown})).value().type(),
      unknown);
  // The office asks our object for that type, and is told that it has none.
  const Handle ours =
      bare.NewObject({kListener}, [](const Callback&) { return Answer(); });
  EXPECT_THAT(MessageOf(converter.Call("convertTo", {ours, unknown})),
              StartsWith("com.sun.star.script.CannotConvertException"));
}

}  // namespace
}  // namespace unomap::test
