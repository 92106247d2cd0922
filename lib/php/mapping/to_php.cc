#include "lib/php/mapping/to_php.h"

#include "absl/container/node_hash_map.h"
#include "lib/php/mapping/uno_names.h"
#include "lib/php/values/access.h"
#include "lib/text/format.h"
#include "lib/text/number.h"
#include "lib/text/unicode.h"

namespace unomap::php_internal {

namespace {

class ToPhp {
 public:
  ToPhp(BuildingWalk& walk, const php::MapperOptions& options)
      : walk_(walk), options_(options) {}

  php::Value Map(const TypeData& type, const std::byte* slot,
                 const Path& path) {
    switch (type.type_class) {
      case TypeClass::kVoid:
        return {};
      case TypeClass::kString:
        return NewPhpString(walk_, LoadText(slot), path);
      case TypeClass::kType:
        return NewPhpString(walk_, Load<const TypeData*>(slot)->name, path);
      case TypeClass::kAny:
        return MapAny(AnyAt(slot), path);
      case TypeClass::kEnum:
        return php::Value::Int(Load<std::int32_t>(slot));
      case TypeClass::kSequence:
        return MapSequence(*type.element, LoadElements(slot), path);
      case TypeClass::kStruct:
      case TypeClass::kException:
        return MapMembers(type, slot, path);
      case TypeClass::kInterface:
        if (LoadText(slot).empty()) return {};
        return Object(NamesOf(type).front(),
                      {{PhpAccess::View(kOidProperty),
                        NewPhpString(walk_, LoadText(slot), path)}});
      default:
        return WithPrimitive(type.type_class, [&]<typename T>(T) {
          return MapPrimitive(Load<T>(slot), path);
        });
    }
  }

 private:
  php::Value Object(const php::Value& class_name,
                    std::initializer_list<php::Entry> entries) {
    return PhpAccess::NewTable(
        php::Kind::kObject, PhpAccess::Text(class_name), entries.size(),
        walk_.arena(), [&](std::size_t i) { return entries.begin()[i]; });
  }

  // The class's name and then the members', in the arena.
  const std::vector<php::Value>& NamesOf(const TypeData& type) {
    std::vector<php::Value>& names = names_[&type];
    if (!names.empty()) return names;
    names.push_back(
        php::Value::String(PhpClassOf(HandleOf(type)), walk_.arena()));
    for (const std::string& member : PhpMembersOf(HandleOf(type)))
      names.push_back(php::Value::String(member, walk_.arena()));
    return names;
  }

  template <typename T>
  php::Value MapPrimitive(T primitive, const Path& path) {
    if constexpr (std::is_same_v<T, bool>) {
      return php::Value::Bool(primitive);
    } else if constexpr (std::is_floating_point_v<T>) {
      return php::Value::Float(primitive);
    } else if constexpr (std::is_same_v<T, char16_t>) {
      const std::optional<std::string> text = ToUtf8({&primitive, 1});
      return text ? NewPhpString(walk_, *text, path)
                  : php::Value::Int(primitive);
    } else {
      const Integer number = Integer::Of(primitive);
      const bool fits = options_.narrow_ints
                            ? number.As<std::int32_t>().has_value()
                            : number.As<std::int64_t>().has_value();
      return fits ? php::Value::Int(static_cast<std::int64_t>(number.bits()))
                  : NewPhpString(walk_, Cat(+primitive), path);
    }
  }

  static bool NamesItsType(const TypeData& type, const php::Value& value) {
    switch (type.type_class) {
      case TypeClass::kVoid:
      case TypeClass::kBoolean:
      case TypeClass::kLong:
      case TypeClass::kDouble:
      case TypeClass::kString:
        return true;
      case TypeClass::kHyper:
        return value.kind() == php::Kind::kInt &&
               !Integer::Of(PhpAccess::Int(value)).As<std::int32_t>();
      case TypeClass::kSequence:
        return type.element->type_class == TypeClass::kAny;
      default:
        return value.kind() == php::Kind::kObject && type.arguments.empty();
    }
  }

  php::Value MapAny(const Value& any, const Path& path) {
    const TypeData& held = TypeOf(any);
    const php::Value value = Map(held, SlotOf(any), path);
    if (!options_.wrap_any && NamesItsType(held, value)) return value;
    return Object(
        PhpAccess::View(kAnyClass),
        {{PhpAccess::View("type"), NewPhpString(walk_, held.name, path)},
         {PhpAccess::View("value"), value}});
  }

  php::Value MapSequence(const TypeData& element, Elements elements,
                         const Path& path) {
    if (options_.bytes_as_strings && element.type_class == TypeClass::kByte)
      return NewPhpString(
          walk_,
          {reinterpret_cast<const char*>(elements.slots), elements.count},
          path);
    if (!EnterTable(walk_, elements.count, path)) return {};
    // A spreadsheet's cells take the short way.
    const bool is_unwrapped =
        element.type_class == TypeClass::kAny && !options_.wrap_any;
    Path step = path.Step();
    return PhpAccess::NewList(
        elements.count, walk_.arena(), [&](std::size_t i) {
          step.index = i;
          if (is_unwrapped) {
            const Value& any = AnyAt(elements.slots + i * sizeof(Value));
            if (const auto number = any.TryGet<double>())
              return php::Value::Float(*number);
            if (const auto text = any.TryGet<std::string_view>())
              return NewPhpString(walk_, *text, step);
          }
          return Map(element, elements.slots + i * element.size, step);
        });
  }

  php::Value MapMembers(const TypeData& type, const std::byte* slot,
                        const Path& path) {
    if (!EnterTable(walk_, type.slots.size(), path)) return {};
    const std::vector<php::Value>& names = NamesOf(type);
    return PhpAccess::NewTable(
        php::Kind::kObject, PhpAccess::Text(names[0]), type.slots.size(),
        walk_.arena(), [&](std::size_t i) {
          return php::Entry{
              names[i + 1],
              Map(*type.slots[i].type, slot + type.slots[i].offset,
                  path.Step(&type.members[i].name))};
        });
  }

  BuildingWalk& walk_;
  const php::MapperOptions& options_;
  absl::node_hash_map<const TypeData*, std::vector<php::Value>> names_;
};

}  // namespace

php::Value UnoToPhp(BuildingWalk& walk, const php::MapperOptions& options,
                    const TypeData& type, const Value& value,
                    const Path& path) {
  return ToPhp(walk, options).Map(type, SlotOf(type, value), path);
}

}  // namespace unomap::php_internal
