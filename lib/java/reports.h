#ifndef UNOMAP_LIB_JAVA_REPORTS_H_
#define UNOMAP_LIB_JAVA_REPORTS_H_

// What the Java rules say when they fail, away from the walks' hot code.

#include <string>

#include "lib/java/objects.h"
#include "lib/value/walk.h"

namespace unomap::java_internal {

// `value` is null or of the wrong class for the UNO type of `mapping`.
void ReportNotMapped(Walk& walk, const Mapping& mapping,
                     const java::Value& value, const Path& path);
// Java itself would not store `value` in a slot of that class.
void ReportCannotStore(Walk& walk, const ClassData& declared,
                       const java::Value& value, const Path& path);
// An object of `cls`, whose `bare` is null, stands bare in an any.
void ReportBare(Walk& walk, const ClassData& cls, const Path& path);
void ReportLoneSurrogate(Walk& walk, char16_t unit, std::size_t index,
                         const Path& path);
void ReportBadHolder(Walk& walk, const Parameter& parameter,
                     const ClassData& holder, const java::Value& value,
                     const Path& path);
void WarnCovariant(Walk& walk, const Mapping& mapping, const ClassData& cls,
                   const Path& path);
void WarnTypeSubclass(Walk& walk, const ClassData& cls, const Path& path);

// How a Java program puts a value of that type into an any.
std::string HowToHold(const Mapping& mapping);

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_REPORTS_H_
