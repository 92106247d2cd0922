#ifndef UNOMAP_LIB_OFFICE_FILTERS_FILTER_NAMES_H_
#define UNOMAP_LIB_OFFICE_FILTERS_FILTER_NAMES_H_

// Which filter a person means.

#include <string>
#include <string_view>
#include <vector>

#include "lib/office/filters/documents.h"
#include "lib/office/syntax/syntax.h"
#include "unomap/filters.h"

namespace unomap::office_internal {

// What a filter is wanted for. Each part may be unknown.
struct FilterUse {
  bool Suits(const Filter& filter) const;

  const FilterCatalogue& catalogue;
  std::optional<Transfer> transfer = {};
  const DocumentKind* document = nullptr;
  // The file's.
  std::string extension = {};
};

bool HasExtension(const Filter& filter, std::string_view extension);

// The best filter for the extension; one for each kind of document if that is
// not known.
std::vector<const Filter*> FiltersFor(const FilterUse& use,
                                      std::string_view extension);

// Those that do what `filter` does, where it does not suit the use.
std::vector<const Filter*> FiltersLike(const FilterUse& use,
                                       const Filter& filter);

// Those meant by a name that the catalogue lacks, and why that is no name.
struct MeantFilters {
  std::vector<const Filter*> filters;
  std::string_view reason = {};
};
MeantFilters FiltersMeantBy(const FilterUse& use, std::string_view name);

// `use "calc8"`, or where to look if there is none.
std::string AdviseFilters(const FilterUse& use,
                          const std::vector<const Filter*>& filters);

// Quoted, without what follows a colon, which may be options with a password.
std::string QuoteFilterName(std::string_view name);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_FILTER_NAMES_H_
