#include "lib/office/options/option_rules.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "lib/office/live/clue.h"
#include "lib/office/live/elsewhere.h"
#include "lib/office/name_advice.h"
#include "lib/office/options/allowed_values.h"
#include "lib/office/options/fit.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/secret_names.h"

namespace unomap::office_internal {
namespace {

// A password may have been written into its option's name.
std::string QuoteUnknown(std::string_view name) {
  const std::size_t end = name.find_first_of("=:,");
  return end != name.npos && MentionsSecret(name)
             ? Quote(Cat(name.substr(0, end + 1), "..."))
             : Quote(name);
}

class EntryChecker {
 public:
  EntryChecker(Inspection& check, const Description& list, Entry& entry,
               const Notation& notation)
      : check_(check), list_(list), entry_(entry), notation_(notation) {}

  void Run() {
    if (const Mistake* mistake = list_.FindMistake(name_))
      return ReportMistake(*mistake);
    // Two included services may declare one name differently.
    list_.ForEachDeclared([&](const PropertyDef& property) {
      if (property.name != name_) return;
      Consider(list_.Resolve(property.type),
               (property.flags & PropertyDef::kMaybeVoid) != 0);
    });
    const Fit declared = fit_;
    const Option* option = list_.FindOption(name_);
    if (option != nullptr) ConsiderOption(*option);
    if (fit_ == Fit::kUndeclared) return WarnUnknown();
    if (is_listed_ && fit_ != Fit::kGood) AskAgain();
    if (fit_ != declared) Overrule(declared);
    if (fit_ != Fit::kGood) ReportType(option);
    if (option != nullptr && option->is_absent && check_.office() &&
        HasEffect(list_, entry_))
      WarnAbsent(*option);
    if (!entry_.faulty && entry_.value) CheckValue(option);
  }

 private:
  Extraction As(Type wanted, bool may_be_void = false) const {
    return {notation_, *entry_.value, entry_.value_path, wanted, may_be_void};
  }

  void Consider(Type wanted, bool may_be_void) {
    if (fit_ == Fit::kGood) return;
    const Fit fit =
        entry_.value
            ? As(wanted, may_be_void).Judge(check_.object(), is_listed_)
            : Fit::kGood;
    if (fit >= fit_) return;
    fit_ = fit;
    wanted_ = wanted;
    may_be_void_ = may_be_void;
  }

  void ConsiderAlso(const Option& option) {
    for (const std::string& name : option.also) {
      const std::optional<Type> type = KnownType(list_.registry, name);
      if (fit_ != Fit::kGood && type &&
          As(*type).Judge(check_.object()) == Fit::kGood)
        fit_ = Fit::kGood;
    }
  }

  void ConsiderOption(const Option& option) {
    if (!option.type.empty() || fit_ == Fit::kUndeclared)
      Consider(list_.Resolve(option.type), false);
    ConsiderAlso(option);
  }

  // Whether the object is of a kind that converts less than others do.
  bool IsExactHere() {
    return absl::c_any_of(Namesakes(), [&](const OptionBook::Property& each) {
      return each.option->exact && check_.IsOneOf(each.set->services);
    });
  }

  // As in a program that copies every property. Nothing can be lost then.
  bool StaysZero() {
    return check_.live() != nullptr && ScalarIn(*entry_.value) == Scalar(0.0) &&
           ScalarIn(Clue::Called(*check_.live()).Property(name_).value()) ==
               Scalar(0.0);
  }

  // An object's list is less exact than what it takes.
  void AskAgain() {
    if (fit_ == Fit::kNarrowing && IsExactHere()) return;
    if (fit_ == Fit::kNarrowing && OfficeWidens(wanted_, entry_.value->type()))
      fit_ = Fit::kGood;
    for (const auto& [set, option] : Namesakes()) ConsiderAlso(*option);
    if (fit_ == Fit::kNarrowing && StaysZero()) fit_ = Fit::kGood;
    if (fit_ != Fit::kWrong) return;
    const std::optional<Type> held = check_.object().HeldType(name_);
    if (held) Consider(*held == Type() ? wanted_ : *held, *held == Type());
  }

