#include "lib/text/unicode.h"

#include <algorithm>

#include "lib/text/kernels.h"
#include "lib/text/short_text.h"

namespace unomap::text_internal {
namespace {

// After a vector loop has met other text than ASCII, this many units go one by
// one before it gets another try.
constexpr std::size_t kScalarStretch = 48;

CodePoint DecodeUtf16(const char16_t* text, std::size_t size) {
  const char32_t first = text[0];
  if (!IsSurrogate(first)) return {first, 1};
  if (first >= 0xDC00 || size < 2 || (text[1] & 0xFC00) != 0xDC00)
    return {0, 0};
  return {0x10000 + ((first & 0x3FF) << 10 | (text[1] & 0x3FF)), 2};
}

char Continuation(char32_t bits) {
  return static_cast<char>(0x80 | (bits & 0x3F));
}

char* EncodeUtf8(char32_t c, char* out) {
  if (c < 0x80) {
    *out++ = static_cast<char>(c);
    return out;
  }
  if (c < 0x800) {
    *out++ = static_cast<char>(0xC0 | c >> 6);
  } else {
    if (c < 0x10000) {
      *out++ = static_cast<char>(0xE0 | c >> 12);
    } else {
      *out++ = static_cast<char>(0xF0 | c >> 18);
      *out++ = Continuation(c >> 12);
    }
    *out++ = Continuation(c >> 6);
  }
  *out++ = Continuation(c);
  return out;
}

// For a character that is not ASCII.
CodePoint DecodeWellFormed(const char* text) {
  const char32_t lead = static_cast<unsigned char>(text[0]);
  const auto bits = [&](std::size_t i) -> char32_t { return text[i] & 0x3F; };
  if (lead < 0xE0) return {(lead & 0x1F) << 6 | bits(1), 2};
  if (lead < 0xF0) return {(lead & 0x0F) << 12 | bits(1) << 6 | bits(2), 3};
  return {(lead & 7) << 18 | bits(1) << 12 | bits(2) << 6 | bits(3), 4};
}

// Copies some of the ASCII at the start of `from`, which has at least one such
// unit, and returns how much. It may spoil the rest of `to`'s `size` units.
template <typename To, typename From>
[[gnu::always_inline]] inline std::size_t CopyAsciiRun(To* to, const From* from,
                                                       std::size_t size) {
  if (size >= 8) {
    // The last piece overlaps the first, so that no unit is left to go alone.
    const std::size_t window = std::min<std::size_t>(size, 16);
    if (CopyEnds<8>(to, from, window)) return window;
  }
  std::size_t run = 0;
  do {
    to[run] = static_cast<To>(from[run]);
  } while (++run < size &&
           static_cast<std::make_unsigned_t<From>>(from[run]) < 0x80);
  return run;
}

// Whether it is a short text of well-formed characters, none of whose lead
// bytes restricts the next byte. That leaves out E0, ED and all of four bytes.
bool IsShortPlainUtf8([[maybe_unused]] std::string_view text) {
#ifdef __SSE2__
  const std::size_t size = text.size();
  if (size < 8 || size > kShortText) return false;
  const std::size_t piece = size < 16 ? 8 : 16;
  const char* tail = text.data() + size - piece;
  const __m128i first =
      size < 16 ? _mm_loadu_si64(text.data()) : Load16(text.data());
  const __m128i last = size < 16 ? _mm_loadu_si64(tail) : Load16(tail);
  // A bit for each byte that passes the test.
  const auto where = [&](auto test) {
    return static_cast<std::uint64_t>(_mm_movemask_epi8(test(first))) |
           static_cast<std::uint64_t>(_mm_movemask_epi8(test(last)))
               << (size - piece);
  };
  const auto each = [](unsigned char byte) {
    return _mm_set1_epi8(static_cast<char>(byte));
  };
  // As signed numbers, the bytes that are not ASCII come first.
  const auto below = [&](unsigned char byte) {
    return where(
        [&](__m128i bytes) { return _mm_cmplt_epi8(bytes, each(byte)); });
  };
  const std::uint64_t not_ascii = where([](__m128i bytes) { return bytes; });
  const std::uint64_t continuations = below(0xC0);
  const std::uint64_t leads_of_two = below(0xE0) & ~below(0xC2);
  const std::uint64_t leads_of_three =
      below(0xF0) & ~below(0xE1) &
      ~where([&](__m128i bytes) { return _mm_cmpeq_epi8(bytes, each(0xED)); });
  const std::uint64_t leads = leads_of_two | leads_of_three;
  return (continuations | leads) == not_ascii &&
         continuations == (leads << 1 | leads_of_three << 2);
#else
  return false;
#endif
}

}  // namespace

std::optional<std::size_t> FindIllFormedUtf8(std::string_view text) {
  if (IsShortPlainUtf8(text)) return std::nullopt;
  const char* const data = text.data();
  const std::size_t size = text.size();
  for (std::size_t i = 0; i < size;) {
    if (size - i >= 16) i += BestKernels().count_utf8(data + i, size - i);
    for (const std::size_t stop = std::min(size, i + kScalarStretch);
         i < stop;) {
      if ((data[i] & 0x80) == 0) {
        char unused[4];
        i += size - i >= 4 && CopyPiece<4>(unused, data + i) == 0 ? 4 : 1;
        continue;
      }
      const std::size_t read = DecodeUtf8({data + i, size - i}).size;
      if (read == 0) return i;
      i += read;
    }
  }
  return std::nullopt;
}

bool IsAscii(std::string_view text) {
  return BestKernels().count_ascii(text.data(), text.size()) == text.size();
}

Utf8Written WriteUtf8(std::u16string_view text, char* out) {
  const char16_t* const data = text.data();
  const std::size_t size = text.size();
  for (std::size_t i = 0; i < size;) {
    if (size - i > kShortText) {
      const std::size_t run =
          BestKernels().narrow_ascii(out, data + i, size - i);
      i += run;
      out += run;
    }
    for (const std::size_t stop = std::min(size, i + kScalarStretch);
         i < stop;) {
      if (data[i] < 0x80) {
        const std::size_t run = CopyAsciiRun(out, data + i, size - i);
        i += run;
        out += run;
        continue;
      }
      const auto [c, read] = DecodeUtf16(data + i, size - i);
      if (read == 0) return {out, i};
      out = EncodeUtf8(c, out);
      i += read;
    }
  }
  return {out, size};
}

std::size_t Utf8SizeBound(std::u16string_view text) {
  std::size_t bytes = text.size();
  for (const char16_t unit : text) bytes += (unit >= 0x80) + (unit >= 0x800);
  return bytes;
}

char16_t* WriteUtf16(std::string_view text, char16_t* out) {
  const char* const data = text.data();
  const std::size_t size = text.size();
  for (std::size_t i = 0; i < size;) {
    if (size - i > kShortText) {
      const std::size_t run =
          BestKernels().widen_ascii(out, data + i, size - i);
      i += run;
      out += run;
    }
    for (const std::size_t stop = std::min(size, i + kScalarStretch);
         i < stop;) {
      if ((data[i] & 0x80) == 0) {
        const std::size_t run = CopyAsciiRun(out, data + i, size - i);
        i += run;
        out += run;
        continue;
      }
      const auto [c, read] = DecodeWellFormed(data + i);
      i += read;
      if (c < 0x10000) {
        *out++ = static_cast<char16_t>(c);
      } else {
        *out++ = static_cast<char16_t>(0xD800 | (c - 0x10000) >> 10);
        *out++ = static_cast<char16_t>(0xDC00 | (c & 0x3FF));
      }
    }
  }
  return out;
}

std::optional<std::string> ToUtf8(std::u16string_view text) {
  std::string out(Utf8SizeBound(text), '\0');
  const auto [end, read] = WriteUtf8(text, out.data());
  if (read < text.size()) return std::nullopt;
  out.resize(end - out.data());
  return out;
}

std::optional<std::u16string> ToUtf16(std::string_view text) {
  if (FindIllFormedUtf8(text)) return std::nullopt;
  std::u16string out(text.size(), u'\0');
  out.resize(WriteUtf16(text, out.data()) - out.data());
  return out;
}

}  // namespace unomap::text_internal
