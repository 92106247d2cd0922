// `filters`, and `check` for the arguments of soffice.

#include "tests/cli/unomap.h"

namespace unomap::test {
namespace {

TEST(Filters, ListsByDocumentAndText) {
  EXPECT_THAT(
      Unomap("filters --on impress .PPTX").out,
      AllOf(HasSubstr(
                "Impress MS PowerPoint 2007 XML  impress  load, store  pptx\n"),
            Not(HasSubstr("calc"))));
  EXPECT_EQ(Unomap("filters --on com.sun.star.sheet.SpreadsheetDocument").out,
            Unomap("filters --on calc").out);
  EXPECT_EQ(Unomap("filters Markdown").status, 0);
  EXPECT_EQ(Unomap("filters --office-version 25.2 Markdown").status, 1);
  EXPECT_THAT(Unomap("filters --office-version new").err,
              HasSubstr("--office-version: \"new\" is no version"));
  EXPECT_EQ(Unomap("filters nothing-like-it").status, 1);
  const Outcome typo = Unomap("filters --on wirter");
  EXPECT_EQ(typo.status, 2);
  EXPECT_THAT(typo.err, HasSubstr("did you mean writer?"));
}

TEST(Filters, ShowsEachOptionAndWhereItGoes) {
  EXPECT_THAT(Unomap("filters show calc_pdf_Export").out,
              AllOf(HasSubstr("in FilterData, or as JSON in FilterOptions:"),
                    HasSubstr("  Quality: long, default "),
                    HasSubstr("takes a number from 1 to 100"),
                    HasSubstr("needs EncryptFile = true")));
  EXPECT_THAT(Unomap("filters show 'Text - txt - csv (StarCalc)'").out,
              AllOf(HasSubstr("On load, in the text of FilterOptions:"),
                    HasSubstr("On store, in the text of FilterOptions:")));
  const Outcome unknown = Unomap("filters show Calc8");
  EXPECT_EQ(unknown.status, 2);
  EXPECT_THAT(unknown.err, HasSubstr("use \"calc8\""));
}

TEST(Filters, ShowsOneThatOnlyAnOptionFileDescribes) {
  EXPECT_EQ(Unomap("filters show 'Shop List'").status, 2);
  EXPECT_THAT(Unomap("filters show 'Shop List' "
                     "--options tests/examples/shop.options.json")
                  .out,
              AllOf(HasSubstr("Shop List\n  direction: store\n"),
                    HasSubstr("On store, in FilterData:\n"
                              "  Columns: long, default 1\n"
                              "      takes a number from 1 to 4\n"),
                    HasSubstr("needs Header = true")));
}

TEST(Filters, ShowsOneThatOnlyAServiceDescribes) {
  EXPECT_THAT(Unomap("filters show 'Shop List (CSV)' --types "
                     "tests/examples/shop.types.json")
                  .out,
              AllOf(HasSubstr("Shop List (CSV)\n  direction: store\n"),
                    HasSubstr("  Header: boolean")));
}

TEST(ConvertTo, IsOneCase) {
  EXPECT_EQ(Unomap("check --convert-to pdf --infilter calc8").out,
            "2 cases: 2 passed, 0 failed\n");
  EXPECT_EQ(Unomap("check --convert-to pdf:pdf").status, 0);
  EXPECT_EQ(Unomap("check --convert-to pdf:pdf --strict").status, 1);
  EXPECT_EQ(Unomap("check --convert-to pdf:pdf --office").status, 1);
  EXPECT_EQ(Unomap("check --convert-to pdf --on nothing").status, 2);
  EXPECT_EQ(Unomap("check").status, 2);
  EXPECT_THAT(
      Unomap("check --format json --convert-to "
             "'pdf:writer_pdf_Export:DocumentOpenPassword=4711'")
          .out,
      AllOf(HasSubstr(R"("rule":"bad-filter-options","path":"/options")"),
            Not(HasSubstr("4711"))));
}

TEST(OptionFiles, ComeFromTheFixtureOrTheCommandLine) {
  WriteScratch(
      "with/mine.json",
      R"({"sets": [{"name": "mine", "services": ["unomap.options.PdfExport"],
                                      "options": [{"name": "Zoom", "range": [1, 2]}]}]})");
  const std::string one =
      R"({"property": "unomap.options.PdfExport::Zoom", "uno": {"type": "long", "value": 100}})";
  EXPECT_EQ(Unomap("check -", one).status, 0);
  EXPECT_EQ(
      Unomap("check --options " + ScratchPath("with/mine.json") + " -", one)
          .status,
      1);
  WriteScratch("with/cases.json",
               R"({"options": ["mine.json"], "cases": [)" + one + "]}");
  EXPECT_THAT(Unomap("check " + ScratchPath("with")).out,
              AllOf(HasSubstr("from 1 to 2"),
                    HasSubstr("1 case: 0 passed, 1 failed\n")));
  const Outcome missing = Unomap("check --options none.json -", one);
  EXPECT_EQ(missing.status, 2);
  EXPECT_THAT(missing.err, HasSubstr("none.json"));
}

TEST(OptionFile, AnEmptyOneIsCalledThat) {
  for (const char* text : {"", " \r\n", "\xEF\xBB\xBF"}) {
    EXPECT_THAT(Unomap("filters show writer8 --options " +
                       WriteScratch("empty.json", text))
                    .err,
                HasSubstr("empty.json: the file is empty"));
  }
}

}  // namespace
}  // namespace unomap::test
