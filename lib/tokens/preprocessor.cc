#include "lib/tokens/preprocessor.h"

#include <limits>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/tokens/scanner.h"

namespace unomap::tokens_internal {

namespace {

class Preprocessor {
 public:
  Preprocessor(Source& source, const Limits& limits, const GivenMacros& given)
      : given_(given),
        source_(source),
        scanner_(source.text),
        tokens_left_(limits.max_values) {}

  absl::Status Run() {
    Token token = scanner_.Next();
    for (; token.kind != TokenKind::kEnd && status_.ok();
         token = scanner_.Next()) {
      if (scanner_.started_line() && source_.TextOf(token) == "#") {
        Directive(token);
      } else {
        // Only now is it clear that the conditions matter to more than an
        // #include.
        source_.assumed_undefined.insert(source_.assumed_undefined.end(),
                                         undefined_.begin(), undefined_.end());
        undefined_.clear();
        if (guard_ != Guard::kOpen) guard_ = Guard::kNone;
        if (Active()) Expand(token, source_.tokens);
      }
    }
    // An include guard is there to be undefined, even if it is misspelt.
    for (auto* tokens :
         {&source_.assumed_undefined, &source_.assumed_by_macros}) {
      if (guard_ == Guard::kClosed)
        std::erase_if(*tokens, [&](const Token& each) {
          return each.offset < guard_end_;
        });
    }
    source_.tokens.push_back({.offset = token.offset});
    if (scanner_.open_comment() != std::string_view::npos)
      Fail(scanner_.open_comment(), "the comment does not end",
           "close it with */");
    if (!open_.empty())
      Fail(open_.back().offset, "the conditional does not end",
           "close it with #endif");
    return status_;
  }

 private:
  struct Conditional {
    std::size_t offset;
    // The size of `undefined_` before it.
    std::size_t undefined_before;
    bool active;
    // Whether every further branch is to be left out.
    bool decided;
  };

  // How far the file has the shape "#ifndef A, #define B, ..., #endif".
  enum class Guard { kAhead, kAsked, kOpen, kClosed, kNone };

  static constexpr int kDeepestCondition = 64;

  bool Active() const { return open_.empty() || open_.back().active; }

  void Fail(std::size_t offset, std::string_view message,
            std::string_view hint = "") {
    if (status_.ok()) status_ = source_.ErrorAt(offset, message, hint);
  }

  void Expand(const Token& token, std::vector<Token>& out) {
    const auto macro = token.kind == TokenKind::kWord
                           ? macros_.find(source_.TextOf(token))
                           : macros_.end();
    const std::size_t count = macro == macros_.end() ? 1 : macro->second.size();
    if (count > tokens_left_) {
      return Fail(token.offset, "the file has more tokens than the limit",
                  "split it, or raise max_values (--max-values)");
    }
    tokens_left_ -= count;
    if (macro == macros_.end()) return out.push_back(token);
    out.insert(out.end(), macro->second.begin(), macro->second.end());
  }

  void Advance() { next_ = scanner_.NextOnLine(); }

  bool Take(std::string_view text) {
    if (source_.TextOf(next_) != text) return false;
    Advance();
    return true;
  }

  void FollowGuard(const Token& hash, std::string_view directive) {
    if (directive == "pragma") return;
    if (guard_ == Guard::kAhead && directive == "ifndef") {
      guard_ = Guard::kAsked;
    } else if (guard_ == Guard::kAsked && directive == "define") {
      guard_ = Guard::kOpen;
      guard_end_ = hash.offset;
    } else if (guard_ != Guard::kOpen ||
               (open_.size() == 1 && directive.starts_with("el"))) {
      guard_ = Guard::kNone;
    } else if (open_.size() == 1 && directive == "endif") {
      guard_ = Guard::kClosed;
    }
  }

  void Directive(const Token& hash) {
    const std::string_view name = source_.TextOf(scanner_.NextOnLine());
    FollowGuard(hash, name);
    if (name == "include" && Active()) return Include(hash);
    Advance();
    if (name == "if" || name == "ifdef" || name == "ifndef") {
      const std::size_t undefined_before = undefined_.size();
      const bool holds =
          Active() &&
          (name == "if" ? Condition() : TakeDefined() == (name == "ifdef"));
      open_.push_back(
          {hash.offset, undefined_before, holds, holds || !Active()});
    } else if (name == "elif" || name == "else" || name == "endif") {
      Branch(hash, name);
    } else if (Active()) {
      Perform(hash, name);
    }
    while (next_.kind != TokenKind::kEnd) Advance();
  }

  void Branch(const Token& hash, std::string_view name) {
    if (open_.empty()) return Fail(hash.offset, Cat("#", name, " has no #if"));
    if (name == "endif") {
      undefined_.resize(
          std::min(undefined_.size(), open_.back().undefined_before));
      return open_.pop_back();
    }
    Conditional& innermost = open_.back();
    innermost.active = !innermost.decided && (name == "else" || Condition());
    innermost.decided |= innermost.active;
  }

