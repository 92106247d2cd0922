#ifndef UNOMAP_LIB_PHP_CHECKED_CAST_XP_H_
#define UNOMAP_LIB_PHP_CHECKED_CAST_XP_H_

#include <string_view>

namespace unomap::php_internal {

// The two classes of the XP framework that its cast() knows.
inline constexpr std::string_view kXpObject = "lang.Object";
inline constexpr std::string_view kXpCollection = "lang.Collection";

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_CHECKED_CAST_XP_H_
