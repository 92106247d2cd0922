#include "lib/php/mapping/typed_rules.h"

#include <algorithm>
#include <cmath>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/types/keywords.h"
#include "lib/types/wide_index.h"
#include "lib/value/rules.h"
#include "unomap/php_cast.h"

namespace unomap::php_internal {

using php::Kind;

bool IsDecimalInteger(std::string_view text) {
  text.remove_prefix(text.starts_with('-') ? 1 : 0);
  return !text.empty() &&
         text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool IsWholeFloat(const php::Value& value) {
  // Beyond this a float has lost digits.
  constexpr double kExact = 0x1p53;
  return value.kind() == Kind::kFloat &&
         std::abs(PhpAccess::Float(value)) <= kExact &&
         std::trunc(PhpAccess::Float(value)) == PhpAccess::Float(value);
}

void TypedRules::Mismatch(const php::Value& value, std::string_view type,
                          std::string hint, const Path& path) {
  if (value.kind() == Kind::kNull)
    return walk_.Error(Rule::kNullValue, path,
                       Cat(WithArticle(type), " cannot be null"),
                       std::move(hint));
  walk_.Error(
      Rule::kWrongKind, path,
      Cat("expected ", WithArticle(type), ", but found ", DescribeKind(value)),
      std::move(hint));
}

std::optional<php::Value> TypedRules::As(Kind kind, const php::Value& value,
                                         std::string_view type,
                                         const char* hint, const Path& path) {
  if (value.kind() == kind) return value;
  if (!options_.apply_casts) {
    Mismatch(value, type, hint, path);
    return std::nullopt;
  }
  const Checked<php::Value> cast = Cast(value, kind, walk_.arena());
  walk_.Adopt(cast.diagnostics(), path);
  return cast.ok() ? std::optional(*cast) : std::nullopt;
}

std::optional<bool> TypedRules::Bool(const php::Value& value,
                                     std::string_view type, const Path& path) {
  const std::optional<php::Value> flag =
      As(Kind::kBool, value, type, "use true or false, or cast it with (bool)",
         path);
  return flag ? std::optional(PhpAccess::Int(*flag) != 0) : std::nullopt;
}

std::optional<Integer> TypedRules::Whole(const php::Value& value,
                                         TypeClass range, bool big,
                                         std::string_view type,
                                         const Path& path) {
  if (options_.whole_floats && IsWholeFloat(value)) {
    return Whole(
        php::Value::Int(static_cast<std::int64_t>(PhpAccess::Float(value))),
        range, big, type, path);
  }
  const bool is_digits = big && value.kind() == Kind::kString &&
                         IsDecimalInteger(PhpAccess::Text(value));
  const std::optional<php::Value> given =
      is_digits ? value
                : As(Kind::kInt, value, type,
                     big ? "use an int, or a string of decimal digits"
                         : "use an int, or cast it with (int)",
                     path);
  if (!given) return std::nullopt;
  const Integer number = is_digits ? *ParseInteger(PhpAccess::Text(value))
                                   : Integer::Of(PhpAccess::Int(*given));
  if (Fits(range, number) && options_.narrow_ints &&
      value.kind() == Kind::kInt && !number.As<std::int32_t>()) {
    walk_.Error(Rule::kOutOfRange, path,
                Cat("32-bit PHP has no int ", PhpAccess::Int(value)),
                "write it as a string; an any then needs its type stated");
    return std::nullopt;
  }
  if (Fits(range, number)) return number;
  ReportOutOfRange(
      walk_, range, type, number,
      is_digits ? Excerpt(PhpAccess::Text(value)) : Cat(PhpAccess::Int(*given)),
      path);
  return std::nullopt;
}

std::optional<double> TypedRules::Real(const php::Value& value, bool single,
                                       std::string_view type,
                                       const Path& path) {
  if (value.kind() == Kind::kInt)
    return static_cast<double>(PhpAccess::Int(value));
  const std::optional<php::Value> given = As(
      Kind::kFloat, value, type, "use a float, or cast it with (float)", path);
  if (!given) return std::nullopt;
  const double number = PhpAccess::Float(*given);
  if (!single || !std::isfinite(number) ||
      std::isfinite(static_cast<float>(number)))
    return number;
  ReportFloatOutOfRange(walk_, SimpleType(TypeClass::kFloat),
                        ShortestDigits(number), path);
  return std::nullopt;
}

std::optional<std::string_view> TypedRules::Text(const php::Value& value,
                                                 std::string_view type,
                                                 const Path& path) {
  if (value.kind() == Kind::kNull) return "";
  const std::optional<php::Value> text =
      As(Kind::kString, value, type, "use a string, or cast it with (string)",
         path);
  return text ? std::optional(PhpAccess::Text(*text)) : std::nullopt;
}

std::optional<std::span<const php::Entry>> TypedRules::Array(
    const php::Value& value, std::string_view type, const Path& path) {
  const std::optional<php::Value> array =
      value.kind() == Kind::kNull
          ? value
          : As(Kind::kArray, value, type, "use an array", path);
  return array ? std::optional(array->entries()) : std::nullopt;
}

void TypedRules::ForEachMember(
    const php::Value& object, std::span<const std::string> names,
    bool is_application, const Path& path,
    absl::FunctionRef<void(std::size_t, const php::Value&)> visit) {
  // The protected properties of PHP's own class.
  constexpr std::string_view kOfException[] = {"message", "code", "file",
                                               "line"};
  const auto name_of = [](const std::string& name) {
    return std::string_view(name);
  };
  std::vector<std::uint32_t> by_name;
  const auto find = [&](std::string_view name) {
    if (names.size() > kFewItems && by_name.empty()) {
      by_name.resize(names.size());
      SortIndex(by_name, names, name_of);
    }
    return FindItem(by_name, names, name_of, name);
  };
  std::size_t next = 0;
  for (const auto& [key, value] : object.entries()) {
    if (walk_.stopped()) return;
    const std::string_view mangled = PhpAccess::Text(key);
    const bool is_private =
        mangled.starts_with('\0') && !mangled.substr(1).starts_with('*');
    if (is_private &&
        (is_application ||
         mangled.substr(1).starts_with(std::string_view("Exception\0", 10))))
      continue;
    const std::string_view name = Unmangled(mangled);
    // Properties usually come in the members' order.
    if (next >= names.size() || names[next] != name) next = find(name);
    if (next < names.size()) {
      visit(next++, value);
    } else if (!is_application &&
               (name == mangled || !IndexOf(kOfException, name))) {
      struct Named {
        std::string_view name;
      };
      std::vector<Named> known(names.size());
      for (std::size_t i = 0; i < names.size(); ++i) known[i].name = names[i];
      walk_.Error(
          Rule::kBadMember, path.Step(&name),
          Cat(Excerpt(object.class_name()), " has no member ", Quote(name)),
          SuggestAmong(name, known));
    }
  }
}

}  // namespace unomap::php_internal
