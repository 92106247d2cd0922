#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

constexpr const char* kGood = R"({"type": "unsigned short", "uno": 65535})";
constexpr const char* kBad = R"({"type": "byte", "uno": 200})";

TEST(Check, SaysWhereAndWhatToChange) {
  const Outcome run = Unomap("check tests/examples/export.json");
  EXPECT_EQ(run.status, 1);
  EXPECT_EQ(run.out,
            "tests/examples/export.json:9:26: error: [1].Value: a bare "
            "java.lang.Integer[] has no UNO type [no-uno-type]\n"
            "  hint: use int[] for []long, or Object[] for []any\n"
            "1 case: 0 passed, 1 failed\n");
}

TEST(Check, ExitStatus) {
  EXPECT_EQ(Unomap("check -", kGood).status, 0);
  EXPECT_EQ(Unomap("check -", kBad).status, 1);
  for (const char* unusable :
       {"", "check", "chekc -", "check --format xml -", "check missing.json",
        "check /dev/null", "check --types README.md -", "convert -",
        "check - >/dev/full", "check --max-depth 0 -", "types show nothing"}) {
    const Outcome run = Unomap(unusable, kGood);
    EXPECT_EQ(run.status, 2) << unusable;
    EXPECT_NE(run.err, "") << unusable;
  }
}

TEST(Check, FindsTheOfficeUnlessTypesAreGiven) {
  const std::string text =
      R"({"type": "com.sun.star.text.XText", "uno": null})";
  const std::string shop = "--types tests/examples/shop.types.json ";
  EXPECT_EQ(Shell("tools/unomap/unomap check -", text).status, 0);
  EXPECT_EQ(Shell("tools/unomap/unomap check " + shop + "-", text).status, 1);
  EXPECT_EQ(Unomap("check --office " + shop + "-", text).status, 0);
}

TEST(Check, JsonIsALineACase) {
  const Outcome run =
      Unomap("check --format json -", std::string(kGood) + "\n" + kBad);
  EXPECT_THAT(
      Lines(run.out),
      ::testing::ElementsAre(
          R"({"name":"","file":"<stdin>","line":1,"ok":true,"diagnostics":[]})",
          HasSubstr(R"("line":2,"ok":false,"diagnostics":[{"severity":"error",)"
                    R"("rule":"out-of-range","path":"")")));
}

TEST(Check, AnswersALineBeforeTheNextArrives) {
  const std::string answers = ScratchPath("answers");
  // The writer keeps the pipe open until it has read the first answer.
  EXPECT_THAT(OutputOf("mkfifo " + answers + "; exec 3>&1; { echo '" + kGood +
                       "'; timeout 60 head -n 1 " + answers +
                       " >&3; } | tools/unomap/unomap check --format json - >" +
                       answers),
              HasSubstr(R"("ok":true)"));
}

TEST(Check, ColoursATerminalUnlessAskedNotTo) {
  const auto on_terminal = [](const std::string& environment) {
    return Shell(environment +
                 " TERM=xterm script -qec 'tools/unomap/unomap "
                 "check tests/examples/export.json' /dev/null")
        .out;
  };
  EXPECT_THAT(on_terminal(""), HasSubstr("\x1b[1;31merror:"));
  EXPECT_THAT(on_terminal("NO_COLOR=1"),
              AllOf(HasSubstr("error:"), Not(HasSubstr("\x1b"))));
}

TEST(Check, UsersTextStaysText) {
  const char* text =
      R"({"name": "\u001b", "type": "com.sun.star.awt.Size", "uno": {"\u001b[2J": 1}})";
  for (const char* arguments : {"check -", "check --format json -"}) {
    EXPECT_THAT(Unomap(arguments, text).out,
                AllOf(HasSubstr("u001b[2J"), Not(HasSubstr("\x1b"))));
  }
}

TEST(Convert, PrintsAFixtureAndKeepsDiagnosticsApart) {
  const Outcome run =
      Unomap("convert --to java -", std::string(kBad) + "\n" + kGood);
  EXPECT_EQ(run.status, 1);
  EXPECT_EQ(run.out, "{\"type\":\"unsigned short\",\"java\":-1}\n");
  EXPECT_THAT(run.err, HasSubstr("<stdin>:1:25: error"));
  EXPECT_EQ(Unomap("convert --to uno -", run.out).out,
            "{\"type\":\"unsigned short\",\"uno\":65535}\n");
}

TEST(Types, ListsShowsAndExports) {
  const std::string shop = " --types tests/examples/shop.types.json";
  EXPECT_EQ(Unomap("types list shop. --kind exception" + shop).out,
            "exception shop.Discontinued\nexception shop.SoldOut\n");
  EXPECT_THAT(
      Unomap("types show shop.XShop::order" + shop).out,
      AllOf(HasSubstr("shop.Item order(java.lang.String name, int[] balance"),
            HasSubstr("extras is a shop.Item[][] of length 1")));
  const std::string exported = Unomap("types export shop" + shop).out;
  EXPECT_THAT(exported, HasSubstr("shop.theShop"));
  EXPECT_EQ(Unomap("types export shop --types -", exported).out, exported);
}

TEST(Types, ShowsEveryDefinitionOfTheOffice) {
  const Outcome run = Unomap(
      "types list --office | cut -d' ' -f2 | xargs tools/unomap/unomap types "
      "show");
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(run.out, HasSubstr("constants com.sun.star.awt.FontWeight"));
}

TEST(CommandLine, HelpAndVersion) {
  EXPECT_THAT(Unomap("--help").out, HasSubstr("Exit status"));
  EXPECT_THAT(Unomap("convert --help").out, HasSubstr("--wrap-any"));
  EXPECT_THAT(Unomap("--version").out, StartsWith("unomap 0."));
}

}  // namespace
}  // namespace unomap::test
