#include "lib/php/mapping/notation.h"

#include "lib/php/mapping/uno_names.h"
#include "lib/text/format.h"
#include "lib/types/type_data.h"

namespace unomap::php_internal {

std::string PhpNotation::HowToHold(Type type) const {
  switch (type.type_class()) {
    case TypeClass::kVoid:
      return "use null";
    case TypeClass::kBoolean:
      return "use true or false";
    case TypeClass::kLong:
      return "use an int";
    case TypeClass::kDouble:
      return "use a float";
    case TypeClass::kString:
      return "use a string";
    default:
      if (HasMembers(type.type_class()) && type.arguments().empty())
        return Cat("use new ", PhpClassOf(type), "(...)");
      return Cat("use new ", kAnyClass, "('", type.name(), "', $value)");
  }
}

}  // namespace unomap::php_internal
