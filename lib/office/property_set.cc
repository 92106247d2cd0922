#include "unomap/property_set.h"

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "lib/office/checker.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"

namespace unomap {

using internal::Cat;

absl::StatusOr<PropertySet> PropertySet::OfService(Registry registry,
                                                   std::string_view service) {
  UNOMAP_ASSIGN_OR_RETURN(const Definition* definition,
                          registry.FindDefinition(service));
  if (definition->kind() != "service") {
    return absl::InvalidArgumentError(
        internal::WithHint(Cat(definition->name, " is not a service"),
                           "`unomap types list --kind service` lists those"));
  }
  PropertySet set(std::move(registry), definition->name, {});
  absl::flat_hash_set<const ServiceDef*> seen;
  const auto include = [&](const Definition& each) {
    const auto* def = std::get_if<ServiceDef>(&each.body);
    if (def != nullptr && seen.insert(def).second) set.services_.push_back(def);
  };
  include(*definition);
  for (std::size_t i = 0; i < set.services_.size(); ++i) {
    for (const BaseDef& base : set.services_[i]->services)
      include(**set.registry_.FindDefinition(base.name));
  }
  return set;
}

std::optional<PropertySet> PropertySet::OfFilter(Registry registry,
                                                 std::string_view filter_name) {
  const internal::TypeTable& table = internal::TypeAccess::Table(registry);
  if (filter_name.empty() || filter_name.size() > table.limits().max_type_name)
    return std::nullopt;
  std::string service = absl::ascii_isdigit(filter_name[0]) ? "unomap.filter._"
                                                            : "unomap.filter.";
  for (const char c : filter_name) service += absl::ascii_isalnum(c) ? c : '_';
  // Most filters have none, and a failed lookup would search for a hint.
  if (table.FindEntry(service) == nullptr) return std::nullopt;
  absl::StatusOr<PropertySet> set = OfService(std::move(registry), service);
  if (!set.ok()) return std::nullopt;
  set->owner_ = internal::Excerpt(filter_name);
  return *std::move(set);
}

PropertySet::PropertySet(Registry registry, std::string owner,
                         std::vector<PropertyDef> properties)
    : registry_(std::move(registry)),
      owner_(std::move(owner)),
      own_(std::move(properties)) {
  owner_ = internal::Printable(owner_);
}

Type PropertySet::Resolve(const PropertyDef& property) const {
  const Type type = registry_.FindType(property.type).value_or(Type());
  return type == Type() ? Type::Simple(TypeClass::kAny) : type;
}

std::optional<Type> PropertySet::TypeOf(std::string_view name) const {
  std::optional<Type> type;
  ForEach([&](const PropertyDef& property) {
    if (!type && property.name == name) type = Resolve(property);
  });
  return type;
}

bool PropertySet::MayBeVoid(std::string_view name) const {
  bool may = false;
  ForEach([&](const PropertyDef& property) {
    may |= property.name == name &&
           (property.flags & PropertyDef::kMaybeVoid) != 0;
  });
  return may;
}

Checked<> PropertySet::CheckValue(std::string_view name, const Value& value,
                                  const Limits& limits) const {
  return {{},
          CheckProperties(*this, name, value, internal::Notation(), limits)};
}

Checked<> PropertySet::CheckList(const Value& list,
                                 const Limits& limits) const {
  return {
      {},
      CheckProperties(*this, std::nullopt, list, internal::Notation(), limits)};
}

}  // namespace unomap
