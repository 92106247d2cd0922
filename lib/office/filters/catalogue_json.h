#ifndef UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_
#define UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_

// Filters as JSON Lines, which is how the embedded ones are kept.

#include <string>
#include <string_view>
#include <vector>

#include "unomap/filters.h"

namespace unomap::office_internal {

// With its newline.
std::string FilterAsJson(const Filter& filter);

// Trusts `lines`.
std::vector<Filter> ReadFilterLines(std::string_view lines);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_
