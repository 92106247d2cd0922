#ifndef UNOMAP_LIB_SLICE_STRING_LITERAL_H_
#define UNOMAP_LIB_SLICE_STRING_LITERAL_H_

#include <optional>
#include <string>
#include <string_view>

namespace unomap::slice_internal {

// The bytes that a string token denotes, by C++'s escapes. Nothing if one is
// malformed.
std::optional<std::string> UnescapeSliceString(std::string_view quoted);

}  // namespace unomap::slice_internal

#endif  // UNOMAP_LIB_SLICE_STRING_LITERAL_H_
