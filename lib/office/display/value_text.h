#ifndef UNOMAP_LIB_OFFICE_DISPLAY_VALUE_TEXT_H_
#define UNOMAP_LIB_OFFICE_DISPLAY_VALUE_TEXT_H_

// Calls and values on one short line, much as Python would write them.

#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "lib/office/display/secrets.h"

namespace unomap::office_internal {

// No more of a sequence is shown, so no more needs its passwords hidden.
inline constexpr std::size_t kShownElements = 12;

// For a reference's type and id.
using NameOfObject = absl::FunctionRef<std::string(Type, std::string_view)>;

// A request's arguments, a reply's results, or an exception. `secrets` has been
// through `call`.
std::string ShowValues(const Call& call, NameOfObject name_of,
                       const Secrets& secrets);

// The value of what goes by that name, without its passwords. If it is one as a
// whole, that is kHidden.
std::string ShowValue(std::string_view name, const Value& value,
                      NameOfObject name_of);

// Empty unless it is an option with a name.
std::string_view OptionNameOf(const Value& value);
std::string_view MessageOf(const Value& exception);
// What follows the last dot.
std::string_view LastPartOf(std::string_view name);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_DISPLAY_VALUE_TEXT_H_
