#ifndef UNOMAP_LIB_READERS_IDL_IDL_CONSTANT_H_
#define UNOMAP_LIB_READERS_IDL_IDL_CONSTANT_H_

#include <string>

#include "absl/container/flat_hash_map.h"
#include "lib/readers/idl/idl_cursor.h"

namespace unomap::readers_internal {

// The members so far of the group or the enum that is being read.
struct EarlierConstants {
  // Its full name.
  std::string owner;
  absl::flat_hash_map<std::string, ConstantDef::Value> values = {};
};

// Reads a constant expression for a constant of that type. The value is right
// only in the second pass.
ConstantDef::Value ReadConstantExpression(IdlCursor& cursor, TypeClass type,
                                          const EarlierConstants& earlier);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_IDL_IDL_CONSTANT_H_
