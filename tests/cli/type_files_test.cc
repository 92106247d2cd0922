// Type files as people name them on the command line.

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

const std::string kPot = "module tea { struct Pot { short Cups; }; };";
const std::string kPotCase = R"({"type": "tea.Pot", "uno": {"Cups": 4}})";

TEST(TypeFiles, TheOfficesTypesAreAddedWithANoteEvenForAPipe) {
  const std::string fixture = WriteScratch(
      "when.json", R"({"type": "S", "uno": {"When": {"Year": 1999}}})");
  const Outcome run =
      Shell("tools/unomap/unomap check --strict --types - " + fixture,
            "struct S { com::sun::star::util::DateTime When; };");
  EXPECT_EQ(run.status, 0);
  EXPECT_THAT(
      run.err,
      StartsWith("unomap: note: the type files use types that they lack"));
}

TEST(TypeFiles, OneThatAGlobHasLeftOverIsNamed) {
  const std::string first =
      WriteScratch("glob/a.idl", "module tea { struct Tray { Pot One; }; };");
  const std::string pot = WriteScratch("glob/b.idl", "// A pot.\n" + kPot);
  OutputOf("cd " + ScratchPath("glob") + " && zip -q b.oxt b.idl");
  const std::string others[] = {pot,
                                MakeLegacyRdb("b.rdb", pot),
                                ScratchPath("glob/b.oxt"),
                                "/usr/lib/libreoffice/program/types.rdb",
                                WriteScratch("b.ice", "[[\"a\"]]\nmodule M {}"),
                                "tests/examples/shop.types.json"};
  for (const std::string& other : others) {
    for (const std::string& command :
         {"check --types " + first, std::string("check"),
          "types list --types " + pot, std::string("stubs")}) {
      const Outcome run = Unomap(absl::StrCat(command, " ", other));
      EXPECT_EQ(run.status, 2);
      EXPECT_THAT(run.err,
                  AllOf(HasSubstr(other), HasSubstr("is a type file"),
                        HasSubstr("its own"), Not(HasSubstr("malformed"))))
          << command;
    }
  }
}

TEST(TypeFiles, AFileUrlIsAPath) {
  const std::string url = "file://" + ScratchPath("two%20w%C3%B6rds");
  WriteScratch("two wörds/Pot.idl", kPot);
  WriteScratch("two wörds/a.ice", "module M { enum E { A } }");
  EXPECT_EQ(Unomap("check --types " + url + "/Pot.idl -", kPotCase).status, 0);
  EXPECT_EQ(Unomap("check -I " + url + " --types Pot.idl -", kPotCase).status,
            0);
  EXPECT_EQ(Unomap("types list M::E --types " + url).out, "enum ::M::E\n");
  EXPECT_EQ(Unomap("check -", R"({"types": [")" + url + R"("], "cases": [)" +
                                  kPotCase + "]}")
                .status,
            0);
}

TEST(TypeFiles, ALinkThatIsNotFollowedIsNamed) {
  WriteScratch("links/real/Pot.idl", kPot);
  WriteScratch("links/tree/Cup.idl", "enum Cup { A };");
  WriteScratch("links/tree/case.json", R"({"type": "long", "uno": 1})");
  const std::string tree = ScratchPath("links/tree");
  std::filesystem::create_symlink("../real", tree + "/linked");
  std::filesystem::create_symlink(".", tree + "/loop");
  std::filesystem::create_symlink("nowhere", tree + "/Gone.idl");
  const Outcome listed = Unomap("types list Cup --types " + tree);
  EXPECT_EQ(listed.status, 0);
  EXPECT_THAT(listed.err,
              AllOf(HasSubstr("tree/linked: a link to a folder"),
                    HasSubstr("Gone.idl: this link"), Not(HasSubstr("loop"))));
  EXPECT_THAT(Unomap("check " + tree).err,
              HasSubstr("tree/linked: a link to a folder"));
}

TEST(TypeFiles, ShowTakesAShortNameThatOneDefinitionHas) {
  EXPECT_THAT(Unomap("types show --office PropertyValue").out,
              StartsWith("struct com.sun.star.beans.PropertyValue\n"));
  EXPECT_THAT(Unomap("types show --office XStorable::store").out,
              StartsWith("method com.sun.star.frame.XStorable::store\n"));
  EXPECT_THAT(Unomap("types show --office awt.FontRelief").out,
              StartsWith("constants com.sun.star.awt.FontRelief\n"));
  const Outcome two = Unomap("types show --office FontRelief");
  EXPECT_EQ(two.status, 2);
  EXPECT_THAT(
      two.err,
      HasSubstr("com.sun.star.awt.FontRelief, com.sun.star.text.FontRelief"));
}

