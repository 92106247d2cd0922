#ifndef UNOMAP_TOOLS_BENCH_WORKLOADS_H_
#define UNOMAP_TOOLS_BENCH_WORKLOADS_H_

#include <array>
#include <cstddef>
#include <string_view>

#include "tools/bench/own_data.h"
#include "unomap/registry.h"
#include "unomap/value.h"

namespace unomap::bench {

// docs/performance.md describes them.
inline constexpr std::array<std::string_view, 5> kWorkloads = {
    "props", "cells", "doubles", "points", "strings"};

// `scale` multiplies the length of the outermost sequence.
OwnData MakeOwnData(std::string_view name, std::size_t scale);
// The same as a value. The registry has the core types.
Value MakeWorkload(const Registry& registry, std::string_view name,
                   std::size_t scale, Arena& arena);

}  // namespace unomap::bench

#endif  // UNOMAP_TOOLS_BENCH_WORKLOADS_H_
