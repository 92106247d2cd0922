#ifndef UNOMAP_LIB_READERS_RDB_RDB_H_
#define UNOMAP_LIB_READERS_RDB_RDB_H_

#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "unomap/definition.h"
#include "unomap/limits.h"

namespace unomap::readers_internal {

using DefinitionSink = absl::FunctionRef<void(Definition&&)>;

inline constexpr std::string_view kRdbMagic = "UNOIDL\xFF";

// Reads LibreOffice's binary registry format. An error starts with its offset.
absl::Status ReadRdb(std::string_view bytes, const Limits& limits,
                     DefinitionSink add);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_RDB_RDB_H_