  void Perform(const Token& hash, std::string_view name) {
    const std::string_view macro = source_.TextOf(next_);
    if (name == "define") {
      std::vector<Token> body;
      for (Advance(); next_.kind != TokenKind::kEnd && status_.ok(); Advance())
        Expand(next_, body);
      if (!body.empty() && !undefined_.empty())
        source_.assumed_by_macros.push_back(undefined_.back());
      macros_[macro] = std::move(body);
      source_.macros.insert(macro);
    } else if (name == "undef") {
      macros_.erase(macro);
    } else if (name == "error") {
      Fail(hash.offset,
           Cat("#error ",
               Excerpt(FirstLine(
                   std::string_view(source_.text).substr(next_.offset)))));
    } else if (!name.empty() && name != "pragma" && name != "ident" &&
               name != "line" && name != "warning") {
      Fail(hash.offset, Cat("unknown directive #", Excerpt(name)));
    }
  }

  void Include(const Token& hash) {
    Advance();
    const std::string_view rest =
        FirstLine(std::string_view(source_.text).substr(next_.offset));
    const std::size_t end = rest.find(rest.starts_with('<') ? '>' : '"', 1);
    if (end == std::string_view::npos || (rest[0] != '<' && rest[0] != '"')) {
      return Fail(hash.offset, "#include names no file",
                  "write #include <module/Name.idl>");
    }
    source_.includes.emplace_back(rest.substr(1, end - 1));
    while (next_.kind != TokenKind::kEnd) Advance();
  }

  bool TakeDefined() {
    if (next_.kind != TokenKind::kWord)
      Fail(next_.offset, "expected a macro's name");
    const bool defined = macros_.contains(source_.TextOf(next_)) ||
                         given_.contains(source_.TextOf(next_));
    if (!defined) NoteUndefined();
    Advance();
    return defined;
  }

  bool Condition() {
    const bool holds = Either(0);
    if (next_.kind != TokenKind::kEnd) RefuseCondition();
    return holds;
  }

  void RefuseCondition() {
    Fail(next_.offset, "the condition is not understood",
         "use only defined, numbers, comparisons, !, && and ||");
  }

  bool TakeTwice(std::string_view symbol) {
    if (!Take(symbol)) return false;
    if (!Take(symbol)) RefuseCondition();
    return true;
  }

  bool Either(int depth) {
    bool any = false;
    do {
      bool all = Comparison(depth);
      while (TakeTwice("&")) all &= Comparison(depth);
      any |= all;
    } while (TakeTwice("|"));
    return any;
  }

  bool Comparison(int depth) {
    const std::uint64_t left = Operand(depth);
    if (Take("<"))
      return Take("=") ? left <= Operand(depth) : left < Operand(depth);
    if (Take(">"))
      return Take("=") ? left >= Operand(depth) : left > Operand(depth);
    if (TakeTwice("=")) return left == Operand(depth);
    if (!Take("!")) return left != 0;
    if (!Take("=")) RefuseCondition();
    return left != Operand(depth);
  }

  std::uint64_t Operand(int depth) {
    if (depth > kDeepestCondition) RefuseCondition();
    if (!status_.ok()) return 0;
    if (Take("!")) return Operand(depth + 1) == 0;
    const bool asks = Take("defined");
    const bool bracket = Take("(");
    const std::uint64_t value = asks      ? TakeDefined()
                                : bracket ? Either(depth + 1)
                                          : TakeNumber();
    // A bracket gives only a truth value, which is nothing to compare.
    if (bracket &&
        (!Take(")") || source_.TextOf(next_).find_first_of("<>=!") == 0))
      RefuseCondition();
    return value;
  }

  std::uint64_t TakeNumber() {
    std::vector<Token> value;
    Expand(next_, value);
    const std::string_view text =
        value.size() == 1 ? source_.TextOf(value[0]) : "";
    std::optional<Integer> number = ParseIntegerLiteral(text);
    if (const auto given = given_.find(text); given != given_.end()) {
      number = Integer::Of(given->second);
    } else if (!text.empty() && value[0].kind == TokenKind::kWord) {
      // As in C, a name that is no macro is 0.
      NoteUndefined();
      number = Integer();
    }
    if (!number || number->overflow) RefuseCondition();
    Advance();
    return number.value_or(Integer()).magnitude;
  }

  void NoteUndefined() {
    if (!macros_.contains(source_.TextOf(next_))) undefined_.push_back(next_);
  }

  const GivenMacros& given_;
  Source& source_;
  Scanner scanner_;
  std::size_t tokens_left_;
  // Within a directive, the token to be looked at.
  Token next_;
  Guard guard_ = Guard::kAhead;
  std::size_t guard_end_ = 0;
  std::vector<Conditional> open_;
  std::vector<Token> undefined_;
  absl::flat_hash_map<std::string_view, std::vector<Token>> macros_;
  absl::Status status_;
};

}  // namespace

absl::StatusOr<std::shared_ptr<const Source>> Preprocess(
    std::string name, std::string text, const Limits& limits,
    const GivenMacros& given) {
  if (text.size() > std::numeric_limits<std::uint32_t>::max()) {
    return absl::ResourceExhaustedError(
        Cat(name, ": a source file has at most 4 GiB"));
  }
  const auto source =
      std::make_shared<Source>(Source{std::move(name), std::move(text)});
  UNOMAP_RETURN_IF_ERROR(Preprocessor(*source, limits, given).Run());
  return std::shared_ptr<const Source>(source);
}

}  // namespace unomap::tokens_internal
