#ifndef UNOMAP_LIB_DYNAMIC_BUILDING_H_
#define UNOMAP_LIB_DYNAMIC_BUILDING_H_

// What a binding that maps its values straight to a Value builds them with.

// IWYU pragma: begin_exports
#include "lib/text/unicode.h"
#include "lib/value/rules.h"
#include "lib/value/storage.h"
#include "lib/value/walk.h"
// IWYU pragma: end_exports

#endif  // UNOMAP_LIB_DYNAMIC_BUILDING_H_
