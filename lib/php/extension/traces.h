#ifndef UNOMAP_LIB_PHP_EXTENSION_TRACES_H_
#define UNOMAP_LIB_PHP_EXTENSION_TRACES_H_

#include <string_view>

#include "lib/php/extension/engine.h"

namespace unomap::extension_internal {

// Keeps the arguments of `function`, which is ours, out of each stack trace.
// Any of them may be a password, or hold one.
void HideArguments(zend_function& function);
// The same for one that is registered, by its name in lower case.
void HideArguments(HashTable& functions, std::string_view name);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_TRACES_H_
