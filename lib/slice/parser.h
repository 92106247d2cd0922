#ifndef UNOMAP_LIB_SLICE_PARSER_H_
#define UNOMAP_LIB_SLICE_PARSER_H_

#include "lib/slice/model.h"

namespace unomap::slice_internal {

// Adds what `source` defines, with its names yet to be resolved. A fallback
// gives way to what is there.
absl::Status ParseSlice(const std::shared_ptr<const Source>& source,
                        bool is_fallback, SliceModel& model);

}  // namespace unomap::slice_internal

#endif  // UNOMAP_LIB_SLICE_PARSER_H_