  void Overrule(Fit declared) {
    if (declared == Fit::kUndeclared)
      return check_.Overrule(Rule::kUnknownProperty, entry_.name_path);
    check_.Overrule(
        declared == Fit::kWrong ? Rule::kAnyWrongType : Rule::kNarrowing,
        entry_.value_path);
  }

  // Programs pass void or an empty value for an option that they do not want.
  // That is harmless, but for an object that a load then tries to use.
  bool IsLeftOut() const {
    return entry_.is_option() && entry_.IsBlank() &&
           (wanted_.type_class() != TypeClass::kInterface ||
            list_.transfer == Transfer::kStore);
  }

  void ReportType(const Option* option) {
    bool certain = fit_ == Fit::kWrong;
    if (option != nullptr) {
      const std::optional<Scalar> value = ScalarIn(*entry_.value);
      certain |= option->exact && value != option->default_value &&
                 !OfficeWidens(wanted_, entry_.value->type());
      certain &= !option->only_warn_of_type;
    }
    certain &= !IsLeftOut();
    As(wanted_, may_be_void_)
        .Report(check_, fit_, ErrorIf(certain), Excerpt(name_),
                option != nullptr ? option->hint : std::string_view());
    entry_.faulty = certain || fit_ == Fit::kWrong;
  }

  std::span<const OptionBook::Property> Namesakes() const {
    return is_listed_ ? check_.book()->FindProperty(name_)
                      : std::span<const OptionBook::Property>();
  }

  // It costs the object a question, so it is for when some namesake objects.
  const Option* OptionOfObject() {
    return Description::OfServices(list_.registry, check_.book(),
                                   check_.Services())
        .FindOption(name_);
  }

  void CheckValue(const Option* option) {
    if (option == nullptr && Namesakes().empty()) return;
    const std::optional<Scalar> value = ScalarIn(*entry_.value);
    if (!value) return CheckLists(option);
    const auto objects = [&](const OptionBook::Property& each) {
      return !each.option->styles.empty()
                 ? check_.object().HasStyle(each.option->styles,
                                            entry_.text().value_or("")) == false
                 : !CheckAllowed(check_, *each.option, *value).empty();
    };
    if (option == nullptr && absl::c_any_of(Namesakes(), objects))
      option = OptionOfObject();
    if (option == nullptr) return;
    TextFaults faults = CheckAllowed(check_, *option, *value);
    entry_.faulty = !faults.empty();
    check_.Report(std::move(faults), RuleOfValue(*option), entry_.value_path);
  }

  void CheckLists(const Option* option) {
    const auto has_list = [](const OptionBook::Property& each) {
      return !each.option->list.empty();
    };
    if (option == nullptr && absl::c_any_of(Namesakes(), has_list))
      option = OptionOfObject();
    if (option == nullptr || option->list.empty()) return;
    CheckListsIn(check_,
                 Description::OfValue(list_.registry, check_.book(), *option),
                 *entry_.value, entry_.value_path, notation_);
  }

  void ReportMistake(const Mistake& mistake) {
    const bool misplaced = mistake.rule == Rule::kMisplacedOption;
    if (entry_.IsBlank())
      return check_.Overrule(Rule::kUnknownProperty, entry_.name_path);
    entry_.faulty = true;
    check_.Overrule(Rule::kUnknownProperty, entry_.name_path);
    check_.Report(ErrorIf(misplaced), mistake.rule, entry_.name_path,
                  Cat("the office does not read ", Quote(name_),
                      misplaced ? " here" : ""),
                  mistake.hint);
  }

