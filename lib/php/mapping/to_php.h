#ifndef UNOMAP_LIB_PHP_MAPPING_TO_PHP_H_
#define UNOMAP_LIB_PHP_MAPPING_TO_PHP_H_

#include "lib/value/walk.h"
#include "unomap/php_mapper.h"

namespace unomap::php_internal {

// Builds the PHP value for `value`, which conforms to `type`.
php::Value UnoToPhp(BuildingWalk& walk, const php::MapperOptions& options,
                    const TypeData& type, const Value& value, const Path& path);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_TO_PHP_H_
