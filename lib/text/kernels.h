#ifndef UNOMAP_LIB_TEXT_KERNELS_H_
#define UNOMAP_LIB_TEXT_KERNELS_H_

// The loops over long runs of bytes, in the widest instructions at hand.

#include <cstddef>

namespace unomap::text_internal {

struct Kernels {
  // Copies `size` bytes, reversing each group of `width`: 2, 4 or 8.
  void (*swap_bytes)(std::byte* to, const std::byte* from, std::size_t size,
                     std::size_t width);
  // Each of these returns the length of the ASCII run at the start of `from`.
  // The last two copy that run, and may spoil the rest of `to`'s `size` units.
  std::size_t (*count_ascii)(const char* from, std::size_t size);
  std::size_t (*widen_ascii)(char16_t* to, const char* from, std::size_t size);
  std::size_t (*narrow_ascii)(char* to, const char16_t* from, std::size_t size);

  // The length of a start of `from` that is well-formed UTF-8. It may stop
  // before any character.
  std::size_t (*count_utf8)(const char* from, std::size_t size);
};

// For any processor.
extern const Kernels kPortableKernels;
// For this one.
const Kernels& BestKernels();

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_KERNELS_H_
