#ifndef UNOMAP_LIB_TOKENS_SOURCE_H_
#define UNOMAP_LIB_TOKENS_SOURCE_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <set>
#include "absl/status/status.h"
#include "unomap/internal/layers.h"

namespace unomap::tokens_internal {

enum class TokenKind : std::uint8_t { kEnd, kWord, kNumber, kString, kSymbol };

struct Token {
  std::uint32_t offset = 0;
  std::uint32_t size = 0;
  TokenKind kind = TokenKind::kEnd;
  // Whether a doc comment just before it says @deprecated.
  bool deprecated = false;
};

// A file in an interface definition language, preprocessed and split up.
struct Source {
  std::string name;
  std::string text;
  // The last is kEnd. A symbol is one character, "::" or "...".
  std::vector<Token> tokens = {};
  // What its #include lines name.
  std::vector<std::string> includes = {};
  // The macros that it defines, and those on whose absence its tokens depend.
  std::set<std::string_view> macros = {};
  std::vector<Token> assumed_undefined = {};
  // Those on whose absence only the text of its macros depends.
  std::vector<Token> assumed_by_macros = {};

  std::string_view TextOf(const Token& token) const {
    return std::string_view(text).substr(token.offset, token.size);
  }

  // "file:line:column".
  std::string Place(std::size_t offset) const;
  // kInvalidArgument, as "file:line:column: message" and the hint.
  absl::Status ErrorAt(std::size_t offset, std::string_view message,
                       std::string_view hint = "") const;
};

}  // namespace unomap::tokens_internal

#endif  // UNOMAP_LIB_TOKENS_SOURCE_H_
