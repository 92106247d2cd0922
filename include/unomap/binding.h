#ifndef UNOMAP_BINDING_H_
#define UNOMAP_BINDING_H_

// Plain C++ types as UNO values:
//
//   struct Point { std::int32_t x, y; };
//   template <>
//   inline constexpr auto unomap::kUnoType<Point> = unomap::Declare(
//       "com.sun.star.awt.Point", Field("X", &Point::x), Field("Y",
//       &Point::y));
//
//   const auto binding = unomap::Bind<std::vector<Point>>(registry);
//   const Checked<Value> value = binding->ToUno(points, arena);
//
//   C++                               UNO
//   a Primitive, Type                 its own type
//   std::byte, std::uint8_t           byte, with the same bits
//   std::string, std::string_view     string. A view points into the arena
//   std::vector                       a sequence
//   std::variant                      any. std::monostate is void
//   Value                             any, or whatever type its member has
//   a declared struct or enum         the type that it names
//
// Each may also stand for a member of type `any`, which then holds it. A Value
// is not copied, so a result may point into its arena: see Value::CopyTo.

#include <memory>
#include <string_view>
#include <tuple>

#include "absl/status/statusor.h"
#include "unomap/builder.h"
#include "unomap/registry.h"

namespace unomap {

namespace value_internal {
struct Plan;
template <typename... Fields>
struct Declaration {
  std::string_view name;
  std::tuple<Fields...> fields;
};
}  // namespace value_internal

// Specialize it for a struct or an enum of yours, before its first use.
template <typename T>
inline constexpr std::nullptr_t kUnoType = nullptr;

// The UNO member `name` is this member of a C++ struct.
template <typename Owner, typename T>
struct Field {
  constexpr Field(std::string_view uno_name, T Owner::*pointer)
      : name(uno_name), member(pointer) {}

  std::string_view name;
  T Owner::*member;
};

// A struct has a default constructor, and its fields come in any order. A UNO
// member without a field is written as its default, and is not read. An enum
// has no fields, and has the 32-bit values of the UNO enum's members.
template <typename... Fields>
constexpr auto Declare(std::string_view type_name, Fields... fields) {
  return value_internal::Declaration<Fields...>{type_name, {fields...}};
}

// A C++ type that has been checked against a registry, which it keeps alive.
// Copies are cheap, and it is safe to share among threads.
template <typename T>
class Binding {
 public:
  // Declared, so that one which is moved from stays usable.
  Binding(const Binding&) = default;
  Binding& operator=(const Binding&) = default;

  Type type() const;

  Checked<Value> ToUno(const T& data, Arena& arena,
                       const Limits& limits = {}) const;
  // As the next part of a larger value, or straight to the wire.
  void AddTo(Builder& builder, const T& data) const;

  // Takes what Extract would. A variant gets its alternative of the value's own
  // type, or else the first that takes the value. It reuses the memory of
  // `data`, and stops at the first error with `data` partly written.
  Checked<> FromUno(const Value& value, T& data,
                    const Limits& limits = {}) const;

 private:
  template <typename U>
  friend absl::StatusOr<Binding<U>> Bind(const Registry& registry);
  explicit Binding(std::shared_ptr<const value_internal::Plan> plan)
      : plan_(std::move(plan)) {}

  std::shared_ptr<const value_internal::Plan> plan_;
};

// Fails with kNotFound for a type or a member that the registry lacks, and with
// kInvalidArgument for a field that does not fit its member.
template <typename T>
absl::StatusOr<Binding<T>> Bind(const Registry& registry);

}  // namespace unomap

#include "unomap/internal/binding_inline.h"  // IWYU pragma: export

#endif  // UNOMAP_BINDING_H_
