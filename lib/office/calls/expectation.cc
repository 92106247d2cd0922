#include "lib/office/calls/expectation.h"

namespace unomap::office_internal {
namespace {

bool SaysNothing(Type type) {
  return type == Type() || !type.is_defined() ||
         type.type_class() == TypeClass::kAny;
}

Expected ExpectDeclared(const Registry& registry, std::string_view name,
                        Type type, bool may_be_void) {
  if (!SaysNothing(type)) return {type, may_be_void};
  if (name == kFilterData) return {KnownType(registry, kPropertyValues)};
  return {};
}

std::optional<PropertySet> Published(std::optional<Description> description) {
  return description ? std::optional(std::move(*description).Publish())
                     : std::nullopt;
}

}  // namespace

Expected ExpectEntry(const PropertySet& set, std::string_view name) {
  const std::optional<Type> type = set.TypeOf(name);
  if (!type) return {};
  return ExpectDeclared(set.registry(), name, *type, set.MayBeVoid(name));
}

Expected ExpectProperty(const Registry& registry, CalledObject& object,
                        std::string_view name) {
  const std::optional<std::vector<PropertyDef>> listed =
      object.Properties(name);
  if (!listed) return {};
  for (const PropertyDef& each : *listed) {
    if (each.name != name) continue;
    return ExpectDeclared(registry, name,
                          KnownType(registry, each.type).value_or(Type()),
                          (each.flags & PropertyDef::kMaybeVoid) != 0);
  }
  return {};
}

Expected ExpectElement(const Registry& registry, CalledObject& object,
                       std::string_view name) {
  const Type element = object.ElementType().value_or(Type());
  // The configuration's elements are its properties too.
  if (SaysNothing(element))
    return name.empty() ? Expected() : ExpectProperty(registry, object, name);
  // Containers name an object's interface loosely.
  if (element.type_class() == TypeClass::kInterface) return {};
  return {element, true};
}

std::optional<std::size_t> SubjectOfOptions(const Method& method,
                                            std::size_t index) {
  switch (RoleOf(method, index)) {
    case ArgumentRole::kCommandArguments:
      return index == 1 ? 0 : 1;
    case ArgumentRole::kServiceArguments:
      return 0;
    default:
      return std::nullopt;
  }
}

std::optional<PropertySet> ExpectOptions(const Registry& registry,
                                         const Book& book, const Method& method,
                                         std::size_t index,
                                         std::string_view subject) {
  switch (RoleOf(method, index)) {
    case ArgumentRole::kCommandArguments:
      return Published(
          Description::OfArguments(registry, book, OptionBook::Key::kCommand,
                                   subject.substr(0, subject.find('?'))));
    case ArgumentRole::kServiceArguments:
      return Published(Description::OfArguments(
          registry, book, OptionBook::Key::kCreated, subject));
    default:
      if (index + 1 != method.parameters().size()) return std::nullopt;
      return Published(OptionsOf(registry, book, method, nullptr));
  }
}

std::optional<PropertySet> ExpectFilterData(const PropertySet& list,
                                            std::string_view filter_name) {
  return Published(
      Description::OfFilter(list.registry(), Description::Within(list).book,
                            filter_name, Transfer::kStore, Place::kFilterData));
}

}  // namespace unomap::office_internal
