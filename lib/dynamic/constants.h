#ifndef UNOMAP_LIB_DYNAMIC_CONSTANTS_H_
#define UNOMAP_LIB_DYNAMIC_CONSTANTS_H_

#include <string>
#include <utility>
#include <vector>

#include "lib/dynamic/catalogue.h"

namespace unomap::dynamic_internal {

// A constant or an enum's member, by its full name. Fails with kNotFound.
absl::StatusOr<Value> FindConstant(const Registry& types,
                                   std::string_view name);

// Those of the groups that are in files, with their full names. An office of
// another version gives them its own values.
absl::StatusOr<std::vector<std::pair<std::string, Value>>> ListConstants(
    const TypeSet& types);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_CONSTANTS_H_
