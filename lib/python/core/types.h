#ifndef UNOMAP_LIB_PYTHON_CORE_TYPES_H_
#define UNOMAP_LIB_PYTHON_CORE_TYPES_H_

// The types of this process: the wheel's, and those of the offices it has met.

#include <string_view>
#include <vector>

#include "absl/functional/function_ref.h"
#include "lib/dynamic/catalogue.h"
#include "lib/python/core/object.h"

namespace unomap::python_internal {

// It is loaded on first use, and never destroyed.
Catalogue& TheCatalogue();
// For the child of a fork, where another thread may have left it locked.
void ForgetCatalogue();
// Whether it is this process's own, and not its parent's.
bool IsTheCatalogue(const Catalogue& catalogue);

// For each connection, as it opens and as it ends.
void AddTypesInUse(const TypeSet& types);
void RemoveTypesInUse(const TypeSet& types);
// Those of the open connections, the latest first. Then the wheel's, and then
// what the offices that have gone have left behind.
std::vector<const TypeSet*> AllTypeSets();

// The first success of `find` among them, or else the first kNotFound.
template <typename Find>
auto FindInAnySet(Find find) {
  const std::vector<const TypeSet*> sets = AllTypeSets();
  auto found = find(*sets.front());
  for (std::size_t i = 1; i < sets.size() && !found.ok(); ++i) {
    auto other = find(*sets[i]);
    if (other.ok() || !absl::IsNotFound(found.status()))
      found = std::move(other);
  }
  return found;
}

// It lets go of the GIL only for a name that it has not found before.
absl::StatusOr<Type> FindType(const TypeSet& types, std::string_view name);

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_TYPES_H_
