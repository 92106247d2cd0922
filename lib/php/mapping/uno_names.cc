#include "lib/php/mapping/uno_names.h"

#include <algorithm>
#include <bit>

#include "lib/php/checked_cast/ancestry.h"
#include "lib/php/mapping/names.h"
#include "lib/text/nearest.h"
#include "lib/types/constructors.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"

namespace unomap::php_internal {

namespace {

bool HasObjects(const Definition& definition) {
  return definition.kind() == "struct" || definition.kind() == "exception" ||
         definition.kind() == "interface";
}

bool HasClass(const Definition& definition) {
  return HasObjects(definition) || definition.kind() == "enum";
}

bool HasAnyClass(const Definition& definition) {
  return HasClass(definition) || Constructor::AreIn(definition);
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

const Definition* PhpNames::Find(std::string_view class_name) const {
  const Definition* found = FindAny(class_name);
  return found != nullptr && HasClass(*found) ? found : nullptr;
}

const Definition* PhpNames::FindAny(std::string_view class_name) const {
  std::call_once(indexed_, [&] {
    for (const Definition* each :
         TypeAccess::Table(registry_).added_definitions()) {
      if (!HasClass(*each)) continue;
      const auto [slot, is_new] =
          by_class_.emplace(FoldedName(FlatName(each->name)), each);
      // A class that could be either of two definitions is neither. An enum has
      // no objects, so it gives way.
      if (is_new || !HasObjects(*each)) continue;
      slot->second = slot->second != nullptr && !HasObjects(*slot->second)
                         ? each
                         : nullptr;
    }
    for (const Definition* each :
         TypeAccess::Table(registry_).added_definitions()) {
      if (Constructor::AreIn(*each))
        by_class_.emplace(FoldedName(FlatName(each->name)), each);
    }
  });
  const auto found = by_class_.find(FoldedName(class_name));
  if (found == by_class_.end()) return Learn(class_name);
  const TypeTable& table = TypeAccess::Table(registry_);
  if (found->second == nullptr || !table.is_overlay()) return found->second;
  const Definition* overlaid = table.FindAmong({found->second->name});
  return overlaid != nullptr && HasAnyClass(*overlaid) ? overlaid
                                                       : found->second;
}

// Each underscore may have been a dot. Few names have more than two of their
// own.
const Definition* PhpNames::Learn(std::string_view class_name) const {
  constexpr std::size_t kMostUnderscores = 12;
  const TypeTable& table = TypeAccess::Table(registry_);
  if (class_name.starts_with('\\')) class_name.remove_prefix(1);
  std::vector<std::size_t> underscores;
  for (std::size_t at = 0; at < class_name.size(); ++at) {
    if (class_name[at] == '_') underscores.push_back(at);
  }
  if (!table.has_source() || underscores.empty() ||
      underscores.size() > kMostUnderscores)
    return nullptr;
  std::vector<std::string> names;
  for (unsigned kept = 0; kept < 1U << underscores.size(); ++kept) {
    if (std::popcount(kept) > 2) continue;
    std::string name(class_name);
    for (std::size_t i = 0; i < underscores.size(); ++i) {
      if ((kept >> i & 1) == 0) name[underscores[i]] = '.';
    }
    if (IsDottedName(name)) names.push_back(std::move(name));
  }
  const Definition* found = table.FindAmong(names);
  return found != nullptr && HasAnyClass(*found) ? found : nullptr;
}

std::vector<const Definition*> PhpNames::Lineage(
    std::string_view class_name, const php::Classes& classes) const {
  std::vector<const Definition*> lineage;
  for (const std::string_view name : Ancestry(classes, class_name)) {
    // A fixture's classes may name a base as Java does.
    const Definition* found = name.find('.') == std::string_view::npos
                                  ? Find(name)
                                  : Find(FlatName(name));
    if (found != nullptr && HasObjects(*found)) lineage.push_back(found);
  }
  return lineage;
}

std::string PhpNames::Suggest(std::string_view class_name) const {
  return hints_.Get(class_name, [&]() -> std::string {
    std::string dotted(class_name);
    std::replace(dotted.begin(), dotted.end(), '_', '.');
    NearestName nearest(dotted);
    for (const Definition* each : registry_.definitions()) {
      if (HasObjects(*each)) nearest.Consider(each->name);
    }
    if (nearest.best().empty()) return "";
    return "did you mean " + FlatName(nearest.best()) + "?";
  });
}

}  // namespace unomap::php_internal
