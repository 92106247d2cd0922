#include "unomap/php_value.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "lib/php/values/access.h"
#include "lib/text/format.h"

namespace unomap {
namespace php_internal {

std::optional<std::int64_t> PhpAccess::AsIntKey(std::string_view text) {
  if (text.empty() || text[0] > '9' || text.starts_with("-0") ||
      (text[0] == '0' && text.size() > 1))
    return std::nullopt;
  std::int64_t number = 0;
  const char* end = text.data() + text.size();
  const std::from_chars_result read = std::from_chars(text.data(), end, number);

  if (read.ec != std::errc() || read.ptr != end) return std::nullopt;
  return number;
}

std::string DescribeKind(const php::Value& value) {
  constexpr const char* kNouns[] = {"null",
                                    "a bool",
                                    "an int",
                                    "a float",
                                    "a string",
                                    "an array",
                                    "an object of class ",
                                    "a resource"};
  return Cat(kNouns[static_cast<int>(value.kind())],
             Excerpt(value.class_name()));
}

std::string_view Unmangled(std::string_view key) {
  return key.starts_with('\0') ? key.substr(key.rfind('\0') + 1) : key;
}

KeyStep::KeyStep(const Path& parent, const php::Value& key)
    : path_(parent.Step(&name_)) {
  if (key.kind() == php::Kind::kString) {
    name_ = PhpAccess::Text(key);
  } else if (PhpAccess::Int(key) < 0) {
    name_ = digits_ = Cat(PhpAccess::Int(key));
  } else {
    path_.name = nullptr;
    path_.index = PhpAccess::Int(key);
  }
}

}  // namespace php_internal

namespace php {

using php_internal::PhpAccess;

namespace {

absl::Status NotA(const Value& value, std::string_view wanted) {
  return absl::FailedPreconditionError(text_internal::Cat(
      "the value is ", php_internal::DescribeKind(value), ", not ", wanted));
}

// But for the entries' contents.
bool SameOutside(const Value& a, const Value& b) {
  if (a.kind() != b.kind()) return false;
  switch (a.kind()) {
    case Kind::kString:
      return PhpAccess::Text(a) == PhpAccess::Text(b);
    case Kind::kArray:
    case Kind::kObject:
      return a.class_name() == b.class_name() &&
             a.entries().size() == b.entries().size();
    default:
      return PhpAccess::Int(a) == PhpAccess::Int(b) ||
             (a.kind() == Kind::kFloat && std::isnan(PhpAccess::Float(a)) &&
              std::isnan(PhpAccess::Float(b)));
  }
}

}  // namespace

Value Value::String(std::string_view bytes, Arena& arena) {
  char* copy =
      reinterpret_cast<char*>(value_internal::Allocate(arena, bytes.size()));
  return PhpAccess::View({copy, bytes.copy(copy, bytes.size())});
}

Value Value::List(std::span<const Value> elements, Arena& arena) {
  return PhpAccess::NewList(elements.size(), arena,
                            [&](std::size_t i) { return elements[i]; });
}

template <typename T>
requires value_internal::OneOf<T, bool, std::int64_t, double, std::string_view>
    absl::StatusOr<T> Value::Get()
const {
  if constexpr (std::is_same_v<T, std::string_view>) {
    if (kind() != Kind::kString) return NotA(*this, "a string");
    return PhpAccess::Text(*this);
  } else if constexpr (std::is_same_v<T, double>) {
    if (kind() != Kind::kFloat) return NotA(*this, "a float");
    return PhpAccess::Float(*this);
  } else {
    constexpr bool kIsBool = std::is_same_v<T, bool>;
    if (kind() != (kIsBool ? Kind::kBool : Kind::kInt))
      return NotA(*this, kIsBool ? "a bool" : "an int");
    return static_cast<T>(payload_);
  }
}

template absl::StatusOr<bool> Value::Get() const;
template absl::StatusOr<std::int64_t> Value::Get() const;
template absl::StatusOr<double> Value::Get() const;
template absl::StatusOr<std::string_view> Value::Get() const;

absl::StatusOr<std::int64_t> Value::GetResourceId() const {
  if (kind() != Kind::kResource) return NotA(*this, "a resource");
  return payload_;
}

std::string_view Value::class_name() const {
  if (kind() != Kind::kObject) return "";
  const std::string_view name = PhpAccess::Table(*this).class_name;
  return name.empty() ? "stdClass" : name;
}

std::span<const Entry> Value::entries() const {
  return kind() == Kind::kArray || kind() == Kind::kObject
             ? PhpAccess::Entries(*this)
             : std::span<const Entry>();
}

std::optional<Value> Value::Find(std::string_view key) const {
  for (const Entry& entry : entries()) {
    if (entry.key.kind() == Kind::kString && PhpAccess::Text(entry.key) == key)
      return entry.value;
  }
  return std::nullopt;
}

bool Value::is_list() const {
  return kind() == Kind::kArray && PhpAccess::Table(*this).is_list;
}

// These two do not recurse, since a builder can nest values to any depth.
std::size_t Value::CountRecursive() const {
  std::size_t count = 0;
  for (std::vector<Value> open = {*this}; !open.empty();) {
    const Value array = open.back();
    open.pop_back();
    if (array.kind() != Kind::kArray) continue;
    count += array.entries().size();
    for (const Entry& entry : array.entries()) open.push_back(entry.value);
  }
  return count;
}

std::optional<std::string> FirstDifference(const Value& a, const Value& b) {
  if (!SameOutside(a, b)) return "";
  // The entries that are yet to be compared, at each level.
  std::vector<std::pair<std::span<const Entry>, const Entry*>> open = {
      {a.entries(), b.entries().data()}};
  while (!open.empty()) {
    auto& [ours, theirs] = open.back();
    if (ours.empty()) {
      open.pop_back();
      continue;
    }
    const Entry& left = ours.front();
    const Entry& right = *theirs++;
    ours = ours.subspan(1);
    if (SameOutside(left.key, right.key) &&
        SameOutside(left.value, right.value)) {
      open.emplace_back(left.value.entries(), right.value.entries().data());
      continue;
    }
    std::string path;
    for (const auto& [rest, unused] : open)
      path += php_internal::KeyStep(value_internal::kRoot, rest.data()[-1].key)
                  .path()
                  .ToString();
    return path;
  }
  return std::nullopt;
}

bool operator==(const Value& a, const Value& b) {
  return !FirstDifference(a, b);
}

}  // namespace php
}  // namespace unomap
