#ifndef UNOMAP_LIB_TYPES_CONSTRUCTORS_H_
#define UNOMAP_LIB_TYPES_CONSTRUCTORS_H_

#include <string_view>
#include <vector>

#include "unomap/registry.h"

namespace unomap::types_internal {

// A way to get an object by its name: a constructor of a service that has one
// interface, or the `get` of a singleton. It lives as long as its registry.
struct Constructor {
  static bool AreIn(const Definition& definition);
  static absl::StatusOr<std::vector<Constructor>> AllOf(
      const Registry& types, const Definition& definition);

  const Definition* owner;
  std::string_view name;
  Type gives;
  // Those after the component context.
  std::vector<Parameter> parameters = {};
  // Whether the last stands for any number of anys.
  bool has_rest = false;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_CONSTRUCTORS_H_
