#include "tests/support/live_office.h"
#include "tests/support/process.h"
#include "tests/support/random_value.h"
#include "tests/support/testing.h"
#include "tools/bridge/connection.h"

namespace unomap::test {
namespace {

using ::testing::ThrowsMessage;

TEST(ExampleBridge, FillsASpreadsheetAndExportsIt) {
  const std::string pdf = "'" + ScratchPath("the sheet.pdf") + "'";
  EXPECT_EQ(OutputOf("tools/bridge/spreadsheet " +
                     std::to_string(LiveOfficePort()) + " " + pdf),
            "Größe 1.5\nAnzahl 42\n");
  EXPECT_THAT(OutputOf("pdftotext " + pdf + " -"),
              AllOf(HasSubstr("Größe"), HasSubstr("42")));
}

class LiveBridge : public ::testing::Test {
 protected:
  static Type Named(const char* name) {
    return Must(OfficeApi().FindType(name));
  }
  Value Convert(const Literal& value, const char* to) {
    return office_.Invoke(converter_, kConvertTo, {value, Named(to)}).result;
  }

  static constexpr const char* kConvertTo =
      "com.sun.star.script.XTypeConverter::convertTo";
  example::Connection office_{OfficeApi(), LiveOfficePort()};
  Value converter_ =
      office_.Query(office_.Create("com.sun.star.script.Converter"),
                    Named("com.sun.star.script.XTypeConverter"));
  Arena arena_;
};

TEST_F(LiveBridge, ARandomValueOfEveryTypeComesBackEqual) {
  RandomValues random(OfficeApi(), {.seed = 3});
  for (const Type type : EveryType(OfficeApi())) {
    const Value value = Must(MakeValue(type, random.Of(type), arena_));
    ASSERT_EQ(FirstDifference(Convert(value, "any"), value), std::nullopt)
        << type.name();
  }
}

TEST_F(LiveBridge, OutParameter) {
  const Value pipe = office_.Create("com.sun.star.io.Pipe");
  office_.Invoke(pipe, "com.sun.star.io.XOutputStream::writeBytes",
                 {List({1, -2, 3})});
  const Call reply =
      office_.Invoke(pipe, "com.sun.star.io.XPipe::readBytes", {2});
  EXPECT_EQ(reply.result, Value::Of(2));
  EXPECT_EQ(Must(reply.Argument("aData")),
            Must(MakeValue(Named("[]byte"), List({1, -2}), arena_)));
}

TEST_F(LiveBridge, InOutParameter) {
  const Call reply =
      office_.Invoke(office_.Create("com.sun.star.util.URLTransformer"),
                     "com.sun.star.util.XURLTransformer::parseStrict",
                     {Fields({{"Complete", "http://example.org:81/a"}})});
  EXPECT_EQ(Must(reply.arguments[0].At("Port")), Value::Of(std::int16_t{81}));
}

TEST_F(LiveBridge, Attribute) {
  const Value file = office_.Create("com.sun.star.io.TempFile");
  for (const bool remove : {false, true}) {
    office_.Invoke(file, "com.sun.star.io.XTempFile::setRemoveFile", {remove});
    EXPECT_EQ(
        office_.Invoke(file, "com.sun.star.io.XTempFile::getRemoveFile").result,
        Value::Of(remove));
  }
}

TEST_F(LiveBridge, LivesOnAfterAnExceptionAndARefusedValue) {
  EXPECT_THAT([&] { Convert("five", "long"); },
              ThrowsMessage<std::runtime_error>(
                  StartsWith("com.sun.star.script.CannotConvertException")));
  const Literal point =
      Typed(Named("com.sun.star.awt.Point"), Fields({{"X", 7}}));
  const Literal fatal = Typed(Named("[]com.sun.star.uno.Exception"), List({}));
  EXPECT_THAT(
      [&] {
        Convert(Typed(Named("[]any"), List({point, fatal})), "any");
      },
      ThrowsMessage<std::runtime_error>(
          HasSubstr("aFrom[1]: URP cannot carry")));
  EXPECT_EQ(Must(Convert(point, "any").At("X")), Value::Of(7));
}

TEST_F(LiveBridge, LivesOnAfterAnUndeclaredException) {
  const Value bag = office_.Create("com.sun.star.beans.PropertyBag");
  EXPECT_THAT(
      [&] {
        office_.Invoke(
            bag, "com.sun.star.beans.XMultiPropertySet::getPropertyValues",
            {List({"unknown"})});
      },
      ThrowsMessage<std::runtime_error>(
          StartsWith("com.sun.star.beans.UnknownPropertyException")));
  EXPECT_EQ(Convert("5", "long"), Value::Of(5));
}

TEST_F(LiveBridge, MoreThreadsThanTheCacheHolds) {
  RandomValues random(OfficeApi(), {});
  const Method method = Must(OfficeApi().FindMethod(kConvertTo));
  for (int i = 0; i < 1000; ++i) {
    const std::string thread = "\xFF" + std::to_string(random.Below(400));
    const Call request = Must(MakeRequest(method, {i, Named("any")}, arena_));
    ASSERT_EQ(
        office_
            .Exchange({Must(converter_.GetOid()), thread, "object;context"},
                      request, arena_)
            .result,
        Value::Of(i));
  }
}

TEST_F(LiveBridge, ServesACallbackWithItsCurrentContext) {
  std::vector<std::string> seen;
  office_.set_server([&](const urp::Message& request, Arena& arena) {
    seen.push_back(std::string(request.call.method.name()) + " " +
                   std::string(request.address.current_context));
    return MakeReply(request.call.method, {}, {}, arena);
  });
  const Value frame = office_.Query(office_.Create("com.sun.star.frame.Frame"),
                                    Named("com.sun.star.lang.XComponent"));
  office_.Invoke(frame, "com.sun.star.lang.XComponent::addEventListener",
                 {Object("object;listener")});
  const Call dispose = Must(MakeRequest(
      Must(OfficeApi().FindMethod("com.sun.star.lang.XComponent::dispose")), {},
      arena_));
  office_.Exchange({Must(frame.GetOid()), "main", "object;context"}, dispose,
                   arena_);
  EXPECT_THAT(seen, ::testing::ElementsAre("disposing object;context"));
}

TEST_F(LiveBridge, ReleaseDestroysTheObject) {
  const Value file = office_.Create("com.sun.star.io.TempFile");
  const std::string path(
      Must(office_.Invoke(file, "com.sun.star.io.XTempFile::getResourceName")
               .result.Get<std::string_view>()));
  EXPECT_EQ(Shell("test -e " + path).status, 0);
  office_.Release();
  EXPECT_EQ(Shell("timeout 60 sh -c 'while test -e " + path +
                  "; do sleep 0.05; done'")
                .status,
            0);
  EXPECT_NE(Must(office_.Create("com.sun.star.io.Pipe").GetOid()), "");
}

}  // namespace
}  // namespace unomap::test
