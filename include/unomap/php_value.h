#ifndef UNOMAP_PHP_VALUE_H_
#define UNOMAP_PHP_VALUE_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include <bit>
#include "absl/status/statusor.h"
#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/value.h"

namespace unomap {
namespace php_internal {
struct PhpAccess;
}

namespace php {

enum class Kind : std::uint8_t {
  kNull,
  kBool,
  kInt,
  kFloat,
  kString,
  kArray,
  kObject,
  kResource
};

enum class Visibility : std::uint8_t { kPublic, kProtected, kPrivate };

struct Entry;
struct Property;

// An immutable PHP value: a 16-byte handle that lives as long as the arenas of
// its parts.
class Value {
 public:
  // Null.
  Value() = default;

  static Value Bool(bool value) { return {Kind::kBool, value}; }
  static Value Int(std::int64_t value) { return {Kind::kInt, value}; }
  static Value Float(double value) {
    return {Kind::kFloat, std::bit_cast<std::int64_t>(value)};
  }
  static Value Resource(std::int64_t id) { return {Kind::kResource, id}; }
  // Any bytes, which are copied.
  static Value String(std::string_view bytes, Arena& arena);
  // An array with the keys 0, 1, 2 and so on. ArrayBuilder makes others.
  static Value List(std::span<const Value> elements, Arena& arena);
  // Of two properties with one mangled name, the later gives the value.
  static Value Object(std::string_view class_name,
                      std::span<const Property> properties, Arena& arena);

  Kind kind() const { return static_cast<Kind>(head_ & 0xFF); }

  // Fails with kFailedPrecondition unless it is a bool, an int, a float or a
  // string, as T asks. Cast converts.
  template <typename T>
  requires value_internal::OneOf<T, bool, std::int64_t, double,
                                 std::string_view>
      absl::StatusOr<T> Get()
  const;
  // Fails likewise unless it is a resource.
  absl::StatusOr<std::int64_t> GetResourceId() const;

  // Empty for any other kind than an object.
  std::string_view class_name() const;
  // Of an array, or of an object. An object's keys are its mangled names:
  // "\0*\0name" if protected, and "\0Class\0name" if private.
  std::span<const Entry> entries() const;
  // By a key as entries() has it. It takes a step for each entry.
  std::optional<Value> Find(std::string_view key) const;

  // As array_is_list, and false for any other kind.
  bool is_list() const;
  // As count with COUNT_RECURSIVE, and 0 for any other kind than an array.
  std::size_t CountRecursive() const;

  // As ===, but objects compare by class and properties, NaN equals NaN, and
  // -0.0 differs from 0.0.
  friend bool operator==(const Value& a, const Value& b);

 private:
  friend struct php_internal::PhpAccess;

  Value(Kind kind, std::int64_t payload, std::size_t size = 0)
      : head_(std::uint64_t{size} << 8 | static_cast<std::uint8_t>(kind)),
        payload_(payload) {}

  std::size_t size() const { return head_ >> 8; }

  // One word, since writing it in two halves would stall the next read.
  std::uint64_t head_ = 0;
  std::int64_t payload_ = 0;
};

struct Entry {
  // An int or a string.
  Value key;
  Value value;
};

struct Property {
  std::string_view name;
  Value value;
  Visibility visibility = Visibility::kPublic;
  // Of a private one. Empty for the object's own class.
  std::string_view declaring_class = {};
};

// The path of the first difference, or nothing if the values are equal.
std::optional<std::string> FirstDifference(const Value& a, const Value& b);

// An ordered array in the making, under PHP's rules for keys. Not thread-safe.
class ArrayBuilder {
 public:
  explicit ArrayBuilder(Arena& arena);
  ArrayBuilder(ArrayBuilder&&) noexcept;
  ~ArrayBuilder();

  // `$array[$key] = $value`. A decimal string, a bool, a float and a resource
  // become ints, and null "". An array or an object is `wrong-kind`.
  Checked<> Set(const Value& key, const Value& value);
  // `$array[] = $value`. It is `out-of-range` after the largest int.
  Checked<> Append(const Value& value);
  void Clear();

  std::size_t size() const;
  // A copy of what it has now.
  Value Build() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace php
}  // namespace unomap

#endif  // UNOMAP_PHP_VALUE_H_
