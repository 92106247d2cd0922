#include "unomap/php_cast.h"

#include <charconv>

#include "absl/strings/match.h"
#include "lib/php/values/access.h"
#include "lib/php/values/numbers.h"
#include "lib/text/format.h"

namespace unomap::php {

using php_internal::PhpAccess;
using text_internal::Cat;

namespace {

[[gnu::cold]] Checked<Value> Notice(const Value& result, std::string message,
                                    const char* hint) {
  return {
      result,
      {{Severity::kWarning, Rule::kPhpNotice, "", std::move(message), hint}}};
}

[[gnu::cold]] Checked<Value> Refuse(std::string message, const char* hint) {
  return {
      {},
      {{Severity::kError, Rule::kInvalidCast, "", std::move(message), hint}}};
}

std::string NotConverted(const Value& object, const char* to) {
  return Cat("Object of class ", text_internal::Excerpt(object.class_name()),
             " could not be converted to ", to);
}

bool ToBool(const Value& value) {
  switch (value.kind()) {
    case Kind::kFloat:
      return PhpAccess::Float(value) != 0;
    case Kind::kString:
      return !PhpAccess::Text(value).empty() && PhpAccess::Text(value) != "0";
    case Kind::kArray:
      return !PhpAccess::Entries(value).empty();
    case Kind::kObject:
      return true;
    default:
      return PhpAccess::Int(value) != 0;
  }
}

std::int64_t ToInt(const Value& value) {
  switch (value.kind()) {
    case Kind::kFloat:
      return php_internal::FloatToInt(PhpAccess::Float(value));
    case Kind::kString:
      return php_internal::StringToInt(PhpAccess::Text(value));
    case Kind::kArray:
      return ToBool(value) ? 1 : 0;
    default:
      return PhpAccess::Int(value);
  }
}

double ToFloat(const Value& value) {
  return value.kind() == Kind::kString
             ? php_internal::StringToFloat(PhpAccess::Text(value))
             : static_cast<double>(ToInt(value));
}

[[gnu::cold]] Checked<Value> ObjectToNumber(const Value& object, Kind to) {
  return Notice(to == Kind::kInt ? Value::Int(1) : Value::Float(1),
                NotConverted(object, to == Kind::kInt ? "int" : "float"),
                "cast one of its properties");
}

Value Digits(const Value& number, Arena& arena) {
  char* start = reinterpret_cast<char*>(
      value_internal::Allocate(arena, php_internal::kLongestNumber));
  char* end = number.kind() == Kind::kFloat
                  ? php_internal::WriteFloat(PhpAccess::Float(number), start)
                  : std::to_chars(start, start + php_internal::kLongestNumber,
                                  PhpAccess::Int(number))
                        .ptr;
  return PhpAccess::View({start, end});
}

Checked<Value> ToString(const Value& value, Arena& arena) {
  switch (value.kind()) {
    case Kind::kInt:
    case Kind::kFloat:
      return {Digits(value, arena), {}};
    case Kind::kArray:
      return Notice(PhpAccess::View("Array"), "Array to string conversion",
                    "use implode or json_encode");
    case Kind::kObject:
      return Refuse(NotConverted(value, "string"),
                    "cast one of its properties");
    case Kind::kResource:
      return {Value::String(Cat("Resource id #", PhpAccess::Int(value)), arena),
              {}};
    default:
      return {PhpAccess::View(ToBool(value) ? "1" : ""), {}};
  }
}

// An object's keys are strings even where an array's are ints.
Value ToTable(const Value& value, Kind to, Arena& arena) {
  if (value.kind() != Kind::kArray && value.kind() != Kind::kObject) {
    const Value key =
        to == Kind::kArray ? Value::Int(0) : PhpAccess::View("scalar");
    return PhpAccess::NewTable(to, "", value.kind() == Kind::kNull ? 0 : 1,
                               arena, [&](std::size_t) {
                                 return Entry{key, value};
                               });
  }
  const php_internal::PhpTable& table = PhpAccess::Table(value);
  if (!table.has_numeric_key &&
      (to == Kind::kArray || table.class_name.empty()))
    return PhpAccess::Retag(value, to);
  const std::span<const Entry> entries = PhpAccess::Entries(value);
  return PhpAccess::NewTable(to, "", entries.size(), arena, [&](std::size_t i) {
    Entry entry = entries[i];
    if (entry.key.kind() == Kind::kInt) {
      entry.key = Digits(entry.key, arena);
    } else if (const auto number =
                   to == Kind::kArray
                       ? PhpAccess::AsIntKey(PhpAccess::Text(entry.key))
                       : std::nullopt) {
      entry.key = Value::Int(*number);
    }
    return entry;
  });
}

}  // namespace

std::optional<Kind> FindKind(std::string_view name) {
  constexpr std::pair<const char*, Kind> kNames[] = {
      {"null", Kind::kNull},     {"unset", Kind::kNull},
      {"bool", Kind::kBool},     {"boolean", Kind::kBool},
      {"int", Kind::kInt},       {"integer", Kind::kInt},
      {"float", Kind::kFloat},   {"double", Kind::kFloat},
      {"real", Kind::kFloat},    {"string", Kind::kString},
      {"binary", Kind::kString}, {"array", Kind::kArray},
      {"object", Kind::kObject}, {"resource", Kind::kResource}};
  for (const auto& [known, kind] : kNames) {
    if (absl::EqualsIgnoreCase(known, text_internal::ToAbsl(name))) return kind;
  }
  return std::nullopt;
}

Checked<Value> Cast(const Value& value, Kind to, Arena& arena) {
  if (to == Kind::kResource)
    return Refuse("nothing casts to a resource",
                  "open one with a function such as fopen");
  if (to == value.kind()) return {value, {}};
  switch (to) {
    case Kind::kBool:
      return {Value::Bool(ToBool(value)), {}};
    case Kind::kInt:
      if (value.kind() == Kind::kObject) return ObjectToNumber(value, to);
      return {Value::Int(ToInt(value)), {}};
    case Kind::kFloat:
      if (value.kind() == Kind::kObject) return ObjectToNumber(value, to);
      return {Value::Float(ToFloat(value)), {}};
    case Kind::kString:
      return ToString(value, arena);
    case Kind::kArray:
    case Kind::kObject:
      return {ToTable(value, to, arena), {}};
    default:
      return {};
  }
}

}  // namespace unomap::php
