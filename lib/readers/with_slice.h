#ifndef UNOMAP_LIB_READERS_WITH_SLICE_H_
#define UNOMAP_LIB_READERS_WITH_SLICE_H_

#include <string>
#include <vector>

#include "unomap/type_files.h"

namespace unomap::readers_internal {

// When the definitions of an installed office are read and linked. With
// kOnDemand, a fault in one shows only in LinkingStatus.
enum class OfficeLinking { kAtOnce, kOnDemand };

// The first fault met so far in a definition that was linked on demand.
absl::Status LinkingStatus(const Registry& registry);

// As LoadRegistry, but `slice_paths` gets those paths that are Slice files, or
// folders with some.
absl::StatusOr<Registry> LoadBesideSlice(const TypeSources& sources,
                                         const Limits& limits,
                                         OfficeLinking linking,
                                         std::vector<std::string>& slice_paths);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_WITH_SLICE_H_
