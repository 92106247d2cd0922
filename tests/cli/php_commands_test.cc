#include "tests/cli/unomap.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

TEST(CastCommand, PrintsEachResultAndReportsTheRest) {
  const Outcome run =
      Unomap("cast -", R"({"name": "a", "php": "1e3", "to": "integer"}
{"php": [], "to": "string"}
{"php": 1, "to": "resource"})");
  EXPECT_EQ(run.out, "{\"name\":\"a\",\"php\":1000}\n{\"php\":\"Array\"}\n");
  EXPECT_THAT(run.err, AllOf(HasSubstr(":2:9: warning: Array to string"),
                             HasSubstr("[invalid-cast]")));
  EXPECT_EQ(run.status, 1);
  EXPECT_EQ(Unomap("cast -", R"({"php": 1, "to": "Figure"})").status, 2);
  EXPECT_EQ(Unomap("check -", R"({"php": 1, "to": "int"})").status, 2);
}

TEST(CastCommand, CheckedTakesClasses) {
  const Outcome run = Unomap(
      "cast --checked -",
      R"({"classes": {"a.Base": {"toString": "text"}, "Sub": {"extends": "Base"}}, "cases": [
      {"php": {"class": "Sub"}, "to": "Base"}, {"php": {"class": "Sub"}, "to": "string"},
      {"php": [], "to": "Nope", "expect": [{"rule": "class-not-found"}]}]})");
  EXPECT_EQ(run.out,
            "{\"php\":{\"class\":\"a.Base\",\"properties\":{}}}\n{\"php\":"
            "\"text\"}\n");
  EXPECT_EQ(run.status, 0);
}

TEST(PhpOptions, ReachTheMapping) {
  EXPECT_EQ(Unomap("convert --to php --php-int-bits 32 -",
                   R"({"type": "hyper", "uno": 4294967296})")
                .out,
            "{\"type\":\"hyper\",\"php\":\"4294967296\"}\n");
  EXPECT_EQ(Unomap("convert --to uno --php-casts -",
                   R"({"type": "long", "php": "5"})")
                .out,
            "{\"type\":\"long\",\"uno\":5}\n");
  EXPECT_EQ(Unomap("convert --to java --php-encoding iso-8859-1 -",
                   R"({"php": {"bytes": "df"}})")
                .out,
            "{\"java\":\"ß\"}\n");
}

TEST(PhpForm, AFaultStandsAtItsValue) {
  EXPECT_THAT(Unomap("check -",
                     "{\"properties\": \"unomap.options.PdfExport\", \"php\": "
                     "{\"array\": [\n[\"Quality\", 1],\n[\"PageRange\", 1]]}}")
                  .out,
              StartsWith("<stdin>:3:15: error: [1].Value: "));
  EXPECT_THAT(
      Unomap("check -", R"({"type": "any", "php": {"Hidden": true}})").err,
      HasSubstr(":1:24: this object is not in the php notation"));
}

TEST(StubsCommand, PrintsWhatIsNamedAndWhatThatNeeds) {
  EXPECT_THAT(Unomap("stubs com.sun.star.beans.PropertyValue").out,
              AllOf(HasSubstr("class com_sun_star_beans_PropertyState"),
                    HasSubstr("@var com_sun_star_beans_PropertyState::*"),
                    Not(HasSubstr("awt"))));
  EXPECT_THAT(Unomap("stubs com.sun.star.io.XInputStream").out,
              HasSubstr("class com_sun_star_io_IOException"));
  const Outcome slice = Unomap("stubs --types tests/examples/demo.ice ::Demo");
  EXPECT_THAT(slice.out, HasSubstr("class Demo_Employee"));
  EXPECT_THAT(slice.err, HasSubstr("[not-portable]"));
  for (const char* wrong : {"stubs", "stubs --all x", "stubs no.Such"})
    EXPECT_EQ(Unomap(wrong).status, 2) << wrong;
}

TEST(Manual, ShowsTheRealBytesForPhp) {
  EXPECT_THAT(
      Contents("docs/php.md"),
      AllOf(HasSubstr(Contents("tests/examples/options.json")),
            HasSubstr(
                Unomap("convert --to urp tests/examples/options.json").out)));
}

}  // namespace
}  // namespace unomap::test
