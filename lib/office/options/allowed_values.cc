#include "lib/office/options/allowed_values.h"

#include <algorithm>
#include <cmath>

#include "lib/office/name_advice.h"
#include "lib/office/options/entries.h"
#include "lib/office/syntax/formula.h"
#include "lib/text/format.h"
#include "lib/text/secret_names.h"

namespace unomap::office_internal {
namespace {

// Calls `visit(name, number)` for each member of a constants group or an enum.
// False if the registry has no such thing.
template <typename Visit>
bool ForEachConstant(const Registry& registry, std::string_view group,
                     Visit visit) {
  const Definition* definition = DefinitionNamed(registry, group);
  if (definition == nullptr) return false;
  if (const auto* def = std::get_if<EnumDef>(&definition->body)) {
    for (const EnumeratorDef& each : def->members) visit(each.name, each.value);
    return true;
  }
  const auto* def = std::get_if<ConstantsDef>(&definition->body);
  if (def == nullptr) return false;
  for (const ConstantDef& each : def->members) {
    visit(each.name,
          std::visit([](auto number) -> double { return number; }, each.value));
  }
  return true;
}

bool IsWhole(double number) {
  return std::abs(number) < 1e15 && number == std::trunc(number);
}

// A group that the registry lacks may have any number.
bool IsAmongConstants(const Registry& registry, const Option& option,
                      double number) {
  bool found = false;
  std::int64_t bits = 0;
  const bool known = ForEachConstant(
      registry, option.constants, [&](std::string_view, double constant) {
        found |= constant == number;
        if (IsWhole(constant)) bits |= static_cast<std::int64_t>(constant);
      });
  return !known || found ||
         (option.flags && IsWhole(number) &&
          (static_cast<std::int64_t>(number) & ~bits) == 0);
}

// For a value that is none of the option's `values`. A limit on numbers says
// nothing of a string.
bool IsAllowedOtherwise(const Registry& registry, const Option& option,
                        const Scalar& value) {
  bool limited = std::any_of(
      option.values.begin(), option.values.end(),
      [&](const Choice& each) { return each.value.index() == value.index(); });
  const double* number = std::get_if<double>(&value);
  if (number != nullptr && (option.least || option.greatest)) {
    if (*number >= option.least.value_or(*number) &&
        *number <= option.greatest.value_or(*number))
      return true;
    limited = true;
  }
  if (number != nullptr && !option.constants.empty())
    return IsAmongConstants(registry, option, *number);
  return !limited;
}

std::string DescribeConstants(const Registry& registry, const Option& option) {
  constexpr std::size_t kListed = 24;
  std::vector<std::pair<double, std::string_view>> constants;
  ForEachConstant(registry, option.constants,
                  [&](std::string_view name, double number) {
                    constants.emplace_back(number, name);
                  });
  std::sort(constants.begin(), constants.end());
  std::string text = Cat(option.flags ? "a sum of numbers" : "a number", " of ",
                         option.constants);
  for (std::size_t i = 0; i < constants.size() && i < kListed; ++i) {
    Append(text, i == 0 ? ": " : ", ", ShowScalar(constants[i].first), " (",
           constants[i].second, ")");
  }
  return constants.size() > kListed ? text + ", ..." : text;
}

TextFaults CheckStyleName(Inspection& check, const Option& option,
                          const std::string& name) {
  if (name.empty() || check.object().HasStyle(option.styles, name) != false)
    return {};
  NameAdvice advice(name, check.object().StyleNames(option.styles));
  // A program may try a style that it is ready to create.
  return {{ErrorIf(advice.only_case_differs && !option.only_warn_of_value),
           Cat("the document's ", option.styles, " have no ", Quote(name)),
           std::move(advice.hint)}};
}

TextFaults CheckGrammar(Grammar grammar, std::string_view text) {
  switch (grammar) {
    case Grammar::kUrl:
      return CheckFileUrl(text, Transfer::kLoad);
    case Grammar::kTargetUrl:
      return CheckFileUrl(text, Transfer::kStore);
    case Grammar::kFormula:
      return CheckFormula(text);
    default:
      return CheckPageRange(text);
  }
}

}  // namespace

Rule RuleOfValue(const Option& option) {
  switch (option.grammar) {
    case Grammar::kUrl:
    case Grammar::kTargetUrl:
      return Rule::kBadUrl;
    case Grammar::kFormula:
      return Rule::kBadFormula;
    default:
      return Rule::kBadValue;
  }
}

TextFaults CheckAllowed(Inspection& check, const Option& option,
                        const Scalar& value) {
  if (value == option.default_value) return {};
  if (const auto* text = std::get_if<std::string>(&value)) {
    if (!option.styles.empty()) return CheckStyleName(check, option, *text);
    const bool is_formula = option.grammar == Grammar::kFormula;
    if (is_formula && check.TakesLocalFormulas()) return {};
    if (option.grammar != Grammar::kNone) {
      TextFaults faults = CheckGrammar(option.grammar, *text);
      for (TextFault& each : faults) {
        // A condition has its grammar from the property that it is set to.
        if (option.only_warn_of_value || is_formula)
          each.severity = Severity::kWarning;
      }
      return faults;
    }
  }
  const auto choice =
      std::find_if(option.values.begin(), option.values.end(),
                   [&](const Choice& each) { return each.value == value; });
  const bool listed = choice != option.values.end();
  if (listed ? !choice->is_absent || !check.office()
             : IsAllowedOtherwise(check.registry(), option, value))
    return {};
  const std::string shown =
      MentionsSecret(option.name) ? "that value" : ShowScalar(value);
  if (listed) {
    const SpanAdvice advice(choice->span, *check.office());
    return {{Severity::kWarning,
             Cat(option.name, " takes ", shown, " ", advice.when),
             Cat("use another value, or ", advice.office)}};
  }
  return {{ErrorIf(!option.only_warn_of_value &&
                   !check.OfficeIsNewerThan(option.tested)),
           Cat(option.name, " does not take ", shown),
           Cat("use ", DescribeAllowed(check.registry(), option),
               option.hint.empty() ? "" : "; ", option.hint)}};
}

std::string DescribeAllowed(const Registry& registry, const Option& option) {
  std::string text;
  for (const Choice& each : option.values) {
    std::string note = each.means;
    if (const std::string span = each.span.ToString(); !span.empty())
      Append(note, note.empty() ? "" : ", ", span);
    Append(text, text.empty() ? "" : ", ", ShowScalar(each.value),
           note.empty() ? "" : Cat(" (", note, ")"));
  }
  const auto add = [&](std::string_view part) {
    Append(text, text.empty() ? "" : ", or ", part);
  };
  if (option.least && option.greatest) {
    add(Cat("a number from ", ShowScalar(*option.least), " to ",
            ShowScalar(*option.greatest)));
  } else if (option.least) {
    add(Cat("a number of at least ", ShowScalar(*option.least)));
  } else if (option.greatest) {
    add(Cat("a number of at most ", ShowScalar(*option.greatest)));
  }
  if (!option.constants.empty()) add(DescribeConstants(registry, option));
  if (option.grammar == Grammar::kPageRange)
    add("page numbers such as \"1-3,5\"");
  return text;
}

SpanAdvice::SpanAdvice(const Span& span, Release own) {
  const bool is_too_old = !span.until || own < span.since;
  when = Cat(is_too_old ? "since" : "only up to", " LibreOffice ",
             (is_too_old ? span.since : span.until)->ToString(),
             ", and this office is ", own.ToString());
  office = is_too_old ? "a newer office" : "an older office";
}

}  // namespace unomap::office_internal
