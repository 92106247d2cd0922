// The container of a legacy registry: a small file system, in little-endian
// pages. A B-tree leads to a page for each stream. That holds the stream's
// start, and links to its data pages: 16 direct ones, and then 8 tables of
// depth 1, one of depth 2 and one of depth 3. Each header is guarded by a magic
// number and a CRC-32.

#ifndef UNOMAP_LIB_READERS_RDB_LEGACY_STORE_H_
#define UNOMAP_LIB_READERS_RDB_LEGACY_STORE_H_

#include <string_view>

#include "absl/functional/function_ref.h"
#include "lib/readers/rdb/binary_file.h"

namespace unomap::readers_internal {

inline constexpr std::string_view kLegacyMagic = "CSMH";

// A fuzzer gets nowhere against checksums.
enum class Checksums { kVerify, kIgnore };

// Calls `visit` with each stream in the file, and the offset of its first page.
void ReadLegacyStreams(
    BinaryFile& file, Checksums checksums,
    absl::FunctionRef<void(std::string_view stream, std::size_t offset)> visit);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_RDB_LEGACY_STORE_H_
