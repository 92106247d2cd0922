#include "lib/php/mapping/to_uno.h"

#include "lib/office/options/description.h"
#include "lib/php/mapping/names.h"
#include "lib/text/format.h"
#include "lib/text/secret_names.h"
#include "lib/text/unicode.h"
#include "lib/types/type_name.h"
#include "lib/value/rules.h"

namespace unomap::php_internal {

using php::Kind;

Value PhpToUno::Whole(const TypeData& type, const php::Value& value,
                      const Path& path, const PropertySet* set) {
  Value result;
  if (!names_.registry().Owns(HandleOf(type))) {
    ReportForeignType(walk_, type, path);
    return result;
  }
  WarnIfNotPortable(walk_, type, path);
  if (std::byte* slot = walk_.NewValue(type, result, path))
    Map(type, value, slot, path, set);
  return result;
}

void PhpToUno::Map(const TypeData& type, const php::Value& value,
                   std::byte* slot, const Path& path, const PropertySet* set) {
  switch (type.type_class) {
    case TypeClass::kVoid:
      if (value.kind() != Kind::kNull)
        rules_.Mismatch(value, type.name, "use null", path);
      return;
    case TypeClass::kBoolean:
      return Store(slot, rules_.Bool(value, type.name, path).value_or(false));
    case TypeClass::kFloat:
      return Store(slot,
                   static_cast<float>(
                       rules_.Real(value, true, type.name, path).value_or(0)));
    case TypeClass::kDouble:
      return Store(slot,
                   rules_.Real(value, false, type.name, path).value_or(0));
    case TypeClass::kChar:
      return MapChar(value, slot, path);
    case TypeClass::kString:
      if (const auto text = rules_.Text(value, type.name, path))
        StoreString(walk_, *text, slot, path);
      return;
    case TypeClass::kType:
      return Store(slot, FindType(value, path));
    case TypeClass::kAny:
      if (set == nullptr) return MapAny(value, slot, path, {});
      return MapAny(
          value, slot, path,
          {{KnownType(names_.registry(), kPropertyValues), false, *set}});
    case TypeClass::kSequence:
      return MapSequence(type, value, slot, path, set);
    case TypeClass::kStruct:
    case TypeClass::kException:
      return MapStruct(type, value, slot, path, {});
    case TypeClass::kInterface:
      return MapObject(type, value, slot, path);
    default:
      return MapInteger(type, value, slot, path);
  }
}

bool PhpToUno::TakesDigits(TypeClass type_class) const {
  return type_class == TypeClass::kHyper ||
         type_class == TypeClass::kUnsignedHyper ||
         (type_class == TypeClass::kUnsignedLong && options_.narrow_ints);
}

void PhpToUno::ConcealIfSecret(std::size_t earlier, std::string_view name) {
  if (walk_.diagnostic_count() > earlier && NamesSecret(name))
    walk_.Conceal(earlier);
}

void PhpToUno::ConcealIfSecret(std::size_t earlier, const php::Value& name) {
  if (name.kind() == Kind::kString)
    ConcealIfSecret(earlier, PhpAccess::Text(name));
}

void PhpToUno::MapInteger(const TypeData& type, const php::Value& value,
                          std::byte* slot, const Path& path) {
  const bool is_enum = type.type_class == TypeClass::kEnum;
  if (is_enum && value.kind() != Kind::kInt && !options_.apply_casts) {
    return rules_.Mismatch(
        value, type.name,
        Cat("use a constant such as ", PhpClassOf(HandleOf(type)),
            "::", PhpIdentifier(type.enumerators.front().name)),
        path);
  }
  const TypeData& range = is_enum ? SimpleType(TypeClass::kLong) : type;
  const std::optional<Integer> number = rules_.Whole(
      value, range.type_class, TakesDigits(range.type_class), type.name, path);
  if (!number) return;
  StoreInteger(range, *number, slot);
  if (is_enum && !HasEnumValue(type, Load<std::int32_t>(slot)))
    ReportEnumValue(walk_, type, Load<std::int32_t>(slot), path);
}

void PhpToUno::MapChar(const php::Value& value, std::byte* slot,
                       const Path& path) {
  if (value.kind() == Kind::kInt)
    return MapInteger(SimpleType(TypeClass::kChar), value, slot, path);
  constexpr const char* kHint =
      "use a string of one character up to U+FFFF, or its number";
  if (value.kind() != Kind::kString)
    return rules_.Mismatch(value, "char", kHint, path);
  const std::string_view text = PhpAccess::Text(value);
  const CodePoint point = text.empty() ? CodePoint{} : DecodeUtf8(text);
  if (point.size == 0 && !text.empty())
    return walk_.Error(Rule::kBadString, path, "the string is not UTF-8",
                       kHint);
  if (text.empty() || point.size != text.size() || point.value > 0xFFFF)
    return walk_.Error(Rule::kOutOfRange, path, "a char is one UTF-16 unit",
                       kHint);
  Store(slot, static_cast<char16_t>(point.value));
}

const TypeData* PhpToUno::FindType(const php::Value& name, const Path& path) {
  if (name.kind() != Kind::kString) {
    rules_.Mismatch(name, "type", "use the type's name, such as '[]long'",
                    path);
    return nullptr;
  }
  const absl::StatusOr<Type> type =
      names_.registry().FindType(PhpAccess::Text(name));
  if (!type.ok()) walk_.TypeError(type.status(), path);
  return type.ok() ? &DataOf(*type) : nullptr;
}

inline void PhpToUno::MapUnguidedAny(const php::Value& value, std::byte* slot,
                                     const Path& path) {
  if (value.kind() == Kind::kFloat) {
    Store(ValueAccess::Retype(AnyAt(slot), SimpleType(TypeClass::kDouble)),
          PhpAccess::Float(value));
  } else if (value.kind() == Kind::kString) {
    StoreString(
        walk_, PhpAccess::Text(value),
        ValueAccess::Retype(AnyAt(slot), SimpleType(TypeClass::kString)), path);
  } else {
    MapAny(value, slot, path, {});
  }
}

void PhpToUno::MapSequence(const TypeData& type, const php::Value& value,
                           std::byte* slot, const Path& path,
                           const PropertySet* set) {
  const TypeData& element = *type.element;
  if (element.type_class == TypeClass::kByte && value.kind() == Kind::kString) {
    const std::string_view bytes = PhpAccess::Text(value);
    if (std::byte* slots = walk_.NewSequence(element, bytes.size(), slot, path))
      bytes.copy(reinterpret_cast<char*>(slots), bytes.size());
    return;
  }
  const std::optional<std::span<const php::Entry>> entries =
      rules_.Array(value, type.name, path);
  if (!entries) return;
  const bool is_options = IsPropertyList(HandleOf(type));
  const bool has_keys = value.kind() == Kind::kArray && !value.is_list();
  const bool by_name =
      is_options && has_keys && !PhpAccess::Table(value).has_numeric_key;
  if (has_keys && !by_name && !options_.apply_casts) {
    return walk_.Error(Rule::kWrongKind, path,
                       Cat("expected ", WithArticle(type.name),
                           ", but the array's keys are not 0, 1, 2 and so on"),
                       "renumber it with array_values");
  }
  std::byte* slots = walk_.NewSequence(element, entries->size(), slot, path);
  const ListGuide list = GuideList(is_options ? set : nullptr, *entries);
  const std::string_view class_name =
      by_name ? PhpAccess::Text(php::Value::String(
                    PhpClassOf(HandleOf(element)), walk_.arena()))
              : "";
  for (Path step = path.Step();
       slots != nullptr && step.index < entries->size() && !walk_.stopped();
       ++step.index) {
    const php::Entry& entry = (*entries)[step.index];
    std::byte* item = slots + step.index * element.size;
    if (by_name) {
      const php::Entry members[] = {{PhpAccess::View(kNameStep), entry.key},
                                    {PhpAccess::View(kValueStep), entry.value}};
      const php::Value pair =
          PhpAccess::NewTable(Kind::kObject, class_name, 2, walk_.arena(),
                              [&](std::size_t i) { return members[i]; });
      MapStruct(element, pair, item, step, GuideEntry(list, entry.key));
    } else if (is_options) {
      MapStruct(
          element, entry.value, item, step,
          GuideEntry(list, entry.value.Find(kNameStep).value_or(php::Value())));
    } else if (element.type_class == TypeClass::kAny) {
      MapUnguidedAny(entry.value, item, step);
    } else {
      Map(element, entry.value, item, step,
          IsPropertyList(HandleOf(element)) ? set : nullptr);
    }
  }
}

const TypeData* PhpToUno::InstanceOf(const TypeData& type,
                                     const php::Value& value) const {
  if (value.kind() != Kind::kObject) return nullptr;
  const std::string_view class_name = value.class_name();
  if (class_name == kLiveObjectClass)
    return type.type_class == TypeClass::kInterface ? &type : nullptr;
  if (last_instance_.type != &type || last_instance_.class_name != class_name)
    last_instance_ = {&type, class_name, SearchLineage(type, class_name)};
  return last_instance_.own;
}

const TypeData* PhpToUno::SearchLineage(const TypeData& type,
                                        std::string_view class_name) const {
  for (const Definition* each : names_.Lineage(class_name, classes_)) {
    if (each->name == WithoutTypeArguments(type.name)) return &type;
    const absl::StatusOr<Type> own = names_.registry().FindType(each->name);
    if (own.ok() && own->IsA(HandleOf(type))) return &DataOf(*own);
  }
  return nullptr;
}

void PhpToUno::MapStruct(const TypeData& type, const php::Value& value,
                         std::byte* slot, const Path& path,
                         const Guide& of_value) {
  const TypeData* own = InstanceOf(type, value);
  if (own == nullptr)
    return rules_.Mismatch(value, type.name,
                           Cat("use new ", PhpClassOf(HandleOf(type)), "(...)"),
                           path);
  if (!walk_.Enter(path)) return;
  if (own != &type) WarnSliced(walk_, type, *own, path);
  StoreDefault(type, slot);
  const auto [names, is_new] = member_names_.try_emplace(own);
  if (is_new) names->second = PhpMembersOf(HandleOf(*own));
  const bool is_application = classes_.Find(value.class_name()) != nullptr;
  rules_.ForEachMember(
      value, names->second, is_application, path,
      [&](std::size_t i, const php::Value& member) {
        if (i >= type.slots.size() ||
            (member.kind() == Kind::kNull && NullIsDefault(type, i)))
          return;
        const Path step = path.Step(&type.members[i].name);
        const std::size_t earlier = walk_.diagnostic_count();
        if (type.slots[i].type_class == TypeClass::kAny) {
          MapAny(member, slot + type.slots[i].offset, step, of_value);
        } else {
          Map(*type.slots[i].type, member, slot + type.slots[i].offset, step);
        }
        if (walk_.diagnostic_count() == earlier) return;
        ConcealIfSecret(earlier, type.members[i].name);
        ConcealIfSecret(earlier, value.Find(kNameStep).value_or(php::Value()));
      });
}

void PhpToUno::MapObject(const TypeData& type, const php::Value& value,
                         std::byte* slot, const Path& path) {
  if (value.kind() == Kind::kNull) return StoreNull(slot);
  const auto hint = [&] {
    return Cat("use null, or an object that implements ",
               PhpClassOf(HandleOf(type)));
  };
  if (value.kind() != Kind::kObject)
    return rules_.Mismatch(value, type.name, hint(), path);
  if (InstanceOf(type, value) == nullptr) {
    return walk_.Error(
        Rule::kBadInterface, path,
        Cat(Excerpt(value.class_name()), " does not implement ", type.name),
        hint());
  }
  const absl::StatusOr<std::string_view> oid =
      value.Find(kOidProperty).value_or(php::Value()).Get<std::string_view>();
  if (!oid.ok())
    return walk_.Error(Rule::kBadString, path, "the object has no id",
                       "give it a string in the public property $oid");
  StoreOid(walk_, *oid, slot, path);
}

}  // namespace unomap::php_internal
