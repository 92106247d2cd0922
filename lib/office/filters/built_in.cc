#include "lib/office/filters/built_in.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "lib/office/filters/catalogue_json.h"
#include "lib/text/status.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kEmbeddedFilters =
#include "schema/filters.inc"
    ;

}  // namespace

const FilterCatalogue& BuiltInFilters::Of(Release release) {
  static const std::vector<FilterCatalogue>& catalogues = *[] {
    const std::vector<ListedFilter> listed = ReadFilterLines(kEmbeddedFilters);
    auto* made = new std::vector<FilterCatalogue>();
    for (const Release proven : kProvenReleases) {
      std::vector<Filter> filters;
      for (const ListedFilter& each : listed) {
        if (absl::c_linear_search(each.releases, proven))
          filters.push_back(each.filter);
      }
      made->emplace_back(std::move(filters), proven.ToString()).embedded_ =
          true;
    }
    return made;
  }();
  return catalogues.at(absl::c_lower_bound(kProvenReleases, release) -
                       kProvenReleases.begin());
}

FilterCatalogue BuiltInFilters::For(std::optional<Release> office) {
  std::vector<Filter> filters;
  absl::flat_hash_set<std::string_view> names;
  std::vector<Release> releases = ReleasesToJudgeBy(office);
  absl::c_reverse(releases);
  for (const Release release : releases) {
    for (const Filter& each : Of(release).filters()) {
      if (names.insert(each.name).second) filters.push_back(each);
    }
  }
  FilterCatalogue all(std::move(filters), office ? office->ToString() : "");
  all.embedded_ = true;
  return all;
}

absl::StatusOr<FilterCatalogue> LoadFiltersFor(Office office,
                                               std::string_view version) {
  UNOMAP_ASSIGN_OR_RETURN(FilterCatalogue own, FilterCatalogue::Load(office));
  if (version.empty()) return own;
  UNOMAP_ASSIGN_OR_RETURN(const Release stated, Release::Read(version));
  if (Release::Parse(own.office_version()) == stated) return own;
  return BuiltInFilters::For(stated);
}

}  // namespace unomap::office_internal
