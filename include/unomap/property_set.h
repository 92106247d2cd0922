#ifndef UNOMAP_PROPERTY_SET_H_
#define UNOMAP_PROPERTY_SET_H_

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/diagnostic.h"
#include "unomap/registry.h"
#include "unomap/value.h"

namespace unomap {
namespace office_internal {
struct Description;
}
namespace java {
class Mapper;
class Value;
}  // namespace java

// What each of some named properties or options may hold. docs/properties.md
// has the rules. Immutable, and so thread-safe.
class PropertySet {
 public:
  // Those of a service and of all that it includes. Fails with kNotFound for an
  // unknown name, and with kInvalidArgument for one that is no service.
  static absl::StatusOr<PropertySet> OfService(Registry registry,
                                               std::string_view service);

  // The options in the FilterData of the filter with this FilterName, if the
  // registry or a built-in option file describes them.
  static std::optional<PropertySet> OfFilter(Registry registry,
                                             std::string_view filter_name);

  // Those that an object lists itself; messages call it `owner`. A property
  // whose type is void or not in the registry takes any value.
  PropertySet(Registry registry, std::string owner,
              std::vector<PropertyDef> properties);

  const Registry& registry() const;

  // The property's declared type; nothing for an unknown name.
  std::optional<Type> TypeOf(std::string_view name) const;
  // False for an unknown name.
  bool MayBeVoid(std::string_view name) const;

  // Whether the any `value` is good for that property.
  Checked<> CheckValue(std::string_view name, const Value& value,
                       const Limits& limits = {}) const;
  // Likewise for each entry of a sequence of PropertyValue or NamedValue.
  Checked<> CheckList(const Value& list, const Limits& limits = {}) const;

  // The same for a Java value, which is validated as an any and mapped on the
  // way. An object is good for each interface that its class implements.
  // These two come with unomap/properties.h and its target.
  Checked<Value> CheckValue(std::string_view name, const java::Value& value,
                            const java::Mapper& mapper, Arena& arena) const;
  Checked<Value> CheckList(const java::Value& list, const java::Mapper& mapper,
                           Arena& arena) const;

 private:
  friend struct office_internal::Description;
  explicit PropertySet(
      std::shared_ptr<const office_internal::Description> description)
      : description_(std::move(description)) {}

  std::shared_ptr<const office_internal::Description> description_;
};

}  // namespace unomap

#endif  // UNOMAP_PROPERTY_SET_H_
