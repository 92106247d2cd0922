#ifndef UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_
#define UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_

// Filters as JSON Lines, which is how the embedded ones are kept.

#include <string>
#include <string_view>
#include <vector>

#include "lib/office/release.h"
#include "unomap/filters.h"

namespace unomap::office_internal {

// With its newline.
std::string FilterAsJson(const Filter& filter);

// A line of schema/filters.jsonl.
struct ListedFilter {
  Filter filter;
  // Those that have it just so.
  std::vector<Release> releases;
};
// Trusts `lines`.
std::vector<ListedFilter> ReadFilterLines(std::string_view lines);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_CATALOGUE_JSON_H_
