#ifndef UNOMAP_TYPE_H_
#define UNOMAP_TYPE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "unomap/internal/type_data.h"

namespace unomap {

namespace types_internal {
struct TypeAccess;
inline const TypeData& DataOf(Type type);
inline Type HandleOf(const TypeData& data);
}  // namespace types_internal

// The numbers are those of com.sun.star.uno.TypeClass, and of the wire.
enum class TypeClass : std::uint8_t {
  kVoid = 0,
  kChar = 1,
  kBoolean = 2,
  kByte = 3,
  kShort = 4,
  kUnsignedShort = 5,
  kLong = 6,
  kUnsignedLong = 7,
  kHyper = 8,
  kUnsignedHyper = 9,
  kFloat = 10,
  kDouble = 11,
  kString = 12,
  kType = 13,
  kAny = 14,
  kEnum = 15,
  kStruct = 17,
  kException = 19,
  kSequence = 20,
  kInterface = 22,
};

enum class Direction : std::uint8_t { kIn, kOut, kInOut };

// A UNO type: a pointer-sized handle, compared by identity and safe to share
// among threads. The 15 simple types belong to no registry. Every other type,
// and each view that it returns, lives as long as its Registry.
//
// A question that does not apply to a type has an empty answer.
class Type {
 public:
  // The type `void`.
  Type() : data_(types_internal::kSimpleTypes.data()) {}

  // The simple type of that class, or `void` if the class is not a simple one.
  static Type Simple(TypeClass type_class);

  TypeClass type_class() const { return data_->type_class; }
  // As on the wire: "[]long", "com.sun.star.beans.Pair<string,any>".
  std::string_view name() const;

  // False for a type that a peer has named and the registry lacks. It is only a
  // name: it can be a value of `type`, and if it is an interface, the type of a
  // reference with XInterface's methods. No other value of it can travel.
  bool is_defined() const;

  // A sequence's element type.
  std::optional<Type> element() const;
  // The direct bases: at most one for a struct or an exception, and the
  // mandatory ones for an interface.
  std::span<const Type> bases() const;
  // The type arguments of an instance of a polymorphic struct template.
  std::span<const Type> arguments() const;

  // In declaration order. The first is the default. Values may repeat.
  std::span<const Enumerator> enumerators() const;
  std::optional<Enumerator> FindEnumerator(std::string_view name) const;
  std::optional<Enumerator> FindEnumerator(std::int32_t value) const;

  // All members of a struct or an exception, those of its bases first.
  std::span<const Member> members() const;
  // An index into members().
  std::optional<std::size_t> FindMember(std::string_view name) const;

  // All methods and attribute accessors of an interface, inherited ones too,
  // indexed by function id.
  std::span<const Method> methods() const;
  // An attribute X is found as "getX" and "setX", unless a method has that
  // name.
  std::optional<Method> FindMethod(std::string_view name) const;

  // Whether this is `base`, or derives from it.
  bool IsA(Type base) const;

  friend bool operator==(Type, Type) = default;

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, Type type) {
    return Hash::combine(std::move(hash), type.data_);
  }

 private:
  friend const types_internal::TypeData& types_internal::DataOf(Type type);
  friend Type types_internal::HandleOf(const types_internal::TypeData& data);
  explicit Type(const types_internal::TypeData* data) : data_(data) {}

  const types_internal::TypeData* data_;
};

const types_internal::TypeData& types_internal::DataOf(Type type) {
  return *type.data_;
}
Type types_internal::HandleOf(const TypeData& data) { return Type(&data); }

// Whether every value of `from` is good for `to`: the types are the same, `to`
// is `any` or a base of `from`, or UNO widens the number.
bool IsAssignable(Type to, Type from);

struct Enumerator {
  std::string_view name;
  std::int32_t value = 0;
};

struct Member {
  std::string_view name;
  Type type;
  // Whether the template declares it with a type parameter.
  bool parameterized = false;
};

struct Parameter {
  std::string_view name;
  Type type;
  Direction direction = Direction::kIn;
};

// A method or an attribute accessor, as called through one interface. A handle
// that lives as long as its Registry.
class Method {
 public:
  enum class Kind : std::uint8_t { kMethod, kGetter, kSetter };

  // A placeholder with no name, no parameters and no interface.
  Method();

  // "getX" and "setX" for the attribute X.
  std::string_view name() const;
  Kind kind() const;
  // The interface that it is called through, and its number there.
  Type interface_type() const { return interface_; }
  std::uint16_t function_id() const { return function_id_; }
  Type declaring_type() const;

  Type return_type() const;
  // A setter has one, named after its attribute.
  std::span<const Parameter> parameters() const;
  // The raises clause. A RuntimeException needs no declaration.
  std::span<const Type> raises() const;

  friend bool operator==(const Method&, const Method&) = default;

 private:
  friend struct types_internal::TypeAccess;

  const types_internal::MethodData* data_;
  Type interface_;
  std::uint16_t function_id_ = 0;
};

}  // namespace unomap

#endif  // UNOMAP_TYPE_H_
