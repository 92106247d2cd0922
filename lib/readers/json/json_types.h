#ifndef UNOMAP_LIB_READERS_JSON_JSON_TYPES_H_
#define UNOMAP_LIB_READERS_JSON_JSON_TYPES_H_

// The JSON type format, as schema/types.schema.json describes it.

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/json/document.h"
#include "lib/types/type_table.h"

namespace unomap::readers_internal {

inline constexpr int kTypeFormatVersion = 1;

absl::StatusOr<std::vector<SourcedDefinition>> ReadJsonTypes(Json root);

// Requires `root`'s "version", if it has one, to be from 1 to `newest`.
absl::Status CheckFormatVersion(Json root, int newest);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_JSON_JSON_TYPES_H_
