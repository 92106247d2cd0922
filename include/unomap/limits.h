#ifndef UNOMAP_LIMITS_H_
#define UNOMAP_LIMITS_H_

#include <cstddef>

#include "unomap/internal/layers.h"

namespace unomap {

// Bounds on the work that one input may cause. Past one, a value is refused as
// `limit-exceeded`, and a file or a type name with kResourceExhausted.
struct Limits {
  // A larger `max_depth` counts as this, so that no setting can overflow a
  // stack of 4 MiB in an optimized build. The default needs a quarter of that.
  static constexpr std::size_t kDepthCeiling = 1024;

  // Sequences and structs inside one another. A cycle ends here.
  std::size_t max_depth = 256;
  // Values visited in one value or call. A shared object counts each time it is
  // reached; a sequence of numbers counts once.
  std::size_t max_values = 20'000'000;
  // Bytes allocated or written for one value or call.
  std::size_t max_bytes = std::size_t{512} << 20;
  // Errors kept for one value or call, and as many warnings. One more error
  // ends the walk; further warnings are dropped.
  std::size_t max_diagnostics = 10'000;
  // Bytes in a type's name.
  std::size_t max_type_name = 1024;
  // Sequence types and template instances that a built registry adds on demand.
  std::size_t max_instances = 65'536;
  // Bytes in a type file, a fixture, or one line of JSON Lines.
  std::size_t max_file_bytes = std::size_t{256} << 20;
  // Bytes unpacked from one archive. Only its type files are.
  std::size_t max_archive_bytes = std::size_t{512} << 20;

  // Bytes in one block of URP messages, sent or received.
  std::size_t max_block_bytes = std::size_t{256} << 20;
};

}  // namespace unomap

#endif  // UNOMAP_LIMITS_H_
