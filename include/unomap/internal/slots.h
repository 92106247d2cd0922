#ifndef UNOMAP_INTERNAL_SLOTS_H_
#define UNOMAP_INTERNAL_SLOTS_H_

// Not part of the API: how values lie in memory, for the inline functions. A
// slot holds a value of a known type.
//
//   primitive, enum     its bytes
//   type                a pointer to its TypeData
//   string, object id   a pointer to a 32-bit length and the text
//   sequence            a pointer to a 64-bit count and the elements' slots
//   struct, exception   its members' slots, at the offsets in its TypeData
//   any                 a Value
//
// An empty text or sequence is a null pointer. A Value's payload is a slot, but
// for a struct it points to one.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "unomap/type.h"

namespace unomap::types_internal {

inline bool HasMembers(TypeClass type_class) {
  return type_class == TypeClass::kStruct ||
         type_class == TypeClass::kException;
}

inline bool IsCountedEnumValue(const TypeData& type, std::int32_t value) {
  return static_cast<std::uint32_t>(value) < type.counted_enumerators;
}

inline bool HasEnumValue(const TypeData& type, std::int32_t value) {
  return IsCountedEnumValue(type, value) ||
         HandleOf(type).FindEnumerator(value).has_value();
}

// The first member with that value. A number that the enum lacks, which a
// session may receive, has no name.
inline Enumerator EnumeratorOf(const TypeData& type, std::int32_t value) {
  return IsCountedEnumValue(type, value)
             ? type.enumerators[value]
             : HandleOf(type).FindEnumerator(value).value_or(
                   Enumerator{"", value});
}

template <typename T>
T Load(const void* from) {
  T value;
  std::memcpy(&value, from, sizeof(T));  // NOLINT(bugprone-sizeof-expression)
  return value;
}

template <typename T>
void Store(void* to, const T& value) {
  std::memcpy(to, &value, sizeof(T));  // NOLINT(bugprone-sizeof-expression)
}

// Between the host's byte order and the wire's, which is big-endian.
template <typename Word>
Word Reordered(Word word) {
  if constexpr (std::endian::native == std::endian::big || sizeof(Word) == 1) {
    return word;
  } else if constexpr (sizeof(Word) == 2) {
    return __builtin_bswap16(word);
  } else if constexpr (sizeof(Word) == 4) {
    return __builtin_bswap32(word);
  } else {
    return __builtin_bswap64(word);
  }
}

// Copies a slot of 1, 2, 4 or 8 bytes without a call.
inline void CopySmall(void* to, const void* from, std::size_t size) {
  if (size == 8) {
    std::memcpy(to, from, 8);
  } else if (size == 4) {
    std::memcpy(to, from, 4);
  } else if (size == 2) {
    std::memcpy(to, from, 2);
  } else if (size == 1) {
    std::memcpy(to, from, 1);
  }
}

inline constexpr std::size_t kTextHeader = sizeof(std::uint32_t);
inline constexpr std::size_t kSequenceHeader = sizeof(std::uint64_t);

template <typename Char = char>
std::basic_string_view<Char> LoadText(const std::byte* slot) {
  const auto* text = Load<const std::byte*>(slot);
  if (text == nullptr) return {};
  return {reinterpret_cast<const Char*>(text + kTextHeader),
          Load<std::uint32_t>(text)};
}

struct Elements {
  std::byte* slots;
  std::size_t count;
};

inline Elements LoadElements(const std::byte* slot) {
  auto* sequence = Load<std::byte*>(slot);
  if (sequence == nullptr) return {nullptr, 0};
  return {sequence + kSequenceHeader, Load<std::uint64_t>(sequence)};
}

// X(C++ type, TypeClass) for the primitives that Java has, and for all.
#define UNOMAP_SIGNED_PRIMITIVES(X) \
  X(char16_t, kChar)                \
  X(bool, kBoolean)                 \
  X(std::int8_t, kByte)             \
  X(std::int16_t, kShort)           \
  X(std::int32_t, kLong)            \
  X(std::int64_t, kHyper)           \
  X(float, kFloat)                  \
  X(double, kDouble)
#define UNOMAP_PRIMITIVES(X)       \
  UNOMAP_SIGNED_PRIMITIVES(X)      \
  X(std::uint16_t, kUnsignedShort) \
  X(std::uint32_t, kUnsignedLong)  \
  X(std::uint64_t, kUnsignedHyper)

template <typename T>
inline constexpr TypeClass kTypeClassOf = TypeClass::kVoid;
#define UNOMAP_DEFINE_TYPE_CLASS(T, type_class) \
  template <>                                   \
  inline constexpr TypeClass kTypeClassOf<T> = TypeClass::type_class;
UNOMAP_PRIMITIVES(UNOMAP_DEFINE_TYPE_CLASS)
UNOMAP_DEFINE_TYPE_CLASS(std::string_view, kString)
UNOMAP_DEFINE_TYPE_CLASS(Type, kType)
#undef UNOMAP_DEFINE_TYPE_CLASS

}  // namespace unomap::types_internal

#endif  // UNOMAP_INTERNAL_SLOTS_H_
