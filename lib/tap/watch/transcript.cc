#include "lib/tap/watch/transcript.h"

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"

namespace unomap::tap_internal {
namespace {

void AddNames(const std::vector<std::string>& more,
              std::vector<std::string>& names) {
  const absl::flat_hash_set<std::string> known(names.begin(), names.end());
  std::copy_if(more.begin(), more.end(), std::back_inserter(names),
               [&](const std::string& each) { return !known.contains(each); });
}

}  // namespace

std::vector<std::string> Transcriber::Services() {
  return transcript_.services = object_.Services();
}

std::optional<std::vector<PropertyDef>> Transcriber::Properties(
    std::string_view name) {
  std::optional<std::vector<PropertyDef>> found = object_.Properties(name);
  if (!found) return found;
  if (!transcript_.properties) transcript_.properties.emplace();
  for (const PropertyDef& each : *found) {
    if (absl::c_none_of(*transcript_.properties, [&](const PropertyDef& known) {
          return known.name == each.name;
        }))
      transcript_.properties->push_back(each);
  }
  return found;
}

std::optional<Type> Transcriber::HeldType(std::string_view property) {
  const std::optional<Type> held = object_.HeldType(property);
  if (held) transcript_.holds[std::string(property)] = *held;
  return held;
}

std::optional<CalledObject::Extent> Transcriber::RangeSize() {
  return transcript_.range = object_.RangeSize();
}

std::optional<Type> Transcriber::ElementType() {
  const std::optional<Type> type = object_.ElementType();
  if (type != Type()) transcript_.element_type = type;
  return type;
}

std::optional<bool> Transcriber::HasElement(std::string_view name) {
  const std::optional<bool> has = object_.HasElement(name);
  if (has) transcript_.elements.emplace(*has ? 1 : 0, std::string(name));
  return has;
}

std::vector<std::string> Transcriber::ElementNames() {
  std::vector<std::string> names = object_.ElementNames();
  if (!names.empty()) transcript_.elements = names;
  return names;
}

std::optional<bool> Transcriber::HasStyle(std::string_view family,
                                          std::string_view name) {
  const std::optional<bool> has = object_.HasStyle(family, name);
  if (has) {
    AddNames(std::vector(*has ? 1 : 0, std::string(name)),
             transcript_.styles[std::string(family)]);
  }
  return has;
}

std::vector<std::string> Transcriber::StyleNames(std::string_view family) {
  std::vector<std::string> names = object_.StyleNames(family);
  AddNames(names, transcript_.styles[std::string(family)]);
  return names;
}

std::optional<bool> Transcriber::ArgumentImplements(std::string_view oid,
                                                    Type interface_type) {
  const std::optional<bool> has =
      object_.ArgumentImplements(oid, interface_type);
  if (has)
    transcript_
        .implements[std::string(oid)][std::string(interface_type.name())] =
        *has;
  return has;
}

}  // namespace unomap::tap_internal
