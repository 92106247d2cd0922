#ifndef UNOMAP_LIB_VALUE_STORAGE_H_
#define UNOMAP_LIB_VALUE_STORAGE_H_

// How values lie in memory. A slot holds a value of a known type:
//
//   primitive, enum     its bytes
//   type                a pointer to its TypeData
//   string, object id   a pointer to a 32-bit length and the text; null if
//   empty sequence            a pointer to a 64-bit count and the elements'
//   slots;
//                       null if empty
//   struct, exception   its members' slots, at the offsets in its TypeData
//   any                 a Value
//
// A Value's payload is a slot, but for a struct it points to one.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "lib/types/type_data.h"
#include "unomap/arena.h"
#include "unomap/value.h"

#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
#endif

namespace unomap::internal {

// Lets AddressSanitizer see into arenas.
inline void PoisonMemory(const std::byte* start, std::size_t size) {
  ASAN_POISON_MEMORY_REGION(start, size);
}

struct ArenaAccess {
  // Uninitialized, and aligned to 8 bytes.
  static std::byte* Allocate(Arena& arena, std::size_t size) {
    const std::size_t rounded = (size + 7) & ~std::size_t{7};
    if (rounded >= static_cast<std::size_t>(arena.end_ - arena.next_))
        [[unlikely]] {
      arena.Grow(rounded + 8);
    }
    std::byte* start = arena.next_;
    arena.next_ += rounded;
    ASAN_UNPOISON_MEMORY_REGION(start, size);
    return start;
  }
};

inline std::byte* Allocate(Arena& arena, std::size_t size) {
  return ArenaAccess::Allocate(arena, size);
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
// The longest string or sequence that UNO and Java have.
inline constexpr std::size_t kMaxLength = 0x7FFF'FFFF;

template <typename Char = char>
std::basic_string_view<Char> LoadText(const std::byte* slot) {
  const auto* text = Load<const std::byte*>(slot);
  if (text == nullptr) return {};
  return {reinterpret_cast<const Char*>(text + kTextHeader),
          Load<std::uint32_t>(text)};
}

// Points `slot` to `memory`, and returns where the `size` units go.
template <typename Char = char>
Char* PlaceText(std::byte* memory, std::size_t size, std::byte* slot) {
  Store(memory, static_cast<std::uint32_t>(size));
  Store(slot, memory);
  return reinterpret_cast<Char*>(memory + kTextHeader);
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

// Points `slot` to `memory`, and returns where the elements go.
inline std::byte* PlaceElements(std::byte* memory, std::size_t count,
                                std::byte* slot) {
  Store<std::uint64_t>(memory, count);
  Store(slot, memory);
  return memory + kSequenceHeader;
}

inline void StoreNull(std::byte* slot) { Store<std::byte*>(slot, nullptr); }

struct ValueAccess {
  static const TypeData& TypeOf(const Value& value) {
    return DataOf(value.type_);
  }
  static const std::byte* Payload(const Value& value) { return value.payload_; }
  // Sets the type, and returns the zeroed payload.
  static std::byte* Retype(Value& value, const TypeData& type) {
    value.type_ = HandleOf(type);
    Store<std::uint64_t>(value.payload_, 0);
    return value.payload_;
  }
};

inline const TypeData& TypeOf(const Value& value) {
  return ValueAccess::TypeOf(value);
}

// For a slot of type `any`.
inline Value& AnyAt(std::byte* slot) { return *reinterpret_cast<Value*>(slot); }
inline const Value& AnyAt(const std::byte* slot) {
  return *reinterpret_cast<const Value*>(slot);
}

// The slot that holds `value` as its own type. It may lie within `value`.
inline const std::byte* SlotOf(const Value& value) {
  const std::byte* payload = ValueAccess::Payload(value);
  return HasMembers(TypeOf(value).type_class) ? Load<const std::byte*>(payload)
                                              : payload;
}

// The slot that holds `value` as `type`, to which it conforms.
inline const std::byte* SlotOf(const TypeData& type, const Value& value) {
  return type.type_class == TypeClass::kAny
             ? reinterpret_cast<const std::byte*>(&value)
             : SlotOf(value);
}

inline Value LoadValue(const TypeData& type, const std::byte* slot) {
  if (type.type_class == TypeClass::kAny) return AnyAt(slot);
  Value value;
  std::byte* payload = ValueAccess::Retype(value, type);
  if (HasMembers(type.type_class)) {
    Store(payload, slot);
  } else {
    CopySmall(payload, slot, type.size);
  }
  return value;
}

// Calls `function` with a zero of the C++ type of a primitive type class.
template <typename Function>
decltype(auto) WithPrimitive(TypeClass type_class, Function&& function) {
  switch (type_class) {
    case TypeClass::kChar:
      return function(char16_t{});
    case TypeClass::kBoolean:
      return function(bool{});
    case TypeClass::kByte:
      return function(std::int8_t{});
    case TypeClass::kShort:
      return function(std::int16_t{});
    case TypeClass::kUnsignedShort:
      return function(std::uint16_t{});
    case TypeClass::kLong:
      return function(std::int32_t{});
    case TypeClass::kUnsignedLong:
      return function(std::uint32_t{});
    case TypeClass::kHyper:
      return function(std::int64_t{});
    case TypeClass::kUnsignedHyper:
      return function(std::uint64_t{});
    case TypeClass::kFloat:
      return function(float{});
    default:
      return function(double{});
  }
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

void StoreDefault(const TypeData& type, std::byte* slot);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_VALUE_STORAGE_H_
