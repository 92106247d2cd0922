#ifndef UNOMAP_LIB_PHP_CHECKED_CAST_ANCESTRY_H_
#define UNOMAP_LIB_PHP_CHECKED_CAST_ANCESTRY_H_

#include <string_view>
#include <vector>

#include "unomap/php_cast.h"

namespace unomap::php_internal {

// Bounds the work of each search, and ends a cycle.
inline constexpr std::size_t kMostAncestors = 256;

// `name`, and then all that it extends or implements, the nearest first. The
// views point into `name` and `classes`.
std::vector<std::string_view> Ancestry(const php::Classes& classes,
                                       std::string_view name);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_CHECKED_CAST_ANCESTRY_H_
