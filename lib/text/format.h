#ifndef UNOMAP_LIB_TEXT_FORMAT_H_
#define UNOMAP_LIB_TEXT_FORMAT_H_

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "absl/strings/str_cat.h"
#include "unomap/internal/layers.h"

namespace unomap::text_internal {

// Debian's Abseil has a string_view of its own; these take the standard one.
inline absl::string_view ToAbsl(std::string_view text) {
  return {text.data(), text.size()};
}
inline absl::string_view CatPiece(std::string_view text) {
  return ToAbsl(text);
}
template <typename T>
const T& CatPiece(const T& piece) {
  return piece;
}
template <typename... Pieces>
std::string Cat(const Pieces&... pieces) {
  return absl::StrCat(CatPiece(pieces)...);
}
template <typename... Pieces>
void Append(std::string& out, const Pieces&... pieces) {
  absl::StrAppend(&out, CatPiece(pieces)...);
}

// Control characters, line separators and direction overrides.
inline bool ActsOnTerminal(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

// `text` with those and with ill-formed bytes escaped.
std::string Printable(std::string_view text);

// Printable, and cut short if long: users' text as it goes into a message.
std::string Excerpt(std::string_view text);

// An Excerpt in double quotes.
std::string Quote(std::string_view text);

// Printable, and escaped for double quotes. Of a text longer than `longest` the
// middle is left out, since a URL ends in the file's name.
std::string Shortened(std::string_view text, std::size_t longest);

// "1 error", "2 errors".
std::string Count(std::size_t count, std::string_view noun);

// "a, b", or of many "a, b, c, d, e and 3 more".
std::string FirstFew(std::span<const std::string_view> names);

// "a long", "an int".
std::string WithArticle(std::string_view noun);

// The shortest digits that read back as the same finite number.
std::string ShortestDigits(double number);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_FORMAT_H_
