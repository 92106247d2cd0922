#ifndef UNOMAP_LIB_READERS_IDL_IDL_H_
#define UNOMAP_LIB_READERS_IDL_IDL_H_

#include <memory>
#include <set>
#include <string>
#include <vector>

#include "lib/tokens/included_files.h"
#include "lib/types/type_table.h"

namespace unomap::readers_internal {

// What UNOIDL source defines, with the names to be resolved when the registry
// is built. `mentioned`, if set, gets each full name that the source may refer
// to. `included` is asked what is missing, if a name is.
absl::StatusOr<std::vector<SourcedDefinition>> ReadIdl(
    const std::shared_ptr<const Source>& source, const Limits& limits,
    std::shared_ptr<const IncludedFiles> included, Remarks remarks,
    std::set<std::string>* mentioned);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_IDL_IDL_H_
