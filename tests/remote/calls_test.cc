#include <filesystem>

#include "tests/remote/office.h"
#include "tests/support/random_value.h"

namespace unomap::test {
namespace {

using Calls = WithOffice;

TEST_F(Calls, ABridgeFindsObjectsAndCallsMethodsThatItHasLookedUp) {
  const Method convert = Must(
      OfficeApi().FindMethod("com.sun.star.script.XTypeConverter::convertTo"));
  const Handle found = office_.Find(converter_.oid());
  EXPECT_EQ(found, converter_);
  EXPECT_FALSE(office_.Find("no such id").has_object());
  EXPECT_EQ(Must(found.Invoke(convert, {"7", ApiType("long")})).value(),
            Value::Of(7));
  EXPECT_TRUE(absl::IsNotFound(
      office_.root().Invoke(convert, {"7", ApiType("long")}).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(
      found.Invoke(MethodNamed("shop.XStock::clear")).status()));
  EXPECT_THAT(found.Inspect()->Services(),
              ::testing::Contains("com.sun.star.script.Converter"));
  EXPECT_TRUE(Handle().Inspect()->Services().empty());
}

// After a while the office's reflection is asked in place of each object.
TEST_F(Calls, EachObjectListsItsOwnInterfaces) {
  const Type pipe = ApiType("com.sun.star.io.XPipe");
  for (int i = 0; i < 40; ++i) {
    const std::vector<Type> listed =
        Must(Create(i % 2 == 0 ? "io.Pipe" : "io.Pump").Interfaces());
    EXPECT_EQ(std::count(listed.begin(), listed.end(), pipe),
              i % 2 == 0 ? 1 : 0);
    EXPECT_GE(listed.size(), 3);
  }
}

TEST_F(Calls, ARandomValueOfEveryTypeComesBackEqual) {
  RandomValues random(OfficeApi(), {.seed = 3, .objects = false});
  Arena arena;
  for (const Type type : EveryType(OfficeApi())) {
    const Value value = Must(MakeValue(type, random.Of(type), arena));
    ASSERT_EQ(FirstDifference(Must(Echo(converter_, value)).value(), value),
              std::nullopt)
        << type.name();
  }
}

TEST_F(Calls, ALargeValueGoesOutInPieces) {
  const std::string text(20 << 20, 'x');
  EXPECT_TRUE(Must(Echo(converter_, text).As<std::string>()) == text);
}

TEST_F(Calls, OutAndInOutParameters) {
  const Handle pipe = Create("io.Pipe");
  Must(pipe.Call("writeBytes", {List({1, -2, 3})}));
  const Result read = Must(pipe.Call("readBytes", {2}));
  EXPECT_EQ(read.value(), Value::Of(2));
  EXPECT_EQ(Must(read.Argument("aData").At(1).As<std::int8_t>()), -2);
  EXPECT_EQ(
      Must(Create("util.URLTransformer")
               .Call("parseStrict", {Fields({{"Complete", "file://h/a#mark"}})})
               .Argument("aURL")
               .At("Mark")
               .As<std::string>()),
      "mark");
}

TEST_F(Calls, AttributesAndProperties) {
  const Handle file = Create("io.TempFile");
  for (const bool remove : {false, true}) {
    Must(file.Call("setRemoveFile", {remove}));
    EXPECT_EQ(Must(file.Get("RemoveFile").As<bool>()), remove);
  }
  Must(file.Set("RemoveFile", true));
  EXPECT_TRUE(Must(file.Is("com.sun.star.io.XSeekable")));
  EXPECT_FALSE(Must(file.Is("com.sun.star.frame.XModel")));
}

TEST_F(Calls, AnExceptionIsAResultWithItsValue) {
  const Result result = converter_.Call("convertTo", {"five", ApiType("long")});
  EXPECT_TRUE(absl::IsAborted(result.status()));
  EXPECT_EQ(result.thrown().value().type(),
            ApiType("com.sun.star.script.CannotConvertException"));
  // FailReason::IS_NOT_NUMBER.
  EXPECT_EQ(result.thrown().At("Reason").value(), Value::Of(2));
  EXPECT_EQ(result.Call("anything").At(0).status(), result.status());
  EXPECT_THAT(MessageOf(Echo(converter_, result)),
              HasSubstr("aFrom: this comes from a call that failed"));
  EXPECT_THAT(
      MessageOf(
          Create("beans.PropertyBag")
              .Call("com.sun.star.beans.XMultiPropertySet::getPropertyValues",
                    {List({"x"})})),
      StartsWith("com.sun.star.beans.UnknownPropertyException"));
}

TEST_F(Calls, ARefusedCallCostsNothingElse) {
  const Literal fatal =
      Typed(ApiType("[]com.sun.star.uno.Exception"), List({}));
  const Handle frame = Create("frame.Frame");
  const std::pair<Result, const char*> rows[] = {
      {Echo(converter_, Typed(ApiType("[]any"), List({1, fatal}))),
       "aFrom[1]: URP cannot carry"},
      {converter_.Call("convertTo", {1}), "bad-arguments"},
      {converter_.Call("convertToo"), "did you mean convertTo?"},
      {converter_.Call("com.sun.star.frame.XModel::getURL"),
       "has no interface"},
      {converter_.Call("release"), "by itself"},
      {frame.Call("com.sun.star.lang.XComponent::addEventListener",
                  {converter_}),
       "xListener: the object does not implement"},
      {Echo(converter_, ConnectTo(where_).Create("com.sun.star.io.Pipe")),
       "no such object"},
      {office_.Create("no.Such"), "no service"},
      {Create("beans.PropertyBag").Call("getPropertyValues"),
       "more than one method"},
      {Handle().Call("x"), "no object"},
  };
  for (const auto& [result, cause] : rows)
    EXPECT_THAT(MessageOf(result), HasSubstr(cause));
  EXPECT_EQ(Echo(converter_, 7).value(), Value::Of(7));
}

TEST_F(Calls, AnArgumentIsAskedForItsInterface) {
  const Handle pipe = Create("io.Pipe");
  const Handle reader = Create("io.TextInputStream");
  Must(reader.Call("setInputStream", {pipe}));
  EXPECT_EQ(reader.Call("getInputStream"), pipe);
  EXPECT_EQ(Echo(converter_, Typed(ApiType("[]any"), List({1, pipe}))).At(1),
            pipe);
}

TEST_F(Calls, TheLastHandleReleasesItsObject) {
  Handle file = Create("io.TempFile");
  const std::string path = Must(file.Call("getResourceName").As<std::string>());
  Result holder =
      Must(Echo(converter_, Typed(ApiType("[]any"), List({file, file}))));
  file = {};
  EXPECT_EQ(Must(holder.At(1).Call("getResourceName").As<std::string>()), path);
  EXPECT_TRUE(std::filesystem::exists(path));
  holder = {};
  EXPECT_TRUE(Eventually([&] { return !std::filesystem::exists(path); }));
}

TEST_F(Calls, HandlesOutliveTheirConnection) {
  const Result text = Echo(converter_, "kept");
  office_ = ConnectTo(where_);
  EXPECT_TRUE(absl::IsUnavailable(Echo(converter_, 1).status()));
  EXPECT_EQ(Must(text.As<std::string>()), "kept");
}

TEST_F(Calls, ANumberThatAnEnumLacksIsAWarning) {
  const Handle drawing = NewDocument(office_, "sdraw");
  const Handle scene = Must(drawing.Call(
      "createInstance", {"com.sun.star.drawing.Shape3DSceneObject"}));
  const Handle cube = Must(drawing.Call(
      "createInstance", {"com.sun.star.drawing.Shape3DCubeObject"}));
  Must(drawing.Call("getDrawPages")
           .Call("getByIndex", {0})
           .Call("com.sun.star.drawing.XShapes::add", {scene}));
  Must(scene.Call("com.sun.star.drawing.XShapes::add", {cube}));
  const Result kind = Must(cube.Get("D3DTextureKind"));
  if (Must(office_.FetchFilters()).office_version() == "7.4") {
    EXPECT_EQ(Must(kind.value().GetEnum()).value, 3);
    ASSERT_EQ(kind.diagnostics().size(), 1);
    EXPECT_EQ(kind.diagnostics()[0].rule, Rule::kBadEnum);
    EXPECT_THAT(MessageOf(cube.Set("D3DTextureKind", kind)),
                HasSubstr("[bad-enum]"));
  } else {
    // Later offices have mended it.
    EXPECT_EQ(Must(kind.value().GetEnum()).name, "COLOR");
    EXPECT_TRUE(kind.diagnostics().empty());
    Must(cube.Set("D3DTextureKind", kind));
  }
  Must(drawing.Call("close", {true}));
}

TEST_F(Calls, EightThreadsShareOneConnection) {
  std::vector<std::thread> threads;
  threads.reserve(8);
  for (int thread = 0; thread < 8; ++thread) {
    threads.emplace_back([&, thread] {
      const Handle pipe = Create("io.Pipe");
      for (int i = 0; i < 150; ++i) {
        EXPECT_EQ(Echo(converter_, 1000 * thread + i).value(),
                  Value::Of(1000 * thread + i));
        EXPECT_EQ(Echo(converter_, pipe), pipe);
        remote::Batch batch;
        for (int j = 0; j < 3; ++j)
          batch.Add(j == thread % 3 ? pipe : converter_,
                    "getImplementationName");
        EXPECT_THAT(Must(batch.Run()[thread % 3].As<std::string>()),
                    HasSubstr("Pipe"));
        if (i % 30 != thread) continue;
        std::thread::id served_on;
        const Handle frame = Create("frame.Frame");
        Must(frame.Call("com.sun.star.lang.XComponent::addEventListener",
                        {office_.NewObject({"com.sun.star.lang.XEventListener"},
                                           [&](const Callback&) {
                                             served_on =
                                                 std::this_thread::get_id();
                                             return Answer();
                                           })}));
        Must(frame.Call("dispose"));
        EXPECT_EQ(served_on, std::this_thread::get_id());
      }
    });
  }
  for (std::thread& each : threads) each.join();
}

TEST_F(Calls, ALateReplyIsNotTakenForTheNextCalls) {
  const Handle pipe = Create("io.Pipe");
  EXPECT_TRUE(absl::IsDeadlineExceeded(
      pipe.Call("readBytes", {1}, std::chrono::milliseconds(200)).status()));
  Must(pipe.Call("writeBytes", {List({1, 2})}));
  EXPECT_TRUE(Eventually(
      [&] { return pipe.Call("available").value() == Value::Of(1); }));
  EXPECT_EQ(Echo(converter_, "next").As<std::string>().value_or(""), "next");
}

TEST_F(Calls, AreCheckedOnRequest) {
  const Connection checked = Must(
      Connection::Open(where_, {.types = OfficeApi(), .check_calls = true}));
  const auto faults = [](const Result& result) {
    return Faults({result.diagnostics().begin(), result.diagnostics().end()});
  };
  const Handle text = NewDocument(checked, "swriter");
  const Handle cursor = text.Call("getText").Call("createTextCursor");
  EXPECT_EQ(faults(cursor.Set("ParaStyleName", "heading 1")),
            "bad-value@/aValue");
  EXPECT_EQ(faults(cursor.Set("CharWeight", 700.0F)), "bad-value@/aValue");
  EXPECT_EQ(faults(cursor.Set("CharColour", 1)),
            "unknown-property@/aPropertyName");
  EXPECT_EQ(faults(Must(cursor.Set("ParaStyleName", "Heading 1"))), "");
  EXPECT_EQ(
      faults(
          text.Call("createInstance", {"com.sun.star.text.NumberingRules"})
              .Call("replaceByIndex", {0, Typed(ApiType("[]any"), List({1}))})),
      "any-wrong-type@/Element");
  // Unchecked, this would abort the office.
  EXPECT_EQ(faults(text.Call(
                "storeToURL",
                {remote::FileUrl(ScratchPath("a")),
                 checked.Options({{"FilterName", "Calc MS Excel 2007 XML"}})})),
            "wrong-filter@/lArguments/0/Value");
  const Handle sheet = NewDocument(checked, "scalc");
  EXPECT_EQ(faults(sheet.Call("getSheets")
                       .Call("getByIndex", {0})
                       .Call("getCellRangeByName", {"A1:B2"})
                       .Call("setDataArray", {List({List({1, 2})})})),
            "bad-shape@/aArray");
  Must(text.Call("close", {true}));
  Must(sheet.Call("close", {true}));
}

TEST_F(Calls, InABatchAreCheckedAfterThoseBeforeThem) {
  const Connection checked = Must(Connection::Open(
      where_,
      {.types = OfficeApi(), .check_calls = true, .is_sole_client = true}));
  const Handle document = NewDocument(checked, "scalc");
  const Handle cursor =
      document.Call("getSheets").Call("getByIndex", {0}).Call("createCursor");
  remote::Batch batch;
  batch.Add(cursor, "collapseToSize", {2, 1});
  batch.Add(cursor, "setDataArray", {List({List({1, 2})})});
  for (const Result& each : batch.Run()) EXPECT_EQ(MessageOf(each), "");
  Must(document.Call("close", {true}));
}

TEST_F(Calls, InABatchKeepTheirResultsWhenALaterOneIsLate) {
  const Connection sole = Must(
      Connection::Open(where_, {.types = OfficeApi(), .is_sole_client = true}));
  const Handle pipe = sole.Create("com.sun.star.io.Pipe");
  remote::Batch batch;
  batch.Add(pipe, "available");
  batch.Add(pipe, "readBytes", {1});
  const std::vector<Result> results = batch.Run(std::chrono::seconds(1));
  EXPECT_EQ(results[0].value(), Value::Of(0));
  EXPECT_TRUE(absl::IsDeadlineExceeded(results[1].status()));
  Must(pipe.Call("writeBytes", {List({1})}));
}

TEST_F(Calls, InABatchComeBackInOrder) {
  const Connection sole = Must(
      Connection::Open(where_, {.types = OfficeApi(), .is_sole_client = true}));
  const Handle document = NewDocument(sole, "scalc");
  const Handle sheet = document.Call("getSheets").Call("getByIndex", {0});
  remote::Batch batch;
  for (int row = 0; row < 700; ++row)
    batch.Add(sheet, "getCellByPosition", {0, row});
  const std::vector<Result> cells = batch.Run();
  for (int row = 0; row < 700; ++row) {
    batch.Add(cells[row], "setValue", {row});
    batch.Add(cells[row], "getString");
  }
  batch.Add(sheet, "getCellByPosition", {-1, 0});
  batch.Add(sheet, "getCellByPosition", {"a", 0});
  batch.Add(Handle(), "getValue");
  batch.Add(cells[5], "getValue");
  const std::vector<Result> results = batch.Run();
  for (int row = 0; row < 700; ++row)
    ASSERT_EQ(Must(results[2 * row + 1].As<std::string>()),
              std::to_string(row));
  EXPECT_TRUE(absl::IsAborted(results[1400].status()));
  EXPECT_TRUE(absl::IsInvalidArgument(results[1401].status()));
  EXPECT_FALSE(results[1402].ok());
  EXPECT_EQ(results[1403].value(), Value::Of(5.0));
  Must(document.Call("close", {true}));
}

}  // namespace
}  // namespace unomap::test
