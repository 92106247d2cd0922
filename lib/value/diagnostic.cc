#include "unomap/diagnostic.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/value/path.h"
#include "lib/value/rule_names.h"

namespace unomap {

std::string_view RuleName(Rule rule) {
  const auto index = static_cast<std::size_t>(rule);
  return index < std::size(value_internal::kRuleNames)
             ? value_internal::kRuleNames[index]
             : "";
}

std::optional<Rule> FindRule(std::string_view name) {
  const auto* first = std::begin(value_internal::kRuleNames);
  const auto* found =
      std::find(first, std::end(value_internal::kRuleNames), name);
  if (found == std::end(value_internal::kRuleNames)) return std::nullopt;
  return static_cast<Rule>(found - first);
}

std::string Diagnostic::ToString() const {
  return text_internal::WithHint(
      text_internal::Cat(is_error() ? "error: " : "warning: ",
                         value_internal::DisplayPath(path),
                         path.empty() ? "" : ": ", message, " [",
                         RuleName(rule), "]"),
      hint);
}

}  // namespace unomap
