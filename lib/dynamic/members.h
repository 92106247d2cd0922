#ifndef UNOMAP_LIB_DYNAMIC_MEMBERS_H_
#define UNOMAP_LIB_DYNAMIC_MEMBERS_H_

// An object's named values, as `object.Name` means them in a script. A name is
// an attribute, or else a property, or else stands for the methods getName and
// setName, or else is the name of an element. So it is in Basic and in Python.

#include <optional>
#include <string>
#include <string_view>

#include "lib/dynamic/calls.h"
#include "lib/office/calls/expectation.h"

namespace unomap::dynamic_internal {

// Whether a name that the object does not list is tried as a property too.
enum class Unlisted { kTried, kPassedOver };

// Each gives nothing if the object has no such member. A member that can only
// be read is kFailedPrecondition.
std::optional<Reply> GetMember(const LiveObject& object, std::string_view name,
                               Caller call,
                               Unlisted unlisted = Unlisted::kTried);
std::optional<Reply> SetMember(const LiveObject& object, std::string_view name,
                               Caller call,
                               Unlisted unlisted = Unlisted::kTried);

// Their failure for a member that can only be read.
absl::Status OnlyReadable(std::string_view name);

// For a name that those two have not found. The hint is empty unless one is
// near.
Diagnostic NoSuchMember(const LiveObject& object, std::string_view name);
// "did you mean X?", or empty.
std::string NearMember(const LiveObject& object, std::string_view name);

// Nothing unless the object lists it.
std::optional<PropertyDef> ListedProperty(const LiveObject& object,
                                          std::string_view name);
// What the value should be in a step that takes one.
Expected ExpectValue(const LiveObject& object, const Step& step);

// Whether the office has thrown that it knows no such property.
bool IsUnknownProperty(const remote::Result& result);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_MEMBERS_H_
