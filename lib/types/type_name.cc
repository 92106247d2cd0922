#include "lib/types/type_name.h"

#include <algorithm>
#include <array>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::types_internal {
namespace {

enum CharacterKind : std::uint8_t {
  kLetter = 1,
  kDigit = 2,
  kDot = 4,
  kOther = 8
};

constexpr std::array<CharacterKind, 256> kKinds = [] {
  std::array<CharacterKind, 256> table = {};
  table.fill(kOther);
  for (int c = 'a'; c <= 'z'; ++c) table[c] = table[c - 'a' + 'A'] = kLetter;
  for (int c = '0'; c <= '9'; ++c) table[c] = kDigit;
  table['_'] = kLetter;
  table['.'] = kDot;
  return table;
}();

CharacterKind KindOf(char c) { return kKinds[static_cast<unsigned char>(c)]; }
bool IsWordCharacter(char c) { return KindOf(c) <= kDigit; }

// Without a branch for each character: every name in a registry comes here.
unsigned KindsIn(std::string_view text) {
  unsigned kinds = 0;
#pragma GCC unroll 8
  for (const char c : text) kinds |= KindOf(c);
  return kinds;
}

class Canonicalizer {
 public:
  explicit Canonicalizer(std::string_view name) : name_(name), rest_(name) {}

  absl::StatusOr<std::string> Run() {
    UNOMAP_RETURN_IF_ERROR(ParseType(0));
    if (Take("[")) {
      return Malformed("brackets after the name",
                       "a sequence is written []long or sequence<long>");
    }
    if (!rest_.empty()) return Malformed(Cat("an unexpected ", Quote(rest_)));
    return std::move(out_);
  }

 private:
  absl::Status ParseType(std::size_t depth) {
    if (depth > kMaxTypeNameDepth) return TypeNameTooDeep();
    if (Take("[]")) {
      out_ += "[]";
      return ParseType(depth + 1);
    }
    Take("::");
    std::string_view word = TakeWord();
    if (word == "sequence" && Take("<")) {
      out_ += "[]";
      UNOMAP_RETURN_IF_ERROR(ParseType(depth + 1));
      return Take(">") ? absl::OkStatus() : Malformed("no closing >");
    }
    if (word == "unsigned") {
      out_ += "unsigned ";
      word = TakeWord();
    }
    while (true) {
      if (!IsIdentifier(word)) return Malformed("a name missing");
      out_ += word;
      if (!Take(".") && !Take("::")) break;
      out_ += '.';
      word = TakeWord();
    }
    if (!Take("<")) return absl::OkStatus();
    char separator = '<';
    do {
      out_ += std::exchange(separator, ',');
      UNOMAP_RETURN_IF_ERROR(ParseType(depth + 1));
    } while (Take(","));
    out_ += '>';
    return Take(">") ? absl::OkStatus() : Malformed("no closing >");
  }

  void SkipSpace() {
    while (!rest_.empty() && absl::ascii_isspace(rest_[0])) {
      rest_.remove_prefix(1);
    }
  }

  bool Take(std::string_view token) {
    SkipSpace();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }

  std::string_view TakeWord() {
    SkipSpace();
    const std::string_view word(
        rest_.begin(),
        std::find_if_not(rest_.begin(), rest_.end(), IsWordCharacter));
    rest_.remove_prefix(word.size());
    return word;
  }

  absl::Status Malformed(std::string_view fault,
                         std::string_view hint =
                             "write a type like long, []string or "
                             "com.sun.star.beans.Pair<string,any>") const {
    return absl::InvalidArgumentError(
        WithHint(Cat("the type name ", Quote(name_), " has ", fault), hint));
  }

  std::string_view name_;
  std::string_view rest_;
  std::string out_;
};

}  // namespace

bool IsIdentifier(std::string_view text) {
  return !text.empty() && KindOf(text[0]) == kLetter && KindsIn(text) < kDot;
}

bool IsDottedName(std::string_view text) {
  for (std::size_t dot = 0; dot != std::string_view::npos;
       text.remove_prefix(dot + 1)) {
    if (text.empty() || KindOf(text[0]) != kLetter) return false;
    dot = text.find('.');
    if (KindsIn(text.substr(0, dot)) >= kDot) return false;
  }
  return true;
}

bool HasOnlyNameCharacters(std::string_view text) {
  return KindsIn(text) < kOther;
}

absl::StatusOr<std::string> CanonicalTypeName(std::string_view name,
                                              std::size_t max_size) {
  if (name.size() > max_size) return TypeNameTooLong(name.size(), max_size);
  return Canonicalizer(name).Run();
}

InstanceName SplitInstanceName(std::string_view canonical) {
  std::size_t start = canonical.find('<') + 1;
  InstanceName parts{canonical.substr(0, start - 1), {}};
  int depth = 0;
  for (std::size_t i = start; i < canonical.size(); ++i) {
    const char c = canonical[i];
    if (depth == 0 && (c == ',' || c == '>')) {
      parts.arguments.push_back(canonical.substr(start, i - start));
      start = i + 1;
    }
    depth += (c == '<') - (c == '>');
  }
  return parts;
}

std::string HintForForeignType(std::string_view name) {
  // From Java, C++, the office's own C++, and CORBA's and Microsoft's IDL.
  constexpr std::pair<std::string_view, std::string_view> kNames[] = {
      {"boolean", "bool|java.lang.Boolean|sal_Bool|BOOL"},
      {"byte", "octet|int8|int8_t|sal_Int8|java.lang.Byte"},
      {"short", "int16|int16_t|sal_Int16|java.lang.Short"},
      {"unsigned short", "ushort|uint16|uint16_t|sal_uInt16"},
      {"long", "int|integer|Integer|int32|int32_t|sal_Int32|java.lang.Integer"},
      {"unsigned long", "unsigned int|uint|uint32|uint32_t|sal_uInt32"},
      {"hyper", "long long|int64|int64_t|sal_Int64|java.lang.Long"},
      {"unsigned hyper", "unsigned long long|uint64|uint64_t|sal_uInt64"},
      {"double", "long double|java.lang.Double"},
      {"char", "wchar|wchar_t|Character|sal_Unicode"},
      {"string", "wstring|std.string|OUString|rtl.OUString|BSTR"},
      {"any", "Object|java.lang.Object|VARIANT"},
  };
  for (const auto& [uno, foreign] : kNames) {
    for (const auto each : absl::StrSplit(ToAbsl(foreign), '|')) {
      if (each == ToAbsl(name)) return Cat("UNO calls that ", uno);
    }
  }
  return "";
}

absl::Status TypeNameTooLong(std::size_t size, std::size_t max_size) {
  return absl::ResourceExhaustedError(WithHint(
      Cat("a type name of ", size, " bytes is past the limit of ", max_size),
      "raise max_type_name (--max-type-name) if the name is right"));
}

absl::Status TypeNameTooDeep() {
  return absl::ResourceExhaustedError(
      Cat("a type is nested more than ", kMaxTypeNameDepth, " levels deep"));
}

}  // namespace unomap::types_internal
