#ifndef UNOMAP_LIB_VALUE_MERGE_H_
#define UNOMAP_LIB_VALUE_MERGE_H_

#include <vector>

#include "unomap/diagnostic.h"

namespace unomap::value_internal {

// The findings of two passes over one value, where the second saw placeholders
// for what the first refused. Each error stands once, with nothing beneath it
// but a limit, which says that a pass is unfinished.
std::vector<Diagnostic> MergePasses(std::vector<Diagnostic> first,
                                    std::vector<Diagnostic> second);

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_MERGE_H_
