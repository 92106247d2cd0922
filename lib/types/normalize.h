#ifndef UNOMAP_LIB_TYPES_NORMALIZE_H_
#define UNOMAP_LIB_TYPES_NORMALIZE_H_

#include "absl/status/status.h"
#include "unomap/definition.h"
#include "unomap/limits.h"

namespace unomap::types_internal {

// Checks what a definition can get wrong on its own, and rewrites it so that
// two spellings of one definition compare equal.
absl::Status Normalize(Definition& definition, const Limits& limits);

// Whether two normalized definitions differ at most in their annotations.
bool SameButForAnnotations(Definition a, Definition b);

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_NORMALIZE_H_
