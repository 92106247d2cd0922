// The man page and the shells' completion.

#include <regex>

#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

TEST(Generate, TheManPageHasEveryOptionOfEveryHelp) {
  const Outcome page = Shell("groff -man -Tascii -P-cbou -ww -rHY=0",
                             Unomap("generate man").out);
  EXPECT_EQ(page.err, "");
  const std::regex option("\n  (--?[A-Za-z-]+)");
  for (const std::string command :
       {"check", "convert", "cast", "stubs", "filters", "filters show", "tap",
        "explain", "types list", "types show", "types export"}) {
    EXPECT_THAT(page.out, HasSubstr("\n   unomap " + command + "\n"));
    const std::string help = Unomap(command + " --help").out;
    std::sregex_iterator each(help.begin(), help.end(), option);
    ASSERT_NE(each, std::sregex_iterator()) << command;
    for (; each != std::sregex_iterator(); ++each) {
      if ((*each)[1] == "-h") continue;
      EXPECT_THAT(page.out, HasSubstr("\n       " + (*each)[1].str()));
    }
  }
  EXPECT_THAT(page.out, HasSubstr("--to uno | java | urp | php"));
}

// What a shell offers for the last of these words.
std::string Offered(const std::string& shell, const std::string& words) {
  const std::string script =
      WriteScratch("completion", Unomap("generate " + shell).out);
  if (shell == "bash") {
    return OutputOf(
        "bash",
        "source " + script + "; COMP_WORDS=(unomap " + words +
            R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _unomap; echo "${COMPREPLY[*]}")");
  }
  // compadd works only within the line editor.
  return OutputOf(
      "zsh -f",
      R"(compadd() { shift; echo ${(M)@:#$words[-1]*} }; _unomap() { source )" +
          script + " }; words=(unomap " + words +
          "); CURRENT=$#words; _unomap");
}

TEST(Generate, BothShellsCompleteCommandsOptionsAndChoices) {
  const char* const cases[][2] = {
      {"c", "check convert cast"},       {"types ''", "list show export"},
      {"--types tap types s", "show"},   {"check --s", "--strict"},
      {"convert --to u", "uno urp"},     {"convert --php-int-bits ''", "32 64"},
      {"explain bad-u", "bad-url"},      {"check --types ''", ""},
      {"check a.json ''", ""},           {"tap --listen 1 -- python3 --t", ""},
      {"check --strict --f", "--format"}};
  for (const auto& [words, offered] : cases) {
    for (const char* shell : {"bash", "zsh"})
      EXPECT_EQ(Offered(shell, words), offered + std::string("\n"))
          << shell << ": " << words;
  }
}

}  // namespace
}  // namespace unomap::test
