#include "lib/office/calls/expectation.h"

#include "absl/algorithm/container.h"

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

// `option` may be null.
std::optional<PropertySet> ListOf(const Description& owner,
                                  const Option* option) {
  if (option == nullptr || option->list.empty()) return std::nullopt;
  return Description::OfValue(owner.registry, owner.book, *option).Publish();
}

}  // namespace

Expected ExpectEntry(const PropertySet& set, std::string_view name) {
  const std::optional<Type> type = set.TypeOf(name);
  if (!type) return {};
  Expected expected =
      ExpectDeclared(set.registry(), name, *type, set.MayBeVoid(name));
  const Description& owner = Description::Within(set);
  const Option* option = owner.FindOption(name);
  expected.options = ListOf(owner, option);
  if (option != nullptr) expected.also = option->also;
  return expected;
}

Expected ExpectProperty(const Registry& registry, CalledObject& object,
                        std::string_view name, const Book& book) {
  const std::optional<std::vector<PropertyDef>> listed =
      object.Properties(name);
  if (!listed) return {};
  const auto own = absl::c_find_if(
      *listed, [&](const PropertyDef& each) { return each.name == name; });
  if (own == listed->end()) return {};
  Expected expected = ExpectDeclared(
      registry, name, KnownType(registry, own->type).value_or(Type()),
      (own->flags & PropertyDef::kMaybeVoid) != 0);
  if (book != nullptr &&
      absl::c_any_of(book->FindProperty(name), [](const auto& each) {
        return !each.option->list.empty();
      })) {
    const Description owner =
        Description::OfServices(registry, book, object.Services());
    expected.options = ListOf(owner, owner.FindOption(name));
  }
  return expected;
}

Expected ExpectElement(const Registry& registry, CalledObject& object,
                       const Method& method, std::string_view name,
                       const Book& book) {
  const Type element = object.ElementType().value_or(Type());
  // The configuration's elements are its properties too.
  if (SaysNothing(element))
    return name.empty() ? Expected() : ExpectProperty(registry, object, name);
  // Containers name an object's interface loosely.
  if (element.type_class() == TypeClass::kInterface) return {};
  if (book == nullptr || !HoldsPropertyLists(element)) return {element, true};
  return {element, true,
          Published(Description::OfMethod(
              registry, book, method, [&] { return object.Services(); },
              std::nullopt))};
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
                                         std::string_view subject,
                                         CalledObject* object) {
  switch (RoleOf(method, index)) {
    case ArgumentRole::kCommandArguments:
      return Published(
          Description::OfArguments(registry, book, OptionBook::Key::kCommand,
                                   subject.substr(0, subject.find('?'))));
    case ArgumentRole::kServiceArguments:
      return Published(Description::OfArguments(
          registry, book, OptionBook::Key::kCreated, subject));
    default:
      if (index != ListParameter(method)) return std::nullopt;
      return Published(OptionsOf(registry, book, method, object));
  }
}

std::optional<PropertySet> ExpectFilterData(const PropertySet& list,
                                            std::string_view filter_name) {
  return Published(
      Description::OfFilter(list.registry(), Description::Within(list).book,
                            filter_name, Transfer::kStore, Place::kFilterData));
}

}  // namespace unomap::office_internal
