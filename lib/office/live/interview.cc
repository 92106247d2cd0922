#include "lib/office/live/interview.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "lib/types/type_data.h"

namespace unomap::office_internal {
namespace {

template <typename T>
std::optional<T> KnownFrom(const std::optional<Value>& answer) {
  const absl::StatusOr<T> value = answer.value_or(Value()).Get<T>();
  return value.ok() ? std::optional(*value) : std::nullopt;
}

template <typename T>
T MemberOf(const Value& whole, std::string_view name) {
  return KnownFrom<T>(whole.At(name).value_or(Value())).value_or(T());
}

std::string_view OidIn(const std::optional<Value>& answer) {
  return answer.value_or(Value()).GetOid().value_or("");
}

std::vector<std::string> TextsIn(const std::optional<Value>& list) {
  std::vector<std::string> texts;
  for (std::size_t i = 0; list && i < list->size(); ++i)
    texts.emplace_back(KnownFrom<std::string_view>(*list->At(i)).value_or(""));
  return texts;
}

PropertyDef PropertyFrom(const Value& property) {
  return {std::string(MemberOf<std::string_view>(property, "Name")),
          std::string(MemberOf<Type>(property, "Type").name()),
          static_cast<std::uint16_t>(
              MemberOf<std::int16_t>(property, "Attributes"))};
}

}  // namespace

std::vector<std::string> Interview::Services() {
  return TextsIn(Ask({oid_, "lang.XServiceInfo::getSupportedServiceNames"}));
}

std::string_view Interview::PropertyInfo() {
  const std::optional<Value> given =
      Ask({oid_, "beans.XPropertySet::getPropertySetInfo"});
  return OidIn(
      given ? given
            : Ask({oid_, "beans.XMultiPropertySet::getPropertySetInfo"}));
}

std::optional<PropertyDef> Interview::PropertyIn(std::string_view info,
                                                 std::string_view name) {
  const std::optional<Value> one =
      Ask({info, "beans.XPropertySetInfo::getPropertyByName", name});
  return one ? std::optional(PropertyFrom(*one)) : std::nullopt;
}

std::optional<std::vector<PropertyDef>> Interview::PropertiesIn(
    std::string_view info) {
  const std::optional<Value> all =
      Ask({info, "beans.XPropertySetInfo::getProperties"});
  if (!all) return std::nullopt;
  std::vector<PropertyDef> properties;
  properties.reserve(all->size());
  for (std::size_t i = 0; i < all->size(); ++i)
    properties.push_back(PropertyFrom(*all->At(i)));
  return properties;
}

std::optional<Type> Interview::HeldType(std::string_view property) {
  const std::optional<Value> held =
      Ask({oid_, "beans.XPropertySet::getPropertyValue", property});
  return held ? std::optional(held->type()) : std::nullopt;
}

std::optional<CalledObject::Extent> Interview::RangeSize() {
  const std::optional<Value> address =
      Ask({oid_, "sheet.XCellRangeAddressable::getRangeAddress"});
  if (!address) return std::nullopt;
  const auto count = [&](std::string_view first, std::string_view last) {
    return std::size_t{1} + MemberOf<std::int32_t>(*address, last) -
           MemberOf<std::int32_t>(*address, first);
  };
  return Extent{count("StartRow", "EndRow"), count("StartColumn", "EndColumn")};
}

std::optional<Type> Interview::ElementType() {
  return KnownFrom<Type>(
      Ask({oid_, "container.XElementAccess::getElementType"}));
}

std::optional<bool> Interview::HasElement(std::string_view name) {
  return Has(oid_, name);
}

std::vector<std::string> Interview::ElementNames() { return NamesIn(oid_); }

std::optional<bool> Interview::HasStyle(std::string_view family,
                                        std::string_view name) {
  return Has(Styles(family), name);
}

std::vector<std::string> Interview::StyleNames(std::string_view family) {
  return NamesIn(Styles(family));
}

std::optional<bool> Interview::Has(std::string_view container,
                                   std::string_view name) {
  return KnownFrom<bool>(
      Ask({container, "container.XNameAccess::hasByName", name}));
}

std::vector<std::string> Interview::NamesIn(std::string_view container) {
  return TextsIn(Ask({container, "container.XNameAccess::getElementNames"}));
}

std::string_view Interview::Styles(std::string_view family) {
  const std::string_view families = OidIn(
      Ask({Document(), "style.XStyleFamiliesSupplier::getStyleFamilies"}));
  return OidIn(Ask({families, "container.XNameAccess::getByName", family}));
}

bool StandsAlone(const Method& method, Type type) {
  // A part of a document may have these too, but is not given as one of them.
  constexpr std::string_view kOfWholes[] = {"com.sun.star.lang.XComponent",
                                            "com.sun.star.util.XCloseable"};
  constexpr std::string_view kOfNoParts[] = {
      "com.sun.star.frame.XComponentLoader",
      "com.sun.star.frame.XDesktop",
      "com.sun.star.frame.XFrame",
      "com.sun.star.frame.XModel",
      "com.sun.star.sheet.XSpreadsheetDocument",
      "com.sun.star.style.XStyleFamiliesSupplier"};
  const bool is_query = method.function_id() == 0;
  const std::span<const Type> ancestry = DataOf(type).ancestry;
  return method.name() == "getParent" ||
         (!is_query && absl::c_linear_search(kOfWholes, type.name())) ||
         std::any_of(ancestry.begin(), ancestry.end(), [&](Type each) {
           return absl::c_linear_search(kOfNoParts, each.name());
         });
}

}  // namespace unomap::office_internal
