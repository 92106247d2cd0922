#include "lib/office/syntax/formula.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

struct FormulaPart {
  enum Kind { kWord, kString, kBrackets, kSign };

  bool Is(char sign) const { return kind == kSign && text[0] == sign; }

  Kind kind;
  std::string_view text;
};

bool IsWordCharacter(char c) {
  return absl::ascii_isalnum(c) || c == '_' || c == '.' || c == '$' ||
         (c & 0x80) != 0;
}

std::size_t AfterQuoted(std::string_view text, std::size_t opening) {
  return std::min(text.find(text[opening], opening + 1), text.size() - 1) + 1;
}

// In a table's column, an apostrophe escapes the next character.
std::size_t AfterBrackets(std::string_view text, std::size_t at) {
  for (std::size_t depth = 0; at < text.size(); ++at) {
    if (text[at] == '\'')
      ++at;
    else if (text[at] == '[')
      ++depth;
    else if (text[at] == ']' && --depth == 0)
      return at + 1;
  }
  return text.size();
}

// A word is a name, a number or a reference, with any quoted parts of it.
std::vector<FormulaPart> SplitFormula(std::string_view text) {
  std::vector<FormulaPart> parts;
  for (std::size_t at = text.starts_with('=') ? 1 : 0; at < text.size();) {
    const std::size_t start = at;
    FormulaPart::Kind kind = FormulaPart::kWord;
    while (at < text.size() && (IsWordCharacter(text[at]) || text[at] == '\''))
      at = text[at] == '\'' ? AfterQuoted(text, at) : at + 1;
    if (at != start) {
    } else if (text[at] == '"') {
      kind = FormulaPart::kString;
      while (at < text.size() && text[at] == '"') at = AfterQuoted(text, at);
    } else if (text[at] == '[') {
      kind = FormulaPart::kBrackets;
      at = AfterBrackets(text, at);
    } else if (kind = FormulaPart::kSign; absl::ascii_isspace(text[at++])) {
      continue;
    }
    parts.push_back({kind, text.substr(start, at - start)});
  }
  return parts;
}

// Such as A1 or $Sheet.$AB$12.
bool IsCellName(std::string_view word) {
  word.remove_prefix(word.rfind('.') + 1);
  if (word.starts_with('$')) word.remove_prefix(1);
  const auto letters = static_cast<std::size_t>(
      absl::c_find_if_not(word, absl::ascii_isalpha) - word.begin());
  word.remove_prefix(letters);
  if (word.starts_with('$')) word.remove_prefix(1);
  return letters >= 1 && letters <= 3 && IsAllDigits(word);
}

bool IsFunctionAt(const std::vector<FormulaPart>& parts, std::size_t index) {
  return parts[index].kind == FormulaPart::kWord && index + 1 < parts.size() &&
         parts[index + 1].Is('(') && !absl::ascii_isdigit(parts[index].text[0]);
}

// The office reads 1,200 as one number.
bool SeparatesThousands(const std::vector<FormulaPart>& parts,
                        std::size_t comma) {
  if (comma == 0 || comma + 1 == parts.size()) return false;
  const std::string_view before = parts[comma - 1].text;
  const std::string_view after = parts[comma + 1].text;
  const std::string_view group = after.substr(0, after.find_first_of(".Ee"));
  return IsAllDigits(before) && IsAllDigits(group) && group.size() == 3 &&
         before.end() + 1 == after.begin();
}

// Whether its parts follow each other as a formula's can.
bool IsWellFormed(const std::vector<FormulaPart>& parts) {
  constexpr std::string_view kSigns = "+-*/^&%<>=:;,!~|(){}";
  bool is_after_operand = false;
  for (const FormulaPart& part : parts) {
    const bool is_sign = part.kind == FormulaPart::kSign;
    if (is_sign ? kSigns.find(part.text) == kSigns.npos
                : is_after_operand && part.kind != FormulaPart::kBrackets)
      return false;
    is_after_operand = !is_sign || part.Is(')') || part.Is('%') || part.Is('}');
  }
  return is_after_operand && !parts.front().Is('=') && !parts.front().Is('>');
}

bool HasCellName(const std::vector<FormulaPart>& parts) {
  return absl::c_any_of(parts, [](const FormulaPart& each) {
    return each.kind == FormulaPart::kWord && IsCellName(each.text);
  });
}

}  // namespace

