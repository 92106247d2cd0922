#include <algorithm>

#include "absl/algorithm/container.h"
#include "lib/office/options/description.h"
#include "lib/php/mapping/names.h"
#include "lib/php/mapping/to_uno.h"
#include "lib/text/format.h"
#include "lib/value/rules.h"

namespace unomap::php_internal {

using php::Kind;

namespace {

bool IsWrapper(const php::Value& value) {
  return value.kind() == Kind::kObject &&
         FoldedName(value.class_name()) == FoldedName(kAnyClass);
}

}  // namespace

Value PhpToUno::Property(const PropertySet& set, std::string_view name,
                         const php::Value& value) {
  const std::size_t earlier = walk_.diagnostic_count();
  const Value any =
      MapGuided(value, kRoot, GuideEntry({&set}, PhpAccess::View(name)));
  ConcealIfSecret(earlier, name);
  return any;
}

void PhpToUno::MapAny(const php::Value& value, std::byte* slot,
                      const Path& path, const Guide& guide) {
  if (IsWrapper(value)) return MapWrapper(value, slot, path, guide);
  const TypeData* held = Suits(guide.expected, value)
                             ? &DataOf(*guide.expected.type)
                             : NaturalType(value, path);
  if (held == nullptr) return;
  if (std::byte* inner = NewHeldValue(walk_, *held, slot, path))
    Map(*held, value, inner, path, guide.entries());
}

void PhpToUno::MapWrapper(const php::Value& wrapper, std::byte* slot,
                          const Path& path, const Guide& guide) {
  const std::string members[] = {"type", "value"};
  php::Value parts[] = {PhpAccess::View("void"), {}};
  rules_.ForEachMember(
      wrapper, members, false, path,
      [&](std::size_t i, const php::Value& part) { parts[i] = part; });
  const TypeData* held = FindType(parts[0], path);
  if (held == nullptr) return;
  if (std::byte* inner = NewHeldValue(walk_, *held, slot, path))
    Map(*held, parts[1], inner, path, guide.entries());
}

const TypeData* PhpToUno::NaturalType(const php::Value& value,
                                      const Path& path) {
  switch (value.kind()) {
    case Kind::kNull:
      return &SimpleType(TypeClass::kVoid);
    case Kind::kBool:
      return &SimpleType(TypeClass::kBoolean);
    case Kind::kInt:
      return &SimpleType(
          Fits(TypeClass::kLong, Integer::Of(PhpAccess::Int(value)))
              ? TypeClass::kLong
          : avoids_hypers_ ? TypeClass::kDouble
                           : TypeClass::kHyper);
    case Kind::kFloat:
      return &SimpleType(TypeClass::kDouble);
    case Kind::kString:
      return &SimpleType(TypeClass::kString);
    case Kind::kObject:
      return TypeOfObject(value, path);
    default:
      if (value.is_list()) return TypeOfList(value, path);
  }
  if (value.kind() == Kind::kResource) {
    walk_.Error(Rule::kNoUnoType, path, "a resource has no UNO type",
                "read its contents, and pass those");
  } else {
    walk_.Error(Rule::kNoUnoType, path, "an array with keys has no UNO type",
                Cat("renumber it with array_values, or for options use new ",
                    kAnyClass, "('", kPropertyValues, "', $array)"));
  }
  return nullptr;
}

// Within an any, an office reads a table as [][]any and structs as a sequence
// of their own type. It passes over a []any of either.
const TypeData* PhpToUno::TypeOfList(const php::Value& list, const Path& path) {
  const std::span<const php::Entry> entries = list.entries();
  const auto all = [&](auto holds) {
    return is_for_office_ && !entries.empty() &&
           std::all_of(
               entries.begin(), entries.end(),
               [&](const php::Entry& each) { return holds(each.value); });
  };
  std::string name = "[]any";
  if (all([](const php::Value& each) {
        return each.kind() == Kind::kArray && each.is_list() &&
               (each.entries().empty() ||
                each.entries()[0].value.kind() != Kind::kObject);
      })) {
    name = "[][]any";
  } else if (all([&](const php::Value& each) {
               return each.kind() == Kind::kObject &&
                      each.class_name() == entries[0].value.class_name();
             })) {
    const Definition* cls = names_.Find(entries[0].value.class_name());
    const auto* def =
        cls != nullptr ? std::get_if<StructDef>(&cls->body) : nullptr;
    if (def != nullptr && def->parameters.empty()) name = Cat("[]", cls->name);
  }
  return FindType(PhpAccess::View(name), path);
}

const TypeData* PhpToUno::TypeOfObject(const php::Value& object,
                                       const Path& path) {
  if (object.class_name() == kLiveObjectClass)
    return &DataOf(names_.registry().x_interface());
  const std::vector<const Definition*> lineage =
      names_.Lineage(object.class_name(), classes_);
  if (lineage.empty()) {
    const std::string hint = names_.Suggest(object.class_name());
    walk_.Error(
        Rule::kNoUnoType, path, Cat(DescribeKind(object), " has no UNO type"),
        hint.empty() ? "use a class that `unomap stubs` declares" : hint);
    return nullptr;
  }
  const auto* def = std::get_if<StructDef>(&lineage[0]->body);
  if (def == nullptr || def->parameters.empty())
    return FindType(PhpAccess::View(lineage[0]->name), path);
  walk_.Error(Rule::kAnyNeedsWrapper, path,
              Cat(DescribeKind(object), " does not say which UNO type it is"),
              Cat("wrap it: new ", kAnyClass, "('", lineage[0]->name,
                  "<...>', $value)"));
  return nullptr;
}

// As an older struct is in a list of sort keys, or a constant beyond an enum.
bool PhpToUno::IsOfOtherTakenType(const Expected& expected,
                                  const php::Value& value) const {
  return absl::c_any_of(expected.also, [&](const std::string& name) {
    if (value.kind() == Kind::kInt) {
      return name == "long" &&
             expected.type->type_class() == TypeClass::kEnum &&
             !expected.type->FindEnumerator(
                 static_cast<std::int32_t>(PhpAccess::Int(value)));
    }
    if (value.kind() != Kind::kArray || value.entries().empty()) return false;
    const Type element = KnownType(names_.registry(), name)
                             .value_or(Type())
                             .element()
                             .value_or(Type());
    const php::Value& first = value.entries()[0].value;
    return element.type_class() == TypeClass::kStruct &&
           first.kind() == Kind::kObject &&
           InstanceOf(DataOf(element), first) != nullptr;
  });
}

// A value that does not keeps its own type, for the property's rules to judge.
bool PhpToUno::Suits(const Expected& expected, const php::Value& value) const {
  if (!expected.type || IsOfOtherTakenType(expected, value)) return false;
  const TypeData& type = DataOf(*expected.type);
  const TypeClass wanted = type.type_class;
  const bool is_scalar = IsPrimitive(wanted) || wanted == TypeClass::kString ||
                         wanted == TypeClass::kEnum;
  switch (value.kind()) {
    case Kind::kNull:
      return !expected.may_be_void &&
             (wanted == TypeClass::kString || wanted == TypeClass::kSequence ||
              wanted == TypeClass::kInterface);
    case Kind::kArray:
      return wanted == TypeClass::kSequence;
    // A derived struct keeps its own members.
    case Kind::kObject:
      return (wanted == TypeClass::kInterface || !type.arguments.empty()) &&
             InstanceOf(type, value) != nullptr;
    case Kind::kInt:
      if (is_scalar && wanted != TypeClass::kBoolean &&
          wanted != TypeClass::kString)
        return true;
      break;
    case Kind::kFloat:
      if (IsFloating(wanted) ||
          (IsInteger(wanted) && options_.whole_floats && IsWholeFloat(value) &&
           Fits(wanted, Integer::Of(static_cast<std::int64_t>(
                            PhpAccess::Float(value))))))
        return true;
      break;
    case Kind::kString:
      if (wanted == TypeClass::kChar || wanted == TypeClass::kType ||
          type.name == "[]byte" ||
          (TakesDigits(wanted) && IsDecimalInteger(PhpAccess::Text(value))))
        return true;
      break;
    default:
      break;
  }
  return is_scalar && options_.apply_casts;
}

PhpToUno::ListGuide PhpToUno::GuideList(
    const PropertySet* set, std::span<const php::Entry> entries) const {
  ListGuide list = {set};
  if (set == nullptr) return list;
  php::Value filter;
  for (const auto& [key, value] : entries) {
    const bool by_name = key.kind() == Kind::kString;
    if ((by_name ? key : value.Find(kNameStep)) != PhpAccess::View(kFilterName))
      continue;
    filter = by_name ? value : value.Find(kValueStep).value_or(php::Value());
  }
  if (IsWrapper(filter)) filter = filter.Find("value").value_or(php::Value());
  if (filter.kind() == Kind::kString)
    list.filter = ExpectFilterData(*set, PhpAccess::Text(filter));
  return list;
}

PhpToUno::Guide PhpToUno::GuideEntry(const ListGuide& list,
                                     const php::Value& name) const {
  if (list.set == nullptr || name.kind() != Kind::kString) return {};
  const std::string_view text = PhpAccess::Text(name);
  Guide guide = {ExpectEntry(*list.set, text)};
  if (text == kFilterData && list.filter) guide.expected.options = list.filter;
  return guide;
}

}  // namespace unomap::php_internal
