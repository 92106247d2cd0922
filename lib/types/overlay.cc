// A table that puts a source's definitions before those of another table.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/types/mentions.h"
#include "lib/types/normalize.h"
#include "lib/types/type_table.h"

namespace unomap::types_internal {

TypeTable::TypeTable(std::shared_ptr<const TypeTable> base,
                     std::shared_ptr<DefinitionSource> source,
                     std::string version)
    : TypeTable(base->limits_, std::move(source), nullptr) {
  base_ = std::move(base);
  office_version_ = std::move(version);
  remarks_ = base_->remarks_;
  x_interface_ = base_->x_interface_;
  // The walks and the wire rely on these, and no office differs in them.
  for (const std::string_view root :
       {kXInterfaceName, kExceptionName, kRuntimeExceptionName})
    (learnt_[root] = *base_->FindKnown(root)).is_of_base = true;
  next_id_ = base_->id_bound_;
  id_bound_ = next_id_ + std::min(limits_.max_instances, kMostInstances);
}

bool TypeTable::Owns(const TypeData& type) const {
  if (type.table == nullptr || type.table == this) return true;
  return base_ != nullptr && Find(type.name).value_or(nullptr) == &type;
}

bool TypeTable::has_office_definitions() const {
  if (base_ != nullptr || shelf_ != nullptr || !office_version_.empty())
    return true;
  return std::any_of(entries_.begin(), entries_.end(), [](const auto& each) {
    return each.first.starts_with("com.sun.star.") &&
           !each.second.source->fallback;
  });
}

void TypeTable::FetchFromBase(std::span<const std::string> names,
                              std::size_t first, Sources& sources) const {
  absl::flat_hash_set<std::string_view> fetched;
  for (const auto& each : std::span(sources).subspan(first))
    fetched.insert(each->definition.name);
  for (const std::string& name : names) {
    const Entry* entry =
        fetched.contains(name) ? nullptr : base_->FindEntry(name);
    if (entry == nullptr || entry->source == nullptr) continue;
    sources.push_back(std::make_unique<SourcedDefinition>(SourcedDefinition{
        entry->source->definition, entry->source->origin, true}));
  }
}

void TypeTable::ShareWithBase(Sources& sources) const {
  struct Candidate {
    const Entry* entry;
    std::vector<std::string> mentions;
  };
  absl::flat_hash_map<std::string_view, Candidate> same;
  for (const auto& each : sources) {
    Definition& fetched = each->definition;
    const Entry* entry = base_->FindEntry(fetched.name);
    if (entry == nullptr || entry->source == nullptr ||
        !Normalize(fetched, limits_).ok() ||
        !SameButForAnnotations(fetched, entry->source->definition))
      continue;
    Candidate& candidate = same[entry->source->definition.name] = {entry, {}};
    std::visit([&](const auto& def) { Mentions(candidate.mentions).Add(def); },
               fetched.body);
  }
  const std::lock_guard lock(mutex_);
  const auto differs = [&](const std::string& name) {
    const Entry* known = KnownEntry(name);
    return known != nullptr ? known->source != nullptr && !known->is_of_base
                            : !same.contains(name);
  };
  for (std::size_t before = 0; before != same.size();) {
    before = same.size();
    absl::erase_if(same, [&](const auto& each) {
      const std::vector<std::string>& names = each.second.mentions;
      return std::any_of(names.begin(), names.end(), differs);
    });
  }
  for (const auto& [name, candidate] : same) {
    const auto [place, is_new] = learnt_.try_emplace(name, *candidate.entry);
    if (is_new) place->second.is_of_base = true;
  }
  std::erase_if(sources, [&](const auto& each) {
    return same.contains(each->definition.name);
  });
}

}  // namespace unomap::types_internal
