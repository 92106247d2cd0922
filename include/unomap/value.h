#ifndef UNOMAP_VALUE_H_
#define UNOMAP_VALUE_H_

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/internal/slots.h"
#include "unomap/limits.h"
#include "unomap/type.h"

namespace unomap {

namespace value_internal {
struct ValueAccess;
class ElementSource;
class MemberSource;
template <typename Source>
class Parts;
template <typename T, typename... Types>
concept OneOf = (std::same_as<T, Types> || ...);
}  // namespace value_internal

// The C++ types of UNO's char, boolean, byte, short, unsigned short, long,
// unsigned long, hyper, unsigned hyper, float and double.
template <typename T>
concept Primitive =
    value_internal::OneOf<T, char16_t, bool, std::int8_t, std::int16_t,
                          std::uint16_t, std::int32_t, std::uint32_t,
                          std::int64_t, std::uint64_t, float, double>;

// A valid, immutable UNO value: a 16-byte handle that lives as long as its
// Arena and its Registry. Build one with MakeValue (unomap/literal.h), a
// Builder (unomap/builder.h) or a Binding (unomap/binding.h).
//
// A Value knows its type, so it is what UNO calls an any, and its type is never
// `any` itself. Reading a member or an element of type `any` gives what that
// holds.
//
// There are two ways to read. Get and At say why they fail: kFailedPrecondition
// for the wrong kind, and kNotFound or kOutOfRange for a part that is not
// there. TryGet, [] and the ranges are cheaper, and give an empty answer.
class Value {
 public:
  // The void value.
  Value() = default;
  // These need no arena.
  template <Primitive T>
  static Value Of(T primitive);
  static Value Of(Type type);

  Type type() const { return type_; }

  // T is a Primitive, std::string_view (UTF-8) or Type, and must be the value's
  // own type. Extract() widens.
  template <typename T>
  requires Primitive<T> || value_internal::OneOf<T, std::string_view, Type>
      absl::StatusOr<T> Get()
  const;
  // The name is empty for a number that a peer has sent and the enum lacks.
  absl::StatusOr<Enumerator> GetEnum() const;
  // Of an interface value. Empty for the null reference.
  absl::StatusOr<std::string_view> GetOid() const;
  // A sequence of primitives, in place.
  template <Primitive T>
  absl::StatusOr<std::span<const T>> GetElements() const;

  // The number of elements or members; 0 for any other kind.
  std::size_t size() const;
  // An element, or a member by its index in Type::members().
  absl::StatusOr<Value> At(std::size_t index) const;
  // A member by name ("Name"), or a descendant by path ("/1/Value/Width").
  absl::StatusOr<Value> At(std::string_view name_or_path) const;

  // As Get, and T may be Enumerator too. Nothing for a value of another type.
  template <typename T>
  requires Primitive<T> ||
      value_internal::OneOf<T, std::string_view, Type, Enumerator>
          std::optional<T> TryGet()
  const;
  // As At, but void if there is no such part. So a chain needs one check:
  //   options[1]["Value"]["Width"].TryGet<std::int32_t>().value_or(0)
  Value operator[](std::size_t index) const;
  Value operator[](std::string_view name_or_path) const;
  // A range of the Values in a sequence. It may outlive this handle.
  value_internal::Parts<value_internal::ElementSource> elements() const;
  // Likewise the Entries of a struct or an exception:
  //   for (const auto [name, member] : value.members())
  value_internal::Parts<value_internal::MemberSource> members() const;
  struct Entry;

  // An equal value that needs nothing but `arena` and the registry.
  Checked<Value> CopyTo(Arena& arena, const Limits& limits = {}) const;

  // One line for people, such as `(com.sun.star.awt.Point) {X: 1, Y: 2}`. Past
  // about `max_size` bytes, "..." stands for the rest. Its form may change.
  std::string ToString(std::size_t max_size = 2000) const;
  // A template, so that a program's own operator is preferred.
  template <typename Traits>
  friend std::basic_ostream<char, Traits>& operator<<(
      std::basic_ostream<char, Traits>& out, const Value& value) {
    return out << value.ToString();
  }

  // The same type and contents. Objects compare by id, any NaN equals any
  // other, and -0.0 differs from 0.0, as for Java's boxes.
  friend bool operator==(const Value& a, const Value& b);

 private:
  friend struct value_internal::ValueAccess;

  Type type_;
  alignas(8) std::byte payload_[8] = {};
};

struct Value::Entry {
  std::string_view name;
  Value value;
};

// The path of the first difference, or nothing if the values are equal.
std::optional<std::string> FirstDifference(const Value& a, const Value& b);

// Zero, false, empty, null, void, an enum's first member, or a struct of those.
Value DefaultValue(Type type, Arena& arena);

// Extraction from an any: `value` as a `type`, if IsAssignable allows it, and
// else kFailedPrecondition. A number keeps its value. A derived struct gives
// its base part.
absl::StatusOr<Value> Extract(Type type, const Value& value);

}  // namespace unomap

#include "unomap/internal/value_inline.h"  // IWYU pragma: export

#endif  // UNOMAP_VALUE_H_
