#ifndef UNOMAP_LIB_OFFICE_CHECKER_H_
#define UNOMAP_LIB_OFFICE_CHECKER_H_

#include <optional>
#include <string_view>
#include <vector>

#include "lib/office/notation.h"
#include "unomap/property_set.h"

namespace unomap::internal {

// The property whose value is checked, or nothing for a list of entries.
using PropertyName = std::optional<std::string_view>;

inline constexpr std::string_view kNameStep = "Name";
inline constexpr std::string_view kValueStep = "Value";
inline constexpr std::string_view kFilterName = "FilterName";
inline constexpr std::string_view kFilterData = "FilterData";
inline constexpr std::string_view kPropertyValues =
    "[]com.sun.star.beans.PropertyValue";

// What describes the method's last parameter, if that is a media descriptor.
std::optional<PropertySet> DescriptorOf(const Registry& registry,
                                        const Method& method);

// Whether it is a sequence of PropertyValue or of NamedValue.
bool IsPropertyList(Type type);

// `found` is what the walk that built `value` reported. The parts that it
// refused are not read, and the result has the findings of both.
std::vector<Diagnostic> CheckProperties(const PropertySet& set,
                                        PropertyName name, const Value& value,
                                        const Notation& notation,
                                        const Limits& limits,
                                        std::vector<Diagnostic> found = {});

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_OFFICE_CHECKER_H_
