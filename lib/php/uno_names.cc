#include "lib/php/uno_names.h"

#include <algorithm>
#include "lib/php/ancestry.h"
#include "lib/php/names.h"
#include "lib/text/nearest.h"
#include "lib/types/type_name.h"

namespace unomap::internal {

namespace {

bool HasObjects(const Definition& definition) {
  return definition.kind() == "struct" || definition.kind() == "exception" ||
         definition.kind() == "interface";
}

}  // namespace

std::string PhpClassOf(Type type) {
  return FlatName(WithoutTypeArguments(type.name()));
}

std::vector<std::string> PhpMembersOf(Type type) {
  std::vector<std::string> names;
  for (const Member& member : type.members())
    names.push_back(
        PhpMemberName(member.name, type.type_class() == TypeClass::kException));
  return names;
}

std::vector<const Definition*> PhpNames::Lineage(
    std::string_view class_name, const php::Classes& classes) const {
  std::call_once(indexed_, [&] {
    for (const Definition* each : registry_.definitions()) {
      if (!HasObjects(*each)) continue;
      const auto [slot, is_new] =
          by_class_.emplace(FoldedName(FlatName(each->name)), each);
      // A class that could be either of two definitions is neither.
      if (!is_new) slot->second = nullptr;
    }
  });
  std::vector<const Definition*> lineage;
  for (const std::string_view name : Ancestry(classes, class_name)) {
    // A fixture's classes may name a base as Java does.
    const auto found = by_class_.find(
        FoldedName(name.find('.') == std::string_view::npos ? std::string(name)
                                                            : FlatName(name)));
    if (found != by_class_.end() && found->second != nullptr)
      lineage.push_back(found->second);
  }
  return lineage;
}

std::string PhpNames::Suggest(std::string_view class_name) const {
  std::string dotted(class_name);
  std::replace(dotted.begin(), dotted.end(), '_', '.');
  NearestName nearest(dotted);
  for (const Definition* each : registry_.definitions()) {
    if (HasObjects(*each)) nearest.Consider(each->name);
  }
  return nearest.best().empty()
             ? ""
             : "did you mean " + FlatName(nearest.best()) + "?";
}

}  // namespace unomap::internal
