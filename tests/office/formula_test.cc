// The grammar of formulas, and what counts as a slip. tests/tap/everyday holds
// the findings against live offices.

#include "lib/office/syntax/formula.h"

#include <random>

#include "gtest/gtest.h"
#include "lib/office/name_advice.h"

namespace unomap::office_internal {
namespace {

TEST(Formula, ACommaIsAFaultOnlyOutsideQuotesBracketsAndThousands) {
  for (const char* bad : {"=IF(1,2)", "=1,5", "={1,2}", "=SUM(A1,100)",
                          "=\"a\",1", "=SUM(1, 200)"}) {
    ASSERT_EQ(CheckFormula(bad).size(), 1) << bad;
    EXPECT_EQ(CheckFormula(bad)[0].severity, Severity::kError) << bad;
  }
  for (const char* good :
       {"=\"a,b\"", "=\"a\"\",\"", "='a,b'.A1", "='it''s,'.A1", "=T[[a],[b]]",
        "=T[a'],b]", "=1,000+1", "=\"a,", ""})
    EXPECT_TRUE(CheckFormula(good).empty()) << good;
}

TEST(Formula, AnIntersectionIsNoSheet) {
  EXPECT_EQ(SheetBeforeMark("=SUM('My data'!$A$1:B2)"), "'My data'");
  EXPECT_EQ(SheetBeforeMark("=Sheet1!A:A"), "Sheet1");
  for (const char* other : {"=A1:B2!B1:C3", "=A:A!1:1", "=rows!columns",
                            "=#REF!+A1", "=\"a!A1\"", "=a!=b"})
    EXPECT_EQ(SheetBeforeMark(other), "") << other;
}

TEST(Formula, ALabelIsNone) {
  for (const char* formula : {"=A1", "=1+2", "=NOW()", "=$Rates.B2*2"})
    EXPECT_TRUE(LooksLikeFormula(formula)) << formula;
  for (const char* label : {"=", "==", "=5", "=> next",
                            "=== A1 ===", "= total of A1", "=)", "=total"})
    EXPECT_FALSE(LooksLikeFormula(label)) << label;
  for (const char* label :
       {"GDP(Q1)", "Sum (A1:A3)", "NOTE(see A1:A3)", " ", "{=}"})
    EXPECT_FALSE(LooksLikeUnmarkedFormula(label)) << label;
}

TEST(Formula, EachPartLiesWithinAnyText) {
  constexpr std::string_view kAlphabet = "=A1a$.,;:!'\"[](){} #\xC3";
  std::mt19937 random(
      23);  // NOLINT(bugprone-random-generator-seed): it is to repeat.
  for (int i = 0; i < 20'000; ++i) {
    std::string text(random() % 12, ' ');
    for (char& c : text) c = kAlphabet[random() % kAlphabet.size()];
    for (const std::string_view word : WordsIn(text))
      ASSERT_TRUE(!word.empty() && word.data() >= text.data() &&
                  word.end() <= text.data() + text.size())
          << text;
    ASSERT_LE(CheckFormula(text).size(), 1) << text;
    ASSERT_NE(text.find(SheetBeforeMark(text)), text.npos) << text;
    ASSERT_FALSE(LooksLikeFormula(text) && LooksLikeUnmarkedFormula(text))
        << text;
  }
}

TEST(Slip, IsNoNameOfASeries) {
  EXPECT_TRUE(IsSlip("heading 1", "Heading 1"));
  EXPECT_TRUE(IsSlip("Heading1", "Heading 1"));
  EXPECT_TRUE(IsSlip("CharHieght", "CharHeight"));
  EXPECT_FALSE(IsSlip("Sheet2", "Sheet1"));
  EXPECT_FALSE(IsSlip("Heading 11", "Heading 1"));
  EXPECT_FALSE(IsSlip("Table B", "Table A"));
  EXPECT_FALSE(IsSlip("ParaStyleName", "PageStyleName"));
}

}  // namespace
}  // namespace unomap::office_internal
