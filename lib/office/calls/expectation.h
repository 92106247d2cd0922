#ifndef UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_
#define UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_

// The type that an any should hold, for a language whose values do not say.

#include <optional>
#include <string_view>

#include "lib/office/calls/request.h"

namespace unomap::office_internal {

struct Expected {
  // Nothing if it is not known.
  std::optional<Type> type = {};
  bool may_be_void = false;
};

// Of an option, or of a property that `set` describes.
Expected ExpectEntry(const PropertySet& set, std::string_view name);
// Of a live object's property, and of its element. `name` is empty for an
// index.
Expected ExpectProperty(const Registry& registry, CalledObject& object,
                        std::string_view name);
Expected ExpectElement(const Registry& registry, CalledObject& object,
                       std::string_view name);

// The argument that says what another one's options are for: a command's URL,
// which may be a com.sun.star.util.URL, or the name of a service.
std::optional<std::size_t> SubjectOfOptions(const Method& method,
                                            std::size_t index);
// What describes the options in an argument. `subject` is the text of that one.
std::optional<PropertySet> ExpectOptions(const Registry& registry,
                                         const Book& book, const Method& method,
                                         std::size_t index,
                                         std::string_view subject);
// Likewise for the FilterData in a list that `list` describes.
std::optional<PropertySet> ExpectFilterData(const PropertySet& list,
                                            std::string_view filter_name);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_
