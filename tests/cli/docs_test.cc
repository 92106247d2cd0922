// The README, the manual and the schemas say what the program does.

#include <filesystem>
#include <regex>

#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

Outcome Validate(const std::string& schema,
                 const std::vector<std::string>& files) {
  std::string command = "/usr/bin/python3 -m jsonschema";
  for (const std::string& file : files) command += " -i " + file;
  return Shell(command + " schema/" + schema + ".schema.json");
}

void ExpectValid(const std::string& schema,
                 const std::vector<std::string>& files) {
  ASSERT_FALSE(files.empty());
  const Outcome run = Validate(schema, files);
  EXPECT_EQ(run.status, 0) << run.err.substr(0, 2000);
}

TEST(Schema, HoldsTheExamples) {
  std::vector<std::string> types = {WriteScratch(
      "export.json", Unomap("types export --office com.sun.star.frame "
                            "com.sun.star.form")
                         .out)};
  std::vector<std::string> fixtures;
  for (const char* folder : {"schema", "tests/examples", "tests/cases"}) {
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      const std::string path = entry.path();
      if (!path.ends_with(".json") || path.ends_with(".schema.json")) continue;
      if (path.ends_with(".options.json")) continue;
      const bool is_types =
          path.starts_with("schema") || path.ends_with(".types.json");
      (is_types ? types : fixtures).push_back(path);
    }
  }
  ExpectValid("types", types);
  ExpectValid("fixture", fixtures);
  ExpectValid(
      "options",
      Lines(OutputOf("ls schema/options/* tests/examples/*.options.json")));
  ExpectValid(
      "report",
      {WriteScratch(
          "report.json",
          Unomap("check --format json tests/examples/export.json").out)});
}

TEST(Schema, RefusesATypo) {
  EXPECT_THAT(
      Validate("types",
               {WriteScratch(
                   "a", R"({"definitions": [{"struct": "A", "bsae": "B"}]})")})
          .err,
      HasSubstr("bsae"));
  EXPECT_THAT(
      Validate("fixture", {WriteScratch("b", R"({"type": "long", "nuo": 1})")})
          .err,
      HasSubstr("nuo"));
}

TEST(Readme, ItsFirstCommandSucceeds) {
  const std::string page = Contents("README.md");
  const std::size_t start = page.find("tools/run ") + 10;
  const Outcome run = Unomap(page.substr(start, page.find('#', start) - start));
  EXPECT_EQ(run.status, 0);
  EXPECT_THAT(run.out, HasSubstr("DocumentOpenPassword takes a string"));
}

// The parts of an example program that a page shows, without their indent.
std::vector<std::string> ShownParts(const std::string& program) {
  std::vector<std::string> parts;
  std::optional<std::size_t> indent;
  for (const std::string& line : Lines(Contents(program + ".cc"))) {
    if (line.ends_with("The page ends")) {
      indent.reset();
      parts.back() += "```";
    }
    if (indent)
      parts.back() += (line.empty() ? line : line.substr(*indent)) + "\n";
    if (line.ends_with("The page begins")) {
      indent = line.find('/');
      parts.emplace_back("```cpp\n");
    }
  }
  return parts;
}

TEST(Readme, ShowsItsCompiledExample) {
  EXPECT_THAT(Contents("README.md"),
              HasSubstr(ShownParts("tests/examples/first").at(0) + "\n\n```\n" +
                        OutputOf("tests/examples/first") + "```"));
}

TEST(Manual, ShowsTheLibrarysCompiledExample) {
  EXPECT_THAT(Contents("docs/library.md"),
              HasSubstr(ShownParts("tests/examples/readme").at(0)));
  EXPECT_THAT(OutputOf("tests/examples/readme"),
              StartsWith("error: expected a java.lang.Short"));
}

TEST(Manual, ShowsTheCompiledExamples) {
  for (const auto& [page, example] :
       {std::pair<std::string, std::string>("calls", "calls"),
        {"connections", "connections"},
        {"connections", "members"}}) {
    const std::string program = "tests/examples/" + example;
    EXPECT_THAT(Contents("docs/" + page + ".md"),
                HasSubstr(ShownParts(program).at(0) + "\n\n```\n" +
                          OutputOf(program) + "```"));
  }
  EXPECT_THAT(Contents("docs/connections.md"),
              HasSubstr(ShownParts("tools/bridge/spreadsheet").at(0)));
}

TEST(Manual, ShowsHowValuesAreBuiltAndRead) {
  const std::string page = Contents("docs/values.md");
  for (const std::string& part : ShownParts("tests/examples/values"))
    EXPECT_THAT(page, HasSubstr(part));
  std::string shown;
  constexpr std::string_view kOutput = "```\n\n```\n";
  for (std::size_t at = 0; (at = page.find(kOutput, at)) != page.npos;) {
    at += kOutput.size();
    shown += page.substr(at, page.find("```", at) - at);
  }
  EXPECT_EQ(shown, OutputOf("tests/examples/values"));
}

// A line that starts with "$ " is followed by its standard output.
TEST(Manual, ShowsTheRealOutput) {
  int commands = 0;
  for (const std::string& path : Lines(OutputOf("ls docs/*.md"))) {
    // tests/guide follows that one.
    if (path == "docs/guide.md") continue;
    const std::string page = Contents(path);
    for (const std::string& line : Lines(page)) {
      if (!line.starts_with("$ ")) continue;
      ++commands;
      const Outcome run = Shell("PATH=tools/unomap:$PATH; " + line.substr(2));
      EXPECT_THAT(page, HasSubstr(line + "\n" + run.out + "```")) << run.out;
    }
  }
  EXPECT_GE(commands, 4);
}

