#ifndef UNOMAP_LIB_VALUE_OPTION_SHAPE_H_
#define UNOMAP_LIB_VALUE_OPTION_SHAPE_H_

// Most structs that travel are PropertyValues in a list of options. So a walk
// has a loop for that shape, in which no member has to be looked up.

#include <cstddef>

#include "lib/types/type_data.h"
#include "unomap/value.h"

namespace unomap::value_internal {

// The members' indexes.
enum OptionMember : std::size_t {
  kOptionName,
  kOptionHandle,
  kOptionValue,
  kOptionState
};

// Where they lie in a block whose name takes `kNameSize` bytes.
template <std::size_t kNameSize, std::size_t kValueSize>
struct OptionOffsets {
  static constexpr std::size_t kName = 0;
  static constexpr std::size_t kHandle = kNameSize;
  static constexpr std::size_t kValue = kHandle + 8;
  static constexpr std::size_t kState = kValue + kValueSize;
};
using OptionSlots = OptionOffsets<8, sizeof(Value)>;
inline constexpr std::size_t kOptionSize = OptionSlots::kState + 8;

inline bool HasOptionShape(const TypeData& type) {
  const MemberSlot* slots = type.slots.data();
  return type.type_class == TypeClass::kStruct && type.slots.size() == 4 &&
         type.size == kOptionSize && type.arguments.empty() &&
         slots[kOptionName].type_class == TypeClass::kString &&
         slots[kOptionHandle].type_class == TypeClass::kLong &&
         slots[kOptionValue].type_class == TypeClass::kAny &&
         slots[kOptionState].type_class == TypeClass::kEnum;
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_OPTION_SHAPE_H_