  void WarnUnknown() {
    if (list_.partial || !check_.MaySearch()) return;
    NearestName nearest(name_);
    list_.ForEachName([&](std::string_view name) { nearest.Consider(name); });
    const bool may_be_meant =
        entry_.is_read && check_.MayBeProbe()
            ? !IsSlip(name_, nearest.best()) || !Namesakes().empty()
            : MayHaveMore() && nearest.best().empty();
    if (may_be_meant || (is_listed_ && IsTakenUnlisted()))
      return check_.Overrule(Rule::kUnknownProperty, entry_.name_path);
    Interview* const live = is_listed_ ? check_.live() : nullptr;
    std::optional<std::string> hint =
        live != nullptr ? FindElsewhere(*live, name_, !entry_.is_read)
                        : std::nullopt;
    if (!hint && !nearest.best().empty()) hint = Printable(nearest.Hint());
    check_.Report(
        Severity::kWarning, Rule::kUnknownProperty, entry_.name_path,
        Cat(list_.owner, " describes no property ", QuoteUnknown(name_)),
        hint.value_or("correct the name or leave it out, unless the "
                      "implementation documents it"));
  }

  // As Color is by a chart's data row.
  bool IsTakenUnlisted() {
    if (check_.object().HeldType(name_).value_or(Type()) == Type())
      return false;
    if (check_.live() != nullptr) check_.live()->KeepUnlisted(name_);
    return true;
  }

  // Our lists are whole only for the releases that they were held against.
  bool MayHaveMore() const {
    return list_.open ||
           (check_.office() && !IsProven(*check_.office()) &&
            std::any_of(list_.sets.begin(), list_.sets.end(),
                        [](const OptionSet* set) { return set->is_built_in; }));
  }

  void WarnAbsent(const Option& option) {
    const SpanAdvice advice(option.span, *check_.office());
    check_.Report(Severity::kWarning, Rule::kUnknownProperty, entry_.name_path,
                  Cat(option.name, " is read ", advice.when),
                  Cat("leave it out, or use ", advice.office));
  }

  Inspection& check_;
  const Description& list_;
  Entry& entry_;
  const Notation& notation_;
  const std::string_view name_ = *entry_.name;
  const bool is_listed_ = !list_.own.empty();
  // The best so far, and the declaration that gave it.
  Fit fit_ = Fit::kUndeclared;
  Type wanted_;
  bool may_be_void_ = false;
};

}  // namespace

bool Describes(const Description& list, std::string_view name) {
  return list.TypeOf(name) || list.FindMistake(name) != nullptr;
}

void CheckEntry(Inspection& check, const Description& list, Entry& entry,
                const Notation& notation) {
  if (!entry.name || check.walk().stopped()) return;
  // Basic programs pass arrays whose last entries are unused.
  if (entry.is_option() && entry.name->empty() && entry.value == Value())
    return check.Overrule(Rule::kUnknownProperty, entry.name_path);
  EntryChecker(check, list, entry, notation).Run();
}

void CheckEntries(Inspection& check, const Description& list, Entries& entries,
                  const Notation& notation, bool may_lack_required) {
  for (Entry& entry : entries) CheckEntry(check, list, entry, notation);
  CheckRelations(check, list, entries, may_lack_required);
}

void CheckListsIn(Inspection& check, const Description& list,
                  const Value& value, const Path& path,
                  const Notation& notation) {
  if (IsPropertyList(value.type())) {
    Entries entries(path);
    entries.AddAll(check, list, value);
    return CheckEntries(check, list, entries, notation);
  }
  if (!HoldsPropertyLists(value.type())) return;
  for (Path step = path.Step(); step.index < value.size(); ++step.index) {
    if (!check.Refused(step))
      CheckListsIn(check, list, value[step.index], step, notation);
  }
}

bool HasEffect(const Description& list, const Entry& entry) {
  if (!entry.value || entry.IsBlank()) return false;
  const Option* option = list.FindOption(*entry.name);
  return option == nullptr || !option->default_value ||
         ScalarIn(*entry.value) != option->default_value;
}

}  // namespace unomap::office_internal
