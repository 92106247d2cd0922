#ifndef UNOMAP_TOOLS_UNOMAP_DESCRIBE_SLICE_H_
#define UNOMAP_TOOLS_UNOMAP_DESCRIBE_SLICE_H_

#include <optional>
#include <string>
#include <string_view>

#include "unomap/slice.h"

namespace unomap::cli {

// A Slice operation, or a definition beside its PHP name, in lines. Nothing if
// there is none of that full name.
std::optional<std::string> DescribeSlice(const slice::Definitions& definitions,
                                         std::string_view name);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_DESCRIBE_SLICE_H_
