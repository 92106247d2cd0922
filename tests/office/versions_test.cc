// How the office's version changes a verdict. tests/proofs has the facts.

#include "lib/office/release.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/call_checker.h"
#include "unomap/fixture.h"

namespace unomap::test {
namespace {

std::string JsonOption(const std::string& name, const std::string& type,
                       const std::string& value) {
  return R"({"Name": ")" + name + R"(", "Value": {"type": ")" + type +
         R"(", "value": )" + value + "}}";
}

// A case's members, for `options` in that filter's FilterData.
std::string StoreWith(const std::string& filter, const std::string& options) {
  return R"("method": "com.sun.star.frame.XStorable::storeToURL", "uno": {"arguments": {"sURL": "file:///a", "lArguments": [)" +
         JsonOption("FilterName", "string", '"' + filter + '"') + ", " +
         JsonOption("FilterData", "[]com.sun.star.beans.PropertyValue",
                    "[" + options + "]") +
         "]}}";
}

// "error bad-value", "warning unknown-property" and so on, or "clean".
std::string VerdictOn(const std::string& fixture, fixture::RunOptions options) {
  options.types.office = Office::kRequired;
  options.filters = FilterCatalogue::Embedded();
  std::string verdict;
  Must(fixture::Runner::Create(std::move(options)))
      .RunText(fixture, "f.json", [&](const auto& result) {
        if (!result.ok())
          return void(verdict = std::string(result.status().message()));
        for (const fixture::Finding& each : result->findings) {
          verdict += verdict.empty() ? "" : ", ";
          verdict += each.diagnostic.is_error() ? "error " : "warning ";
          verdict += RuleName(each.diagnostic.rule);
        }
      });
  return verdict.empty() ? "clean" : verdict;
}

using Verdicts = std::vector<std::pair<std::string, std::string>>;

void ExpectVerdicts(const std::string& members, const Verdicts& verdicts,
                    const std::vector<std::string>& option_files = {}) {
  for (const auto& [version, verdict] : verdicts) {
    EXPECT_EQ(VerdictOn("{" + members + "}", {.option_files = option_files,
                                              .office_version = version}),
              verdict)
        << "on " << version << ": " << members;
  }
}

std::string PdfWith(const std::string& name, const std::string& number) {
  return StoreWith("writer_pdf_Export", JsonOption(name, "long", number));
}

TEST(Versions, AMistakeOnAllThreeIsAnErrorOnAny) {
  for (const char* version :
       {"", "6.4", "7.4", "24.8", "25.2.3.2", "26.2", "26.8", "30.2"})
    ExpectVerdicts(PdfWith("Quality", "900"), {{version, "error bad-value"}});
}

TEST(Versions, BetweenTwoOnlyWhatHoldsOnBothIsReported) {
  ExpectVerdicts(PdfWith("PDFViewSelection", "3"), {{"7.4", "error bad-value"},
                                                    {"26.2", "clean"},
                                                    {"26.8", "clean"},
                                                    {"27.2", "clean"},
                                                    {"", "warning bad-value"}});
  ExpectVerdicts(StoreWith("Markdown", ""), {{"7.4", "error unknown-filter"},
                                             {"24.8", "error unknown-filter"},
                                             {"25.8", "clean"},
                                             {"26.8", "clean"},
                                             {"", "warning unknown-filter"}});
}

TEST(Versions, OffTheProvenOnesAnUnknownNameMustBeANearMiss) {
  const std::string unknown = "warning unknown-property";
  ExpectVerdicts(PdfWith("Kerfuffle", "1"), {{"", unknown},
                                             {"6.4", "clean"},
                                             {"24.8", "clean"},
                                             {"25.2", unknown},
                                             {"27.2", "clean"}});
  ExpectVerdicts(PdfWith("Qualty", "1"),
                 {{"24.8", unknown}, {"27.2", unknown}});
}

