#ifndef UNOMAP_LIB_SPELLING_JAVA_WRITER_H_
#define UNOMAP_LIB_SPELLING_JAVA_WRITER_H_

// Java's values as the JSON that JavaReader reads. Each appends to `out`.

#include <string>

#include "lib/value/walk.h"
#include "unomap/java_mapper.h"

namespace unomap::spelling_internal {

void WriteJavaCall(Walk& walk, const java::ClassLoader& loader,
                   const java::Call& call, std::string& out);
// As it stands in a slot of the class `declared`.
void WriteJavaValue(Walk& walk, java::Class declared, const java::Value& value,
                    std::string& out);
// As it stands in a reference slot.
void WriteJavaObject(Walk& walk, const java::Value& value, std::string& out);

}  // namespace unomap::spelling_internal

#endif  // UNOMAP_LIB_SPELLING_JAVA_WRITER_H_
