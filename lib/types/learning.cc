// How a table grows from its source. No lock is held while the source is asked.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/text/status.h"
#include "lib/types/linker.h"
#include "lib/types/mentions.h"
#include "lib/types/normalize.h"
#include "lib/types/type_name.h"

namespace unomap::types_internal {

absl::Status TypeTable::FetchMentioned(Sources& sources,
                                       std::vector<std::string> wanted) const {
  if (source_ == nullptr) return absl::OkStatus();
  absl::flat_hash_set<std::string> seen;
  for (const auto& each : sources) {
    if (!each->declared_only) seen.insert(each->definition.name);
  }
  const std::size_t given = seen.size();
  // IDL's names are relative, so any of the source's may be meant.
  if (std::any_of(sources.begin(), sources.end(),
                  [](const auto& each) { return each->complete != nullptr; })) {
    UNOMAP_ASSIGN_OR_RETURN(wanted, source_->Names());
  }
  for (std::size_t next = 0;;) {
    for (; next < sources.size(); ++next) {
      // The Linker reports a definition that is malformed.
      Definition copy = sources[next]->definition;
      if (!Normalize(copy, limits_).ok()) continue;
      std::visit([&](const auto& def) { Mentions(wanted).Add(def); },
                 copy.body);
    }
    {
      const std::lock_guard lock(mutex_);
      std::erase_if(wanted, [&](const std::string& name) {
        return KnownEntry(name) != nullptr || !seen.insert(name).second;
      });
    }
    if (wanted.empty()) return absl::OkStatus();
    if (seen.size() - given > limits_.max_instances) {
      return absl::ResourceExhaustedError(
          WithHint("the source of types names ever more definitions",
                   "raise max_instances (--max-instances)"));
    }
    UNOMAP_ASSIGN_OR_RETURN(std::vector<Definition> fetched,
                            source_->Fetch(wanted));
    wanted.clear();
    // As fallbacks they give way to what another thread has learnt meanwhile.
    for (Definition& each : fetched) {
      sources.push_back(std::make_unique<SourcedDefinition>(
          SourcedDefinition{std::move(each), "the source of types", true}));
    }
  }
}

absl::Status TypeTable::Learn(const std::vector<std::string>& texts) const {
  if (source_ == nullptr) return absl::OkStatus();
  std::vector<std::string> names;
  Mentions(names).Add(texts);
  Sources sources;
  UNOMAP_RETURN_IF_ERROR(FetchMentioned(sources, std::move(names)));
  if (sources.empty()) return absl::OkStatus();
  const std::lock_guard lock(mutex_);
  // What Extend changes is mutable.
  return Linker(const_cast<TypeTable&>(*this)).Extend(std::move(sources));
}

const Definition* TypeTable::FindAmong(
    const std::vector<std::string>& names) const {
  const auto find_known = [&]() -> const Definition* {
    const std::lock_guard lock(mutex_);
    for (const std::string& name : names) {
      const Entry* entry = KnownEntry(name);
      if (entry != nullptr && entry->source != nullptr)
        return &entry->source->definition;
    }
    return nullptr;
  };
  const Definition* known = find_known();
  return known != nullptr || !Learn(names).ok() ? known : find_known();
}

std::span<const Definition* const> TypeTable::definitions() const {
  if (source_ == nullptr) return sorted_;
  std::unique_lock lock(mutex_);
  if (!everything_.empty()) return everything_;
  lock.unlock();
  const absl::StatusOr<std::vector<std::string>> names = source_->Names();
  if (!names.ok() || names->empty() || !Learn(*names).ok()) return sorted_;
  lock.lock();
  if (!everything_.empty()) return everything_;
  everything_ = sorted_;
  for (const auto& [name, entry] : learnt_)
    everything_.push_back(&entry.source->definition);
  std::sort(everything_.begin(), everything_.end(),
            [](auto* a, auto* b) { return a->name < b->name; });
  return everything_;
}

}  // namespace unomap::types_internal
