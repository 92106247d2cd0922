#ifndef UNOMAP_LIB_TOKENS_SCANNER_H_
#define UNOMAP_LIB_TOKENS_SCANNER_H_

#include <string_view>

#include "lib/text/number.h"
#include "lib/tokens/source.h"

namespace unomap::tokens_internal {

// A decimal, octal or hexadecimal integer, with any suffix.
std::optional<Integer> ParseIntegerLiteral(std::string_view text);

// `text` up to the end of its first line.
std::string_view FirstLine(std::string_view text);

// Finds one token after another, and knows nothing of directives. Comments may
// be in any encoding that keeps ASCII as it is.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  // A byte that starts no token is a symbol, and so is a string that does not
  // end.
  Token Next();
  // Likewise, but kEnd at the end of the line.
  Token NextOnLine();

  // Whether the last token is the first on its line.
  bool started_line() const { return started_line_; }
  // The offset of a comment that does not end, or npos.
  std::size_t open_comment() const { return open_comment_; }

 private:
  Token Scan(bool within_line);
  void SkipSpace(bool within_line);
  void SkipComment(std::size_t end);
  std::size_t EndOfNumber() const;
  std::size_t EndOfString() const;

  std::string_view text_;
  std::size_t at_ = 0;
  bool on_new_line_ = true;
  bool started_line_ = false;
  bool deprecated_ = false;
  std::size_t open_comment_ = std::string_view::npos;
};

}  // namespace unomap::tokens_internal

#endif  // UNOMAP_LIB_TOKENS_SCANNER_H_
