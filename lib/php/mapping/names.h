// The names of the typed mapping, for UNO and for Slice.

#ifndef UNOMAP_LIB_PHP_MAPPING_NAMES_H_
#define UNOMAP_LIB_PHP_MAPPING_NAMES_H_

#include <string>
#include <string_view>

namespace unomap::php_internal {

// "echo" as "_echo": a member's, a method's or a class constant's name.
std::string PhpIdentifier(std::string_view name);

// "M.E" as "M_E": a class's name.
std::string FlatName(std::string_view dotted);

// Likewise for a global constant, which must also avoid PHP's own, such as
// M_PI.
std::string ConstantName(std::string_view dotted);

// An exception's member must also avoid the typed properties of PHP's
// Exception.
std::string PhpMemberName(std::string_view name, bool in_exception);

// What tells PHP's classes and methods apart: the name in lower case, without a
// leading backslash.
std::string FoldedName(std::string_view name);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_NAMES_H_
