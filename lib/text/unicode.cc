#include "lib/text/unicode.h"

#include <algorithm>

namespace unomap::internal {
namespace {

CodePoint DecodeUtf16(std::u16string_view text) {
  const char32_t first = text[0];
  if (!IsSurrogate(first)) return {first, 1};
  if (first >= 0xDC00 || text.size() < 2 || (text[1] & 0xFC00) != 0xDC00) {
    return {0, 0};
  }
  return {0x10000 + ((first & 0x3FF) << 10 | (text[1] & 0x3FF)), 2};
}

char Continuation(char32_t bits) {
  return static_cast<char>(0x80 | (bits & 0x3F));
}

}  // namespace

std::optional<std::size_t> FindIllFormedUtf8(std::string_view text) {
  for (std::size_t i = 0; i < text.size();) {
    const std::size_t size = DecodeUtf8(text.substr(i)).size;
    if (size == 0) return i;
    i += size;
  }
  return std::nullopt;
}

bool IsAscii(std::string_view text) {
  return std::all_of(text.begin(), text.end(),
                     [](char c) { return (c & 0x80) == 0; });
}

Utf8Size MeasureAsUtf8(std::u16string_view text) {
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < text.size();) {
    const auto [c, size] = DecodeUtf16(text.substr(i));
    if (size == 0) return {0, i};
    bytes += 1 + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
    i += size;
  }
  return {bytes, std::nullopt};
}

char* WriteUtf8(std::u16string_view text, char* out) {
  while (!text.empty()) {
    const auto [c, size] = DecodeUtf16(text);
    text.remove_prefix(size);
    if (c < 0x80) {
      *out++ = static_cast<char>(c);
      continue;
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
  }
  return out;
}

char16_t* WriteUtf16(std::string_view text, char16_t* out) {
  while (!text.empty()) {
    const auto [c, size] = DecodeUtf8(text);
    text.remove_prefix(size);
    if (c < 0x10000) {
      *out++ = static_cast<char16_t>(c);
    } else {
      *out++ = static_cast<char16_t>(0xD800 | (c - 0x10000) >> 10);
      *out++ = static_cast<char16_t>(0xDC00 | (c & 0x3FF));
    }
  }
  return out;
}

std::optional<std::string> ToUtf8(std::u16string_view text) {
  const Utf8Size size = MeasureAsUtf8(text);
  if (size.lone_surrogate) return std::nullopt;
  std::string out(size.bytes, '\0');
  WriteUtf8(text, out.data());
  return out;
}

std::optional<std::u16string> ToUtf16(std::string_view text) {
  if (FindIllFormedUtf8(text)) return std::nullopt;
  std::u16string out(text.size(), u'\0');
  out.resize(WriteUtf16(text, out.data()) - out.data());
  return out;
}

}  // namespace unomap::internal
