#ifndef UNOMAP_TOOLS_UNOMAP_MEMBERS_H_
#define UNOMAP_TOOLS_UNOMAP_MEMBERS_H_

#include <string>
#include <string_view>
#include <vector>

#include "unomap/registry.h"

namespace unomap::cli {

// A named part of a definition.
struct MemberOfDefinition {
  // "property", "attribute", "method", "member" or "constant".
  std::string_view kind;
  std::string_view name;
};

// Those that it declares itself. They live as long as it does.
std::vector<MemberOfDefinition> MembersOf(const Definition& definition);

// An old-style service, and then all that it includes, the nearest first.
std::vector<const Definition*> WithIncludedServices(const Registry& registry,
                                                    const Definition& service);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_MEMBERS_H_
