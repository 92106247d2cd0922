#include "lib/java/to_uno.h"
#include "lib/office_java/notation.h"
#include "lib/value/rules.h"

namespace unomap {
namespace internal {

Checked<Value> CheckJavaProperties(const PropertySet& set, PropertyName name,
                                   const java::Value& value,
                                   const JavaNotation& notation,
                                   const java::Mapper& mapper, Arena& arena) {
  const Limits& limits = mapper.options().limits;
  BuildingWalk walk(limits, arena);
  if (!set.registry().Owns(mapper.loader().registry().x_interface())) {
    ReportForeignType(walk, DataOf(mapper.loader().registry().x_interface()),
                      kRoot);
    return walk.Finish<Value>();
  }
  const Value mapped = MapToUno(walk, MappedBy(mapper.loader()),
                                SimpleType(TypeClass::kAny), value, kRoot);
  return {mapped, CheckProperties(set, name, mapped, notation, limits,
                                  walk.Finish().diagnostics())};
}

}  // namespace internal

Checked<Value> PropertySet::CheckValue(std::string_view name,
                                       const java::Value& value,
                                       const java::Mapper& mapper,
                                       Arena& arena) const {
  const internal::JavaNotation notation(internal::MappedBy(mapper.loader()),
                                        value);
  return CheckJavaProperties(*this, name, value, notation, mapper, arena);
}

Checked<Value> PropertySet::CheckList(const java::Value& list,
                                      const java::Mapper& mapper,
                                      Arena& arena) const {
  const internal::JavaNotation notation(internal::MappedBy(mapper.loader()),
                                        list);
  return CheckJavaProperties(*this, std::nullopt, list, notation, mapper,
                             arena);
}

}  // namespace unomap
