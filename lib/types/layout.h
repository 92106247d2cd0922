#ifndef UNOMAP_LIB_TYPES_LAYOUT_H_
#define UNOMAP_LIB_TYPES_LAYOUT_H_

// How much room a value of each type takes in a slot.

#include <cstddef>
#include <span>

#include "absl/status/status.h"
#include "lib/types/type_data.h"

namespace unomap::types_internal {

// Levels of bases, of structs within structs, and of typedefs.
inline constexpr std::size_t kMaxDefinitionDepth = 128;
// Members of one struct, those of the structs within it included.
inline constexpr std::size_t kMaxStructWeight = 65'536;

// For an enum, a sequence or an interface; does nothing for others.
void SetFixedLayout(TypeData& type);

// For a struct or an exception whose base and members are laid out already.
// `room` has a slot for each member, and one for kEndOfParts.
absl::Status LayOut(TypeData& type, std::span<MemberSlot> room);

absl::Status DefinitionTooDeep();

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_LAYOUT_H_
