#ifndef UNOMAP_LIB_READERS_WITH_SLICE_H_
#define UNOMAP_LIB_READERS_WITH_SLICE_H_

#include <string>
#include <vector>

#include "unomap/type_files.h"

namespace unomap::readers_internal {

// As LoadRegistry, but `slice_paths` gets those paths that are Slice files, or
// folders with some.
absl::StatusOr<Registry> LoadBesideSlice(const TypeSources& sources,
                                         const Limits& limits,
                                         std::vector<std::string>& slice_paths);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_WITH_SLICE_H_
