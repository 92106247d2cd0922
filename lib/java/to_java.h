#ifndef UNOMAP_LIB_JAVA_TO_JAVA_H_
#define UNOMAP_LIB_JAVA_TO_JAVA_H_

#include "lib/java/objects.h"
#include "lib/value/walk.h"

namespace unomap::java_internal {

enum class AnyStyle { kShortcut, kWrapped };

// Builds the Java value for `value`, which conforms to `type`.
java::Value MapToJava(BuildingWalk& walk, MappedClasses& classes,
                      AnyStyle style, const TypeData& type, const Value& value,
                      const Path& path);

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_TO_JAVA_H_
