#include "lib/python/core/findings.h"

#include "lib/dynamic/building.h"
#include "lib/dynamic/wording.h"

namespace unomap::python_internal {

Ref ToPython(std::span<const Diagnostic> diagnostics) {
  return TupleOf(diagnostics, [](const Diagnostic& each) {
    return Tuple(each.is_error() ? "error" : "warning", RuleName(each.rule),
                 each.path, each.message, each.hint, each.ToString());
  });
}

std::string PythonNotation::HowToHold(Type type) const {
  switch (type.type_class()) {
    case TypeClass::kVoid:
      return "use None";
    case TypeClass::kBoolean:
      return "use True or False, a boolean";
    case TypeClass::kDouble:
      return "use a float";
    case TypeClass::kString:
      return "use a string";
    case TypeClass::kStruct:
    case TypeClass::kException:
      return Cat("use uno.createUnoStruct(\"", type.name(), "\")");
    default:
      return Cat("use uno.Any(\"", type.name(), "\", value)",
                 IsPropertyList(type) ? ", or a dict" : "");
  }
}

std::string PythonNotation::HowToReplace(const Value& given,
                                         Type wanted) const {
  const TypeClass type_class = wanted.type_class();
  if (type_class == TypeClass::kEnum)
    return Cat("use uno.Enum(\"", wanted.name(), "\", \"",
               MeantMember(given, wanted).name, "\")");
  return IsInteger(type_class)
             ? Cat("use an int that fits ", WithArticle(wanted.name()))
             : HowToHold(wanted);
}

}  // namespace unomap::python_internal
