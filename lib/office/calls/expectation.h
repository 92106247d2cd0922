#ifndef UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_
#define UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_

// The type that an any should hold, for a language whose values do not say.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "lib/office/calls/request.h"

namespace unomap::office_internal {

struct Expected {
  // Nothing if it is not known.
  std::optional<Type> type = {};
  bool may_be_void = false;
  // What describes its entries, if it is a list of options.
  std::optional<PropertySet> options = {};
  // The names of further types that it takes. They live as long as its set.
  std::span<const std::string> also = {};
};

// Of an option, or of a property that `set` describes.
Expected ExpectEntry(const PropertySet& set, std::string_view name);
// Of a live object's property, and of the element that `method` gives it.
// `name` is empty for an index. Without a book, no options are expected.
Expected ExpectProperty(const Registry& registry, CalledObject& object,
                        std::string_view name, const Book& book = nullptr);
Expected ExpectElement(const Registry& registry, CalledObject& object,
                       const Method& method, std::string_view name,
                       const Book& book = nullptr);

// The argument that says what another one's options are for: a command's URL,
// which may be a com.sun.star.util.URL, or the name of a service.
std::optional<std::size_t> SubjectOfOptions(const Method& method,
                                            std::size_t index);
// What describes the options in an argument. `subject` is the text of that one.
// `object` may be null.
std::optional<PropertySet> ExpectOptions(const Registry& registry,
                                         const Book& book, const Method& method,
                                         std::size_t index,
                                         std::string_view subject,
                                         CalledObject* object);
// Likewise for the FilterData in a list that `list` describes.
std::optional<PropertySet> ExpectFilterData(const PropertySet& list,
                                            std::string_view filter_name);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_EXPECTATION_H_
