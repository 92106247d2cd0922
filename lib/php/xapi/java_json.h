#ifndef UNOMAP_LIB_PHP_XAPI_JAVA_JSON_H_
#define UNOMAP_LIB_PHP_XAPI_JAVA_JSON_H_

// Java's side of the conversion as JSON, for where there is no JVM.

#include <string>

#include "lib/json/document.h"
#include "lib/value/walk.h"
#include "unomap/php_java.h"

namespace unomap::php_internal {

// A value in the `java` notation, as XAPI gives it to PHP.
absl::StatusOr<php::Value> ReadJavaAsPhp(BuildingWalk& walk,
                                         const php::Xapi& xapi,
                                         const java::ClassLoader& classes,
                                         Json json);

// The way back.
Checked<std::string> WritePhpAsJava(const php::Xapi& xapi,
                                    const php::Value& value, Arena& arena);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_XAPI_JAVA_JSON_H_
