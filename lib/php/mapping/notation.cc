#include "lib/php/mapping/notation.h"

#include "lib/php/mapping/names.h"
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

// The wanted type guides the conversion, so these need no wrapper.
std::string PhpNotation::HowToReplace(const Value& given, Type wanted) const {
  const TypeClass type_class = wanted.type_class();
  if (type_class == TypeClass::kEnum)
    return Cat("use a constant such as ", PhpClassOf(wanted),
               "::", PhpIdentifier(MeantMember(given, wanted).name));
  if (IsInteger(type_class)) return "use an int";
  return IsFloating(type_class) ? "use a float" : HowToHold(wanted);
}

}  // namespace unomap::php_internal
