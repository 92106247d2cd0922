#ifndef UNOMAP_LIB_PHP_STUBS_STUBS_H_
#define UNOMAP_LIB_PHP_STUBS_STUBS_H_

// Parts of the stubs, as PHP source without its opening tag. The extension
// declares its classes from them.

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "unomap/registry.h"

namespace unomap::php_internal {

inline constexpr std::string_view kPhpTag = "<?php\n";

// The mapping's own classes, each unless it exists.
std::string_view PhpPrelude();
// One class, without its bases and without what it needs.
absl::StatusOr<std::string> PhpDeclarationOf(const Registry& registry,
                                             const Definition& definition);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_STUBS_STUBS_H_
