#include "lib/office/checker.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/value/merge.h"
#include "lib/value/rules.h"
#include "lib/value/walk.h"

namespace unomap::internal {

namespace {

// From best to worst.
enum class Fit { kGood, kNarrowing, kWrong, kUndeclared };

bool IsNumber(TypeClass type_class) {
  return IsInteger(type_class) || IsFloating(type_class);
}

bool IsReference(const Value& value) {
  return value.type().type_class() == TypeClass::kInterface;
}

bool IsNull(const Value& value) {
  return IsReference(value) && value.GetOid()->empty();
}

std::string Describe(const Value& value) {
  if (value.type() == Type()) return "is void";
  if (IsReference(value))
    return IsNull(value) ? "holds null" : "holds an object";
  return Cat("holds ", WithArticle(value.type().name()));
}

}  // namespace

class PropertyChecker {
 public:
  PropertyChecker(const Notation& notation, const Limits& limits,
                  const std::vector<Diagnostic>& found)
      : notation_(notation), walk_(limits) {
    for (const Diagnostic& each : found) {
      if (each.is_error()) refused_.insert(each.path);
    }
  }

  std::vector<Diagnostic> Check(const PropertySet& set, PropertyName name,
                                const Value& value) {
    if (!Refused(kRoot) && !set.registry_.Owns(value.type())) {
      ReportForeignType(walk_, TypeOf(value), kRoot);
    } else if (name) {
      CheckEntry(set,
                 {*name, Refused(kRoot) ? std::nullopt : std::optional(value)},
                 kRoot, kRoot);
    } else if (!Refused(kRoot) && IsPropertyList(value.type())) {
      CheckList(set, value, kRoot);
    } else if (const auto list = set.registry_.FindType(kPropertyValues);
               !list.ok()) {
      walk_.TypeError(list.status(), kRoot);
    } else if (!Refused(kRoot)) {
      ReportWrongType("a list of properties", *list, value, kRoot);
    }
    return walk_.Finish().diagnostics();
  }

 private:
  // Either half is missing if it was refused.
  struct Entry {
    std::optional<std::string_view> name;
    std::optional<Value> value;
  };

  bool Refused(const Path& path) const {
    return !refused_.empty() && refused_.contains(path.ToString());
  }

  Entry EntryAt(const Value& list, const Path& step) const {
    Entry entry;
    if (Refused(step)) return entry;
    const Value pair = *list.At(step.index);
    if (!Refused(step.Step(&kNameStep)))
      entry.name = *pair.At(kNameStep)->Get<std::string_view>();
    if (!Refused(step.Step(&kValueStep))) entry.value = *pair.At(kValueStep);
    return entry;
  }

  // What describes the list's FilterData. Of two FilterNames, the office takes
  // the last.
  std::optional<PropertySet> FilterOf(const PropertySet& set, const Value& list,
                                      const Path& path) const {
    if (!set.TypeOf(kFilterName) || !set.TypeOf(kFilterData))
      return std::nullopt;
    std::optional<std::string_view> filter;
    for (Path step = path.Step(); step.index < list.size(); ++step.index) {
      const auto [name, value] = EntryAt(list, step);
      if (name == kFilterName && value &&
          value->type().type_class() == TypeClass::kString) {
        filter = *value->Get<std::string_view>();
      }
    }
    return filter ? PropertySet::OfFilter(set.registry_, *filter)
                  : std::nullopt;
  }

  void CheckList(const PropertySet& set, const Value& list, const Path& path) {
    if (!walk_.Enter(path)) return;
    const std::optional<PropertySet> filter = FilterOf(set, list, path);
    for (Path step = path.Step(); step.index < list.size() && !walk_.stopped();
         ++step.index) {
      const Entry entry = EntryAt(list, step);
      const Path value_path = step.Step(&kValueStep);
      if (!filter || entry.name != kFilterData || !entry.value) {
        CheckEntry(set, entry, step.Step(&kNameStep), value_path);
      } else if (entry.value->type().name() == kPropertyValues &&
                 IsPropertyList(entry.value->type())) {
        CheckList(*filter, *entry.value, value_path);
      } else if (const auto options = set.registry_.FindType(kPropertyValues);
                 options.ok()) {
        ReportWrongType(Cat("the FilterData of ", filter->owner_), *options,
                        *entry.value, value_path);
      }
    }
  }

  void CheckEntry(const PropertySet& set, const Entry& entry,
                  const Path& name_path, const Path& path) {
    if (!entry.name) return;
    // Two included services may declare one name differently.
    Fit best = Fit::kUndeclared;
    const PropertyDef* chosen = nullptr;
    set.ForEach([&](const PropertyDef& property) {
      if (best == Fit::kGood || property.name != *entry.name) return;
      const Fit fit =
          entry.value ? Judge(set, property, *entry.value, path) : Fit::kGood;
      if (fit >= best) return;
      best = fit;
      chosen = &property;
    });
    if (chosen == nullptr) return WarnUnknown(set, *entry.name, name_path);
    if (best == Fit::kGood) return;
    const Type wanted = set.Resolve(*chosen);
    if (best == Fit::kWrong) {
      return ReportWrongType(Excerpt(*entry.name), wanted, *entry.value, path,
                             chosen->flags);
    }
    walk_.Warn(Rule::kNarrowing, path,
               Cat(Excerpt(*entry.name), " takes ", WithArticle(wanted.name()),
                   ", but the any ", Describe(*entry.value),
                   ", which the office may refuse or ignore"),
               notation_.HowToHold(wanted));
  }

