#ifndef UNOMAP_LIB_PHP_MAPPING_NOTATION_H_
#define UNOMAP_LIB_PHP_MAPPING_NOTATION_H_

#include "lib/office/notation.h"

namespace unomap::php_internal {

class PhpNotation : public Notation {
 public:
  std::string HowToHold(Type type) const override;
  std::string HowToReplace(const Value& given, Type wanted) const override;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_NOTATION_H_
