// Mistakes of the kinds in public bug reports, and correct calls that look odd.

#include <map>

#include "lib/json/document.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/fixture.h"

namespace unomap::test {
namespace {

using fixture::CaseResult;
using fixture::Form;
using json_internal::Json;
using ::testing::IsEmpty;

CaseResult RunOne(const std::string& text,
                  std::optional<Form> convert_to = {}) {
  static auto& runners = *new std::map<std::optional<Form>, fixture::Runner>;
  if (!runners.contains(convert_to)) {
    runners.emplace(
        convert_to,
        Must(fixture::Runner::Create({.types = {.office = Office::kRequired},
                                      .convert_to = convert_to})));
  }
  CaseResult result;
  runners.at(convert_to).RunText(text, "f", [&](const auto& each) {
    result = Must(each);
  });
  return result;
}

// The case as it is, and for a call also in each other form.
std::vector<std::string> FormsOf(const std::string& line, Json json) {
  const std::size_t at = json.position().column - 1;
  json_internal::JsonDocument rest("case", {});
  Must(rest.ParsePrefix(std::string_view(line).substr(at), {}));
  std::vector<std::string> forms = {line.substr(at, rest.parsed_size())};
  if (!json.Find("method")) return forms;
  for (const Form form : {Form::kJava, Form::kUrp, Form::kPhp})
    forms.push_back(RunOne(forms[0], form).converted.value());
  return forms;
}

template <typename Visit>
void ForEachMistake(Visit visit) {
  for (const std::string& line :
       Lines(Contents("tests/office/mistakes.json"))) {
    if (!line.starts_with('{')) continue;
    json_internal::JsonDocument document("mistakes.json", {});
    visit(line, Must(document.ParsePrefix(line, {})));
  }
}

TEST(Mistakes, AreNamedInEveryForm) {
  int named = 0;
  ForEachMistake([&](const std::string& line, Json mistake) {
    const std::optional<Json> bad = mistake.Find("bad");
    // The others need a live object, and the jar's tests have them.
    if (!bad || !bad->is(json_internal::JsonKind::kObject)) return;
    ++named;
    for (const std::string& form : FormsOf(line, *bad)) {
      // In PHP it is none: the array gets the type that FilterData needs.
      if (form.find("FilterData as []any") != std::string::npos &&
          form.find("\"php\"") != std::string::npos)
        continue;
      bool found = false;
      for (const fixture::Finding& each : RunOne(form).findings) {
        EXPECT_THAT(each.diagnostic.ToString(), Not(HasSubstr("4711")));
        EXPECT_NE(each.diagnostic.hint, "");
        for (const Json rule : mistake.Find("rules")->elements())
          found |= RuleName(each.diagnostic.rule) == rule.text();
      }
      EXPECT_TRUE(found) << form;
    }
  });
  EXPECT_EQ(named, 69);
}

TEST(Mistakes, AreGoneOnceCorrected) {
  int passed = 0;
  ForEachMistake([&](const std::string& line, Json mistake) {
    const Json good = *mistake.Find("good");
    if (!good.is(json_internal::JsonKind::kObject)) return;
    ++passed;
    for (const std::string& form : FormsOf(line, good)) {
      const CaseResult result = RunOne(form);
      EXPECT_TRUE(result.passed) << form;
      if (!mistake.Find("name")->text().starts_with("harmless, may warn")) {
        EXPECT_THAT(result.findings, IsEmpty()) << form;
      }
    }
  });
  EXPECT_EQ(passed, 69 + 37);
}

}  // namespace
}  // namespace unomap::test
