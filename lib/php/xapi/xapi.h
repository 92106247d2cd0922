// The two walks behind php::Xapi.

#ifndef UNOMAP_LIB_PHP_XAPI_XAPI_H_
#define UNOMAP_LIB_PHP_XAPI_XAPI_H_

#include "lib/php/values/access.h"
#include "lib/value/walk.h"
#include "unomap/php_java.h"

namespace unomap::php_internal {

inline constexpr std::string_view kXapiArray = "com.ibm.phpj.xapi.XAPIArray";
inline constexpr std::string_view kXapiArrayMap =
    "com.ibm.phpj.xapi.XAPIArrayMap";
inline constexpr std::string_view kXapiResource =
    "com.ibm.phpj.resources.Resource";

// The automatic conversion, if `getter` is not set. A result is good only if
// the walk is ok.
java::Value PhpToJava(BuildingWalk& walk, const java::ClassLoader& loader,
                      php::Encoding encoding, std::optional<php::Getter> getter,
                      const php::Value& value);
php::Value JavaToPhp(BuildingWalk& walk, php::Encoding encoding,
                     const java::Value& value);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_XAPI_XAPI_H_
