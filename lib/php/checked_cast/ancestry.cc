#include "lib/php/checked_cast/ancestry.h"

#include <algorithm>

namespace unomap::php_internal {

std::vector<std::string_view> Ancestry(const php::Classes& classes,
                                       std::string_view name) {
  std::vector<std::string_view> names = {name};
  const auto add = [&](std::string_view base) {
    if (!base.empty() && names.size() < kMostAncestors &&
        std::count(names.begin(), names.end(), base) == 0)
      names.push_back(base);
  };
  for (std::size_t next = 0; next < names.size(); ++next) {
    const php::ClassDeclaration* found = classes.Find(names[next]);
    if (found == nullptr) continue;
    add(found->extends);
    for (const std::string& base : found->implements) add(base);
  }
  return names;
}

}  // namespace unomap::php_internal
