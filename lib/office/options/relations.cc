// What options need of one another.

#include <algorithm>

#include "lib/office/options/option_rules.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// From best to worst, for an option that needs it.
enum class Standing {
  kMet,
  // The other option has a fault of its own.
  kUnclear,
  // It is given as false, so the program knows of it.
  kSwitchedOff,
  kUnmet,
};

std::string DescribeRequirements(const std::vector<Requirement>& requirements) {
  std::string text;
  for (const Requirement& each : requirements) {
    Append(text, text.empty() ? "" : " and ", each.name);
    for (const Scalar& value : each.values) {
      Append(text, &value == each.values.data() ? " = " : " or ",
             ShowScalar(value));
    }
  }
  return text;
}

class RelationChecker {
 public:
  RelationChecker(Inspection& check, const Description& list, Entries& entries)
      : check_(check), list_(list), entries_(entries) {}

  void CheckGiven(const Option& option, const Entry& entry) {
    if (entry.faulty || option.is_absent || !HasEffect(list_, entry)) return;
    for (const std::vector<Requirement>& cause : option.cancelled_by) {
      if (StandingOf(cause) != Standing::kMet) continue;
      return check_.Report(
          ErrorIf(!option.only_warn_of_needs), Rule::kMissingOption,
          entry.name_path,
          Cat(option.name, " has no effect with ", DescribeRequirements(cause)),
          Cat("change ", cause.front().name, ", or leave ", option.name,
              " out"));
    }
    if (!option.needs.empty()) CheckNeeds(option, entry);
  }

  void ReportLacking(const Option& option) {
    const Type type = *list_.TypeOf(option.name);
    check_.Report(
        ErrorIf(!option.only_warn_of_needs), Rule::kMissingOption,
        entries_.path(), Cat(list_.owner, " needs the argument ", option.name),
        Cat("add ", option.name, ", as ", WithArticle(type.name()),
            option.description.empty() ? "" : ": ", option.description));
  }

 private:
  Standing StandingOf(const Requirement& requirement) const {
    const Entry* entry = entries_.Find(requirement.name);
    if (entry != nullptr ? entry->faulty : !entries_.complete())
      return Standing::kUnclear;
    if (requirement.values.empty())
      return entries_.Gives(requirement.name) ? Standing::kMet
                                              : Standing::kUnmet;
    std::optional<Scalar> value;
    if (entry != nullptr) {
      value = ScalarIn(*entry->value);
      if (!value) return Standing::kUnclear;
    } else if (const Option* option = list_.FindOption(requirement.name)) {
      value = option->default_value;
    }
    const std::vector<Scalar>& wanted = requirement.values;
    if (std::find(wanted.begin(), wanted.end(), value) != wanted.end())
      return Standing::kMet;
    return entry != nullptr && value == Scalar(false) ? Standing::kSwitchedOff
                                                      : Standing::kUnmet;
  }

  Standing StandingOf(const std::vector<Requirement>& all) const {
    Standing worst = Standing::kMet;
    for (const Requirement& each : all) {
      const Standing standing = StandingOf(each);
      if (standing == Standing::kSwitchedOff) return standing;
      worst = std::max(worst, standing);
    }
    return worst;
  }

  void CheckNeeds(const Option& option, const Entry& entry) {
    const auto best = std::min_element(option.needs.begin(), option.needs.end(),
                                       [&](const auto& a, const auto& b) {
                                         return StandingOf(a) < StandingOf(b);
                                       });
    const Standing standing = StandingOf(*best);
    if (standing <= Standing::kUnclear) return;
    std::vector<Requirement> lacking = *best;
    std::erase_if(lacking, [&](const Requirement& each) {
      return StandingOf(each) <= Standing::kUnclear;
    });
    const std::string wanted = DescribeRequirements(lacking);
    check_.Report(
        ErrorIf(standing == Standing::kUnmet && !option.only_warn_of_needs),
        Rule::kMissingOption, entry.name_path,
        Cat(option.name, " has no effect without ", wanted),
        Cat("pass ", wanted, " beside it"));
  }

  Inspection& check_;
  const Description& list_;
  Entries& entries_;
};

}  // namespace

void CheckRelations(Inspection& check, const Description& list,
                    Entries& entries, bool may_lack_required) {
  RelationChecker checker(check, list, entries);
  for (const OptionSet* set : list.sets) {
    for (const Option& option : set->options) {
      const Entry* entry = entries.Find(option.name);
      const bool lacking = option.required && entry == nullptr &&
                           entries.complete() && !may_lack_required;
      if ((entry == nullptr && !lacking) ||
          list.FindOption(option.name) != &option)
        continue;
      if (lacking) {
        checker.ReportLacking(option);
      } else {
        checker.CheckGiven(option, *entry);
      }
    }
  }
}

std::string DescribeCondition(const Condition& condition) {
  std::string text;
  for (const std::vector<Requirement>& each : condition)
    Append(text, text.empty() ? "" : "; or ", DescribeRequirements(each));
  return text;
}

}  // namespace unomap::office_internal
