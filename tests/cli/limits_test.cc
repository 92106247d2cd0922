#include "tests/cli/unomap.h"
#include "tests/support/testing.h"

namespace unomap::test {
namespace {

// `input` is a shell command whose output, which need not end, is the file.
void ExpectRefused(const std::string& input, const std::string& arguments,
                   const std::string& cause) {
  const Outcome run =
      Shell("(" + input +
            ") 2>/dev/null | (ulimit -v 1000000; UNOMAP_OFFICE=none timeout 60 "
            "tools/unomap/unomap " +
            arguments + ")");
  const std::string said = run.out + run.err;
  EXPECT_THAT(run.status, ::testing::AnyOf(1, 2)) << input;
  EXPECT_THAT(said.substr(0, 1000), HasSubstr(cause)) << input;
  EXPECT_LT(said.size(), 1000) << input;
}

// A command that prints `text` this many times.
std::string Times(const std::string& count, const std::string& text) {
  return "yes '" + text + "' | head -n " + count + " | tr -d '\\n'; ";
}

std::string Say(const std::string& text) {
  return "printf %s '" + text + "'; ";
}

TEST(InOneGigabyte, Nesting) {
  ExpectRefused(Say(R"({"type": "long", "uno": )") + Times("50000000", "["),
                "check -", "nest");
  ExpectRefused(Say(R"({"type": "any", "uno": )") +
                    Times("1000", R"({"type": "[]any", "value": [)") +
                    Times("1000", "]}") + Say("}"),
                "check -", "--max-depth");
  ExpectRefused(Say("typedef ") + Times("5000000", "sequence<"),
                "types list --types -", "levels deep");
}

TEST(InOneGigabyte, TypeNameLength) {
  ExpectRefused(Say(R"({"uno": 1, "type": ")") +
                    Times("10000000", "[][][][][]") + Say(R"(long"})"),
                "check -", "--max-type-name");
  ExpectRefused(Say("enum ") + Times("10000000", "aaaaaaaaaa"),
                "types list --types -", "--max-type-name");
}

TEST(InOneGigabyte, ValueCount) {
  ExpectRefused(Say(R"({"type": "[]any", "urp": "ff01400000)") +
                    Times("2097152", "00000000000000000000") + Say("\"}"),
                "check -", "--max-values");
  ExpectRefused(Say(R"({"type": "[]string", "uno": [)") +
                    Times("25000000", "\"\",") + Say("\"\"]}"),
                "check -", "--max-values");
  ExpectRefused(Say("module ") + Times("10000000", ";;;;;;;;;;"),
                "types list --types -", "--max-values");
  ExpectRefused(Say(R"({"type": "[]double", "urp": "ff7fffffff"})"), "check -",
                "bad-wire");
}

TEST(InOneGigabyte, FileSize) {
  ExpectRefused("yes aaaaaaaaaaaaaaaa | tr -d '\\n'", "check -",
                "--max-file-bytes");
  ExpectRefused("echo [; yes 1,", "check -", "--max-file-bytes");
  ExpectRefused("yes", "types list --types -", "--max-file-bytes");
  const std::string sparse = ScratchPath("huge.rdb");
  OutputOf("truncate -s 20G " + sparse);
  ExpectRefused("true", "types list --types " + sparse, "--max-file-bytes");
}

TEST(InOneGigabyte, ArchiveSize) {
  const std::string bomb = ScratchPath("bomb.oxt");
  OutputOf("(printf CSMH; head -c 600000000 /dev/zero) | zip -q1 " + bomb +
           " -");
  ExpectRefused("true", "types list --types " + bomb, "--max-archive-bytes");
}

TEST(InFourMegabytesOfStack, EachFormNestsToTheCeiling) {
  std::string deep = R"({"type": "any", "uno": )";
  for (int i = 0; i < 1024; ++i) deep += R"({"type": "[]any", "value": [)";
  for (int i = 0; i < 1024; ++i) deep += "]}";
  const std::string convert =
      "UNOMAP_OFFICE=none tools/unomap/unomap convert --max-depth 1024 - --to ";
  const Outcome run = Shell("ulimit -s 4096; " + convert + "java | " + convert +
                                "php | " + convert + "urp | " + convert + "uno",
                            deep + "}");
  std::erase(deep, ' ');
  EXPECT_TRUE(run.out == deep + "}\n") << run.err;
}

TEST(InOneGigabyte, ALimitIsAdjustable) {
  const std::string deep = R"({"type": "[][][]long", "uno": [[[1]]]})";
  EXPECT_EQ(Unomap("check --max-depth 3 -", deep).status, 0);
  ExpectRefused(Say(deep), "check --max-depth 2 -", "--max-depth");
}

}  // namespace
}  // namespace unomap::test
