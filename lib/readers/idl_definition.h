#ifndef UNOMAP_LIB_READERS_IDL_DEFINITION_H_
#define UNOMAP_LIB_READERS_IDL_DEFINITION_H_

#include <vector>

#include "lib/readers/idl_cursor.h"

namespace unomap::internal {

// Reads one declaration that is no module, up to its semicolon. A forward
// declaration defines nothing.
std::optional<Definition> ReadIdlDefinition(IdlCursor& cursor);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_READERS_IDL_DEFINITION_H_
