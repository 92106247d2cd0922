#include "lib/value/assembly.h"

#include <algorithm>

#include "lib/value/literal_reader.h"
#include "lib/value/rules.h"

namespace unomap::value_internal {
namespace {

// Gives the first that is due.
const MemberSlot* SetPlaces(BuilderLevel& level, const TypeData& each,
                            std::size_t count, const MemberSlot& end) {
  level.places[0] = {&each, 0, each.type_class, true};
  level.places[1] = end;
  level.left = level.count = count;
  return &level.places[count == 0 ? 1 : 0];
}

void LinkLevel(BuilderLevel& outer, BuilderLevel& inner) {
  outer.inner = &inner;
  inner.outer = &outer;
  inner.inner = nullptr;
  inner.depth = outer.depth + 1;
}

}  // namespace

void Assembly::Start(const TypeData& type, Arena& arena, const Limits& limits) {
  static_assert(sizeof(BuildingWalk) <= sizeof(state_.walk));
  state_.limits = limits;
  new (state_.walk) BuildingWalk(state_.limits, arena);
  state_.out = state_.limit = nullptr;
  state_.outlet = nullptr;
  state_.arena = &arena;
  state_.next = std::exchange(ArenaAccess::Builders(arena), &state_);
  state_.located = 0;
  state_.is_finished = state_.has_thrown = false;

  BuilderLevel* const levels = state_.level = state_.first_levels;
  state_.due = SetPlaces(levels[0], type, 1, {nullptr, 0, kEndOfValue});
  state_.slots = nullptr;
  levels[0].has_skipped = false;
  levels[0].type = nullptr;
  levels[0].outer = levels[0].inner = nullptr;
  levels[0].depth = 0;
  for (std::size_t i = 1;
       i < std::size(state_.first_levels) && i <= limits.max_depth; ++i)
    LinkLevel(levels[i - 1], levels[i]);
}

void Assembly::WriteTo(Value& value) {
  WarnIfNotPortable(walk(), whole(), kRoot);
  state_.slots = walk().NewValue(whole(), value, kRoot);
  Settle();
}

void Assembly::WriteTo(Outlet& outlet, Outlet::Cursor cursor) {
  state_.outlet = &outlet;
  Move(cursor);
}

void Assembly::Stop() {
  if (stopped()) return;
  if (walk().diagnostic_count() != state_.located) Locate();
  BuilderState** link =
      &ArenaAccess::Builders(*std::exchange(state_.arena, nullptr));
  while (*link != &state_) link = &(*link)->next;
  *link = state_.next;
  if (state_.outlet != nullptr)
    std::exchange(state_.outlet, nullptr)->Abandon();
  state_.level = state_.first_levels;
  state_.due = &level().places[1];
}

void Assembly::Break() {
  state_.has_thrown = true;
  state_.located = walk().diagnostic_count();
  Stop();
}

std::vector<Diagnostic> Assembly::Finish() {
  if (std::exchange(state_.is_finished, true)) {
    return {{Severity::kError, Rule::kOutOfTurn, "",
             "the builder is finished already",
             "make a new one for each value"}};
  }
  if (state_.has_thrown)
    walk().Error(Rule::kLimitExceeded, kRoot, "the memory ran out",
                 "send the value in pieces");
  if (!state_.is_full() || level().outer != nullptr) RefuseMissing();
  if (walk().ok()) state_.outlet = nullptr;
  Stop();
  return walk().TakeDiagnostics();
}

void Assembly::Destroy() {
  Stop();
  walk().~BuildingWalk();
}

[[gnu::always_inline]] inline void Assembly::Move(Outlet::Cursor cursor) {
  if (cursor.out == nullptr) [[unlikely]] {
    walk().Adopt(state_.outlet->TakeFaults());
    return Stop();
  }
  state_.out = cursor.out;
  state_.limit = cursor.limit;
}

[[gnu::always_inline]] inline Assembly::Place Assembly::Take() {
  if (state_.is_full()) [[unlikely]] {
    RefuseExtra();
    return {};
  }
  const TypeData* type = state_.due->type;
  if (state_.outlet == nullptr) return {type, state_.TakeSlot()};
  state_.Advance();
  return {type, nullptr};
}

[[gnu::always_inline]] inline Assembly::Place Assembly::As(
    Place place, const TypeData& given, TypeClass wanted) {
  if (place.type == nullptr) return {};
  const bool is_held = place.type->type_class == TypeClass::kAny;
  const TypeData& type = is_held ? given : *place.type;
  const TypeClass found =
      HasMembers(type.type_class) ? TypeClass::kStruct : type.type_class;
  if (found != wanted ||
      (&given != &type && given.type_class != TypeClass::kVoid)) [[unlikely]] {
    RefuseUnfit(*place.type, given, wanted);
    return {};
  }
  if (!is_held) return place;
  if (state_.outlet == nullptr) {
    place.slot = NewHeldValue(walk(), type, place.slot, here());
  } else if (wanted != TypeClass::kStruct ||
             walk().Visit(type.weight, here())) {
    Move(state_.outlet->WriteHeldType(type, state_.out));
  }
  Settle();
  return {stopped() ? nullptr : &type, place.slot};
}

template <typename Function>
void Assembly::Fill(Place place, Function store) {
  if (state_.outlet == nullptr) {
    store(place.slot);
    return Settle();
  }
  // The part is built only to be written, so the arena and the budgets get back
  // what it took. The writer then counts it.
  Arena& arena = *state_.arena;
  const ArenaAccess::Mark mark = ArenaAccess::MarkOf(arena);
  const Walk::Budgets before = walk().budgets();
  std::byte* slot = Allocate(arena, place.type->size);
  store(slot);
  if (!walk().stopped()) walk().budgets() = before;
  if (walk().ok())
    Move(state_.outlet->Write(*place.type, slot, state_.out, level().depth,
                              walk().budgets().values));
  ArenaAccess::Rewind(arena, mark);
  Settle();
}

void Assembly::Add(const Literal& literal) {
  const Place place = Take();
  if (place.type == nullptr) return;
  Fill(place, [&](std::byte* slot) {
    LiteralReader(walk(), whole()).Read(*place.type, literal, slot, here());
  });
}

void Assembly::AddText(std::string_view text) {
  const TypeClass due = state_.due->type_class;
  if (due != TypeClass::kString && due != TypeClass::kAny &&
      due != TypeClass::kEnum)
    return Add(text);
  Place place = Take();
  if (due == TypeClass::kEnum) {
    return Fill(place, [&](std::byte* slot) {
      StoreEnum(walk(), *place.type, text, slot, here());
    });
  }
  place = As(place, SimpleType(TypeClass::kString), TypeClass::kString);
  if (place.type == nullptr) return;
  if (state_.outlet == nullptr) {
    StoreString(walk(), text, place.slot, here());
  } else if (walk().FitsInText(text.size(), here()) &&
             CheckString(walk(), text, here())) {
    Move(state_.outlet->WriteText(text, state_.out));
  }
  Settle();
}

void Assembly::AddEnum(std::int32_t value, Type type) {
  const Place place = As(Take(), DataOf(type), TypeClass::kEnum);
  if (place.type == nullptr) return;
  Fill(place, [&](std::byte* slot) {
    if (!HasEnumValue(*place.type, value))
      ReportEnumValue(walk(), *place.type, value, here());
    Store(slot, value);
  });
}

void Assembly::AddDefault() {
  const Place place = Take();
  if (place.type == nullptr) return;
  Fill(place, [&](std::byte* slot) { StoreDefault(*place.type, slot); });
}

void Assembly::AddUnsignedByte(std::uint8_t byte) {
  const TypeClass due = state_.due->type_class;
  const bool keeps_bits = due == TypeClass::kByte || due == TypeClass::kAny;
  Add(keeps_bits ? Value::Of(static_cast<std::int8_t>(byte))
                 : Value::Of<std::int16_t>(byte));
}

void Assembly::AddPacked(const Packed& packed, Type type) {
  const auto& [element, slots, count, has_unsigned_bytes] = packed;
  const TypeData* sequence =
      state_.is_full() ? &DataOf(type) : state_.due->type;
  if (sequence->type_class == TypeClass::kAny) {
    const TypeData* own =
        type == Type() ? SequenceBeside(whole(), element) : nullptr;
    if (own != nullptr) type = HandleOf(*own);
    sequence = &DataOf(type);
  }
  if (sequence->element != &element) {
    BeginSequence(count, type);
    for (std::size_t i = 0; i < count && !stopped(); ++i) {
      const std::byte* slot =
          static_cast<const std::byte*>(slots) + i * element.size;
      has_unsigned_bytes ? AddUnsignedByte(Load<std::uint8_t>(slot))
                         : Add(LoadValue(element, slot));
    }
    return End();
  }
  const Place place = As(Take(), DataOf(type), TypeClass::kSequence);
  if (place.type == nullptr) return;
  if (state_.outlet == nullptr) {
    StorePacked(walk(), element, slots, count, place.slot, here());
  } else if (walk().EnterSequence(element, count, here())) {
    Move(state_.outlet->WriteSequence(element, slots, count, state_.out));
  }
  Settle();
}

inline BuilderLevel& Assembly::Inner() {
  if (level().inner == nullptr)
    LinkLevel(level(), NewArray<BuilderLevel>(*state_.arena, 1).front());
  return *level().inner;
}

void Assembly::BeginSequence(std::size_t count, Type type) {
  const Place place = As(Take(), DataOf(type), TypeClass::kSequence);
  if (place.type == nullptr) return;
  const TypeData& element = *place.type->element;
  std::byte* slots = nullptr;
  if (state_.outlet == nullptr) {
    slots = walk().NewSequence(element, count, place.slot, here());
  } else if (walk().EnterSequence(element, count, here())) {
    Move(state_.outlet->WriteSequence(element, nullptr, count, state_.out));
  }
  Settle();
  if (stopped()) return;
  state_.Open(*place.type, SetPlaces(Inner(), element, count, kEndOfParts),
              slots);
}

void Assembly::BeginStruct(Type type) {
  const Place place = As(Take(), DataOf(type), TypeClass::kStruct);
  if (place.type == nullptr || !walk().Enter(here())) return Stop();
  Inner();
  state_.Open(*place.type, place.type->slots.data(), place.slot);
}

void Assembly::SkipTo(std::string_view name) {
  if (level().type == nullptr || !HasMembers(level().type->type_class)) {
    if (level().outer != nullptr) state_.Close();
    return Refuse(Rule::kOutOfTurn, "SkipTo needs an open struct",
                  "call BeginStruct first");
  }
  const TypeData& type = *level().type;
  const std::size_t due = state_.due - type.slots.data();
  for (std::size_t i = due; i < type.members.size(); ++i) {
    if (type.members[i].name != name) continue;
    level().has_skipped = true;
    for (std::size_t skipped = due; skipped < i; ++skipped) AddDefault();
    return;
  }
  RefuseSkip(name);
}

void Assembly::End() {
  while (level().has_skipped && !state_.is_full()) AddDefault();
  if (!state_.is_full() && level().outer != nullptr) return RefuseMissing();
  if (level().outer == nullptr) {
    return Refuse(Rule::kOutOfTurn, "nothing is open for End",
                  "call End once for each Begin");
  }
  state_.Close();
}

}  // namespace unomap::value_internal
