#include "lib/jvm/live_object.h"

#include "lib/office/options/description.h"
#include "lib/value/path.h"

namespace unomap::jvm_internal {
namespace {

std::optional<bool> AsTruth(const std::vector<std::string>& answer) {
  return answer.empty() ? std::nullopt : std::optional(answer[0] == "true");
}

}  // namespace

std::vector<std::string> LiveObject::Ask(Inquiry inquiry,
                                         std::string_view first,
                                         std::string_view second) {
  return ask_(inquiry, first, second);
}

std::optional<Type> LiveObject::AsType(
    const std::vector<std::string>& answer) const {
  return answer.empty() ? std::nullopt : KnownType(registry_, answer[0]);
}

std::vector<std::string> LiveObject::Services() {
  return Ask(Inquiry::kServices, "", "");
}

std::optional<std::vector<PropertyDef>> LiveObject::Properties(
    std::string_view name) {
  // A setter brings them along, which spares a call back into Java.
  if (snapshot_.has_properties) return snapshot_.properties;
  std::vector<PropertyDef> properties;
  for (std::string& each : Ask(Inquiry::kPropertyNames, name, ""))
    properties.push_back({std::move(each), "any"});
  if (properties.empty()) return std::nullopt;
  return properties;
}

std::optional<Type> LiveObject::HeldType(std::string_view property) {
  return AsType(Ask(Inquiry::kHeldType, property, ""));
}

std::optional<CalledObject::Extent> LiveObject::RangeSize() {
  const std::vector<std::string> answer = Ask(Inquiry::kRangeSize, "", "");
  if (answer.empty()) return std::nullopt;
  return Extent{StepAsIndex(answer[0]).value_or(0),
                StepAsIndex(answer[1]).value_or(0)};
}

std::optional<Type> LiveObject::ElementType() {
  return AsType(Ask(Inquiry::kElementType, "", ""));
}

std::optional<bool> LiveObject::HasElement(std::string_view name) {
  return AsTruth(Ask(Inquiry::kHasElement, name, ""));
}

std::vector<std::string> LiveObject::ElementNames() {
  return Ask(Inquiry::kElementNames, "", "");
}

std::optional<bool> LiveObject::HasStyle(std::string_view family,
                                         std::string_view name) {
  return AsTruth(Ask(Inquiry::kHasStyle, family, name));
}

std::vector<std::string> LiveObject::StyleNames(std::string_view family) {
  return Ask(Inquiry::kStyleNames, family, "");
}

}  // namespace unomap::jvm_internal
