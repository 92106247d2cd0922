#ifndef UNOMAP_LIB_TOKENS_CURSOR_H_
#define UNOMAP_LIB_TOKENS_CURSOR_H_

#include <string>
#include <string_view>
#include <vector>

#include <algorithm>
#include <optional>
#include "lib/text/number.h"
#include "lib/tokens/source.h"

namespace unomap::tokens_internal {

// A name as written: "a::B" is {"a.B", false}.
struct ScopedName {
  std::string dotted;
  bool absolute = false;
  Token token = {};

  // The full names that it may denote within the module `scope` ("a.b."), the
  // nearest first.
  std::vector<std::string> Candidates(std::string_view scope) const;
};

// What a recursive-descent parser stands on. The first error sticks, and moves
// to the end, so that every loop ends.
class Cursor {
 public:
  // A name has at most `longest_name` bytes.
  Cursor(const Source& source, std::size_t index, std::size_t longest_name)
      : source_(source), at_(index), longest_name_(longest_name) {}

  const absl::Status& status() const { return status_; }
  bool ok() const { return status_.ok(); }
  std::size_t index() const { return at_; }

  const Token& token(std::size_t ahead = 0) const {
    return source_.tokens[std::min(at_ + ahead, source_.tokens.size() - 1)];
  }
  std::string_view text(std::size_t ahead = 0) const {
    return source_.TextOf(token(ahead));
  }
  bool AtEnd() const { return token().kind == TokenKind::kEnd; }

  // Each of these returns or tests the current token, and moves past it.
  std::string_view Next();
  bool Take(std::string_view wanted);
  void Expect(std::string_view wanted);
  // A word that is not reserved.
  std::string Identifier();

  ScopedName Name();
  // A decimal, octal or hexadecimal one; nothing, and no move, for any other
  // token.
  std::optional<Integer> TakeInteger();
  // Its digits, without a suffix.
  std::optional<std::string_view> TakeFloat();

  // The condition of a loop that ends at `closer`, which it takes.
  bool Before(std::string_view closer);

  void Fail(const Token& at, std::string_view message,
            std::string_view hint = "");
  void Fail(const absl::Status& status);
  // "expected `what`, but found ...", at the current token.
  void FailExpecting(std::string_view what, std::string_view hint = "");

  // Goes back, and forgets the error.
  void Rewind(std::size_t index);

  // False, and an error, if `depth` is past what the stack is sure to hold.
  bool Descend(std::size_t depth);

 protected:
  const Source& source() const { return source_; }
  ~Cursor() = default;
  virtual bool IsReserved(std::string_view word) const = 0;
  // Takes what makes a reserved word a name, if the language has that.
  virtual bool TakeEscape() { return false; }

 private:
  const Source& source_;
  std::size_t at_;
  std::size_t longest_name_;
  absl::Status status_;
};

}  // namespace unomap::tokens_internal

#endif  // UNOMAP_LIB_TOKENS_CURSOR_H_
