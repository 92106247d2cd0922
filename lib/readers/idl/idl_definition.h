#ifndef UNOMAP_LIB_READERS_IDL_IDL_DEFINITION_H_
#define UNOMAP_LIB_READERS_IDL_IDL_DEFINITION_H_

#include <vector>

#include "lib/readers/idl/idl_cursor.h"

namespace unomap::readers_internal {

struct IdlDeclaration {
  // Only a typedef has more than one.
  std::vector<Definition> definitions;
  // "interface Name;", which gives an empty one.
  bool is_forward = false;
};

// Reads one declaration that is no module, up to its semicolon.
IdlDeclaration ReadIdlDeclaration(IdlCursor& cursor);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_IDL_IDL_DEFINITION_H_
