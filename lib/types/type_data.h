#ifndef UNOMAP_LIB_TYPES_TYPE_DATA_H_
#define UNOMAP_LIB_TYPES_TYPE_DATA_H_

// What the Type and Method handles point to. The walks over values read these
// directly, so that they neither look up a name nor make a call for each value.

#include <array>
#include <atomic>
#include <cstdint>
#include <span>
#include <string_view>

#include "unomap/type.h"

namespace unomap {
class Registry;
class RegistryBuilder;
}  // namespace unomap

namespace unomap::internal {

class TypeTable;
struct SourcedDefinition;

inline constexpr std::string_view kXInterfaceName =
    "com.sun.star.uno.XInterface";
inline constexpr std::string_view kExceptionName = "com.sun.star.uno.Exception";
inline constexpr std::string_view kRuntimeExceptionName =
    "com.sun.star.uno.RuntimeException";

// Where a member lies in its struct's block. A base's block is a prefix.
struct MemberSlot {
  const TypeData* type;
  std::uint32_t offset;
  // The type's, one load nearer.
  TypeClass type_class;
};

struct TypeData {
  TypeClass type_class = TypeClass::kVoid;
  std::uint8_t alignment = 1;
  // Not 0 if a value is nothing but numbers of this many bytes, for which every
  // bit pattern is valid. Sequences of such values are handled in bulk.
  std::uint8_t number_width = 0;
  // A sequence, at any depth, of exceptions.
  bool exception_sequence = false;
  // Known by its name alone, as Type::is_defined describes.
  bool undefined = false;
  // Bytes in a slot: a member of a struct, or an element of a sequence.
  std::uint32_t size = 0;
  // The fewest bytes that a value takes on the wire.
  std::uint32_t min_wire_size = 0;
  // Values in a slot: itself, and the members of a struct at any depth.
  std::uint32_t weight = 1;
  // Dense within a registry, for tables of other layers.
  std::uint32_t id = 0;
  // Levels of sequences and type arguments in the name.
  std::uint16_t name_depth = 0;
  // Levels of bases, and of structs within structs.
  std::uint16_t depth = 0;
  std::string_view name = {};
  const TypeData* element = nullptr;
  std::span<const MemberSlot> slots = {};
  std::span<const Member> members = {};
  std::span<const Enumerator> enumerators = {};
  std::span<const Type> bases = {};
  // Of an interface: all bases and then itself, in function-id order.
  std::span<const Type> ancestry = {};
  std::span<const Type> arguments = {};
  std::span<const Method> methods = {};
  // Those that it declares itself.
  std::span<const MethodData> own_methods = {};
  // Null for a simple type.
  const TypeTable* table = nullptr;
  // The sequence of this type, once interned. Unused for a simple type.
  mutable std::atomic<const TypeData*> sequence = nullptr;
};

struct MethodData {
  std::string_view name;
  Method::Kind kind = Method::Kind::kMethod;
  const TypeData* declaring_type = nullptr;
  const TypeData* return_type = nullptr;
  std::span<const Parameter> parameters = {};
  std::span<const Type> raises = {};
};

inline constexpr std::size_t kSimpleTypeCount = 15;
extern const std::array<TypeData, kSimpleTypeCount> kSimpleTypes;

inline bool IsSimple(TypeClass type_class) {
  return type_class <= TypeClass::kAny;
}
// char, boolean and the numbers: what Java holds in a primitive.
inline bool IsPrimitive(TypeClass type_class) {
  return type_class >= TypeClass::kChar && type_class <= TypeClass::kDouble;
}
inline bool IsInteger(TypeClass type_class) {
  return type_class >= TypeClass::kByte &&
         type_class <= TypeClass::kUnsignedHyper;
}
inline bool IsUnsigned(TypeClass type_class) {
  return type_class == TypeClass::kUnsignedShort ||
         type_class == TypeClass::kUnsignedLong ||
         type_class == TypeClass::kUnsignedHyper;
}
inline bool IsFloating(TypeClass type_class) {
  return type_class == TypeClass::kFloat || type_class == TypeClass::kDouble;
}
inline bool HasMembers(TypeClass type_class) {
  return type_class == TypeClass::kStruct ||
         type_class == TypeClass::kException;
}

inline const TypeData& SimpleType(TypeClass type_class) {
  return kSimpleTypes[static_cast<std::size_t>(type_class)];
}

// The element type beneath all levels of sequences.
inline const TypeData& Innermost(const TypeData& type) {
  const TypeData* inner = &type;
  while (inner->element != nullptr) inner = inner->element;
  return *inner;
}

struct TypeAccess {
  static const TypeData& Data(Type type) { return *type.data_; }
  static Type Handle(const TypeData& data) { return Type(&data); }
  static Method Bind(const MethodData& data, Type through, std::uint16_t id);
  static const MethodData& Data(const Method& method) { return *method.data_; }
  static const TypeTable& Table(const Registry& registry);
  static void Add(RegistryBuilder& builder, SourcedDefinition source);
};

inline const TypeData& DataOf(Type type) { return TypeAccess::Data(type); }
inline Type HandleOf(const TypeData& data) { return TypeAccess::Handle(data); }

inline bool HasEnumValue(const TypeData& type, std::int32_t value) {
  // Nearly every enum counts from 0.
  const auto index = static_cast<std::size_t>(value);
  return (index < type.enumerators.size() &&
          type.enumerators[index].value == value) ||
         HandleOf(type).FindEnumerator(value).has_value();
}

// A number that the enum lacks, which a session may receive, has no name.
inline Enumerator EnumeratorOf(const TypeData& type, std::int32_t value) {
  return HandleOf(type).FindEnumerator(value).value_or(Enumerator{"", value});
}

// Whether null stands for the default of that member: an exception's message,
// or a template's parameterized member.
inline bool NullIsDefault(const TypeData& type, std::size_t member) {
  return type.members[member].parameterized ||
         (member == 0 && type.type_class == TypeClass::kException);
}

// Whether `thrown` is a RuntimeException or is declared by `method`.
bool MayRaise(const Method& method, Type thrown);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TYPES_TYPE_DATA_H_
