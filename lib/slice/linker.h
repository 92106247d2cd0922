#ifndef UNOMAP_LIB_SLICE_LINKER_H_
#define UNOMAP_LIB_SLICE_LINKER_H_

#include "lib/slice/model.h"
#include "lib/tokens/included_files.h"

namespace unomap::slice_internal {

// Resolves every name and value, and refuses what Slice forbids.
absl::Status LinkSlice(SliceModel& model, const IncludedFiles& included);

// The least and the greatest value. A byte is unsigned.
std::pair<std::int64_t, std::int64_t> RangeOf(SliceKind integer_kind);

}  // namespace unomap::slice_internal

#endif  // UNOMAP_LIB_SLICE_LINKER_H_
