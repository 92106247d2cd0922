// The client, with the installed office's types, against the newer office on
// the port $NEWER.

#include <cstdlib>

#include "tests/remote/office.h"
#include "unomap/type_files.h"

namespace unomap::test {
namespace {

constexpr const char* kEvent =
    "com.sun.star.accessibility.AccessibleEventObject";
constexpr const char* kIsTrusted =
    "com.sun.star.security.XDocumentDigitalSignatures::isLocationTrusted";

class Mixed : public ::testing::Test {
 protected:
  Connection office_ = Must(Connection::Open(
      std::getenv("NEWER"),
      {.types = OfficeApi(), .timeout = kPatience, .check_calls = true}));
  Handle converter_ = Must(office_.Create("com.sun.star.script.Converter"));
};

TEST_F(Mixed, AMethodThatHasMovedIsCalledByTheOfficesId) {
  const Method installed = Must(OfficeApi().FindMethod(kIsTrusted));
  ASSERT_NE(Must(office_.types().FindMethod(kIsTrusted)).function_id(),
            installed.function_id());
  const Handle signatures =
      Must(office_.Create("com.sun.star.security.DocumentDigitalSignatures"));
  EXPECT_TRUE(
      signatures.Call("isLocationTrusted", {"file:///a"}).As<bool>().ok());
  EXPECT_TRUE(signatures.Invoke(installed, {"file:///a"}).As<bool>().ok());
}

TEST_F(Mixed, AStructThatHasGrownTravelsWhole) {
  ASSERT_FALSE(ApiType(kEvent).FindMember("IndexHint"));
  const Literal event =
      Typed(Must(office_.types().FindType(kEvent)), Fields({{"IndexHint", 7}}));
  EXPECT_EQ(Must(Echo(converter_, event).At("IndexHint")).value(),
            Value::Of(7));
  EXPECT_FALSE(Echo(converter_, Typed(ApiType(kEvent), Fields({}))).ok());
  Must(office_.status());
}

TEST_F(Mixed, TheProgramsOwnTypesStayGood) {
  const Type points = ApiType("[]com.sun.star.awt.Point");
  EXPECT_EQ(Must(Echo(converter_, Typed(points, List({Fields({{"X", 3}})}))))
                .value()
                .type(),
            points);
}

TEST_F(Mixed, ACallIsJudgedByTheOfficesVersion) {
  const Handle document = NewDocument(office_, "swriter");
  const Literal data = office_.Options({{"SelectPdfVersion", 4},
                                        {"EncryptFile", true},
                                        {"DocumentOpenPassword", "1"}});
  const Result stored = document.Call(
      "storeToURL", {"file:///tmp/a.pdf",
                     office_.Options({{"FilterName", "writer_pdf_Export"},
                                      {"FilterData", data}})});
  EXPECT_THAT(MessageOf(stored), HasSubstr("no effect with SelectPdfVersion"));
  Must(document.Call("close", {true}));
}

}  // namespace
}  // namespace unomap::test
