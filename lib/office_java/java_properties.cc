#include "lib/java/to_uno.h"
#include "lib/office_java/notation.h"
#include "lib/value/rules.h"

namespace unomap {
namespace office_java_internal {

Checked<Value> CheckJavaProperties(const Knowledge& knowledge,
                                   const Description& description,
                                   PropertyName name, const java::Value& value,
                                   const JavaNotation& notation,
                                   const java::Mapper& mapper, Arena& arena,
                                   CalledObject* object) {
  BuildingWalk walk(knowledge.limits, arena);
  const Type root = mapper.loader().registry().x_interface();
  if (!description.registry.Owns(root)) {
    ReportForeignType(walk, DataOf(root), kRoot);
    return walk.Finish<Value>();
  }
  const Value mapped = MapToUno(walk, MappedBy(mapper.loader()),
                                SimpleType(TypeClass::kAny), value, kRoot);
  Inspection check(knowledge, notation, object, walk.TakeDiagnostics());
  CheckProperties(check, description, name, mapped);
  return {mapped, check.Finish()};
}

namespace {

Checked<Value> CheckAgainstSet(const PropertySet& set, PropertyName name,
                               const java::Value& value,
                               const java::Mapper& mapper, Arena& arena) {
  const Description& description = Description::Within(set);
  return CheckJavaProperties(
      Knowledge::Of(description, mapper.options().limits), description, name,
      value, JavaNotation(MappedBy(mapper.loader()), value), mapper, arena);
}

}  // namespace
}  // namespace office_java_internal

Checked<Value> PropertySet::CheckValue(std::string_view name,
                                       const java::Value& value,
                                       const java::Mapper& mapper,
                                       Arena& arena) const {
  return office_java_internal::CheckAgainstSet(*this, name, value, mapper,
                                               arena);
}

Checked<Value> PropertySet::CheckList(const java::Value& list,
                                      const java::Mapper& mapper,
                                      Arena& arena) const {
  return office_java_internal::CheckAgainstSet(*this, std::nullopt, list,
                                               mapper, arena);
}

}  // namespace unomap
