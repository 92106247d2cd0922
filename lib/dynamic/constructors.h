#ifndef UNOMAP_LIB_DYNAMIC_CONSTRUCTORS_H_
#define UNOMAP_LIB_DYNAMIC_CONSTRUCTORS_H_

#include <vector>

#include "lib/types/constructors.h"  // IWYU pragma: export
#include "unomap/remote.h"

namespace unomap::dynamic_internal {

// Each of `arguments` is of its parameter's type. The result is held as the
// constructor's interface. Fails with kNotFound if the office makes none.
remote::Result Construct(const Constructor& constructor,
                         const remote::Handle& context,
                         const std::vector<Literal>& arguments);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_CONSTRUCTORS_H_
