#ifndef UNOMAP_LIB_PHP_MAPPING_MAPPING_H_
#define UNOMAP_LIB_PHP_MAPPING_MAPPING_H_

#include "lib/office/calls/request.h"
#include "lib/value/walk.h"
#include "unomap/php_mapper.h"

namespace unomap::php_internal {

// A mapper's walks to UNO, without the office's checks that follow them. What
// is known of options guides them. After an error, the other parts are good.
struct PhpMapping {
  // `type` is that of a list, and not used for a property.
  Value Map(const PropertySet& set, PropertyName name, Type type,
            const php::Value& value) const;
  // A live `object` guides it further.
  Call Map(const php::Call& call, const Book& book,
           CalledObject* object = nullptr) const;

  static const PhpNames& NamesOf(const php::Mapper& mapper) {
    return *mapper.names_;
  }

  BuildingWalk& walk;
  const php::Mapper& mapper;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_MAPPING_H_
