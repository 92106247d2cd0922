#ifndef UNOMAP_LIB_OFFICE_OPTIONS_DESCRIPTION_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_DESCRIPTION_H_

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "lib/office/options/option_book.h"
#include "unomap/filters.h"
#include "unomap/property_set.h"

namespace unomap::office_internal {

inline constexpr std::string_view kNameStep = "Name";
inline constexpr std::string_view kValueStep = "Value";
inline constexpr std::string_view kFilterName = "FilterName";
inline constexpr std::string_view kFilterData = "FilterData";
inline constexpr std::string_view kFilterOptions = "FilterOptions";
inline constexpr std::string_view kPropertyValues =
    "[]com.sun.star.beans.PropertyValue";

// All that is known of one list of options, or of one object's properties: what
// services or the object declare, and what option files add to that.
struct Description {
  // Fails as PropertySet::OfService does.
  static absl::StatusOr<Description> OfService(const Registry& registry,
                                               const Book& book,
                                               std::string_view service);
  // What a filter reads in one place, if that is described.
  static std::optional<Description> OfFilter(const Registry& registry,
                                             const Book& book,
                                             std::string_view filter,
                                             Transfer transfer, Place place);
  static Description OfDescriptor(const Registry& registry, const Book& book,
                                  std::optional<Transfer> transfer = {});
  // The options in a method's ListParameter, unless they are a descriptor.
  // `services` gives those of the object called, and is asked only if a set
  // depends on them. `list` is the argument, if that is known. Nothing stands
  // for one that is yet to be made, and may get any entry.
  static std::optional<Description> OfMethod(
      const Registry& registry, const Book& book, const Method& method,
      absl::FunctionRef<std::vector<std::string>()> services,
      const std::optional<Value>& list = Value());
  // The options in the value of `option`, which has a `list`.
  static Description OfValue(const Registry& registry, const Book& book,
                             const Option& option);
  // What option files add to an object of these services.
  static Description OfServices(const Registry& registry, const Book& book,
                                std::span<const std::string> services);
  // The arguments of a command, or of a service that is created.
  static std::optional<Description> OfArguments(const Registry& registry,
                                                const Book& book,
                                                OptionBook::Key key,
                                                std::string_view name);

  static const Description& Within(const PropertySet& set) {
    return *set.description_;
  }
  PropertySet Publish() && {
    return PropertySet(std::make_shared<Description>(std::move(*this)));
  }

  // The same sets, as another release's book has them.
  Description In(const Book& other) const;

  // Each with all that it includes. What is added first has precedence.
  void AddService(std::string_view name);
  void AddSet(const OptionSet& set);

  // Calls `visit` with each declaration, the owner's own first.
  template <typename Visit>
  void ForEachDeclared(Visit visit) const {
    for (const PropertyDef& property : own) visit(property);
    for (const ServiceDef* service : services) {
      for (const PropertyDef& property : service->properties) visit(property);
    }
  }
  // A name may come more than once.
  void ForEachName(absl::FunctionRef<void(std::string_view)> visit) const;
  bool Has(const OptionSet& set) const;

  const Option* FindOption(std::string_view name) const;
  const Mistake* FindMistake(std::string_view name) const;
  // As the set spells it, if that takes any letter case.
  std::string_view Spell(std::string_view name) const;
  std::optional<Type> TypeOf(std::string_view name) const;
  // Any, for a type that is void or not in the registry.
  Type Resolve(std::string_view type) const;
  bool IsDescriptor() const;

  Registry registry;
  Book book;
  // For messages.
  std::string owner;
  // What an object lists itself.
  std::vector<PropertyDef> own = {};
  std::vector<const ServiceDef*> services = {};
  std::vector<const OptionSet*> sets = {};
  // Whether there is more than it names.
  bool open = false;
  // Whether the registry lacks one of its services, so that any name may be
  // good.
  bool partial = false;
  // Of the call that a descriptor is for.
  std::optional<Transfer> transfer = {};
};

// What option files and services tell of a filter: its name and its directions.
std::optional<Filter> DescribedFilter(const Registry& registry,
                                      const Book& book, std::string_view name);

// The last parameter that is a list of options, or else the last of all. The
// method must have one.
std::size_t ListParameter(const Method& method);

// Whether one of `services` is among `wanted`, or includes one that is.
bool HasAnyService(const Registry& registry,
                   std::span<const std::string> services,
                   std::span<const std::string> wanted);

// Null for an unknown name. Unlike the registry, it searches for no hint.
const Definition* DefinitionNamed(const Registry& registry,
                                  std::string_view name);
const ServiceDef* ServiceNamed(const Registry& registry, std::string_view name);
std::optional<Type> KnownType(const Registry& registry, std::string_view name);

// Whether it is a PropertyValue or a NamedValue, and a sequence of either.
bool IsNamedValue(Type type);
bool IsPropertyList(Type type);
// Whether it is such a list, or a sequence of them.
inline bool HoldsPropertyLists(Type type) {
  return IsPropertyList(type) ||
         IsPropertyList(type.element().value_or(Type()));
}

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_DESCRIPTION_H_
