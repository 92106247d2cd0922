#ifndef UNOMAP_LIB_SPELLING_PAIRS_H_
#define UNOMAP_LIB_SPELLING_PAIRS_H_

#include "lib/json/document.h"
#include "lib/text/status.h"

namespace unomap::spelling_internal {

// Requires an array of [key, value] arrays.
inline absl::Status CheckPairs(Json pairs) {
  UNOMAP_RETURN_IF_ERROR(pairs.Require(JsonKind::kArray, "a list of entries"));
  for (const Json pair : pairs.elements()) {
    if (pair.elements().Count() != 2)
      return pair.Error("an entry is [key, value]");
  }
  return absl::OkStatus();
}

}  // namespace unomap::spelling_internal

#endif  // UNOMAP_LIB_SPELLING_PAIRS_H_
