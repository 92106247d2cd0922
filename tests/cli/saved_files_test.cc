#include "tests/cli/unomap.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

// Each turns a clean file into one as some editor saves it.
constexpr const char* kEditors[] = {
    "printf '\\357\\273\\277'; cat",
    "iconv -f UTF-8 -t UTF-16",
    "iconv -f UTF-8 -t UTF-16LE",
    "printf '\\376\\377'; iconv -f UTF-8 -t UTF-16BE",
    "sed 's/$/\\r/'",
    "sed 's/$/\\n/'",
    "head -c -1",
    "printf '// a comment\\n/* and\\n another */\\n'; sed 's,$, // more,'",
};

TEST(SavedFiles, GiveTheSameResultAsCleanOnes) {
  const std::string lines =
      "{\"type\": \"string\", \"uno\": \"größe 😀\"}\n{\"type\": \"long\", "
      "\"uno\": 255.0, \"urp\": \"00 00 00 Ff\"}\n";
  const std::pair<std::string, std::string> samples[] = {
      {"convert --to java ", lines},
      {"convert --to java ", "[\n{\"type\": \"char\",\n\"uno\": \"ß\"}\n]\n"},
      {"types export --types ", Contents("tests/examples/shop.types.json")},
      {"types export --types ", Contents("tests/examples/store.idl")},
  };
  for (const auto& [command, clean] : samples) {
    const Outcome wanted = Unomap(command + WriteScratch("clean", clean));
    ASSERT_EQ(wanted.status, 0) << wanted.err;
    for (const char* editor : kEditors) {
      const Outcome run =
          Unomap(command + WriteScratch("saved", OutputOf(editor, clean)));
      EXPECT_TRUE(run.out == wanted.out) << editor << ": " << run.err;
    }
  }
}

TEST(SavedFiles, AnAmbiguousLineIsNamedAndHidesNoOther) {
  const std::pair<std::string, std::string> cases[] = {
      {"{\"type\": \"string\", \"uno\": \"gr\xF6\xDF\"}", ":2:30: .*UTF-8"},
      {R"({"type": "long", "uno": 1, "uno": 2})", ":2:28: duplicate key"},
      {R"({"type": "double", "uno": 1,5})", ":2:2[89]: .*decimal"},
      {R"({"Type": "long", "uno": 1})", ":2:2: .*Letter case"},
      {R"({"type": "com.sun.star.awt.point", "uno": {}})",
       ":2:10: .*Letter case"},
  };
  const std::string good = "{\"type\": \"long\", \"uno\": 1}\n";
  for (const auto& [line, error] : cases) {
    const Outcome run = Unomap(
        "check -", std::string(good).append(line).append("\n").append(good));
    EXPECT_THAT(run.err + run.out,
                AllOf(::testing::ContainsRegex(error), HasSubstr("2 passed")));
    EXPECT_NE(run.status, 0);
  }
}

TEST(Folder, HasItsFixturesChecked) {
  WriteScratch("cases/a.json", R"({"type": "long", "uno": 1})");
  WriteScratch("cases/deep/b.JSONL", R"({"type": "long", "uno": "x"})");
  WriteScratch("cases/my.types.json", R"({"definitions": []})");
  WriteScratch("cases/notes/README.md", "text");
  const Outcome run = Unomap("check " + ScratchPath("cases"));
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.out, AllOf(HasSubstr("deep/b.JSONL:1:"),
                             HasSubstr("2 cases: 1 passed")));
  const Outcome empty = Unomap("check " + ScratchPath("cases/notes"));
  EXPECT_EQ(empty.status, 2);
  EXPECT_THAT(empty.err, HasSubstr("no fixture in this folder"));
}

TEST(Junit, IsXmlWithEachCase) {
  const std::string report = ScratchPath("report.xml");
  EXPECT_EQ(Unomap("check --junit " + report + " -",
                   R"({"name": "<a>&\"\u0001\uffff", "type": "long", "uno": 1}
{"type": "long", "uno": "]]><"}
{oops)")
                .status,
            2);
  EXPECT_EQ(OutputOf("/usr/bin/python3 - " + report, R"(
import sys, xml.etree.ElementTree as xml
suite = xml.parse(sys.argv[1]).getroot()[0]
print(*[suite.get(key) for key in ("tests", "failures", "errors")])
for case in suite: print(case.get("name")[:6], *[part.tag for part in case])
print("]]><" in suite[1][0].text))"),
            "3 1 1\n<a>&\"\\\nline 2 failure\ninput error\nTrue\n");
}

TEST(Junit, NeverOverwritesAFixture) {
  const std::string fixture = WriteScratch("kept.json", "{}");
  EXPECT_THAT(Unomap("check --junit " + fixture + " other.json").err,
              HasSubstr("is no XML report"));
  EXPECT_EQ(Contents(fixture), "{}");
}

TEST(Progress, ShowsOnlyOnATerminalAndIsErased) {
  const std::string one =
      WriteScratch("one.json", "{\"type\": \"long\", \"uno\": 1}\n");
  const std::string slow = "(cat " + one + "; sleep 1.5; cat " + one +
                           ") | UNOMAP_OFFICE=none NO_COLOR=1 TERM=xterm "
                           "tools/unomap/unomap check -";
  EXPECT_THAT(OutputOf("script -qec '" + slow + "' /dev/null"),
              HasSubstr(" so far, in <stdin>\r\x1b[K2 cases: 2 passed"));
  EXPECT_EQ(Shell(slow).err, "");
}

}  // namespace
}  // namespace unomap::test
