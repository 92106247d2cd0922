#include "lib/types/constructors.h"

#include "lib/text/status.h"

namespace unomap::types_internal {

bool Constructor::AreIn(const Definition& definition) {
  const auto* singleton = std::get_if<SingletonDef>(&definition.body);
  return singleton != nullptr
             ? !singleton->interface_name.empty()
             : std::holds_alternative<InterfaceServiceDef>(definition.body);
}

absl::StatusOr<std::vector<Constructor>> Constructor::AllOf(
    const Registry& types, const Definition& definition) {
  std::vector<Constructor> all;
  if (!AreIn(definition)) return all;
  if (const auto* singleton = std::get_if<SingletonDef>(&definition.body)) {
    UNOMAP_ASSIGN_OR_RETURN(const Type type,
                            types.FindType(singleton->interface_name));
    all.push_back({&definition, "get", type});
  }
  const auto* service = std::get_if<InterfaceServiceDef>(&definition.body);
  if (service == nullptr) return all;
  UNOMAP_ASSIGN_OR_RETURN(const Type type,
                          types.FindType(service->interface_name));
  if (service->default_constructor)
    all.push_back({&definition, "create", type});
  for (const MethodDef& def : service->constructors) {
    Constructor& added =
        all.emplace_back(Constructor{&definition, def.name, type});
    for (const ParameterDef& each : def.parameters) {
      UNOMAP_ASSIGN_OR_RETURN(const Type taken, types.FindType(each.type));
      added.parameters.push_back({each.name, taken});
      added.has_rest = each.rest;
    }
  }
  return all;
}

}  // namespace unomap::types_internal
