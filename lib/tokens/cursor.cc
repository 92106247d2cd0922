#include "lib/tokens/cursor.h"

#include <charconv>

#include "lib/text/format.h"
#include "lib/tokens/scanner.h"
#include "lib/types/type_name.h"

namespace unomap::tokens_internal {

std::vector<std::string> ScopedName::Candidates(std::string_view scope) const {
  std::vector<std::string> names;
  for (; !absolute && !scope.empty();
       scope = scope.substr(0, scope.rfind('.', scope.size() - 2) + 1)) {
    names.push_back(Cat(scope, dotted));
  }
  names.push_back(dotted);
  return names;
}

std::string_view Cursor::Next() {
  const std::string_view taken = text();
  if (!AtEnd()) ++at_;
  return taken;
}

bool Cursor::Take(std::string_view wanted) {
  if (text() != wanted) return false;
  ++at_;
  return true;
}

void Cursor::Expect(std::string_view wanted) {
  if (!Take(wanted)) FailExpecting(Quote(wanted));
}

std::string Cursor::Identifier() {
  const bool escaped = TakeEscape();
  if (token().kind != TokenKind::kWord || (!escaped && IsReserved(text())))
    FailExpecting("a name");
  if (text().size() > longest_name_)
    Fail(token(),
         std::string(TypeNameTooLong(text().size(), longest_name_).message()));
  return std::string(Next());
}

ScopedName Cursor::Name() {
  ScopedName name = {.dotted = "", .token = token()};
  name.absolute = Take("::");
  name.dotted = Identifier();
  while (Take("::")) {
    Append(name.dotted, ".", Identifier());
    if (name.dotted.size() > longest_name_)
      Fail(name.token,
           std::string(
               TypeNameTooLong(name.dotted.size(), longest_name_).message()));
  }
  if (text() == ".") FailExpecting("\"::\"", "write a::b::Name, not a.b.Name");
  return name;
}

std::optional<Integer> Cursor::TakeInteger() {
  const std::optional<Integer> number = ParseIntegerLiteral(text());
  if (number) Next();
  return number;
}

std::optional<std::string_view> Cursor::TakeFloat() {
  if (token().kind != TokenKind::kNumber) return std::nullopt;
  const std::string_view digits =
      text().substr(0, text().find_last_not_of("fF") + 1);
  const char* end = digits.data() + digits.size();
  double unused = 0;
  if (std::from_chars(digits.data(), end, unused).ptr != end ||
      text().find_first_of(".eEfF") == std::string_view::npos)
    return std::nullopt;
  Next();
  return digits;
}

bool Cursor::Before(std::string_view closer) {
  if (AtEnd()) Expect(closer);
  return ok() && !Take(closer);
}

void Cursor::Fail(const Token& at, std::string_view message,
                  std::string_view hint) {
  if (ok()) Fail(source_.ErrorAt(at.offset, message, hint));
}

void Cursor::Fail(const absl::Status& status) {
  status_.Update(status);
  at_ = source_.tokens.size() - 1;
}

void Cursor::FailExpecting(std::string_view what, std::string_view hint) {
  if (!ok()) return;
  if (hint.empty() && !AtEnd() && (text()[0] & 0x80) != 0)
    hint = "outside comments, use only ASCII";
  Fail(token(),
       Cat("expected ", what, ", but found ",
           AtEnd() ? "the end of the file" : Quote(text())),
       hint);
}

void Cursor::Rewind(std::size_t index) {
  at_ = index;
  status_ = absl::OkStatus();
}

bool Cursor::Descend(std::size_t depth) {
  if (depth > kMaxTypeNameDepth)
    Fail(token(),
         Cat("this is nested more than ", kMaxTypeNameDepth, " levels deep"));
  return ok();
}

}  // namespace unomap::tokens_internal
