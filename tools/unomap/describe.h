#ifndef UNOMAP_TOOLS_UNOMAP_DESCRIBE_H_
#define UNOMAP_TOOLS_UNOMAP_DESCRIBE_H_

#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "unomap/java_class.h"

namespace unomap::cli {

// A type, a method, a property or another definition beside its Java mapping,
// in lines.
absl::StatusOr<std::string> Describe(const java::ClassLoader& loader,
                                     std::string_view name);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_DESCRIBE_H_
