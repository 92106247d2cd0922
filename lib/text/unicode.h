#ifndef UNOMAP_LIB_TEXT_UNICODE_H_
#define UNOMAP_LIB_TEXT_UNICODE_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace unomap::text_internal {

inline bool IsUtf8Continuation(char byte) { return (byte & 0xC0) == 0x80; }
inline bool IsSurrogate(char32_t unit) { return (unit & ~0x7FFU) == 0xD800; }

struct CodePoint {
  char32_t value;
  // Code units read; 0 if they are ill-formed.
  std::size_t size;
};

// The first code point of a non-empty text. Overlong forms, surrogates and
// values past U+10FFFF are ill-formed.
inline CodePoint DecodeUtf8(std::string_view text) {
  const char32_t lead = static_cast<unsigned char>(text[0]);
  const auto has = [&](std::size_t i) {
    return i < text.size() && IsUtf8Continuation(text[i]);
  };
  const auto bits = [&](std::size_t i) -> char32_t { return text[i] & 0x3F; };
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || !has(1)) return {0, 0};
  if (lead < 0xE0) return {(lead & 0x1F) << 6 | bits(1), 2};
  if (!has(2)) return {0, 0};
  if (lead < 0xF0) {
    const char32_t c = (lead & 0x0F) << 12 | bits(1) << 6 | bits(2);
    return {c, c < 0x800 || IsSurrogate(c) ? 0U : 3U};
  }
  if (lead > 0xF4 || !has(3)) return {0, 0};
  const char32_t c = (lead & 7) << 18 | bits(1) << 12 | bits(2) << 6 | bits(3);
  return {c, c < 0x10000 || c > 0x10FFFF ? 0U : 4U};
}

// The offset of the first ill-formed byte, if any.
std::optional<std::size_t> FindIllFormedUtf8(std::string_view text);

bool IsAscii(std::string_view text);

struct Utf8Written {
  char* end;
  // Units read: all, or those before the first lone surrogate.
  std::size_t read;
};
// `out` has room for Utf8SizeBound(text) bytes, or for three for each unit.
Utf8Written WriteUtf8(std::u16string_view text, char* out);
std::size_t Utf8SizeBound(std::u16string_view text);

// Takes well-formed text, and returns the end of what it wrote. `out` has room
// for a unit for each byte.
char16_t* WriteUtf16(std::string_view text, char16_t* out);

// Empty if the text is ill-formed.
std::optional<std::string> ToUtf8(std::u16string_view text);
std::optional<std::u16string> ToUtf16(std::string_view text);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_UNICODE_H_
