#ifndef UNOMAP_LIB_TYPES_TYPE_NAME_H_
#define UNOMAP_LIB_TYPES_TYPE_NAME_H_

// The syntax of type names. "Canonical" is the wire's spelling.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"

namespace unomap::types_internal {

// Levels of sequences and type arguments. The JVM allows 255 dimensions, and a
// holder takes one.
inline constexpr std::size_t kMaxTypeNameDepth = 200;

bool IsIdentifier(std::string_view text);
// Identifiers joined by dots.
bool IsDottedName(std::string_view text);
// Letters, digits, underscores and dots: a name with no other spelling.
bool HasOnlyNameCharacters(std::string_view text);

// Rewrites a name in either spelling canonically. Resolves nothing.
absl::StatusOr<std::string> CanonicalTypeName(std::string_view name,
                                              std::size_t max_size);

// "a.Pair<long,string>" as "a.Pair". Any other name stays as it is.
inline std::string_view WithoutTypeArguments(std::string_view name) {
  return name.substr(0, name.find('<'));
}

// The parts of a canonical "a.Pair<long,[]string>".
struct InstanceName {
  std::string_view template_name;
  std::vector<std::string_view> arguments;
};
InstanceName SplitInstanceName(std::string_view canonical);

// "UNO calls that long" for another language's name of a simple type, such as
// "int". Empty for any other name.
std::string HintForForeignType(std::string_view name);

absl::Status TypeNameTooLong(std::size_t size, std::size_t max_size);
absl::Status TypeNameTooDeep();

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_TYPE_NAME_H_
