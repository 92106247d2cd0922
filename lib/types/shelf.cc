#include "lib/types/shelf.h"

#include <algorithm>

#include "lib/text/status.h"

namespace unomap::types_internal {

void Shelf::Add(std::vector<Item> items, Reader reader) {
  const auto by_name = [](const Item& a, const Item& b) {
    return a.name < b.name;
  };
  if (!std::is_sorted(items.begin(), items.end(), by_name))
    std::stable_sort(items.begin(), items.end(), by_name);
  const Reader& kept = readers_.emplace_back(std::move(reader));
  for (Item& each : items) each.reader = &kept;
  const auto added =
      items_.insert(items_.end(), std::make_move_iterator(items.begin()),
                    std::make_move_iterator(items.end()));
  std::inplace_merge(items_.begin(), added, items_.end(), by_name);
}

absl::Status Shelf::Take(std::span<const std::string> names,
                         Sources& sources) const {
  for (const std::string& name : names)
    UNOMAP_RETURN_IF_ERROR(Read(Named(name), sources));
  return absl::OkStatus();
}

absl::Status Shelf::TakeRivals(Sources& sources) const {
  std::vector<std::string> names;
  for (const auto& each : sources) names.push_back(each->definition.name);
  for (std::size_t i = 1; i < items_.size(); ++i) {
    if (items_[i].name == items_[i - 1].name) names.push_back(items_[i].name);
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return Take(names, sources);
}

std::span<const Shelf::Item> Shelf::Named(std::string_view name) const {
  const auto first =
      std::partition_point(items_.begin(), items_.end(),
                           [&](const Item& each) { return each.name < name; });
  return {first, std::find_if(first, items_.end(), [&](const Item& each) {
            return each.name != name;
          })};
}

absl::Status Shelf::Read(std::span<const Item> items, Sources& sources) const {
  const std::lock_guard lock(mutex_);
  for (const Item& each : items) {
    UNOMAP_ASSIGN_OR_RETURN(SourcedDefinition source, (*each.reader)(each));
    sources.push_back(std::make_unique<SourcedDefinition>(std::move(source)));
  }
  return absl::OkStatus();
}

}  // namespace unomap::types_internal
