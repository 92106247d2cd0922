// `explain`.

#include "absl/strings/str_join.h"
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

// A link becomes its words, and code is indented.
std::string AsPlainText(std::string_view markdown) {
  std::string text;
  bool is_code = false;
  for (const auto piece :
       absl::StrSplit(text_internal::ToAbsl(markdown), '\n')) {
    std::string line(piece);
    if (line.starts_with("```")) {
      is_code = !is_code;
      continue;
    }
    for (std::size_t end = 0;
         !is_code && (end = line.find("](")) != std::string::npos;) {
      line.erase(end, line.find(')', end) + 1 - end);
      if (const std::size_t start = line.rfind('[', end);
          start != std::string::npos)
        line.erase(start, 1);
    }
    if (!is_code) std::erase(line, '*');
    Append(text, is_code ? "    " : "", line, "\n");
  }
  text.pop_back();
  return text;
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