  Fit Judge(const PropertySet& set, const PropertyDef& property,
            const Value& value, const Path& path) const {
    const Type wanted = set.Resolve(property);
    const TypeClass to = wanted.type_class();
    const TypeClass from = value.type().type_class();
    if (IsAssignable(wanted, value.type())) return Fit::kGood;
    if (from == TypeClass::kVoid &&
        (property.flags & PropertyDef::kMaybeVoid) != 0)
      return Fit::kGood;
    if (to == TypeClass::kInterface && IsReference(value) &&
        (IsNull(value) || notation_.MayImplement(value.type(), wanted, path))) {
      return Fit::kGood;
    }
    // Objects list some enums as integers: Writer's ParaAdjust, for one.
    if (!set.own_.empty() && IsInteger(to) && from == TypeClass::kEnum)
      return Fit::kNarrowing;
    // And they list BorderLine2 where they take a BorderLine too.
    if (!set.own_.empty() && to == TypeClass::kStruct &&
        wanted.IsA(value.type()))
      return Fit::kNarrowing;
    const bool narrowing = to == TypeClass::kEnum
                               ? IsInteger(from)
                               : IsNumber(to) && IsNumber(from);
    return narrowing ? Fit::kNarrowing : Fit::kWrong;
  }

  void ReportWrongType(std::string_view taker, Type wanted, const Value& value,
                       const Path& path, std::uint16_t flags = 0) {
    const bool is_object = wanted.type_class() == TypeClass::kInterface;
    std::string hint =
        is_object ? Cat("pass an object that implements ", wanted.name())
                  : notation_.HowToHold(wanted);
    if (IsNull(value) && (flags & PropertyDef::kMaybeVoid) != 0) {
      Append(hint, "; for no value, ", notation_.HowToHold(Type()));
    }
    walk_.Error(Rule::kAnyWrongType, path,
                Cat(taker, " takes ", WithArticle(wanted.name()),
                    ", but the any ", Describe(value),
                    is_object && IsReference(value) ? " that is none" : ""),
                std::move(hint));
  }

  void WarnUnknown(const PropertySet& set, std::string_view name,
                   const Path& path) {
    // Past the limit a warning is dropped, so its search would be in vain.
    if (unknown_names_++ >= walk_.limits().max_diagnostics) return;
    NearestName nearest(name);
    set.ForEach(
        [&](const PropertyDef& property) { nearest.Consider(property.name); });
    walk_.Warn(Rule::kUnknownProperty, path,
               Cat(set.owner_, " describes no property ", Quote(name)),
               nearest.best().empty() ? "correct the name or leave it out, "
                                        "unless the implementation documents it"
                                      : Printable(nearest.Hint()));
  }

  const Notation& notation_;
  Walk walk_;
  absl::flat_hash_set<std::string> refused_;
  std::size_t unknown_names_ = 0;
};

std::optional<PropertySet> DescriptorOf(const Registry& registry,
                                        const Method& method) {
  constexpr std::pair<std::string_view, std::string_view> kTakers[] = {
      {"com.sun.star.frame.XComponentLoader", "loadComponentFromURL"},
      {"com.sun.star.frame.XLoadable", "load"},
      {"com.sun.star.frame.XStorable", "storeAsURL"},
      {"com.sun.star.frame.XStorable", "storeToURL"},
      {"com.sun.star.frame.XStorable2", "storeSelf"},
  };
  const std::pair name(method.declaring_type().name(), method.name());
  if (std::count(std::begin(kTakers), std::end(kTakers), name) == 0 ||
      method.parameters().empty())
    return std::nullopt;
  absl::StatusOr<PropertySet> set =
      PropertySet::OfService(registry, "com.sun.star.document.MediaDescriptor");
  return set.ok() ? std::optional(*std::move(set)) : std::nullopt;
}

bool IsPropertyList(Type type) {
  if (type.name() != kPropertyValues &&
      type.name() != "[]com.sun.star.beans.NamedValue")
    return false;
  // A type file may have redefined them.
  const Type entry = *type.element();
  const std::optional<std::size_t> name = entry.FindMember(kNameStep);
  return name &&
         entry.members()[*name].type.type_class() == TypeClass::kString &&
         entry.FindMember(kValueStep);
}

std::vector<Diagnostic> CheckProperties(const PropertySet& set,
                                        PropertyName name, const Value& value,
                                        const Notation& notation,
                                        const Limits& limits,
                                        std::vector<Diagnostic> found) {
  const bool stopped = std::any_of(
      found.begin(), found.end(),
      [](const Diagnostic& each) { return each.rule == Rule::kLimitExceeded; });
  if (stopped) return found;
  std::vector<Diagnostic> own =
      PropertyChecker(notation, limits, found).Check(set, name, value);
  return MergePasses(std::move(found), std::move(own));
}

}  // namespace unomap::internal
