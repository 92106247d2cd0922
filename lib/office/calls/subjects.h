#ifndef UNOMAP_LIB_OFFICE_CALLS_SUBJECTS_H_
#define UNOMAP_LIB_OFFICE_CALLS_SUBJECTS_H_

// The formulas and the files' URLs that a request has, wherever they stand.

#include <string_view>

#include "lib/office/calls/request.h"

namespace unomap::office_internal {

// A parameter that takes such a text.
struct TextParameter {
  std::string_view interface_name;
  std::string_view method;
  std::size_t index;
  Grammar grammar;
};
// Null for most methods.
const TextParameter* TextParameterOf(const Method& method);

// Visits each property that the request sets.
void ForEachSetProperty(const Request& request,
                        absl::FunctionRef<void(const Entry&)> visit);

// Visits each text of that grammar among the request's parameters, properties
// and options. It asks nothing, so it goes by a property's name alone.
void ForEachText(const Request& request, Grammar grammar,
                 absl::FunctionRef<void(const Entry&)> visit);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_SUBJECTS_H_
