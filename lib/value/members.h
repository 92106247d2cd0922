#ifndef UNOMAP_LIB_VALUE_MEMBERS_H_
#define UNOMAP_LIB_VALUE_MEMBERS_H_

// Going through a struct's members. Most structs that travel are PropertyValues
// in a list of options, so a walk compiles its loop once more for that shape,
// in which no member's class has to be looked at.

#include <cstddef>

#include "lib/types/type_data.h"

namespace unomap::value_internal {

enum class Shape { kOther, kOption };

inline bool HasOptionShape(const TypeData& type) {
  const MemberSlot* slots = type.slots.data();
  return type.type_class == TypeClass::kStruct && type.slots.size() == 4 &&
         type.arguments.empty() && slots[0].type_class == TypeClass::kString &&
         slots[1].type_class == TypeClass::kLong &&
         slots[2].type_class == TypeClass::kAny &&
         slots[3].type_class == TypeClass::kEnum;
}

// Calls `visit(index, type_class, member)` for each, until that gives false.
template <Shape kShape, typename Visit>
[[gnu::always_inline]] inline bool EachMember(const TypeData& type,
                                              Visit visit) {
  const MemberSlot* const slots = type.slots.data();
  if constexpr (kShape == Shape::kOption) {
    return visit(0, TypeClass::kString, slots[0]) &&
           visit(1, TypeClass::kLong, slots[1]) &&
           visit(2, TypeClass::kAny, slots[2]) &&
           visit(3, TypeClass::kEnum, slots[3]);
  } else {
    const std::size_t count = type.slots.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (!visit(i, slots[i].type_class, slots[i])) return false;
    }
    return true;
  }
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_MEMBERS_H_
