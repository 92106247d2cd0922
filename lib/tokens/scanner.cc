#include "lib/tokens/scanner.h"

#include <algorithm>
#include <utility>

#include <charconv>
#include "absl/strings/ascii.h"

namespace unomap::tokens_internal {

namespace {

bool IsWordCharacter(char c) { return absl::ascii_isalnum(c) || c == '_'; }

bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }

}  // namespace

Token Scanner::Next() { return Scan(/*within_line=*/false); }

Token Scanner::NextOnLine() { return Scan(/*within_line=*/true); }

std::optional<Integer> ParseIntegerLiteral(std::string_view text) {
  std::string_view digits = text.substr(0, text.find_last_not_of("lLuU") + 1);
  int base = digits.starts_with('0') ? 8 : 10;
  if (digits.starts_with("0x") || digits.starts_with("0X")) {
    base = 16;
    digits.remove_prefix(2);
  }
  Integer number;
  const char* end = digits.data() + digits.size();
  const std::from_chars_result read =
      std::from_chars(digits.data(), end, number.magnitude, base);
  if (read.ptr != end || digits.empty()) return std::nullopt;
  number.overflow = read.ec != std::errc();
  return number;
}

std::string_view FirstLine(std::string_view text) {
  return text.substr(
      0, std::find_if(text.begin(), text.end(), IsLineEnd) - text.begin());
}

void Scanner::SkipComment(std::size_t end) {
  constexpr std::string_view kTag = "@deprecated";
  const std::string_view comment = text_.substr(at_, end - at_);
  if (comment.starts_with("/**") && !comment.starts_with("/***")) {
    const std::size_t tag = comment.find(kTag);
    deprecated_ |= tag != std::string_view::npos &&
                   !IsWordCharacter(comment[tag + kTag.size()]);
  }
  at_ = end;
}

void Scanner::SkipSpace(bool within_line) {
  while (at_ < text_.size()) {
    const std::string_view rest = text_.substr(at_);
    if (IsLineEnd(rest[0])) {
      if (within_line) return;
      on_new_line_ = true;
      ++at_;
    } else if (absl::ascii_isspace(rest[0])) {
      ++at_;
    } else if (rest.starts_with("\\\n") || rest.starts_with("\\\r\n")) {
      at_ += rest.find('\n') + 1;
    } else if (rest.starts_with("//")) {
      at_ += FirstLine(rest).size();
    } else if (!rest.starts_with("/*")) {
      return;
    } else if (const std::size_t end = rest.find("*/", 2);
               end != std::string_view::npos) {
      SkipComment(at_ + end + 2);
    } else {
      open_comment_ = std::exchange(at_, text_.size());
    }
  }
}

std::size_t Scanner::EndOfNumber() const {
  const bool hex = text_.substr(at_, 2) == "0x" || text_.substr(at_, 2) == "0X";
  std::size_t end = at_ + 1;
  for (; end < text_.size(); ++end) {
    const char c = text_[end];
    const bool exponent_sign = (c == '+' || c == '-') && !hex &&
                               absl::ascii_tolower(text_[end - 1]) == 'e';
    if (!IsWordCharacter(c) && c != '.' && !exponent_sign) break;
  }
  return end;
}

// Or of the quote alone, if the line ends first.
std::size_t Scanner::EndOfString() const {
  for (std::size_t end = at_ + 1; end < text_.size() && !IsLineEnd(text_[end]);
       ++end) {
    if (text_[end] == '"') return end + 1;
    if (text_[end] == '\\') ++end;
  }
  return at_ + 1;
}

Token Scanner::Scan(bool within_line) {
  SkipSpace(within_line);
  Token token = {.offset = static_cast<std::uint32_t>(at_)};
  if (at_ == text_.size() || IsLineEnd(text_[at_])) return token;
  const std::string_view rest = text_.substr(at_);
  std::size_t end = at_ + 1;
  token.kind = TokenKind::kSymbol;
  if (absl::ascii_isdigit(rest[0]) ||
      (rest[0] == '.' && rest.size() > 1 && absl::ascii_isdigit(rest[1]))) {
    token.kind = TokenKind::kNumber;
    end = EndOfNumber();
  } else if (IsWordCharacter(rest[0])) {
    token.kind = TokenKind::kWord;
    while (end < text_.size() && IsWordCharacter(text_[end])) ++end;
  } else if (rest[0] == '"') {
    end = EndOfString();
    // Nothing more is read on the line, so that each search covers new text.
    if (end == at_ + 1)
      end = at_ + FirstLine(rest).size();
    else
      token.kind = TokenKind::kString;
  } else if (rest.starts_with("...")) {
    end = at_ + 3;
  } else if (rest.starts_with("::") && !rest.starts_with(":::")) {
    end = at_ + 2;
  }
  token.size = static_cast<std::uint32_t>(end - at_);
  at_ = end;
  token.deprecated = std::exchange(deprecated_, false);
  started_line_ = std::exchange(on_new_line_, false);
  return token;
}

}  // namespace unomap::tokens_internal
