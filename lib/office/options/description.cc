#include "lib/office/options/description.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"

namespace unomap::office_internal {
namespace {

using Key = OptionBook::Key;

// The service by which a type file describes a filter's FilterData.
std::string ServiceOfFilter(std::string_view filter) {
  std::string service = !filter.empty() && absl::ascii_isdigit(filter[0])
                            ? "unomap.filter._"
                            : "unomap.filter.";
  for (const char c : filter) service += absl::ascii_isalnum(c) ? c : '_';
  return service;
}

template <typename Item>
const Item* FindInSet(const OptionSet& set, const std::vector<Item>& items,
                      std::string_view name) {
  for (const Item& item : items) {
    if (set.ignore_case ? absl::EqualsIgnoreCase(item.name, ToAbsl(name))
                        : item.name == name)
      return &item;
  }
  return nullptr;
}

std::optional<Description> UnlessEmpty(Description description) {
  if (description.sets.empty() && description.services.empty())
    return std::nullopt;
  return description;
}

bool HasAnyEntry(const Value& list, std::span<const std::string> names) {
  for (const Value entry : list.elements()) {
    if (absl::c_linear_search(
            names, entry[kNameStep].TryGet<std::string_view>().value_or("")))
      return true;
  }
  return false;
}

// Adds `root` and what it includes to the sets, unless they are there.
void IncludeSet(Description& description, const OptionSet& root) {
  if (description.Has(root)) return;
  std::vector<const OptionSet*>& sets = description.sets;
  sets.push_back(&root);
  for (std::size_t i = sets.size() - 1; i < sets.size(); ++i) {
    description.open |= sets[i]->open;
    for (const std::string& name : sets[i]->includes) {
      const OptionSet& included = *description.book->Find(Key::kName, name)[0];
      if (!description.Has(included)) sets.push_back(&included);
    }
  }
}

}  // namespace

const Definition* DefinitionNamed(const Registry& registry,
                                  std::string_view name) {
  const TypeTable::Entry* entry = TypeAccess::Table(registry).FindEntry(name);
  return entry != nullptr && entry->source != nullptr
             ? &entry->source->definition
             : nullptr;
}

const ServiceDef* ServiceNamed(const Registry& registry,
                               std::string_view name) {
  const Definition* definition = DefinitionNamed(registry, name);
  return definition != nullptr ? std::get_if<ServiceDef>(&definition->body)
                               : nullptr;
}

std::optional<Type> KnownType(const Registry& registry, std::string_view name) {
  std::string_view inner = name;
  while (inner.starts_with("[]")) inner.remove_prefix(2);
  if (HasOnlyNameCharacters(inner) &&
      TypeAccess::Table(registry).FindEntry(inner) == nullptr)
    return std::nullopt;
  const absl::StatusOr<Type> type = registry.FindType(name);
  return type.ok() ? std::optional(*type) : std::nullopt;
}

bool IsNamedValue(Type type) {
  if (type.name() != kPropertyValues.substr(2) &&
      type.name() != "com.sun.star.beans.NamedValue")
    return false;
  // A type file may have redefined them.
  const std::optional<std::size_t> name = type.FindMember(kNameStep);
  return name &&
         type.members()[*name].type.type_class() == TypeClass::kString &&
         type.FindMember(kValueStep);
}

bool IsPropertyList(Type type) {
  return type.element() && IsNamedValue(*type.element());
}

absl::StatusOr<Description> Description::OfService(const Registry& registry,
                                                   const Book& book,
                                                   std::string_view service) {
  UNOMAP_ASSIGN_OR_RETURN(const Definition* definition,
                          registry.FindDefinition(service));
  if (definition->kind() != "service") {
    return absl::InvalidArgumentError(
        WithHint(Cat(definition->name, " is not a service"),
                 "`unomap types list --kind service` lists those"));
  }
  Description description = {registry, book, definition->name};
  description.AddService(definition->name);
  return description;
}

std::optional<Description> Description::OfFilter(const Registry& registry,
                                                 const Book& book,
                                                 std::string_view filter,
                                                 Transfer transfer,
                                                 Place place) {
  Description description = {registry, book, Excerpt(filter)};
  for (const OptionSet* set : book->Find(Key::kFilter, filter)) {
    if (set->direction == transfer && set->IsPassedIn(place))
      description.AddSet(*set);
  }
  // A service describes the FilterData, and the JSON where that is read.
  if (place == Place::kFilterData ||
      (place == Place::kJson && !description.sets.empty()))
    description.AddService(ServiceOfFilter(filter));
  return UnlessEmpty(std::move(description));
}

std::optional<Filter> DescribedFilter(const Registry& registry,
                                      const Book& book, std::string_view name) {
  Filter filter = {std::string(name)};
  for (const OptionSet* set : book->Find(Key::kFilter, name))
    (set->direction == Transfer::kLoad ? filter.imports : filter.exports) =
        true;
  filter.exports |= Description::OfFilter(registry, book, name,
                                          Transfer::kStore, Place::kFilterData)
                        .has_value();
  if (!filter.imports && !filter.exports) return std::nullopt;
  return filter;
}

Description Description::OfDescriptor(const Registry& registry,
                                      const Book& book,
                                      std::optional<Transfer> transfer) {
  Description description = {registry, book,
                             "com.sun.star.document.MediaDescriptor"};
  description.transfer = transfer;
  for (const OptionSet* set : book->Find(Key::kName, "store-descriptor")) {
    if (transfer == Transfer::kStore) description.AddSet(*set);
  }
  for (const OptionSet* set : book->Find(Key::kName, "descriptor"))
    description.AddSet(*set);
  return description;
}

std::size_t ListParameter(const Method& method) {
  const std::span<const Parameter> parameters = method.parameters();
  for (std::size_t i = parameters.size(); i-- > 0;) {
    if (IsPropertyList(parameters[i].type)) return i;
  }
  return parameters.size() - 1;
}

bool HasAnyService(const Registry& registry,
                   std::span<const std::string> services,
                   std::span<const std::string> wanted) {
  std::vector<std::string_view> all(services.begin(), services.end());
  absl::flat_hash_set<std::string_view> seen(all.begin(), all.end());
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (absl::c_linear_search(wanted, all[i])) return true;
    const ServiceDef* def = ServiceNamed(registry, all[i]);
    if (def == nullptr) continue;
    for (const BaseDef& base : def->services) {
      if (seen.insert(base.name).second) all.emplace_back(base.name);
    }
  }
  return false;
}

