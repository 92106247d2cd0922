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
  const MemberSlot* due = state.due;
  if (is_held) *out++ = static_cast<std::byte>(TypeClass::kString);
  *out++ = static_cast<std::byte>(text.size());
  if (!CopyShortText(reinterpret_cast<char*>(out), text.data(), text.size()))
      [[unlikely]]
    return AddOtherText(builder, text);
  state.out = out + text.size();
  state.MovePast(due);
  return builder;
}

// For a struct in an any on the wire, such as an option's value.
bool TryBeginHeldStruct(BuilderState& state, const TypeData& type) {
  std::size_t& values_left = Assembly(state).walk().budgets().values;
  if (state.due->type_class != TypeClass::kAny || state.out >= state.limit ||
      type.type_class != TypeClass::kStruct || type.undefined ||
      state.level->inner == nullptr || type.weight > values_left)
    return false;
  std::byte* end = state.outlet->WriteCachedType(type, state.out);
  if (end == nullptr) return false;
  values_left -= type.weight;
  state.out = end;
  state.Advance();
  state.Open(type, type.slots.data(), nullptr);
  return true;
}

[[gnu::always_inline]] inline Builder& AddShortText(Builder& builder,
                                                    std::string_view text) {
  const TypeClass due = BuilderAccess::StateOf(builder).due->type_class;
  if (due == TypeClass::kString) [[likely]]
    return AddShortText(builder, text, false);
  return due == TypeClass::kAny ? AddShortText(builder, text, true)
                                : AddOtherText(builder, text);
}

// Apart from the usual lengths, which then need no stack frame.
constexpr std::size_t kLeastUsualText = 4;
[[gnu::noinline]] Builder& AddUnusualText(Builder& builder,
                                          std::string_view text) {
  return text.size() - 1 < kLeastUsualText - 1 ? AddShortText(builder, text)
                                               : AddOtherText(builder, text);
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
  if (TryBeginHeldStruct(state, DataOf(type))) return;
  TakeStep<&Assembly::BeginStruct>(state, type);
}

void EndOther(BuilderState& state) { TakeStep<&Assembly::End>(state); }

}  // namespace value_internal

using value_internal::Assembly;

Builder::~Builder() { Assembly(state_).Destroy(); }

Builder& Builder::Add(std::string_view text) {
  return text.size() >= value_internal::kLeastUsualText &&
                 text.size() <= text_internal::kShortText
             ? value_internal::AddShortText(*this, text)
             : value_internal::AddUnusualText(*this, text);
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
