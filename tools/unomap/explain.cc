// `explain`.

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/value/rule_names.h"
#include "tools/unomap/commands.h"

namespace unomap::cli {
namespace {

using text_internal::Append;
using text_internal::Cat;

// The manual's page is the one text of each rule.
constexpr std::string_view kRulesPage =
#include "docs/rules.inc"
    ;

// Without its heading.
std::string_view SectionOf(std::string_view rule) {
  const std::string heading = Cat("### `", rule, "`\n\n");
  const std::string_view rest =
      kRulesPage.substr(kRulesPage.find(heading) + heading.size());
  return rest.substr(0, rest.find("\n##"));
}

// A link becomes its words, and the lines fit a terminal.
std::string Prose(std::string markdown) {
  constexpr std::size_t kWidth = 79;
  for (std::size_t end = 0; (end = markdown.find("](")) != std::string::npos;) {
    markdown.erase(end, markdown.find(')', end) + 1 - end);
    markdown.erase(markdown.rfind('[', end), 1);
  }
  std::erase(markdown, '*');
  std::string text;
  std::size_t line_start = 0;
  for (const auto word :
       absl::StrSplit(markdown, absl::ByAnyChar(" \n"), absl::SkipEmpty())) {
    const bool fits = text.size() - line_start + word.size() < kWidth;
    if (!text.empty()) text += fits ? ' ' : '\n';
    if (!fits) line_start = text.size();
    Append(text, word);
  }
  return text + "\n";
}

std::string Code(std::string_view fenced) {
  const std::size_t start = fenced.find('\n') + 1;
  const std::string_view lines =
      fenced.substr(start, fenced.rfind("\n```") - start);
  return Cat(
      "    ",
      absl::StrReplaceAll(text_internal::ToAbsl(lines), {{"\n", "\n    "}}),
      "\n");
}

std::string AsPlainText(std::string_view markdown) {
  std::vector<std::string> blocks =
      absl::StrSplit(text_internal::ToAbsl(markdown), "\n\n");
  for (std::string& each : blocks)
    each = each.starts_with("```") ? Code(each) : Prose(each);
  return absl::StrJoin(blocks, "\n");
}

}  // namespace

std::vector<std::string> RuleNames() {
  return {std::begin(value_internal::kRuleNames),
          std::end(value_internal::kRuleNames)};
}

ExitStatus ExplainRules(const Arguments& arguments, const Console& console) {
  const std::vector<std::string> rules = RuleNames();
  if (arguments.operands.empty())
    console.out.Write(absl::StrJoin(rules, "\n") + "\n");
  const char* separator = "";
  for (const std::string& name : arguments.operands) {
    if (FindRule(name)) {
      console.out.Write(Cat(std::exchange(separator, "\n"),
                            console.out.Paint(Style::kPlace, name), "\n\n",
                            AsPlainText(SectionOf(name))));
      continue;
    }
    text_internal::NearestName nearest(name);
    for (const std::string& each : rules) nearest.Consider(each);
    console.out.Flush();
    console.err.WriteError(absl::NotFoundError(text_internal::WithHint(
        Cat("there is no rule ", text_internal::Quote(name)),
        text_internal::EitherHint(nearest.Hint(),
                                  "run `unomap explain` for a list"))));
    return kUnusable;
  }
  return kPassed;
}

}  // namespace unomap::cli
