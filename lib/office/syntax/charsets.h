#ifndef UNOMAP_LIB_OFFICE_SYNTAX_CHARSETS_H_
#define UNOMAP_LIB_OFFICE_SYNTAX_CHARSETS_H_

#include <cstdint>
#include <string_view>

namespace unomap::office_internal {

enum class CharsetUse : std::uint8_t {
  kAll,
  // Encoded text does not know its name.
  kCsvOnly,
  // The office has no converter for it.
  kNone,
};

// CSV gives a charset by its number, and encoded text by its name.
struct Charset {
  int number;
  std::string_view name;
  CharsetUse use = CharsetUse::kAll;
};

inline constexpr int kWindowsLatinCharset = 1;
inline constexpr int kAsciiCharset = 11;
inline constexpr int kLatin1Charset = 12;
inline constexpr int kUtf8Charset = 76;
inline constexpr int kUtf16Charset = 65535;

// Each gives null if there is none.
const Charset* CharsetNumbered(int number);
// In any letter case.
const Charset* CharsetNamed(std::string_view name);
// From a spelling such as UTF-8, cp1251, latin1, 65001 or 76. Never one that
// lacks a converter.
const Charset* MeantCharset(std::string_view text);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_SYNTAX_CHARSETS_H_
