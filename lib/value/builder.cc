#include "unomap/builder.h"

#include "lib/text/short_text.h"
#include "lib/value/assembly.h"

namespace unomap {
namespace value_internal {
namespace {

// Each step that may allocate goes through here.
template <auto kStep, typename... Arguments>
void TakeStep(BuilderState& state, const Arguments&... arguments) {
  try {
    (Assembly(state).*kStep)(arguments...);
  } catch (...) {
    Assembly(state).Break();
    throw;
  }
}

[[gnu::noinline]] Builder& AddOtherText(Builder& builder,
                                        std::string_view text) {
  TakeStep<&Assembly::AddText>(BuilderAccess::StateOf(builder), text);
  return builder;
}

// These two take a short text, for a string or an any that is due.

[[gnu::noinline]] Builder& AddShortTextToArena(Builder& builder,
                                               std::string_view text) {
  BuilderState& state = BuilderAccess::StateOf(builder);
  BuildingWalk& walk = Assembly(state).walk();
  const std::size_t size = kTextHeader + text.size();
  std::byte* memory = state.slots == nullptr ? nullptr : walk.Spare(size);
  if (memory == nullptr ||
      !CopyShortText(reinterpret_cast<char*>(memory + kTextHeader), text.data(),
                     text.size())) [[unlikely]]
    return AddOtherText(builder, text);
  walk.TakeSpare(size, size);
  const bool is_held = state.due->type_class == TypeClass::kAny;
  std::byte* slot = state.TakeSlot();
  PlaceText(
      memory, text.size(),
      is_held ? ValueAccess::Retype(AnyAt(slot), SimpleType(TypeClass::kString))
              : slot);
  return builder;
}

[[gnu::always_inline]] inline Builder& AddShortText(Builder& builder,
                                                    std::string_view text,
                                                    bool is_held) {
  BuilderState& state = BuilderAccess::StateOf(builder);
  std::byte* out = state.out;
  if (out >= state.limit) [[unlikely]]
    return AddShortTextToArena(builder, text);
  if (is_held) *out++ = static_cast<std::byte>(TypeClass::kString);
  *out++ = static_cast<std::byte>(text.size());
  if (!CopyShortText(reinterpret_cast<char*>(out), text.data(), text.size()))
      [[unlikely]]
    return AddOtherText(builder, text);
  state.out = out + text.size();
  state.Advance();
  return builder;
}

}  // namespace

void AddOther(BuilderState& state, Value primitive) {
  TakeStep<&Assembly::Add>(state, primitive);
}

void AddUnsignedByte(BuilderState& state, std::uint8_t byte) {
  TakeStep<&Assembly::AddUnsignedByte>(state, byte);
}

void AddPacked(BuilderState& state, const Packed& packed, Type type) {
  TakeStep<&Assembly::AddPacked>(state, packed, type);
}

void AddOtherEnum(BuilderState& state, std::int32_t value, Type type) {
  TakeStep<&Assembly::AddEnum>(state, value, type);
}

void AddOtherDefault(BuilderState& state) {
  TakeStep<&Assembly::AddDefault>(state);
}

void BeginOtherStruct(BuilderState& state, Type type) {
  TakeStep<&Assembly::BeginStruct>(state, type);
}

void EndOther(BuilderState& state) { TakeStep<&Assembly::End>(state); }

}  // namespace value_internal

using value_internal::Assembly;

Builder::~Builder() { Assembly(state_).Destroy(); }

Builder& Builder::Add(std::string_view text) {
  const TypeClass due = state_.due->type_class;
  if (text.size() - 1 < text_internal::kShortText) [[likely]] {
    if (due == TypeClass::kString) [[likely]]
      return value_internal::AddShortText(*this, text, false);
    if (due == TypeClass::kAny)
      return value_internal::AddShortText(*this, text, true);
  }
  return value_internal::AddOtherText(*this, text);
}

Builder& Builder::Add(const Literal& literal) {
  value_internal::TakeStep<&Assembly::Add>(state_, literal);
  return *this;
}

Builder& Builder::BeginSequence(std::size_t count, Type type) {
  value_internal::TakeStep<&Assembly::BeginSequence>(state_, count, type);
  return *this;
}

Builder& Builder::SkipTo(std::string_view member) {
  value_internal::TakeStep<&Assembly::SkipTo>(state_, member);
  return *this;
}

ValueBuilder::ValueBuilder(Type type, Arena& arena, const Limits& limits) {
  Assembly assembly(*this);
  assembly.Start(types_internal::DataOf(type), arena, limits);
  assembly.WriteTo(value_);
}

Checked<Value> ValueBuilder::Finish() {
  return {value_, Assembly(*this).Finish()};
}

}  // namespace unomap
