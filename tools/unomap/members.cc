#include "tools/unomap/members.h"

#include "absl/container/flat_hash_set.h"

namespace unomap::cli {

std::vector<MemberOfDefinition> MembersOf(const Definition& definition) {
  std::vector<MemberOfDefinition> members;
  const auto add = [&](std::string_view kind, const auto& items) {
    for (const auto& each : items) members.push_back({kind, each.name});
  };
  std::visit(
      [&]<typename Body>(const Body& body) {
        if constexpr (std::is_same_v<Body, ServiceDef>) {
          add("property", body.properties);
        } else if constexpr (std::is_same_v<Body, InterfaceDef>) {
          add("attribute", body.attributes);
          add("method", body.methods);
        } else if constexpr (std::is_same_v<Body, ConstantsDef>) {
          add("constant", body.members);
        } else if constexpr (requires { body.members; }) {
          add("member", body.members);
        }
      },
      definition.body);
  return members;
}

std::vector<const Definition*> WithIncludedServices(const Registry& registry,
                                                    const Definition& service) {
  std::vector<const Definition*> all = {&service};
  absl::flat_hash_set<const Definition*> seen = {&service};
  for (std::size_t next = 0; next < all.size(); ++next) {
    for (const BaseDef& base : std::get<ServiceDef>(all[next]->body).services) {
      const Definition* const included =
          registry.FindDefinition(base.name).value_or(nullptr);
      if (included != nullptr &&
          std::holds_alternative<ServiceDef>(included->body) &&
          seen.insert(included).second)
        all.push_back(included);
    }
  }
  return all;
}

}  // namespace unomap::cli
