#ifndef UNOMAP_LIB_VALUE_STORAGE_H_
#define UNOMAP_LIB_VALUE_STORAGE_H_

// Writing and finding the slots that unomap/internal/slots.h describes.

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

namespace unomap::value_internal {

// Lets AddressSanitizer see into arenas.
inline void PoisonMemory(const std::byte* start, std::size_t size) {
  ASAN_POISON_MEMORY_REGION(start, size);
}

struct ArenaAccess {
  // Uninitialized, and aligned to 8 bytes.
  static std::byte* Allocate(Arena& arena, std::size_t size) {
    if (Rounded(size) >= Room(arena)) [[unlikely]]
      arena.Grow(Rounded(size) + 8);
    std::byte* start = arena.next_;
    ASAN_UNPOISON_MEMORY_REGION(start, size);
    TakeSpare(arena, size);
    return start;
  }
  // What Allocate would give without growing, or null.
  static std::byte* Spare(Arena& arena, std::size_t size) {
    if (Rounded(size) >= Room(arena)) return nullptr;
    ASAN_UNPOISON_MEMORY_REGION(arena.next_, size);
    return arena.next_;
  }
  static void TakeSpare(Arena& arena, std::size_t size) {
    arena.next_ += Rounded(size);
  }
  // Rewind frees what was allocated since the mark, unless the arena has grown.
  struct Mark {
    std::byte* block;
    std::byte* next;
  };
  static Mark MarkOf(const Arena& arena) { return {arena.begin_, arena.next_}; }
  static void Rewind(Arena& arena, Mark mark) {
    if (arena.begin_ == mark.block) arena.next_ = mark.next;
  }
  // For a new arena of which many may be kept, each with little in it.
  static void StartSmall(Arena& arena) { arena.next_block_size_ = 128; }
  static BuilderState*& Builders(Arena& arena) { return arena.builders_; }

  static std::size_t Room(const Arena& arena) {
    return arena.end_ - arena.next_;
  }
  static constexpr std::size_t Rounded(std::size_t size) {
    return (size + 7) & ~std::size_t{7};
  }
};

inline std::byte* Allocate(Arena& arena, std::size_t size) {
  return ArenaAccess::Allocate(arena, size);
}

// The longest string or sequence that UNO and Java have.
inline constexpr std::size_t kMaxLength = 0x7FFF'FFFF;

// Points `slot` to `memory`, and returns where the `size` units go.
template <typename Char = char>
Char* PlaceText(std::byte* memory, std::size_t size, std::byte* slot) {
  Store(memory, static_cast<std::uint32_t>(size));
  Store(slot, memory);
  return reinterpret_cast<Char*>(memory + kTextHeader);
}

// Points `slot` to `memory`, and returns where the elements go.
inline std::byte* PlaceElements(std::byte* memory, std::size_t count,
                                std::byte* slot) {
  Store<std::uint64_t>(memory, count);
  Store(slot, memory);
  return memory + kSequenceHeader;
}

// A struct's block, which is mostly too small to be worth a call.
inline void CopyBlock(std::byte* to, const std::byte* from, std::size_t size) {
  if (size - 8 > 8) [[unlikely]] {
    std::memcpy(to, from, size);
    return;
  }
  Store(to, Load<std::uint64_t>(from));
  Store(to + size - 8, Load<std::uint64_t>(from + size - 8));
}

inline void StoreNull(std::byte* slot) { Store<std::byte*>(slot, nullptr); }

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

void StoreDefault(const TypeData& type, std::byte* slot);

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_STORAGE_H_
