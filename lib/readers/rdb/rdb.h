#ifndef UNOMAP_LIB_READERS_RDB_RDB_H_
#define UNOMAP_LIB_READERS_RDB_RDB_H_

#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "lib/types/shelf.h"
#include "unomap/definition.h"
#include "unomap/limits.h"

namespace unomap::readers_internal {

using DefinitionSink = absl::FunctionRef<void(Definition&&)>;

inline constexpr std::string_view kRdbMagic = "UNOIDL\xFF";

// Reads LibreOffice's binary registry format. An error starts with its offset.
absl::Status ReadRdb(std::string_view bytes, const Limits& limits,
                     DefinitionSink add);

// Reads only its names now, and each definition when that is taken. Each error
// starts with `origin`. `fallback` is as in a SourcedDefinition.
absl::Status ShelveRdb(std::string bytes, const std::string& origin,
                       bool fallback, const Limits& limits, Shelf& shelf);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_RDB_RDB_H_
