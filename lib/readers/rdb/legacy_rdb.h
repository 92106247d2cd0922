#ifndef UNOMAP_LIB_READERS_RDB_LEGACY_RDB_H_
#define UNOMAP_LIB_READERS_RDB_LEGACY_RDB_H_

#include <string_view>
#include <vector>

#include "lib/readers/rdb/legacy_store.h"
#include "lib/types/type_table.h"

namespace unomap::readers_internal {

// Reads the registry format of OpenOffice, and of LibreOffice before 4.1. The
// origins are left empty. An error starts with its offset.
absl::StatusOr<std::vector<SourcedDefinition>> ReadLegacyRdb(
    std::string_view bytes, const Limits& limits,
    Checksums checksums = Checksums::kVerify);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_RDB_LEGACY_RDB_H_