TextFaults CheckFormula(std::string_view formula) {
  if (formula.find(',') == formula.npos) return {};
  const std::vector<FormulaPart> parts = SplitFormula(formula);
  TextFaults faults;
  bool is_in_array = false;
  bool has_function = false;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    is_in_array = parts[i].Is('{') || (is_in_array && !parts[i].Is('}'));
    has_function |= IsFunctionAt(parts, i);
    if (!parts[i].Is(',')) continue;
    if (!SeparatesThousands(parts, i)) {
      return {{Severity::kError, "the office cannot read a comma in a formula",
               is_in_array
                   ? "in an array, a semicolon (;) separates columns and | rows"
                   : "a semicolon (;) separates arguments, and a dot marks "
                     "decimals, whatever the office shows on screen"}};
    }
    if (!(has_function || is_in_array) || !faults.empty()) continue;
    faults.push_back({Severity::kWarning,
                      Cat("the office reads ", Excerpt(parts[i - 1].text), ",",
                          Excerpt(parts[i + 1].text), " as one number"),
                      "a semicolon (;) separates arguments"});
  }
  return faults;
}

std::vector<std::string_view> WordsIn(std::string_view formula) {
  std::vector<std::string_view> words;
  for (const FormulaPart& part : SplitFormula(formula)) {
    if (part.kind == FormulaPart::kWord) words.push_back(part.text);
  }
  return words;
}

std::vector<std::string_view> FunctionsIn(std::string_view formula) {
  const std::vector<FormulaPart> parts = SplitFormula(formula);
  std::vector<std::string_view> names;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (IsFunctionAt(parts, i)) names.push_back(parts[i].text);
  }
  return names;
}

std::string_view SheetBeforeMark(std::string_view formula) {
  if (formula.find('!') == formula.npos) return {};
  const std::vector<FormulaPart> parts = SplitFormula(formula);
  for (std::size_t i = 0; i + 2 < parts.size(); ++i) {
    const bool is_range_end =
        i > 0 && (parts[i - 1].Is(':') || parts[i - 1].Is('#'));
    const std::string_view next = parts[i + 2].text;
    const bool is_reference =
        IsCellName(next) || (i + 3 < parts.size() && parts[i + 3].Is(':'));
    if (parts[i].kind == FormulaPart::kWord && parts[i + 1].Is('!') &&
        is_reference && !is_range_end && !IsCellName(parts[i].text))
      return parts[i].text;
  }
  return {};
}

TextFault SheetMarkFault(std::string_view sheet) {
  return {Severity::kWarning,
          Cat("the office does not take ", Excerpt(sheet), "! for a sheet"),
          Cat("a dot follows a sheet's name, as in ", Excerpt(sheet), ".A1")};
}

bool LooksLikeFormula(std::string_view text) {
  if (!text.starts_with('=')) return false;
  const std::vector<FormulaPart> parts = SplitFormula(text);
  if (!IsWellFormed(parts)) return false;
  const bool is_arithmetic =
      parts.size() >= 3 && absl::c_all_of(parts, [](const FormulaPart& each) {
        return each.kind == FormulaPart::kSign ||
               absl::ascii_isdigit(each.text[0]);
      });
  return is_arithmetic || HasCellName(parts) || !FunctionsIn(text).empty();
}

bool LooksLikeUnmarkedFormula(std::string_view text) {
  if (text.empty()) return false;
  if (text.starts_with("{=") && text.ends_with('}'))
    return LooksLikeFormula(text.substr(1, text.size() - 2));
  if (absl::ascii_isspace(text[0])) {
    return LooksLikeFormula(
        text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size())));
  }
  if (!text.ends_with(')') || !absl::ascii_isupper(text[0])) return false;
  // A label such as GDP(Q1) has no range.
  const std::vector<FormulaPart> parts = SplitFormula(text);
  return IsWellFormed(parts) && IsFunctionAt(parts, 0) && HasCellName(parts) &&
         absl::c_none_of(parts[0].text, absl::ascii_islower) &&
         parts[0].text.end() == parts[1].text.begin() &&
         text.find_first_of(":;") != text.npos;
}

}  // namespace unomap::office_internal