TEST(Versions, AWarningSaysWhichOnesItIsTrueOf) {
  EXPECT_THAT(Must(CallChecker::Create(Shop()))
                  .CheckConvertTo("md:Markdown")
                  .ToString(),
              HasSubstr("(in LibreOffice 7.4 and 25.2)"));
}

TEST(Versions, AUsersFileIsReadForTheVeryVersion) {
  const std::string file = WriteScratch("dated.json", R"({"sets": [
    {"name": "shop", "filters": ["Shop"], "passed": ["FilterData"], "options": [
      {"name": "New", "type": "long", "since": "24.2"},
      {"name": "Old", "type": "long", "until": "7.5"},
      {"name": "Size", "type": "long", "range": [1, 4],
       "changes": [{"since": "24.8", "range": [1, 9]}]}],
     "mistakes": [{"name": "Quirk", "rule": "misplaced-option", "hint": "no", "since": "26.2"}],
     "open": true},
    {"name": "shop", "since": "24.8", "options": [{"name": "Old", "type": "string"}]}]})");
  const auto expect = [&](const char* name, const Verdicts& verdicts) {
    ExpectVerdicts(StoreWith("Shop", JsonOption(name, "long", "7")), verdicts,
                   {file});
  };
  const std::string absent = "warning unknown-property";
  expect("New", {{"7.6", absent}, {"24.2", "clean"}, {"", "clean"}});
  expect("Old",
         {{"7.5", "clean"}, {"7.6", absent}, {"24.8", "error any-wrong-type"}});
  expect("Size", {{"24.2", "error bad-value"},
                  {"24.8", "clean"},
                  {"", "warning bad-value"}});
  expect("Quirk", {{"25.8", "clean"}, {"26.2", "error misplaced-option"}});
}

TEST(Versions, PastTheOneThatAUsersFileWasTestedWithAValueIsAWarning) {
  const std::string file =
      WriteScratch("tested.json", R"({"version": 1, "tested": "7.4", "sets": [
    {"name": "shop", "filters": ["Shop"], "passed": ["FilterData"],
     "options": [{"name": "Size", "type": "long", "range": [1, 4]}]}]})");
  ExpectVerdicts(StoreWith("Shop", JsonOption("Size", "long", "7")),
                 {{"7.4", "error bad-value"}, {"25.2", "warning bad-value"}},
                 {file});
}

TEST(Versions, ACasesComesBeforeItsFilesAndThatBeforeTheRuns) {
  const std::string markdown = StoreWith("Markdown", "");
  const auto verdict = [&](const std::string& of_file,
                           const std::string& of_case) {
    return VerdictOn(
        "{" + of_file + R"("cases": [{)" + of_case + markdown + "}]}",
        {.office_version = "7.4"});
  };
  const std::string newer = R"("office_version": "26.8", )";
  EXPECT_EQ(verdict("", ""), "error unknown-filter");
  EXPECT_EQ(verdict(newer, ""), "clean");
  EXPECT_EQ(verdict(newer, R"("office_version": "25.2", )"),
            "error unknown-filter");
  EXPECT_THAT(verdict(R"("office_version": "latest", )", ""),
              StartsWith("f.json:1:20: \"latest\" is no version"));
  EXPECT_THAT(verdict("", R"("office_version": 25.2, )"), HasSubstr("string"));
}

TEST(Versions, AnotherProductKeepsItsOwnUnlessItIsOpenOffice) {
  using office_internal::LibreOfficeVersion;
  EXPECT_EQ(LibreOfficeVersion("Collabora Office", "24.04"), "24.04");
  EXPECT_EQ(LibreOfficeVersion("LibreOfficeDev", "4.4"), "4.4");
  EXPECT_EQ(LibreOfficeVersion("OpenOffice", "4.1"), "");
  EXPECT_EQ(LibreOfficeVersion("NeoOffice", "3.1"), "");
  EXPECT_EQ(LibreOfficeVersion("LibreOffice", "next"), "");
}

}  // namespace
}  // namespace unomap::test
