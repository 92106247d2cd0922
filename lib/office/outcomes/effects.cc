// Changes that the office has taken without a word, and without an effect.

#include <cmath>

#include "absl/algorithm/container.h"
#include "absl/strings/str_replace.h"
#include "lib/office/calls/expectation.h"
#include "lib/office/options/option_rules.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// More than this many, and the program is going through them all.
constexpr std::size_t kMostChosenReads = 8;

bool MayHaveNeeds(const Request& request, std::string_view name) {
  return absl::c_any_of(request.check().book()->FindProperty(name),
                        [](const OptionBook::Property& each) {
                          return !each.option->depends_on.empty();
                        });
}

// An enum counts as its member's name.
std::optional<Scalar> StateIn(const Value& value) {
  if (const auto member = value.TryGet<Enumerator>())
    return std::string(member->name);
  return ScalarIn(value);
}

// It holds unless the object says otherwise.
bool Holds(const Clue& object, const Condition& condition) {
  return absl::c_any_of(condition, [&](const std::vector<Requirement>& all) {
    return absl::c_all_of(all, [&](const Requirement& each) {
      const std::optional<Scalar> state =
          StateIn(object.Property(each.name).value());
      if (!state) return true;
      return each.values.empty() ? state != Scalar("")
                                 : absl::c_linear_search(each.values, *state);
    });
  });
}

std::vector<std::string> NamesIn(const Condition& condition) {
  std::vector<std::string> names;
  for (const std::vector<Requirement>& all : condition) {
    for (const Requirement& each : all) names.push_back(each.name);
  }
  return names;
}

// The object's own option of that name, if `is_at_fault` holds of it.
const Option* FindAtFault(const Hindsight& call, std::string_view name,
                          absl::FunctionRef<bool(const Option&)> is_at_fault) {
  Inspection& check = call.check();
  for (const auto& [set, option] : check.book()->FindProperty(name)) {
    if (!option->depends_on.empty() && check.MayBeOneOf(set->services) &&
        is_at_fault(*option) && check.IsOneOf(set->services))
      return option;
  }
  return nullptr;
}

bool IsVoid(const Clue& held) { return held.is_nothing() || held.threw(); }

// The office rounds a length to its own unit, and may give a colour an opacity.
bool Differs(const Value& sent, const Clue& held) {
  constexpr double kRounding = 3;
  constexpr double kColours = 1 << 24;
  const std::optional<Scalar> wanted = StateIn(sent);
  const std::optional<Scalar> found = StateIn(held.value());
  if (!wanted || !found || wanted->index() != found->index()) return false;
  const double* number = std::get_if<double>(&*wanted);
  if (number == nullptr) return wanted != found;
  return std::abs(std::remainder(*number - std::get<double>(*found),
                                 kColours)) > kRounding;
}

// Further values of the same property are not worth a mention.
std::string DescribeNeed(const Option& option) {
  Condition told = option.depends_on;
  told.erase(std::unique(told.begin(), told.end(),
                         [](const auto& a, const auto& b) {
                           return a.front().name == b.front().name;
                         }),
             told.end());
  return DescribeCondition(told);
}

// Calc also takes HeaderOn for HeaderIsOn.
std::vector<std::string> RemediesOf(const Option& option) {
  std::vector<std::string> names = NamesIn(option.depends_on);
  for (std::size_t i = 0, count = names.size(); i < count; ++i)
    names.push_back(absl::StrReplaceAll(names[i], {{"IsOn", "On"}}));
  return names;
}

// A program that has set the needed property itself knows of it.
bool HasDecided(const Hindsight& call, const Option& option) {
  Facts& facts = call.interview().facts();
  const std::lock_guard lock(facts.mutex);
  return absl::c_any_of(
      NamesIn(option.depends_on),
      [&](const std::string& name) { return facts.decided.contains(name); });
}

bool SetsNeedToo(const Hindsight& call, const Option& option) {
  const std::vector<std::string> needed = NamesIn(option.depends_on);
  bool sets = false;
  ForEachSetProperty(call, [&](const Entry& other) {
    sets |= absl::c_linear_search(needed, *other.name);
  });
  return sets;
}

// A shape inherits such a style's value, and may meet the need by itself.
bool IsStyleOfShapes(Inspection& check) {
  return absl::c_linear_search(check.Services(), "com.sun.star.style.Style") &&
         absl::c_linear_search(check.Services(),
                               "com.sun.star.drawing.ShadowProperties");
}

