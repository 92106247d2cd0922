// Recognizes type files by their content.

#ifndef UNOMAP_LIB_READERS_FORMAT_H_
#define UNOMAP_LIB_READERS_FORMAT_H_

#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "unomap/registry.h"

namespace unomap::readers_internal {

enum class Format { kRdb, kLegacyRdb, kArchive, kJson, kIdl, kXml, kOther };

// One of the first three, or kOther. A file that is cut short within its magic
// number still counts.
Format BinaryFormatOf(std::string_view start);

// For decoded text. If `guess` is set, what merely could be IDL counts as such,
// so that its reader says what is wrong.
Format TextFormatOf(std::string_view text, std::string_view name, bool guess);

// Whether source that is no UNOIDL has the marks of Microsoft's IDL.
bool IsComIdl(std::string_view text);

// For a link that ListFiles has not followed.
LoadRemark UnfollowedLink(const std::string& link);

// The same for two paths that give the same types. A link differs from its
// target if other files lie beside it for its includes to find.
std::string IdentityOfTypeFile(const std::string& path);

// Whether a regular file starts like a type file, of any format.
bool IsTypeFile(const std::string& path_or_url);
// For such a file, where a fixture or a name was expected.
absl::Status MisplacedTypeFile(std::string_view path);

}  // namespace unomap::readers_internal

#endif  // UNOMAP_LIB_READERS_FORMAT_H_
