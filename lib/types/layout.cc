#include "lib/types/layout.h"

#include <algorithm>

#include "lib/text/format.h"

namespace unomap::types_internal {
namespace {

std::uint32_t RoundUp(std::uint32_t size, std::uint32_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

}  // namespace

void SetFixedLayout(TypeData& type) {
  if (type.type_class == TypeClass::kEnum) {
    type.size = type.alignment = type.min_wire_size = 4;
  } else if (!HasMembers(type.type_class)) {
    type.size = type.alignment = 8;
    // A length, and for an object a cache index too.
    type.min_wire_size = type.type_class == TypeClass::kInterface ? 3 : 1;
  }
}

absl::Status LayOut(TypeData& type, std::span<MemberSlot> room) {
  const std::span<MemberSlot> slots = room.first(type.members.size());
  room.back() = kEndOfParts;
  for (const Type base : type.bases) type.depth = DataOf(base).depth + 1;
  std::uint32_t end = 0;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const TypeData& member = DataOf(type.members[i].type);
    slots[i] = {&member, RoundUp(end, member.alignment), member.type_class};
    end = slots[i].offset + member.size;
    type.alignment = std::max(type.alignment, member.alignment);
    type.min_wire_size += member.min_wire_size;
    type.number_width = i == 0 || type.number_width == member.number_width
                            ? member.number_width
                            : 0;
    if (HasMembers(member.type_class)) {
      type.depth = std::max<std::uint16_t>(type.depth, member.depth + 1);
    }
    type.weight += member.weight;
    if (type.weight > kMaxStructWeight) {
      return absl::ResourceExhaustedError(
          Cat("it has more than ", kMaxStructWeight, " members in all"));
    }
  }
  if (type.depth > kMaxDefinitionDepth) return DefinitionTooDeep();
  type.size = RoundUp(end, type.alignment);
  type.slots = slots;
  return absl::OkStatus();
}

absl::Status DefinitionTooDeep() {
  return absl::ResourceExhaustedError(
      Cat("its bases, members or typedefs are nested more than ",
          kMaxDefinitionDepth, " levels deep"));
}

}  // namespace unomap::types_internal
