#ifndef UNOMAP_INTERNAL_BUILDER_INLINE_H_
#define UNOMAP_INTERNAL_BUILDER_INLINE_H_

// Not part of the API: the end of unomap/builder.h. These handle a part that is
// just what is due, and leave all else, each error too, to
// lib/value/assembly.h.

#include <bit>
#include <iterator>

#include "unomap/builder.h"

namespace unomap {
namespace value_internal {

struct BuilderAccess {
  static BuilderState& StateOf(Builder& builder) { return builder.state_; }
};

void AddOther(BuilderState& state, Value primitive);
// A byte with the same bits, or in the place of another number, 0 to 255.
void AddUnsignedByte(BuilderState& state, std::uint8_t byte);
// `count` slots of `element`, which point nowhere.
struct Packed {
  const TypeData& element;
  const void* slots;
  std::size_t count;
  bool has_unsigned_bytes;
};
void AddPacked(BuilderState& state, const Packed& packed, Type type);
void AddOtherEnum(BuilderState& state, std::int32_t value, Type type);
void AddOtherDefault(BuilderState& state);
void BeginOtherStruct(BuilderState& state, Type type);
void EndOther(BuilderState& state);

template <typename T>
concept ByteLike = OneOf<T, std::byte, std::uint8_t>;

template <Primitive T>
void StoreBigEndian(std::byte* out, T primitive) {
  if constexpr (sizeof(T) == 1) {
    Store(out, primitive);
  } else if constexpr (sizeof(T) == 2) {
    Store(out, Reordered(std::bit_cast<std::uint16_t>(primitive)));
  } else if constexpr (sizeof(T) == 4) {
    Store(out, Reordered(std::bit_cast<std::uint32_t>(primitive)));
  } else {
    Store(out, Reordered(std::bit_cast<std::uint64_t>(primitive)));
  }
}

// Fills the place that is due, which is an any if `kIsHeld`. False, with
// nothing done, if the wire needs more room.
template <bool kIsHeld, Primitive T>
[[gnu::always_inline]] inline bool TryFill(BuilderState& state, T primitive) {
  if (std::byte* out = state.out; out < state.limit) [[likely]] {
    const MemberSlot* due = state.due;
    if (kIsHeld) *out++ = static_cast<std::byte>(kTypeClassOf<T>);
    StoreBigEndian(out, primitive);
    state.out = out + sizeof(T);
    state.MovePast(due);
    return true;
  }
  if (state.slots == nullptr) [[unlikely]]
    return false;
  std::byte* slot = state.TakeSlot();
  if (kIsHeld) {
    slot = ValueAccess::Retype(*reinterpret_cast<Value*>(slot),
                               SimpleType(kTypeClassOf<T>));
  }
  Store(slot, primitive);
  return true;
}

// Whether the place that is due has this class, and any `type` that is given.
[[gnu::always_inline]] inline bool IsDue(const BuilderState& state,
                                         TypeClass type_class, Type type) {
  return state.due->type_class == type_class &&
         (type == Type() || &DataOf(type) == state.due->type);
}

[[gnu::always_inline]] inline bool TryAddEnum(BuilderState& state,
                                              std::int32_t value, Type type) {
  return IsDue(state, TypeClass::kEnum, type) &&
         IsCountedEnumValue(*state.due->type, value) &&
         TryFill<false>(state, value);
}

}  // namespace value_internal

template <Primitive T>
[[gnu::always_inline]] inline Builder& Builder::Add(T primitive) {
  const TypeClass due = state_.due->type_class;
  if (due == types_internal::kTypeClassOf<T>) [[likely]] {
    if (value_internal::TryFill<false>(state_, primitive)) return *this;
  } else if (due == TypeClass::kAny) {
    if (value_internal::TryFill<true>(state_, primitive)) return *this;
  }
  value_internal::AddOther(state_, Value::Of(primitive));
  return *this;
}

[[gnu::always_inline]] inline Builder& Builder::AddEnum(std::int32_t value,
                                                        Type type) {
  if (!value_internal::TryAddEnum(state_, value, type)) [[unlikely]]
    value_internal::AddOtherEnum(state_, value, type);
  return *this;
}

// It is quick for the members of a PropertyValue that few programs set.
[[gnu::always_inline]] inline Builder& Builder::AddDefault() {
  const bool is_done = state_.due->type_class == TypeClass::kLong
                           ? value_internal::TryFill<false>(state_, 0)
                           : value_internal::TryAddEnum(state_, 0, {});
  if (!is_done) [[unlikely]]
    value_internal::AddOtherDefault(state_);
  return *this;
}

template <typename Range>
Builder& Builder::AddSequence(const Range& elements, Type type) {
  using Given = std::remove_cvref_t<decltype(*std::data(elements))>;
  using Element =
      std::conditional_t<value_internal::ByteLike<Given>, std::int8_t, Given>;
  static_assert(Primitive<Element>,
                "add other elements one by one, after BeginSequence");
  value_internal::AddPacked(
      state_,
      {types_internal::SimpleType(types_internal::kTypeClassOf<Element>),
       std::data(elements), std::size(elements),
       value_internal::ByteLike<Given>},
      type);
  return *this;
}

[[gnu::always_inline]] inline Builder& Builder::BeginStruct(Type type) {
  if (!value_internal::IsDue(state_, TypeClass::kStruct, type) ||
      state_.level->inner == nullptr) [[unlikely]] {
    value_internal::BeginOtherStruct(state_, type);
    return *this;
  }
  const types_internal::TypeData& due = *state_.due->type;
  std::byte* block = nullptr;
  if (state_.slots == nullptr) [[likely]] {
    state_.Advance();
  } else {
    block = state_.TakeSlot();
  }
  state_.Open(due, due.slots.data(), block);
  return *this;
}

[[gnu::always_inline]] inline Builder& Builder::End() {
  if (state_.due->type_class == types_internal::kEndOfParts.type_class)
      [[likely]] {
    state_.Close();
  } else {
    value_internal::EndOther(state_);
  }
  return *this;
}

}  // namespace unomap

#endif  // UNOMAP_INTERNAL_BUILDER_INLINE_H_