TEST(TypeFiles, ShowPrintsSlice) {
  const std::string ice = WriteScratch("boat.ice", R"(module Boat {
      enum Rig { Sloop, Ketch = 3 } struct Sail { int area = 2; } dictionary<string, Sail> Sails;
      exception Calm {} interface Craft { void steer(); }
      interface Yacht extends Craft { Rig tack(Craft* other, out optional(1) Sails set) throws Calm; } })");
  EXPECT_EQ(Unomap("types show --types " + ice +
                   " ::Boat::Sail Rig Sails Boat::Yacht Yacht::steer")
                .out,
            R"(struct ::Boat::Sail
  PHP:        Boat_Sail
  members:
    int area = 2

enum ::Boat::Rig
  PHP:        Boat_Rig
  members:
    Sloop = 0
    Ketch = 3

dictionary ::Boat::Sails
  PHP:        array
  keys:       string
  elements:   ::Boat::Sail

interface ::Boat::Yacht extends ::Boat::Craft
  PHP:        Boat_Yacht
  operations:
    void steer()
    ::Boat::Rig tack(::Boat::Craft* other, out optional(1) ::Boat::Sails set) throws ::Boat::Calm

operation ::Boat::Yacht::steer
  void steer()
)");
}

TEST(TypeFiles, SlicesErrorsSayWhatToChange) {
  const char* const cases[][2] = {
      {"#include <far/a.ice>\nmodule M { sequence<A> S; }",
       "far/a.ice is not found"},
      {"#include <far/a.ice>\nmodule M { const int C = A; }",
       "far/a.ice is not found"},
      {"#include <far/a.ice>\nmodule M { class A; class B extends A {} }",
       "far/a.ice is not found"},
      {"module M { interface A {} interface B : A {} }", "hint: write extends"},
      {"module M { class A {} class B : A {} }", "hint: write extends"},
      {"module M { exception A {} exception B : A {} }",
       "hint: write extends"}};
  for (const auto& [text, words] : cases) {
    const std::string path = WriteScratch("bad.ice", text);
    EXPECT_NE(
        Shell("slice2php --output-dir " + ScratchPath("") + " " + path).status,
        0);
    EXPECT_THAT(Unomap("types list --types " + path).err, HasSubstr(words));
  }
}

TEST(TypeFiles, AnExceptionWithoutABaseHasEveryForm) {
  const std::string types =
      " --types " +
      WriteScratch("dry.idl",
                   "exception Dry { long Code; }; exception Bare {};");
  for (const std::string form : {"java", "php", "urp"}) {
    const Outcome there = Unomap(
        absl::StrCat("convert --to ", form, types, " -"),
        R"([{"type": "Dry", "uno": {"Code": 7}}, {"type": "Bare", "uno": {}}])");
    EXPECT_EQ(Unomap("convert --to uno" + types + " -", there.out).out,
              "{\"type\":\"Dry\",\"uno\":{\"Code\":7}}\n{\"type\":\"Bare\","
              "\"uno\":{}}\n");
  }
  EXPECT_THAT(Unomap("check" + types + " -",
                     R"({"type": "Dry", "uno": {"Code": null}})")
                  .out,
              HasSubstr("null-value"));
  EXPECT_EQ(OutputOf(kPhp, Unomap("stubs Dry Bare" + types).out +
                               "new Bare; echo (new Dry(7))->Code;"),
            "7");
}

TEST(TypeFiles, AHexadecimalNumberInJsonGetsItsDecimal) {
  for (const auto& [number, hint] :
       {std::pair("0xFF0000", "write 16711680"),
        std::pair("[1, -0X1f]", "write -31"), std::pair("0b101", "write 5")})
    EXPECT_THAT(Unomap("check -", R"({"type": "long", "uno": )" +
                                      std::string(number) + "}")
                    .err,
                HasSubstr(hint));
}

TEST(Types, AServiceHasItsInheritedProperties) {
  EXPECT_THAT(
      Unomap("types show --office TextCursor").out,
      AllOf(HasSubstr(
                "  properties from com.sun.star.style.CharacterProperties:\n"),
            HasSubstr("    float CharHeight ")));
  EXPECT_THAT(Unomap("types show --office TextCursor::CharHeight").out,
              HasSubstr("declared by com.sun.star.style.CharacterProperties\n  "
                        "UNO:        float CharHeight\n"));
  EXPECT_THAT(Unomap("types show --office TextCursor.CharHeight").out,
              HasSubstr(" float CharHeight\n"));
  EXPECT_THAT(Unomap("types show --office TextCursor::CharHieght").err,
              HasSubstr("did you mean CharHeight?"));
}

TEST(Types, ListFindsMembersThatShowTakes) {
  EXPECT_THAT(
      Lines(Unomap("types list --office CharHeight").out),
      ::testing::Contains(
          "property com.sun.star.style.CharacterProperties::CharHeight"));
  EXPECT_EQ(
      Unomap("types list --office storeToURL --kind method").out,
      "method com.sun.star.frame.XStorable::storeToURL\n"
      "method com.sun.star.resource.XStringResourcePersistence::storeToURL\n");
  const Outcome all = Unomap(
      "types list --office Bold Width close | cut -d' ' -f2 | xargs "
      "tools/unomap/unomap types show");
  EXPECT_EQ(all.status, 0) << all.err;
}

TEST(Types, TheOfficesAreSuggestedOnlyIfTheyAreNotLoaded) {
  EXPECT_THAT(Unomap("types show Zzzqq").err, HasSubstr("--office"));
  EXPECT_THAT(Unomap("types show --office Zzzqq").err,
              AllOf(HasSubstr("--types"), Not(HasSubstr("--office"))));
}

}  // namespace
}  // namespace unomap::test
