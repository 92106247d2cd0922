#include "lib/text/kernels.h"

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "lib/text/short_text.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace unomap::text_internal {
namespace {

template <typename Word>
void SwapWords(std::byte* to, const std::byte* from, std::size_t size) {
  for (std::size_t i = 0; i < size; i += sizeof(Word)) {
    Word word;
    std::memcpy(&word, from + i, sizeof(word));
    word =
        static_cast<Word>(__builtin_bswap64(word) >> (64 - 8 * sizeof(word)));
    std::memcpy(to + i, &word, sizeof(word));
  }
}

void SwapBytes(std::byte* to, const std::byte* from, std::size_t size,
               std::size_t width) {
  if (width == 8) return SwapWords<std::uint64_t>(to, from, size);
  if (width == 4) return SwapWords<std::uint32_t>(to, from, size);
  SwapWords<std::uint16_t>(to, from, size);
}

std::size_t CountAscii(const char* from, std::size_t size) {
  std::size_t done = 0;
  char unused[8];
  while (size - done >= 8 && CopyPiece<8>(unused, from + done) == 0) done += 8;
  while (done < size && (from[done] & 0x80) == 0) ++done;
  return done;
}

template <typename To, typename From>
std::size_t CopyAscii(To* to, const From* from, std::size_t size) {
  std::size_t done = 0;
  while (size - done >= 8 && CopyPiece<8>(to + done, from + done) == 0)
    done += 8;
  while (done < size && CopyPiece<1>(to + done, from + done) == 0) ++done;
  return done;
}

#ifdef __x86_64__

[[gnu::target("avx2")]] __m256i Load32(const void* from) {
  return _mm256_loadu_si256(static_cast<const __m256i*>(from));
}

[[gnu::target("avx2")]] void Store32(void* to, __m256i bytes) {
  _mm256_storeu_si256(static_cast<__m256i*>(to), bytes);
}

[[gnu::target("avx2")]] void SwapBytesAvx2(std::byte* to, const std::byte* from,
                                           std::size_t size,
                                           std::size_t width) {
  const __m128i in_order =
      _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const __m256i order = _mm256_broadcastsi128_si256(
      _mm_xor_si128(in_order, _mm_set1_epi8(static_cast<char>(width - 1))));
  std::size_t done = 0;
#pragma GCC unroll 4
  for (; size - done >= 32; done += 32) {
    Store32(to + done, _mm256_shuffle_epi8(Load32(from + done), order));
  }
  _mm256_zeroupper();
  SwapBytes(to + done, from + done, size - done, width);
}

[[gnu::target("avx2")]] std::size_t CountAsciiAvx2(const char* from,
                                                   std::size_t size) {
  std::size_t done = 0;
  for (; size - done >= 32; done += 32) {
    const int high = _mm256_movemask_epi8(Load32(from + done));
    if (high != 0) return done + __builtin_ctz(high);
  }
  _mm256_zeroupper();
  return done + CountAscii(from + done, size - done);
}

// A bit for each of 16 to 32 bytes, whose first and last 16 gave `flags`.
[[gnu::target("avx2")]] std::uint64_t BitsOf(__m256i flags, std::size_t size) {
  const std::uint32_t bits = _mm256_movemask_epi8(flags);
  return (bits & 0xFFFF) | (bits >> 16) << (size - 16);
}

[[gnu::target("avx2")]] __m256i Each(int byte) {
  return _mm256_set1_epi8(static_cast<char>(byte));
}

// Checks that each lead byte has its continuation bytes, and stops at the rarer
// leads, which also restrict those bytes' values.
[[gnu::target("avx2")]] std::size_t CountUtf8Avx2(const char* from,
                                                  std::size_t size) {
  std::size_t done = 0;
  while (size - done >= 16) {
    const std::size_t window = std::min<std::size_t>(size - done, 32);
    const __m256i bytes = _mm256_loadu2_m128i(
        reinterpret_cast<const __m128i*>(from + done + window - 16),
        reinterpret_cast<const __m128i*>(from + done));
    const std::uint64_t high = BitsOf(bytes, window);
    if (high == 0) {
      done += window;
      continue;
    }
    const std::uint64_t continuations =
        BitsOf(_mm256_cmpgt_epi8(Each(0xC0), bytes), window);
    const std::uint64_t leads = high & ~continuations;
    const std::uint64_t long_leads =
        leads & BitsOf(_mm256_cmpgt_epi8(bytes, Each(0xDF)), window);
    const std::uint64_t rare =
        leads & BitsOf(_mm256_cmpgt_epi8(Each(0xC2), bytes) |
                           _mm256_cmpeq_epi8(bytes, Each(0xE0)) |
                           _mm256_cmpeq_epi8(bytes, Each(0xED)) |
                           _mm256_cmpgt_epi8(bytes, Each(0xEF)),
                       window);
    const std::uint64_t due = leads << 1 | long_leads << 2;
    if (rare != 0 || (due ^ continuations) << (64 - window) != 0) break;
    done += due >> window == 0 ? window : 63 - __builtin_clzll(leads);
  }
  return done;
}

[[gnu::target("avx2")]] std::size_t WidenAsciiAvx2(char16_t* to,
                                                   const char* from,
                                                   std::size_t size) {
  std::size_t done = 0;
  for (; size - done >= 16; done += 16) {
    const __m128i bytes =
        _mm_loadu_si128(reinterpret_cast<const __m128i*>(from + done));
    Store32(to + done, _mm256_cvtepu8_epi16(bytes));
    const int high = _mm_movemask_epi8(bytes);
    if (high != 0) return done + __builtin_ctz(high);
  }
  _mm256_zeroupper();
  return done + CopyAscii(to + done, from + done, size - done);
}

[[gnu::target("avx2")]] std::size_t NarrowAsciiAvx2(char* to,
                                                    const char16_t* from,
                                                    std::size_t size) {
  std::size_t done = 0;
  for (; size - done >= 32; done += 32) {
    const __m256i first = Load32(from + done);
    const __m256i second = Load32(from + done + 16);
    if (!_mm256_testz_si256(_mm256_or_si256(first, second),
                            _mm256_set1_epi16(-128))) {
      break;
    }
    // Packing works on each half, so the middle quarters change places.
    Store32(to + done, _mm256_permute4x64_epi64(
                           _mm256_packus_epi16(first, second), 0b11'01'10'00));
  }
  _mm256_zeroupper();
  return done + CopyAscii(to + done, from + done, size - done);
}

constexpr Kernels kAvx2Kernels = {SwapBytesAvx2, CountAsciiAvx2, WidenAsciiAvx2,
                                  NarrowAsciiAvx2, CountUtf8Avx2};

#endif

}  // namespace

const Kernels kPortableKernels = {SwapBytes, CountAscii,
                                  CopyAscii<char16_t, char>,
                                  CopyAscii<char, char16_t>, CountAscii};

const Kernels& BestKernels() {
#ifdef __x86_64__
  // Before the program's constructors have run, this says no, which is safe.
  if (__builtin_cpu_supports("avx2")) return kAvx2Kernels;
#endif
  return kPortableKernels;
}

}  // namespace unomap::text_internal
