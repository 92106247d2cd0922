#include "lib/slice/model.h"

#include <algorithm>

#include "absl/strings/str_replace.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"

namespace unomap::slice_internal {

std::string DottedSliceName(std::string_view name) {
  return absl::StrReplaceAll(
      ToAbsl(name.substr(name.starts_with("::") ? 2 : 0)), {{"::", "."}});
}

std::string SliceEntity::SliceName() const {
  return kind <= SliceKind::kLocalObject
             ? name
             : "::" + absl::StrReplaceAll(name, {{".", "::"}});
}

bool SliceEntity::IsA(const SliceEntity& base) const {
  return &base == this ||
         std::count(ancestry.begin(), ancestry.end(), &base) > 0;
}

std::vector<const SliceField*> SliceEntity::Members() const {
  std::vector<const SliceField*> members;
  for (const SliceEntity* each : ancestry) {
    for (const SliceField& field : each->fields) members.push_back(&field);
  }
  return members;
}

SliceModel::SliceModel(const Limits& bounds) : limits(bounds) {
  for (int kind = 0; kind <= static_cast<int>(SliceKind::kLocalObject);
       ++kind) {
    const std::string name(kSliceKeywords[kind]);
    entities.emplace(name, SliceEntity{static_cast<SliceKind>(kind), name});
  }
  const auto typed = [&](const char* type, const char* name = "") {
    return SliceField{.name = name, .type = {.entity = &entities.at(type)}};
  };
  entities.at("Object").operations = {
      {"ice_ping", {}},
      {"ice_id", {}, typed("string")},
      {"ice_isA", {}, typed("bool"), {typed("string", "id")}}};
}

std::string SliceModel::Suggest(std::string_view dotted) const {
  return hints.Get(dotted, [&]() -> std::string {
    NearestName nearest(dotted);
    for (const auto& [name, entity] : entities) nearest.Consider(name);
    if (nearest.best().empty()) return "";
    return Cat("did you mean ",
               entities.find(nearest.best())->second.SliceName(), "?");
  });
}

absl::StatusOr<SliceType> SliceModel::FindType(std::string_view name) const {
  const bool is_proxy = name.ends_with('*');
  const std::string dotted =
      DottedSliceName(name.substr(0, name.size() - (is_proxy ? 1 : 0)));
  const auto found = entities.find(dotted);
  if (found == entities.end()) {
    const std::string hint = Suggest(dotted);
    return absl::NotFoundError(WithHint(
        Cat("unknown Slice type ", Excerpt(name)),
        hint.empty() ? "load the file that defines it (--types)" : hint));
  }
  const SliceKind kind = found->second.kind;
  if (kind == SliceKind::kConst || (is_proxy && !HasProxies(kind))) {
    return absl::InvalidArgumentError(Cat(Excerpt(name), " is no type"));
  }
  return SliceType{.is_proxy = is_proxy, .entity = &found->second};
}

absl::StatusOr<const SliceOperation*> SliceModel::FindOperation(
    std::string_view name) const {
  const std::size_t separator = name.rfind("::");
  if (separator == std::string_view::npos) {
    return absl::InvalidArgumentError(
        WithHint(Cat(Quote(name), " does not name an operation"),
                 "write it like ::Demo::Hello::greet"));
  }
  UNOMAP_ASSIGN_OR_RETURN(const SliceType owner,
                          FindType(name.substr(0, separator)));
  const std::string_view own_name = name.substr(separator + 2);
  std::vector<const SliceEntity*> owners = owner.entity->ancestry;
  if (HasProxies(owner.entity->kind)) owners.push_back(&entities.at("Object"));
  for (const SliceEntity* each : owners) {
    const auto found = each->by_name.find(own_name);
    if (found != each->by_name.end() && !each->operations.empty())
      return &each->operations[found->second];
  }
  const std::string hint =
      hints.Get(Cat(owner.entity->name, " ", own_name), [&] {
        NearestName nearest(own_name);
        for (const SliceEntity* each : owners) {
          for (const SliceOperation& operation : each->operations)
            nearest.Consider(operation.name);
        }
        return nearest.Hint();
      });
  return absl::NotFoundError(WithHint(
      Cat(owner.entity->SliceName(), " has no operation ", Quote(own_name)),
      hint.empty() ? "`unomap stubs` lists its operations" : hint));
}

}  // namespace unomap::slice_internal
