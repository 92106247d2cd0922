#ifndef UNOMAP_LIB_TYPES_KEYWORDS_H_
#define UNOMAP_LIB_TYPES_KEYWORDS_H_

// IDL's words, which the JSON type format uses too.

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string_view>

namespace unomap::types_internal {

// By Direction.
inline constexpr std::array<std::string_view, 3> kDirectionNames = {"in", "out",
                                                                    "inout"};

// By the position of each PropertyDef::Flag's bit.
inline constexpr std::array<std::string_view, 9> kPropertyFlagNames = {
    "maybevoid",      "bound",        "constrained", "transient", "readonly",
    "maybeambiguous", "maybedefault", "removable",   "optional"};

inline std::optional<std::size_t> IndexOf(
    std::span<const std::string_view> words, std::string_view word) {
  const auto found = std::find(words.begin(), words.end(), word);
  if (found == words.end()) return std::nullopt;
  return found - words.begin();
}

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_KEYWORDS_H_
