// What is known of a method, and of the object, guides its arguments.

#include "lib/php/mapping/to_uno.h"
#include "lib/value/rules.h"

namespace unomap::php_internal {
namespace {

std::string_view TextOf(php::Value value) {
  // That of a com.sun.star.util.URL.
  if (value.kind() == php::Kind::kObject)
    value = value.Find("Complete").value_or(php::Value());
  return value.kind() == php::Kind::kString ? PhpAccess::Text(value) : "";
}

}  // namespace

Value PhpToUno::Argument(const php::Call& call, std::size_t index,
                         const Book& book, CalledObject* object) {
  const std::size_t earlier = walk_.diagnostic_count();
  const Value value = MapArgument(call, index, book, object);
  ConcealIfSecret(earlier, call.method.name());
  ConcealIfSecret(earlier, call.method.parameters()[index].name);
  if (index > 0) ConcealIfSecret(earlier, call.arguments[0]);
  return value;
}

Value PhpToUno::MapArgument(const php::Call& call, std::size_t index,
                            const Book& book, CalledObject* object) {
  const Registry& registry = names_.registry();
  const Parameter& parameter = call.method.parameters()[index];
  const TypeData& type = DataOf(parameter.type);
  const php::Value& value = call.arguments[index];
  const Path path = CallStep(parameter.name);
  const bool is_any = type.type_class == TypeClass::kAny;
  const bool is_any_list = type.element == &SimpleType(TypeClass::kAny);
  const ArgumentRole role =
      object != nullptr ? RoleOf(call.method, index) : ArgumentRole::kOther;
  is_for_office_ = object != nullptr;
  avoids_hypers_ = role == ArgumentRole::kCells;

  const php::Value& first = call.arguments[0];
  if (role == ArgumentRole::kProperty && is_any)
    return MapGuided(value, path, GuideProperty(first, book, *object));
  if (role == ArgumentRole::kProperties && is_any_list && value.is_list())
    return MapProperties(type, value, path, first.entries(), book, *object);
  if (role == ArgumentRole::kElement && is_any)
    return MapGuided(
        value, path,
        {ExpectElement(registry, *object, call.method, TextOf(first), book)});
  const std::optional<std::size_t> subject =
      object != nullptr ? SubjectOfOptions(call.method, index) : std::nullopt;
  const std::optional<PropertySet> options =
      ExpectOptions(registry, book, call.method, index,
                    subject ? TextOf(call.arguments[*subject]) : "", object);
  const PropertySet* set = options ? &*options : nullptr;
  if (role != ArgumentRole::kServiceArguments)
    return Whole(type, value, path, set);
  if (is_any_list && value.kind() == php::Kind::kArray && !value.is_list())
    return MapOptionsAsAnys(type, value, path, set);
  return Whole(type, value, path);
}

PhpToUno::Guide PhpToUno::GuideProperty(const php::Value& name,
                                        const Book& book,
                                        CalledObject& object) const {
  if (name.kind() != php::Kind::kString) return {};
  return {
      ExpectProperty(names_.registry(), object, PhpAccess::Text(name), book)};
}

Value PhpToUno::MapGuided(const php::Value& value, const Path& path,
                          const Guide& guide) {
  Value any;
  MapAny(value, reinterpret_cast<std::byte*>(&any), path, guide);
  return any;
}

Value PhpToUno::MapProperties(const TypeData& type, const php::Value& list,
                              const Path& path,
                              std::span<const php::Entry> names,
                              const Book& book, CalledObject& object) {
  const std::span<const php::Entry> entries = list.entries();
  Value result;
  std::byte* slots = walk_.NewSequence(
      *type.element, entries.size(), walk_.NewValue(type, result, path), path);
  for (Path step = path.Step();
       slots != nullptr && step.index < entries.size() && !walk_.stopped();
       ++step.index) {
    const php::Value name =
        step.index < names.size() ? names[step.index].value : php::Value();
    const std::size_t earlier = walk_.diagnostic_count();
    MapAny(entries[step.index].value, slots + step.index * sizeof(Value), step,
           GuideProperty(name, book, object));
    ConcealIfSecret(earlier, name);
  }
  return result;
}

// A service takes each option as an argument of its own.
Value PhpToUno::MapOptionsAsAnys(const TypeData& type,
                                 const php::Value& options, const Path& path,
                                 const PropertySet* set) {
  const TypeData* list_type = FindType(PhpAccess::View(kPropertyValues), path);
  if (list_type == nullptr) return {};
  const Value list = Whole(*list_type, options, path, set);
  Value result;
  std::byte* slots = walk_.NewSequence(
      *type.element, list.size(), walk_.NewValue(type, result, path), path);
  for (std::size_t i = 0; slots != nullptr && i < list.size(); ++i)
    Store(slots + i * sizeof(Value), list[i]);
  return result;
}

}  // namespace unomap::php_internal
