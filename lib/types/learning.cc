// How a table grows from its source or its shelf. No lock is held while the
// source is asked.

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/text/status.h"
#include "lib/types/linker.h"
#include "lib/types/mentions.h"
#include "lib/types/normalize.h"
#include "lib/types/shelf.h"
#include "lib/types/type_name.h"

namespace unomap::types_internal {
namespace {

// IDL's names are relative, so any other definition may be meant.
bool NeedAllNames(const Sources& sources) {
  return std::any_of(sources.begin(), sources.end(), [](const auto& each) {
    return each->complete != nullptr;
  });
}

}  // namespace

absl::Status TypeTable::OpenShelf(Sources& sources) {
  if (shelf_ == nullptr) return absl::OkStatus();
  const auto added = std::ssize(sources);
  // A low limit must not count the sequence types that the shelf's types use.
  if ((source_ != nullptr && !shelf_->stays_beside_source) ||
      NeedAllNames(sources) || limits_.max_instances < Limits().max_instances ||
      std::any_of(sources.begin(), sources.end(),
                  [](const auto& each) { return each->declared_only; })) {
    UNOMAP_RETURN_IF_ERROR(std::exchange(shelf_, nullptr)->TakeAll(sources));
  } else {
    UNOMAP_RETURN_IF_ERROR(shelf_->TakeRivals(sources));
  }
  std::rotate(sources.begin(), sources.begin() + added, sources.end());
  return absl::OkStatus();
}

absl::Status TypeTable::Fetch(std::span<const std::string> names,
                              Sources& sources) const {
  std::vector<std::string> unshelved;
  if (shelf_ != nullptr) {
    UNOMAP_RETURN_IF_ERROR(shelf_->Take(names, sources));
    if (source_ == nullptr) return absl::OkStatus();
    std::copy_if(
        names.begin(), names.end(), std::back_inserter(unshelved),
        [&](const std::string& name) { return shelf_->Named(name).empty(); });
    if (unshelved.empty()) return absl::OkStatus();
    names = unshelved;
  }
  UNOMAP_ASSIGN_OR_RETURN(std::vector<Definition> fetched,
                          source_->Fetch(names));
  const std::size_t first = sources.size();
  for (Definition& each : fetched) {
    sources.push_back(std::make_unique<SourcedDefinition>(
        SourcedDefinition{std::move(each), "the source of types", true}));
  }
  if (base_ != nullptr) FetchFromBase(names, first, sources);
  return absl::OkStatus();
}

absl::Status TypeTable::FetchMentioned(Sources& sources,
                                       std::vector<std::string> wanted) const {
  if (!learns()) return absl::OkStatus();
  absl::flat_hash_set<std::string> seen;
  for (const auto& each : sources) {
    if (!each->declared_only) seen.insert(each->definition.name);
  }
  const std::size_t given = seen.size();
  if (NeedAllNames(sources)) {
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
    if (source_ != nullptr && seen.size() - given > limits_.max_instances) {
      return absl::ResourceExhaustedError(
          WithHint("the source of types names ever more definitions",
                   "raise max_instances (--max-instances)"));
    }
    UNOMAP_RETURN_IF_ERROR(Fetch(wanted, sources));
    wanted.clear();
  }
}

absl::Status TypeTable::Adopt(absl::Status fetched, Sources sources) const {
  if (base_ != nullptr && fetched.ok()) ShareWithBase(sources);
  const std::lock_guard lock(mutex_);
  // As fallbacks they give way to what has been learnt meanwhile.
  for (const auto& each : sources) each->fallback = true;
  // What Extend changes is mutable.
  if (fetched.ok() && !sources.empty())
    fetched = Linker(const_cast<TypeTable&>(*this)).Extend(std::move(sources));
  if (shelf_ != nullptr) shelf_status_.Update(fetched);
  return fetched;
}

absl::Status TypeTable::shelf_status() const {
  if (base_ != nullptr) return base_->shelf_status();
  const std::lock_guard lock(mutex_);
  return shelf_status_;
}

absl::Status TypeTable::Learn(const std::vector<std::string>& texts) const {
  if (!learns()) return absl::OkStatus();
  std::vector<std::string> names;
  Mentions(names).Add(texts);
  Sources sources;
  absl::Status fetched = FetchMentioned(sources, std::move(names));
  return Adopt(std::move(fetched), std::move(sources));
}

absl::Status TypeTable::LearnAll() const {
  if (shelf_ != nullptr) {
    Sources sources;
    absl::Status fetched = shelf_->TakeAll(sources);
    return Adopt(std::move(fetched), std::move(sources));
  }
  UNOMAP_ASSIGN_OR_RETURN(std::vector<std::string> names, source_->Names());
  if (names.empty()) return absl::UnavailableError("the source lists no names");
  if (base_ != nullptr) {
    for (const Definition* each : added_definitions())
      names.push_back(each->name);
  }
  return Learn(names);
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
  if (!learns()) return sorted_;
  std::unique_lock lock(mutex_);
  if (!everything_.empty()) return everything_;
  lock.unlock();
  if (!LearnAll().ok()) return base_ != nullptr ? added_definitions() : sorted_;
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
