#ifndef UNOMAP_LIB_URP_WIRE_H_
#define UNOMAP_LIB_URP_WIRE_H_

// What both directions know about the bytes of a value.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "lib/text/kernels.h"
#include "lib/value/option_shape.h"
#include "lib/value/walk.h"
#include "unomap/registry.h"

namespace unomap::urp_internal {

inline constexpr std::size_t kCacheSize = 256;
inline constexpr std::uint16_t kNotCached = 0xFFFF;
// Set in a type's class if its name follows.
inline constexpr std::uint8_t kNameFollows = 0x80;
// A smaller length takes one byte. Others are this byte and four more.
inline constexpr std::uint8_t kLongLength = 0xFF;

// A block starts with its size and its count of messages, in 32 bits each.
inline constexpr std::size_t kBlockHeader = 8;
// Among XInterface's function ids.
inline constexpr std::uint16_t kAcquireId = 1;
inline constexpr std::uint16_t kReleaseId = 2;

// What each direction keeps a cache of.
enum CacheKind : std::uint8_t { kTypeCache, kOidCache, kThreadCache };
inline constexpr std::size_t kCacheKinds = 3;

// Whether the wire can carry values of `type`. If not, it has reported why.
bool CanTravel(Walk& walk, const Registry& registry, const TypeData& type);

// Walk::Beneath, for a member of the option at `offset` among a list's slots.
[[gnu::cold]] std::nullptr_t BeneathOption(Walk& walk, const TypeData& option,
                                           std::size_t offset,
                                           OptionMember member);

template <typename Word>
void CopyReordered(std::byte* to, const std::byte* from) {
  Store(to, Reordered(Load<Word>(from)));
}

inline std::byte* WriteIndex(std::uint16_t index, std::byte* out) {
  Store(out, Reordered(index));
  return out + 2;
}

inline std::byte* WriteLength(std::size_t length, std::byte* out) {
  if (length < kLongLength) {
    *out = static_cast<std::byte>(length);
    return out + 1;
  }
  *out = std::byte{kLongLength};
  Store(out + 1, Reordered(static_cast<std::uint32_t>(length)));
  return out + 5;
}

// Copies `size` bytes of numbers that each have `width`.
inline void CopyNumbers(std::byte* to, const std::byte* from, std::size_t size,
                        std::size_t width) {
  if (width == 4 && size - 8 <= 8) {
    // Points, sizes and rectangles.
    CopyReordered<std::uint32_t>(to, from);
    CopyReordered<std::uint32_t>(to + 4, from + 4);
    if (size == 8) return;
    CopyReordered<std::uint32_t>(to + 8, from + 8);
    CopyReordered<std::uint32_t>(to + size - 4, from + size - 4);
  } else if (width == 1 || std::endian::native == std::endian::big) {
    std::memcpy(to, from, size);
  } else {
    BestKernels().swap_bytes(to, from, size, width);
  }
}

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_WIRE_H_
