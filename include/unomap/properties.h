#ifndef UNOMAP_PROPERTIES_H_
#define UNOMAP_PROPERTIES_H_

// PropertySet, with what its methods for Java values need.

#include "unomap/java_mapper.h"
#include "unomap/property_set.h"

#endif  // UNOMAP_PROPERTIES_H_
