#ifndef UNOMAP_INTERNAL_BUILDER_STATE_H_
#define UNOMAP_INTERNAL_BUILDER_STATE_H_

// Not part of the API: what a Builder holds.

#include <cstddef>

#include "unomap/arena.h"
#include "unomap/limits.h"
#include "unomap/type.h"

namespace unomap::value_internal {

struct BuilderAccess;
class Outlet;

// Like kEndOfParts, after the whole value and in a builder that has stopped.
inline constexpr TypeClass kEndOfValue{0xFE};

// An open sequence or struct, or the one place of the whole value. A level is
// used again for each container at its depth.
//
// No two of the members that Open or Close copy are neighbours, here or in the
// state. A compiler would join them in one load, which has to wait for stores.
struct BuilderLevel {
  // With `outer_slots`, what the outer level goes on with.
  const MemberSlot* outer_due;
  // Null until one is needed, and at the limit of nesting.
  BuilderLevel* inner;
  std::byte* outer_slots;
  std::size_t depth;
  const TypeData* type;
  BuilderLevel* outer;
  // Of a struct.
  bool has_skipped;
  // Of a sequence. Its element is due `left` more times, and then its end.
  std::size_t left;
  std::size_t count;
  MemberSlot places[2];
};

// Each member is set by Assembly::Start.
struct BuilderState {
  bool is_full() const { return due->type == nullptr; }
  void Advance() { MovePast(due); }
  // `taken` is what is due. A caller reads it before it writes bytes and calls
  // this after, so that a compiler can hand it to the next step in a register.
  void MovePast(const MemberSlot* taken) {
    due = !taken->is_element || --level->left == 0 ? taken + 1 : taken;
  }
  // Advances, and gives the slot that was due. Not for the wire.
  std::byte* TakeSlot() {
    std::byte* slot = slots + due->offset;
    if (due->is_element) slots += due->type->size;
    Advance();
    return slot;
  }
  // For the place just taken. The level has an inner one.
  void Open(const TypeData& container, const MemberSlot* first,
            std::byte* block) {
    level = level->inner;
    level->type = &container;
    level->outer_due = due;
    level->outer_slots = slots;
    level->has_skipped = false;
    due = first;
    slots = block;
  }
  void Close() {
    due = level->outer_due;
    slots = level->outer_slots;
    level = level->outer;
  }

  // Among a struct's members or the level's places.
  const MemberSlot* due;
  // On the wire, a few bytes fit here while it is below `limit`. Both are null
  // in an arena.
  std::byte* out;
  Outlet* outlet;
  // A struct's block, or the next element. Null on the wire.
  std::byte* slots;
  std::byte* limit;
  BuilderLevel* level;
  // Null once it has stopped.
  Arena* arena;
  // Among the open builders of that arena.
  BuilderState* next;
  // The diagnostics that have their paths.
  std::size_t located;
  bool is_finished;
  bool has_thrown;
  BuilderLevel first_levels[4];
  Limits limits;
  alignas(8) std::byte walk[128];
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_INTERNAL_BUILDER_STATE_H_