void ReviewSetProperty(const Hindsight& call, const Entry& property) {
  if (!property.value || property.IsBlank()) return;
  const Clue object = call.called();
  const std::optional<Scalar> state = StateIn(*property.value);
  const Option* option =
      FindAtFault(call, *property.name, [&](const Option& each) {
        if (state && state == each.default_value) return false;
        if (!SetsNeedToo(call, each))
          return !HasDecided(call, each) && !Holds(object, each.depends_on);
        // The office may have come to the other one too late.
        return Differs(*property.value, object.Property(each.name)) &&
               Holds(object, each.depends_on);
      });
  if (option == nullptr) return;
  const std::string need = DescribeNeed(*option);
  if (SetsNeedToo(call, *option) || IsVoid(object.Property(option->name))) {
    call.Say(
        Rule::kNoEffect, property.name_path,
        Cat("the office has ignored ", option->name, ", which needs ", need),
        Cat("set ", need, " in an earlier call"));
  } else if (state != Scalar(0.0) && state != Scalar(false) &&
             !IsStyleOfShapes(call.check())) {
    call.Defer(Rule::kNoEffect, property.name_path,
               Cat(option->name, " has no effect without ", need),
               Cat("set ", need, " too"), RemediesOf(*option));
  }
}

void ReviewGetProperty(const Hindsight& call) {
  Facts& facts = call.interview().facts();
  if (const std::lock_guard lock(facts.mutex);
      !IsNothing(call.result()) || facts.lookups > kMostChosenReads)
    return;
  const Option* option =
      FindAtFault(call, call.Argument(0).text(), [&](const Option& each) {
        // Programs read a fill's bitmap to learn whether there is one.
        const bool has_switch =
            each.depends_on[0][0].values == std::vector<Scalar>{true};
        return has_switch && !HasDecided(call, each) &&
               !Holds(call.called(), each.depends_on);
      });
  // A number or a flag that is void is an answer like any other.
  if (option == nullptr ||
      ExpectProperty(call.check().registry(), call.interview(), option->name)
              .type.value_or(Type())
              .type_class() != TypeClass::kInterface)
    return;
  const std::string need = DescribeNeed(*option);
  call.Defer(Rule::kNoResult, call[0].value_path,
             Cat(option->name, " gives nothing without ", need),
             Cat("set ", need, " first"), {std::string(kGoingOn)});
}

void ReviewShapeText(const Hindsight& call) {
  if (!call.interview().facts().IsNewShape() || call[0].IsBlank()) return;
  const Clue text = call.called().Ask("text.XTextRange::getString");
  if (!text.is_known() || !text.text().empty()) return;
  call.Say(
      Rule::kNoEffect, call[0].value_path,
      "the office has ignored this text, since the shape is on no page yet",
      "add the shape to its page first");
}

// Only such a name is worth a round trip.
bool GivesOddName(const Request& request) {
  return IsMethod(request.method(), "container.XNamed", "setName") &&
         !SuitsSheet(request[0].text().value_or("a"));
}

void ReviewName(const Hindsight& call) {
  const Clue name = call.called().Ask("container.XNamed::getName");
  if (!name.is_known() || name.text() == call[0].text() ||
      !absl::c_linear_search(call.check().Services(),
                             "com.sun.star.sheet.Spreadsheet"))
    return;
  call.Say(Rule::kNoEffect, call[0].value_path,
           "the office has ignored this name for a sheet",
           std::string(kSheetNameRule));
}

}  // namespace

bool WantsEffectReview(const Request& request) {
  const RequestKind kind = KindOf(request.method());
  // Only a review has the object, and LooseEnds asks for one of a new shape.
  if (kind == RequestKind::kText) return request.check().live() != nullptr;
  if (GivesOddName(request)) return true;
  bool may_need = kind == RequestKind::kGetProperty &&
                  MayHaveNeeds(request, request[0].text().value_or(""));
  ForEachSetProperty(request, [&](const Entry& property) {
    may_need |= MayHaveNeeds(request, *property.name);
  });
  return may_need;
}

void ReviewEffects(const Hindsight& call) {
  const RequestKind kind = KindOf(call.method());
  if (GivesOddName(call)) return ReviewName(call);
  if (kind == RequestKind::kText) return ReviewShapeText(call);
  if (kind == RequestKind::kGetProperty) return ReviewGetProperty(call);
  ForEachSetProperty(
      call, [&](const Entry& property) { ReviewSetProperty(call, property); });
}

}  // namespace unomap::office_internal