std::optional<Description> Description::OfMethod(
    const Registry& registry, const Book& book, const Method& method,
    absl::FunctionRef<std::vector<std::string>()> services,
    const std::optional<Value>& list) {
  const auto found = book->Find(Key::kMethod, method.name());
  if (found.empty() || method.parameters().empty()) return std::nullopt;
  const std::string name =
      Cat(method.declaring_type().name(), "::", method.name());
  Description description = {registry, book, std::string(method.name())};
  bool has_skipped_kind = false;
  bool has_kind = false;
  for (const OptionSet* set : found) {
    if (!absl::c_linear_search(set->methods, name) ||
        !(set->with.empty() || !list || HasAnyEntry(*list, set->with)))
      continue;
    if (!set->on.empty() && !HasAnyService(registry, services(), set->on)) {
      has_skipped_kind = true;
      continue;
    }
    has_kind |= !set->on.empty() || !set->with.empty();
    description.AddSet(*set);
  }
  description.open |= has_skipped_kind && !has_kind;
  return UnlessEmpty(std::move(description));
}

Description Description::OfValue(const Registry& registry, const Book& book,
                                 const Option& option) {
  Description description = {registry, book, option.name};
  description.AddSet(*book->Find(Key::kName, option.list)[0]);
  return description;
}

Description Description::OfServices(const Registry& registry, const Book& book,
                                    std::span<const std::string> services) {
  Description description = {registry, book, ""};
  for (const std::string& service : services) description.AddService(service);
  return description;
}

std::optional<Description> Description::OfArguments(const Registry& registry,
                                                    const Book& book, Key key,
                                                    std::string_view name) {
  Description description = {registry, book, Excerpt(name)};
  for (const OptionSet* set : book->Find(key, name)) description.AddSet(*set);
  return UnlessEmpty(std::move(description));
}

Description Description::In(const Book& other) const {
  Description moved = *this;
  moved.book = other;
  for (const OptionSet*& set : moved.sets) {
    for (const OptionSet* twin : other->Find(Key::kName, set->name)) set = twin;
  }
  return moved;
}

void Description::AddService(std::string_view name) {
  absl::flat_hash_set<const ServiceDef*> seen(services.begin(), services.end());
  const auto include = [&](std::string_view each) {
    for (const OptionSet* set : book->Find(Key::kService, each))
      IncludeSet(*this, *set);
    const ServiceDef* def = ServiceNamed(registry, each);
    if (def != nullptr && seen.insert(def).second) services.push_back(def);
  };
  std::size_t next = services.size();
  for (include(name); next < services.size(); ++next) {
    for (const BaseDef& base : services[next]->services) include(base.name);
  }
}

void Description::AddSet(const OptionSet& set) {
  const std::size_t first = sets.size();
  IncludeSet(*this, set);
  for (std::size_t i = first, end = sets.size(); i < end; ++i) {
    for (const auto* names : {&sets[i]->services, &sets[i]->properties_of}) {
      for (const std::string& service : *names) {
        partial |= DefinitionNamed(registry, service) == nullptr;
        AddService(service);
      }
    }
  }
}

void Description::ForEachName(
    absl::FunctionRef<void(std::string_view)> visit) const {
  ForEachDeclared([&](const PropertyDef& property) { visit(property.name); });
  for (const OptionSet* set : sets) {
    for (const Option& option : set->options) visit(option.name);
  }
}

bool Description::Has(const OptionSet& set) const {
  return std::find(sets.begin(), sets.end(), &set) != sets.end();
}

const Option* Description::FindOption(std::string_view name) const {
  for (const OptionSet* set : sets) {
    if (const Option* found = FindInSet(*set, set->options, name)) return found;
  }
  return nullptr;
}

const Mistake* Description::FindMistake(std::string_view name) const {
  for (const OptionSet* set : sets) {
    if (FindInSet(*set, set->options, name) != nullptr) break;
    if (const Mistake* found = FindInSet(*set, set->mistakes, name))
      return found;
  }
  return nullptr;
}

std::string_view Description::Spell(std::string_view name) const {
  const Option* option = FindOption(name);
  return option != nullptr ? option->name : name;
}

std::optional<Type> Description::TypeOf(std::string_view name) const {
  const Option* option = FindOption(name);
  if (option != nullptr && !option->type.empty()) return Resolve(option->type);
  std::optional<Type> type;
  ForEachDeclared([&](const PropertyDef& property) {
    if (!type && property.name == name) type = Resolve(property.type);
  });
  if (!type && option != nullptr) return Type::Simple(TypeClass::kAny);
  return type;
}

Type Description::Resolve(std::string_view type) const {
  const Type found = KnownType(registry, type).value_or(Type());
  return found == Type() ? Type::Simple(TypeClass::kAny) : found;
}

bool Description::IsDescriptor() const {
  return TypeOf(kFilterName) && TypeOf(kFilterData);
}

}  // namespace unomap::office_internal
