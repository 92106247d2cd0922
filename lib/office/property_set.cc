#include "unomap/property_set.h"

#include "lib/office/calls/request.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap {

using office_internal::Description;
using office_internal::OptionBook;

// NOLINTBEGIN(performance-unnecessary-value-param): the signatures are public.
absl::StatusOr<PropertySet> PropertySet::OfService(Registry registry,
                                                   std::string_view service) {
  UNOMAP_ASSIGN_OR_RETURN(
      Description description,
      Description::OfService(registry, OptionBook::BuiltIn(), service));
  return std::move(description).Publish();
}

std::optional<PropertySet> PropertySet::OfFilter(Registry registry,
                                                 std::string_view filter_name) {
  std::optional<Description> description = Description::OfFilter(
      registry, OptionBook::BuiltIn(), filter_name,
      office_internal::Transfer::kStore, office_internal::Place::kFilterData);
  if (!description) return std::nullopt;
  return std::move(*description).Publish();
}
// NOLINTEND(performance-unnecessary-value-param)

PropertySet::PropertySet(Registry registry, std::string owner,
                         std::vector<PropertyDef> properties)
    : PropertySet(
          Description{std::move(registry), OptionBook::BuiltIn(),
                      std::move(owner = text_internal::Printable(owner)),
                      std::move(properties)}
              .Publish()) {}

const Registry& PropertySet::registry() const { return description_->registry; }

std::optional<Type> PropertySet::TypeOf(std::string_view name) const {
  return description_->TypeOf(name);
}

bool PropertySet::MayBeVoid(std::string_view name) const {
  bool may = false;
  description_->ForEachDeclared([&](const PropertyDef& property) {
    may |= property.name == name &&
           (property.flags & PropertyDef::kMaybeVoid) != 0;
  });
  return may;
}

Checked<> PropertySet::CheckValue(std::string_view name, const Value& value,
                                  const Limits& limits) const {
  return {
      {},
      CheckProperties(*this, name, value, office_internal::Notation(), limits)};
}

Checked<> PropertySet::CheckList(const Value& list,
                                 const Limits& limits) const {
  return {{},
          CheckProperties(*this, std::nullopt, list,
                          office_internal::Notation(), limits)};
}

}  // namespace unomap
