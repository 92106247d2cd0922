#ifndef UNOMAP_LIB_TEXT_SHORT_TEXT_H_
#define UNOMAP_LIB_TEXT_SHORT_TEXT_H_

// Most strings are so short that a call or a loop would be their main cost.
// These handle one as two pieces of a fixed size, which may overlap, and touch
// no byte outside it.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace unomap::text_internal {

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

// Copies `kCount` to twice as many units, and returns whether
// they are all ASCII.
template <std::size_t kCount, typename To, typename From>
[[gnu::always_inline]] inline bool CopyEnds(To* to, const From* from,
                                            std::size_t size) {
  return (CopyPiece<kCount>(to, from) |
          CopyPiece<kCount>(to + size - kCount, from + size - kCount)) == 0;
}

#ifdef __SSE2__
// A compiler takes the portable form through memory.

inline __m128i Load16(const void* from) {
  return _mm_loadu_si128(static_cast<const __m128i*>(from));
}
inline void Store16(void* to, __m128i bytes) {
  _mm_storeu_si128(static_cast<__m128i*>(to), bytes);
}
inline bool AreAsciiUnits(__m128i units) {
  return (_mm_movemask_epi8(_mm_adds_epu16(units, _mm_set1_epi16(0x7F80))) &
          0xAAAA) == 0;
}

template <>
[[gnu::always_inline]] inline bool CopyEnds<16>(char* to, const char* from,
                                                std::size_t size) {
  const __m128i first = Load16(from);
  const __m128i last = Load16(from + size - 16);
  Store16(to, first);
  Store16(to + size - 16, last);
  return _mm_movemask_epi8(first | last) == 0;
}

template <>
[[gnu::always_inline]] inline bool CopyEnds<16>(char* to, const char16_t* from,
                                                std::size_t size) {
  const __m128i parts[] = {Load16(from), Load16(from + 8),
                           Load16(from + size - 16), Load16(from + size - 8)};
  Store16(to, _mm_packus_epi16(parts[0], parts[1]));
  Store16(to + size - 16, _mm_packus_epi16(parts[2], parts[3]));
  return AreAsciiUnits(parts[0] | parts[1] | parts[2] | parts[3]);
}

template <>
[[gnu::always_inline]] inline bool CopyEnds<8>(char* to, const char16_t* from,
                                               std::size_t size) {
  const __m128i first = Load16(from);
  const __m128i last = Load16(from + size - 8);
  _mm_storeu_si64(to, _mm_packus_epi16(first, first));
  _mm_storeu_si64(to + size - 8, _mm_packus_epi16(last, last));
  return AreAsciiUnits(first | last);
}

template <>
[[gnu::always_inline]] inline bool CopyEnds<16>(char16_t* to, const char* from,
                                                std::size_t size) {
  const __m128i first = Load16(from);
  const __m128i last = Load16(from + size - 16);
  Store16(to, _mm_unpacklo_epi8(first, __m128i{}));
  Store16(to + 8, _mm_unpackhi_epi8(first, __m128i{}));
  Store16(to + size - 16, _mm_unpacklo_epi8(last, __m128i{}));
  Store16(to + size - 8, _mm_unpackhi_epi8(last, __m128i{}));
  return _mm_movemask_epi8(first | last) == 0;
}

template <>
[[gnu::always_inline]] inline bool CopyEnds<8>(char16_t* to, const char* from,
                                               std::size_t size) {
  const __m128i first = _mm_loadu_si64(from);
  const __m128i last = _mm_loadu_si64(from + size - 8);
  Store16(to, _mm_unpacklo_epi8(first, __m128i{}));
  Store16(to + size - 8, _mm_unpacklo_epi8(last, __m128i{}));
  return _mm_movemask_epi8(first | last) == 0;
}
#endif

// Copies 1 to kShortText units, and returns whether they are all ASCII.
template <typename To, typename From>
[[gnu::always_inline]] inline bool CopyShortText(To* to, const From* from,
                                                 std::size_t size) {
  if (size > 16) return CopyEnds<16>(to, from, size);
  if (size >= 8) [[likely]]
    return CopyEnds<8>(to, from, size);
  if (size >= 4) return CopyEnds<4>(to, from, size);
  return (CopyPiece<1>(to, from) |
          CopyPiece<1>(to + size / 2, from + size / 2) |
          CopyPiece<1>(to + size - 1, from + size - 1)) == 0;
}

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_SHORT_TEXT_H_
