#ifndef UNOMAP_LIB_READERS_RDB_H_
#define UNOMAP_LIB_READERS_RDB_H_

#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/definition.h"
#include "unomap/limits.h"

namespace unomap::internal {

inline constexpr std::string_view kRdbMagic = "UNOIDL\xFF";

// Reads LibreOffice's binary registry format. An error starts with its offset.
absl::StatusOr<std::vector<Definition>> ReadRdb(std::string_view bytes,
                                                const Limits& limits);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_READERS_RDB_H_
