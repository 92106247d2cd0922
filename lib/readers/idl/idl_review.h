#ifndef UNOMAP_LIB_READERS_IDL_IDL_REVIEW_H_
#define UNOMAP_LIB_READERS_IDL_IDL_REVIEW_H_

#include "lib/types/type_table.h"

namespace unomap::readers_internal {

// Warns of what LibreOffice's compilers both refuse in a definition from IDL,
// though a registry can hold it.
void ReviewIdl(const SourcedDefinition& source, const TypeTable& table,
               Remarks remarks);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_IDL_IDL_REVIEW_H_
