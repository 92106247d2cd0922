#ifndef UNOMAP_LIB_VALUE_PRINT_H_
#define UNOMAP_LIB_VALUE_PRINT_H_

#include <cstddef>
#include <string>

#include "unomap/type.h"

namespace unomap::value_internal {

// For people: true, 'c', -5, 2.0, nan.
std::string SpellPrimitive(TypeClass type_class, const std::byte* slot);

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_PRINT_H_
