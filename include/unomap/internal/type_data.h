#ifndef UNOMAP_INTERNAL_TYPE_DATA_H_
#define UNOMAP_INTERNAL_TYPE_DATA_H_

// Not part of the API: what a Type points to, for the inline functions.

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "unomap/internal/layers.h"

namespace unomap {
enum class TypeClass : std::uint8_t;
struct Enumerator;
struct Member;
class Method;
class Type;
}  // namespace unomap

namespace unomap::types_internal {

struct MethodData;
struct TypeData;
class TypeTable;

// Where a member lies in its struct's block. A base's block is a prefix.
struct MemberSlot {
  const TypeData* type;
  std::uint32_t offset;
  // The type's, one load nearer.
  TypeClass type_class;
  // Only in a Builder: it stands for each element of a sequence.
  bool is_element = false;
};

// Follows the slots of every struct, so that a Builder needs no count.
inline constexpr MemberSlot kEndOfParts = {nullptr, 0, TypeClass{0xFF}};

struct TypeData {
  TypeClass type_class = {};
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
  // How many of an enum's first members have the values 0, 1, 2 and so on.
  std::uint32_t counted_enumerators = 0;
  std::string_view name = {};
  const TypeData* element = nullptr;
  std::span<const MemberSlot> slots = {&kEndOfParts, 0};
  std::span<const Member> members = {};
  std::span<const Enumerator> enumerators = {};
  std::span<const Type> bases = {};
  // Of an interface: all bases and then itself, in function-id order.
  std::span<const Type> ancestry = {};
  std::span<const Type> arguments = {};
  std::span<const Method> methods = {};
  // Those that it declares itself.
  std::span<const MethodData> own_methods = {};
  // Of a wide type, and else empty: the indexes of its members, enumerators or
  // methods, in the order of their names and of an enum's values.
  std::span<const std::uint32_t> by_name = {};
  std::span<const std::uint32_t> by_value = {};
  // Null for a simple type.
  const TypeTable* table = nullptr;
  // The sequence of this type, once interned. Unused for a simple type.
  mutable std::atomic<const TypeData*> sequence = nullptr;
};

inline constexpr std::size_t kSimpleTypeCount = 15;
extern const std::array<TypeData, kSimpleTypeCount> kSimpleTypes;

inline const TypeData& SimpleType(TypeClass type_class) {
  return kSimpleTypes[static_cast<std::size_t>(type_class)];
}

}  // namespace unomap::types_internal

#endif  // UNOMAP_INTERNAL_TYPE_DATA_H_
