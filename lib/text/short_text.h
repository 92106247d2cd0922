#ifndef UNOMAP_LIB_TEXT_SHORT_TEXT_H_
#define UNOMAP_LIB_TEXT_SHORT_TEXT_H_

// Most strings are so short that a call or a loop would be their main cost.
// These handle one as two pieces of a fixed size, which may overlap, and touch
// no byte outside it.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace unomap::internal {

inline constexpr std::size_t kShortText = 32;

template <typename Unit, std::size_t kCount>
struct VectorOf {
  using Units [[gnu::vector_size(kCount * sizeof(Unit))]] = Unit;
};

// Copies `kCount` units, and returns 0 if all are ASCII. Otherwise a copy to
// another width is garbage.
template <std::size_t kCount, typename To, typename From>
[[gnu::always_inline]] inline std::uint64_t CopyPiece(To* to,
                                                      const From* from) {
  constexpr std::size_t kBytes = kCount * sizeof(From);
  constexpr std::uint64_t kNotAscii =
      sizeof(From) == 1 ? 0x8080'8080'8080'8080 : 0xFF80'FF80'FF80'FF80;
  std::uint64_t words[(kBytes + 7) / 8] = {};
  std::memcpy(words, from, kBytes);
  if constexpr (sizeof(To) == sizeof(From)) {
    std::memcpy(to, from, kBytes);
  } else if constexpr (kCount == 1) {
    *to = static_cast<To>(static_cast<std::make_unsigned_t<From>>(*from));
  } else {
    using Out = typename VectorOf<std::make_unsigned_t<To>, kCount>::Units;
    typename VectorOf<std::make_unsigned_t<From>, kCount>::Units in;
    std::memcpy(&in, from, kBytes);
    const Out out = __builtin_convertvector(in, Out);
    std::memcpy(to, &out, sizeof(out));
  }
  std::uint64_t all = 0;
#pragma GCC unroll 4
  for (const std::uint64_t word : words) all |= word;
  return all & kNotAscii;
}

// Copies 1 to kShortText units, and returns whether they are all ASCII.
template <typename To, typename From>
[[gnu::always_inline]] inline bool CopyShortText(To* to, const From* from,
                                                 std::size_t size) {
  if (size > 16) {
    return (CopyPiece<16>(to, from) |
            CopyPiece<16>(to + size - 16, from + size - 16)) == 0;
  }
  if (size >= 8) {
    return (CopyPiece<8>(to, from) |
            CopyPiece<8>(to + size - 8, from + size - 8)) == 0;
  }
  if (size >= 4) {
    return (CopyPiece<4>(to, from) |
            CopyPiece<4>(to + size - 4, from + size - 4)) == 0;
  }
  return (CopyPiece<1>(to, from) |
          CopyPiece<1>(to + size / 2, from + size / 2) |
          CopyPiece<1>(to + size - 1, from + size - 1)) == 0;
}

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TEXT_SHORT_TEXT_H_