// As a Markdown renderer names it.
std::string AnchorOf(const std::string& heading) {
  std::string anchor;
  for (const char c : heading.substr(heading.find(' ') + 1)) {
    if (c == ' ' || c == '-') anchor += '-';
    if (std::isalnum(static_cast<unsigned char>(c)) != 0)
      anchor += static_cast<char>(std::tolower(c));
  }
  return anchor;
}

TEST(Manual, EveryLinkLeadsSomewhere) {
  const std::regex link(R"(\]\(([a-z/-]+\.md)?(#([^)]+))?\))");
  int links = 0;
  for (const std::filesystem::path path :
       Lines(OutputOf("ls README.md docs/*.md"))) {
    const std::string page = Contents(path);
    for (std::sregex_iterator each(page.begin(), page.end(), link), end;
         each != end; ++each, ++links) {
      std::vector<std::string> anchors = {""};
      for (const std::string& line : Lines(Contents(
               (*each)[1].matched ? path.parent_path() / (*each)[1].str()
                                  : path))) {
        if (line.starts_with('#')) anchors.push_back(AnchorOf(line));
      }
      EXPECT_THAT(anchors, ::testing::Contains((*each)[3].str())) << path;
    }
  }
  EXPECT_GT(links, 100);
}

TEST(Manual, ShowsTheExampleOptionFile) {
  EXPECT_THAT(Contents("docs/option-files.md"),
              HasSubstr(Contents("tests/examples/shop.options.json")));
}

// The text of each block of code on a page, without its fences.
std::vector<std::string> CodeBlocks(const std::string& page) {
  std::vector<std::string> blocks;
  bool is_code = false;
  for (const std::string& line : Lines(page)) {
    if (line.starts_with("```")) {
      is_code = !is_code;
      if (is_code) blocks.emplace_back();
    } else if (is_code) {
      blocks.back() += line + "\n";
    }
  }
  return blocks;
}

// Its diagnostics, without their places.
std::string FindingsIn(const std::string& rule, const std::string& fixture) {
  const bool is_cast = fixture.find("\"to\"") != std::string::npos;
  const std::string command = rule == "php-notice"       ? "cast"
                              : is_cast                  ? "cast --checked"
                              : rule == "limit-exceeded" ? "check --max-depth 2"
                                                         : "check --office";
  const Outcome run = Unomap(command + " -", fixture);
  std::string findings;
  for (const std::string& line : Lines(is_cast ? run.err : run.out + run.err)) {
    if (line.starts_with("1 case: ")) continue;
    findings +=
        line.substr(line.starts_with("<stdin>") ? line.find(' ') + 1 : 0) +
        "\n";
  }
  return findings;
}

TEST(Manual, HasAWrongAndARightExampleOfEveryRule) {
  const std::string page = Contents("docs/rules.md");
  for (const std::string& rule : Lines(Unomap("explain").out)) {
    SCOPED_TRACE(rule);
    const std::size_t start = page.find("### `" + rule + "`");
    ASSERT_NE(start, std::string::npos);
    const std::vector<std::string> blocks =
        CodeBlocks(page.substr(start, page.find("\n##", start) - start));
    ASSERT_EQ(blocks.size(), 3);
    EXPECT_THAT(blocks[1], HasSubstr("[" + rule + "]"));
    if (rule == "out-of-turn") {
      EXPECT_THAT(ShownParts("tests/examples/out_of_turn"),
                  ::testing::ElementsAre("```cpp\n" + blocks[0] + "```",
                                         "```cpp\n" + blocks[2] + "```"));
      EXPECT_EQ(OutputOf("tests/examples/out_of_turn"), blocks[1]);
    } else if (blocks[0].starts_with("{")) {
      // tests/tap runs the others, which need an office.
      EXPECT_EQ(FindingsIn(rule, blocks[0]), blocks[1]);
      EXPECT_EQ(FindingsIn(rule, blocks[2]), "");
    }
    const std::string explained = Unomap("explain " + rule).out;
    EXPECT_THAT(explained, AllOf(StartsWith(rule + "\n"), Not(HasSubstr(".md")),
                                 Not(HasSubstr("```"))));
    for (const std::string& line : Lines(blocks[0] + blocks[1] + blocks[2]))
      EXPECT_THAT(explained, HasSubstr("    " + line + "\n"));
  }
}

TEST(Explain, AndTheSchemaListEveryRule) {
  std::string names;
  for (int i = 0; !RuleName(static_cast<Rule>(i)).empty(); ++i) {
    const std::string name(RuleName(static_cast<Rule>(i)));
    names += name + "\n";
    EXPECT_THAT(Contents("schema/fixture.schema.json"),
                HasSubstr('"' + name + '"'));
  }
  EXPECT_EQ(Unomap("explain").out, names);
  const Outcome misspelt = Unomap("explain bad-uri");
  EXPECT_EQ(misspelt.status, 2);
  EXPECT_THAT(misspelt.err, HasSubstr("did you mean bad-url?"));
}

}  // namespace
}  // namespace unomap::test
