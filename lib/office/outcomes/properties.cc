// Why a property could not be read, set, added or removed.

#include "absl/algorithm/container.h"
#include "lib/office/live/elsewhere.h"
#include "lib/office/options/fit.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

bool ExplainAddition(const Hindsight& call) {
  if (call.Threw("PropertyExistException")) {
    const std::string_view name = call.Argument(0).text();
    return call.ExplainUnlessTried(
        call[0].value_path, Cat("the name ", Quote(name), " is already taken"),
        "change its value with setPropertyValue", name);
  }
  return call.Threw("IllegalTypeException") && call[2].value &&
         call.Explain(
             call[2].value_path,
             Cat("the container takes no property of this type: the any ",
                 DescribeHeld(*call[2].value)),
             "a document's own properties take a string, a boolean, "
             "a double, or a date or a duration as a struct");
}

bool ExplainReadOnly(const Hindsight& call, const Entry& property) {
  const auto listed = call.interview().Properties(*property.name);
  return listed &&
         absl::c_any_of(*listed,
                        [&](const PropertyDef& each) {
                          return each.name == property.name &&
                                 (each.flags & PropertyDef::kReadOnly) != 0;
                        }) &&
         call.Explain(
             property.name_path,
             Cat("the property ", Quote(*property.name), " can only be read"),
             "leave it out, and change what it follows from");
}

}  // namespace

bool ExplainProperty(const Hindsight& call) {
  if (call.Is("beans.XPropertyContainer", "addProperty"))
    return ExplainAddition(call);
  if (call.Is("beans.XPropertyContainer", "removeProperty")) {
    return call.Threw("NotRemoveableException") &&
           call.Explain(call[0].value_path, "the property cannot be removed",
                        "add it with the attribute REMOVABLE, which is 128");
  }
  if (KindOf(call.method()) == RequestKind::kGetProperty) {
    const std::string_view name = call.Argument(0).text();
    std::optional<std::string> hint =
        call.Threw("UnknownPropertyException")
            ? FindElsewhere(call.interview(), name, /*writes=*/false)
            : std::nullopt;
    return hint &&
           call.Say(Rule::kUnknownProperty, call[0].value_path,
                    Cat("the object describes no property ", Quote(name)),
                    *std::move(hint));
  }
  bool is_explained = false;
  ForEachSetProperty(call, [&](const Entry& property) {
    is_explained = is_explained || ExplainReadOnly(call, property);
  });
  return is_explained;
}

}  // namespace unomap::office_internal
