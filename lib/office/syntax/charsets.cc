#include "lib/office/syntax/charsets.h"

#include <string>
#include <utility>

#include "absl/strings/match.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr Charset kCharsets[] = {
    {1, "MS_1252"},
    {2, "APPLE_ROMAN"},
    {3, "IBM_437"},
    {4, "IBM_850"},
    {5, "IBM_860"},
    {6, "IBM_861"},
    {7, "IBM_863"},
    {8, "IBM_865"},
    {10, "SYMBOL"},
    {11, "ASCII_US"},
    {12, "ISO_8859_1"},
    {13, "ISO_8859_2"},
    {14, "ISO_8859_3"},
    {15, "ISO_8859_4"},
    {16, "ISO_8859_5"},
    {17, "ISO_8859_6"},
    {18, "ISO_8859_7"},
    {19, "ISO_8859_8"},
    {20, "ISO_8859_9"},
    {21, "ISO_8859_14"},
    {22, "ISO_8859_15"},
    {23, "IBM_737"},
    {24, "IBM_775"},
    {25, "IBM_852"},
    {26, "IBM_855"},
    {27, "IBM_857"},
    {28, "IBM_862"},
    {29, "IBM_864"},
    {30, "IBM_866"},
    {31, "IBM_869"},
    {32, "MS_874"},
    {33, "MS_1250"},
    {34, "MS_1251"},
    {35, "MS_1253"},
    {36, "MS_1254"},
    {37, "MS_1255"},
    {38, "MS_1256"},
    {39, "MS_1257"},
    {40, "MS_1258"},
    {41, "APPLE_ARABIC", CharsetUse::kNone},
    {42, "APPLE_CENTEURO"},
    {43, "APPLE_CROATIAN"},
    {44, "APPLE_CYRILLIC"},
    {45, "APPLE_DEVANAGARI", CharsetUse::kNone},
    {46, "APPLE_FARSI", CharsetUse::kNone},
    {47, "APPLE_GREEK"},
    {48, "APPLE_GUJARATI", CharsetUse::kNone},
    {49, "APPLE_GURMUKHI", CharsetUse::kNone},
    {50, "APPLE_HEBREW", CharsetUse::kNone},
    {51, "APPLE_ICELAND"},
    {52, "APPLE_ROMANIAN"},
    {53, "APPLE_THAI", CharsetUse::kNone},
    {54, "APPLE_TURKISH"},
    {55, "APPLE_UKRAINIAN"},
    {56, "APPLE_CHINSIMP"},
    {57, "APPLE_CHINTRAD"},
    {58, "APPLE_JAPANESE"},
    {59, "APPLE_KOREAN"},
    {60, "MS_932"},
    {61, "MS_936"},
    {62, "MS_949"},
    {63, "MS_950"},
    {64, "SHIFT_JIS"},
    {65, "GB_2312"},
    {66, "GBT_12345"},
    {67, "GBK"},
    {68, "BIG5"},
    {69, "EUC_JP"},
    {70, "EUC_CN"},
    {71, "EUC_TW"},
    {72, "ISO_2022_JP"},
    {73, "ISO_2022_CN"},
    {74, "KOI8_R"},
    {75, "UTF7"},
    {76, "UTF8"},
    {77, "ISO_8859_10"},
    {78, "ISO_8859_13"},
    {79, "EUC_KR"},
    {80, "ISO_2022_KR"},
    {81, "JIS_X_0201"},
    {82, "JIS_X_0208"},
    {83, "JIS_X_0212"},
    {84, "MS_1361"},
    {85, "GB_18030"},
    {86, "BIG5_HKSCS"},
    {87, "TIS_620"},
    {88, "KOI8_U"},
    {89, "ISCII_DEVANAGARI", CharsetUse::kCsvOnly},
    {90, "JAVA_UTF8", CharsetUse::kCsvOnly},
    {91, "ADOBE_STANDARD", CharsetUse::kCsvOnly},
    {92, "ADOBE_SYMBOL", CharsetUse::kCsvOnly},
    {93, "PT154"},
    {94, "ADOBE_DINGBATS", CharsetUse::kCsvOnly},
    {65534, "UCS4", CharsetUse::kNone},
    {65535, "UCS2"},
};

// Squeezed spellings that the rules of MeantCharset do not reach.
constexpr std::pair<std::string_view, int> kCharsetAliases[] = {
    {"ansi", 1},      {"western", 1},      {"mac", 2},
    {"macroman", 2},  {"macintosh", 2},    {"10000", 2},
    {"ibmpc", 4},     {"dos", 4},          {"oem", 4},
    {"ascii", 11},    {"usascii", 11},     {"20127", 11},
    {"latin", 12},    {"latin1", 12},      {"28591", 12},
    {"latin2", 13},   {"28592", 13},       {"latin3", 14},
    {"latin4", 15},   {"28595", 16},       {"latin5", 20},
    {"latin9", 22},   {"28605", 22},       {"maccyrillic", 44},
    {"10007", 44},    {"sjis", 64},        {"koi8", 74},
    {"20866", 74},    {"65000", 75},       {"utf", 76},
    {"65001", 76},    {"utf8bom", 76},     {"utf8sig", 76},
    {"utf8mb4", 76},  {"unicodeutf8", 76}, {"johab", 84},
    {"54936", 85},    {"21866", 88},       {"unicode", 65535},
    {"utf16", 65535}, {"utf16le", 65535},  {"1200", 65535},
};

const Charset* CharsetSpelt(const std::string& squeezed) {
  for (const auto& [alias, number] : kCharsetAliases) {
    if (alias == squeezed) return CharsetNumbered(number);
  }
  for (const Charset& charset : kCharsets) {
    if (charset.use != CharsetUse::kNone &&
        SqueezesTo(charset.name, squeezed)) {
      return &charset;
    }
  }
  return nullptr;
}

const Charset* CharsetOfCodePage(std::string_view digits) {
  for (const std::string_view maker : {"", "ms", "ibm"}) {
    if (const Charset* found = CharsetSpelt(Cat(maker, digits))) return found;
  }
  return nullptr;
}

}  // namespace

const Charset* CharsetNumbered(int number) {
  for (const Charset& charset : kCharsets) {
    if (charset.number == number) return &charset;
  }
  return nullptr;
}

const Charset* CharsetNamed(std::string_view name) {
  if (absl::EqualsIgnoreCase(ToAbsl(name), "UNICODE")) {
    return CharsetNumbered(kUtf16Charset);
  }
  for (const Charset& charset : kCharsets) {
    if (absl::EqualsIgnoreCase(ToAbsl(name), ToAbsl(charset.name))) {
      return &charset;
    }
  }
  return nullptr;
}

const Charset* MeantCharset(std::string_view text) {
  constexpr std::size_t kLongestSpelling = 40;
  if (text.size() > kLongestSpelling) return nullptr;
  // As in charset=utf-8.
  const std::string word = Squeezed(text.substr(text.rfind('=') + 1));
  if (word.empty()) return nullptr;
  if (IsAllDigits(word)) {
    const Charset* own = CharsetNumbered(LeadingNumber(word));
    if (own == nullptr) return CharsetOfCodePage(word);
    return own->use == CharsetUse::kNone ? nullptr : own;
  }
  for (const std::string_view prefix :
       {"cp", "windows", "win", "ibmpc", "ibm", "ms", "dos", "oem", "ansi"}) {
    if (word.starts_with(prefix) && IsAllDigits(word.substr(prefix.size()))) {
      return CharsetOfCodePage(word.substr(prefix.size()));
    }
  }
  return CharsetSpelt(word);
}

}  // namespace unomap::office_internal
