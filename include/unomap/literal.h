#ifndef UNOMAP_LITERAL_H_
#define UNOMAP_LITERAL_H_

// Writing UNO values in C++:
//
//   Checked<Value> options = MakeValue(
//       *registry.FindType("[]com.sun.star.beans.PropertyValue"),
//       List({Fields({{"Name", "Hidden"}, {"Value", true}}),
//             Fields({{"Name", "Version"}, {"Value", std::int16_t{2}}})}),
//       arena);

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "unomap/arena.h"
#include "unomap/diagnostic.h"
#include "unomap/limits.h"
#include "unomap/type.h"
#include "unomap/value.h"

namespace unomap {

namespace value_internal {
class LiteralReader;
struct LiteralAccess;
template <typename T>
concept ByteRange = std::convertible_to<const T&, std::span<const std::byte>> ||
    std::convertible_to<const T&, std::span<const std::uint8_t>> ||
    std::convertible_to<const T&, std::span<const std::int8_t>>;
}  // namespace value_internal

// A description of a value, which MakeValue reads as the type of the slot that
// it is for. In an any, a number, a string, a Type or a Value names its own
// type, and anything else needs Typed(). Copies share a list's or a struct's
// parts, so they are cheap.
class Literal {
 public:
  // NOLINTBEGIN(google-explicit-constructor): the conversions are the notation.
  // Void.
  Literal() = default;
  // A null object.
  Literal(std::nullptr_t) : kind_(Kind::kNull) {}
  // A number is good for any type that holds it. `long long` and `char` are
  // refused, since UNO has no such types.
  template <Primitive T>
  Literal(T primitive) : value_(Value::Of(primitive)) {}
  Literal(Type type) : value_(Value::Of(type)) {}
  // Not copied: the result may point into its arena.
  Literal(const Value& value) : value_(value) {}
  // A string in UTF-8, or the name of an enum's member.
  Literal(std::string text) : kind_(Kind::kText), text_(std::move(text)) {}
  Literal(std::string_view text) : kind_(Kind::kText), text_(text) {}
  Literal(const char* text)
      : kind_(text ? Kind::kText : Kind::kNull), text_(text ? text : "") {}
  // A []byte, copied from a span, a vector or an array of std::byte, uint8_t or
  // int8_t. It needs Typed() only where the whole value's type is `any`.
  template <value_internal::ByteRange Range>
  Literal(const Range& bytes)
      : Literal(OfBytes(std::as_bytes(std::span(bytes)))) {}
  // NOLINTEND(google-explicit-constructor)

 private:
  friend class value_internal::LiteralReader;
  friend struct value_internal::LiteralAccess;
  friend Literal List(std::vector<Literal> elements);
  friend Literal Fields(std::vector<std::pair<std::string, Literal>> members);
  friend Literal Object(std::string oid);
  friend Literal Typed(Type type, Literal literal);

  enum class Kind : std::uint8_t {
    kValue,
    kNull,
    kText,
    kList,
    kFields,
    kObject,
    kBytes,
    kFailed
  };
  enum class Typing : std::uint8_t { kNone, kTyped, kTypedTwice };

  static Literal OfBytes(std::span<const std::byte> bytes);

  Kind kind_ = Kind::kValue;
  Typing typing_ = Typing::kNone;
  // What Typed() gave. Without that, the type of an object in an any, or void.
  Type type_;
  Value value_;
  std::string text_;
  // The vector of a list, of fields or of bytes. Otherwise what a Value or an
  // object lives in, if the literal is to keep that alive.
  std::shared_ptr<const void> owner_;
};

// A sequence.
Literal List(std::vector<Literal> elements);
// A struct or an exception. An omitted member has its default.
Literal Fields(std::vector<std::pair<std::string, Literal>> members);
// A reference to the object with this id, which is ASCII and not empty.
Literal Object(std::string oid);
// `literal` read as `type`: what an any holds.
Literal Typed(Type type, Literal literal);

// Reports every place where `literal` is no value of `type`.
Checked<Value> MakeValue(Type type, const Literal& literal, Arena& arena,
                         const Limits& limits = {});

// A sequence of primitives, copied in one piece. `type` is the sequence's type.
template <Primitive T>
Checked<Value> MakeSequence(Type type, std::span<const T> elements,
                            Arena& arena, const Limits& limits = {});

}  // namespace unomap

#endif  // UNOMAP_LITERAL_H_
