#ifndef UNOMAP_LIB_JAVA_TO_UNO_H_
#define UNOMAP_LIB_JAVA_TO_UNO_H_

#include "lib/java/objects.h"
#include "lib/value/walk.h"
#include "unomap/java_mapper.h"

namespace unomap::java_internal {

// Validates a Java value and builds the UNO value that it denotes, in one walk.
Value MapToUno(BuildingWalk& walk, MappedClasses& classes, const TypeData& type,
               const java::Value& value, const Path& path);

// Likewise. After an error, the other parts of the call are still good.
Call MapToUno(BuildingWalk& walk, MappedClasses& classes,
              const java::Call& call);

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_TO_UNO_H_
