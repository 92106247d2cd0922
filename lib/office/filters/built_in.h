#ifndef UNOMAP_LIB_OFFICE_FILTERS_BUILT_IN_H_
#define UNOMAP_LIB_OFFICE_FILTERS_BUILT_IN_H_

#include <optional>

#include "lib/office/release.h"
#include "unomap/filters.h"

namespace unomap::office_internal {

// The catalogues in schema/filters.jsonl.
struct BuiltInFilters {
  // `release` is one of ReleasesToJudgeBy.
  static const FilterCatalogue& Of(Release release);
  // Those of all the releases that judge for `office`. Where they differ about
  // a filter, it is as the oldest has it.
  static FilterCatalogue For(std::optional<Release> office);
};

// FilterCatalogue::Load, unless `version` is stated and is not the installed
// office's: then the built-in filters of that version.
absl::StatusOr<FilterCatalogue> LoadFiltersFor(Office office,
                                               std::string_view version);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_FILTERS_BUILT_IN_H_
