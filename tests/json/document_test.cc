#include "lib/json/document.h"

#include "lib/json/writer.h"
#include "tests/support/testing.h"

namespace unomap::json_internal {
namespace {

using namespace test;

std::string ErrorIn(std::string_view text) {
  return std::string(JsonDocument("f", {}).Parse(text).status().message());
}

TEST(Json, KnowsWhereEachValueStands) {
  JsonDocument document("f", {});
  const Json root = Must(document.Parse(
      "// note\r\n{\"ö\\n\": /* x */ [1.50, \"a\\\"\"],\r\n  \"b\": null}"));
  const Json list = root.Find("ö\n").value();
  EXPECT_EQ(list.Where(), "f:2:17");
  EXPECT_EQ((*list.elements()).text(), "1.50");
  EXPECT_EQ((*++list.elements()).text(), "a\"");
  EXPECT_EQ(root.Find("b")->Where(), "f:3:8");
}

TEST(Json, NamesThePlaceAndTheLikelyMistake) {
  const char* const cases[][3] = {
      {"[1,\n 2,]", "f:2:4:", "remove the comma"},
      {"{\"a\": 1,5}", "f:1:9:", "decimal comma"},
      {"{'a': 1}", "f:1:2:", "double quotes"},
      {"[NaN]", "f:1:2:", "in quotes"},
      {"[\"gr\xF6\xDF\"]", "f:1:5:", "legacy code page"},
      {"[\"C:\\x\"]", "f:1:6:", "backslash"},
      {"{\"a\": [1", "f:1:9:", "closing bracket"},
      {"{\"a\": 1,\n\"a\": 2}", "f:2:1: duplicate key", "line 1, column 2"},
  };
  for (const auto& [text, place, hint] : cases) {
    EXPECT_THAT(ErrorIn(text), AllOf(StartsWith(place), HasSubstr(hint)));
  }
}

TEST(Json, EveryTruncationIsAnError) {
  const std::string text = R"({"a": [1.5e3, "x\u00f6", true, null], "b": {}})";
  for (std::size_t size = 0; size < text.size(); ++size) {
    EXPECT_THAT(ErrorIn(text.substr(0, size)), StartsWith("f:1:"));
  }
}

TEST(Json, NestsWithoutRecursion) {
  EXPECT_EQ(ErrorIn(std::string(200'000, '[') + std::string(200'000, ']')), "");
}

TEST(JsonWriter, KeepsTextAsText) {
  EXPECT_EQ(JsonString("\"\\\n\x1b\u009bö"), R"("\"\\\n\u001b\u009bö")");
  EXPECT_EQ(JsonDouble(-0.0), "-0.0");
  EXPECT_EQ(JsonDouble(0.1), "0.1");
}

}  // namespace
}  // namespace unomap::json_internal
