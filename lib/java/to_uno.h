#ifndef UNOMAP_LIB_JAVA_TO_UNO_H_
#define UNOMAP_LIB_JAVA_TO_UNO_H_

#include "lib/java/objects.h"
#include "lib/value/walk.h"

namespace unomap::internal {

// Validates a Java value and builds the UNO value that it denotes, in one walk.
Value MapToUno(BuildingWalk& walk, MappedClasses& classes, const TypeData& type,
               const java::Value& value, const Path& path);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_JAVA_TO_UNO_H_
