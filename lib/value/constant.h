#ifndef UNOMAP_LIB_VALUE_CONSTANT_H_
#define UNOMAP_LIB_VALUE_CONSTANT_H_

#include "unomap/definition.h"
#include "unomap/value.h"

namespace unomap::value_internal {

inline Value ValueOf(const ConstantDef& constant) {
  return std::visit([](auto value) { return Value::Of(value); },
                    constant.value);
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_CONSTANT_H_
