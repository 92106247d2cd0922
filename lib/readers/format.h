// Recognizes type files by their content.

#ifndef UNOMAP_LIB_READERS_FORMAT_H_
#define UNOMAP_LIB_READERS_FORMAT_H_

#include <string_view>

namespace unomap::internal {

enum class Format { kRdb, kLegacyRdb, kArchive, kJson, kIdl, kXml, kOther };

// One of the first three, or kOther. A file that is cut short within its magic
// number still counts.
Format BinaryFormatOf(std::string_view start);

// For decoded text. If `guess` is set, what merely could be IDL counts as such,
// so that its reader says what is wrong.
Format TextFormatOf(std::string_view text, std::string_view name, bool guess);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_READERS_FORMAT_H_
