#ifndef UNOMAP_LIB_READERS_OXT_ARCHIVE_H_
#define UNOMAP_LIB_READERS_OXT_ARCHIVE_H_

#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "unomap/limits.h"

namespace unomap::readers_internal {

inline constexpr std::string_view kZipMagic = "PK\x03\x04";

// Unpacks, in memory, each member of a zip archive that is `wanted` by its name
// and its first bytes. Errors do not name the archive.
absl::Status ReadArchive(
    std::string_view bytes, const Limits& limits,
    absl::FunctionRef<bool(std::string_view name, std::string_view start)>
        wanted,
    absl::FunctionRef<void(std::string_view name, std::string_view contents)>
        take);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_OXT_ARCHIVE_H_
