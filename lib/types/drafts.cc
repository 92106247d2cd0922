#include "lib/types/drafts.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"

namespace unomap::types_internal {

absl::Status Drafts::CompleteAll(Sources& sources, Remarks remarks) {
  if (std::none_of(sources.begin(), sources.end(), [](const auto& source) {
        return source->complete != nullptr || source->declared_only;
      })) {
    return absl::OkStatus();
  }
  Drafts drafts(remarks);
  for (const auto& source : sources) {
    if (source->declared_only) {
      drafts.declarations_.emplace(source->definition.name, source.get());
      continue;
    }
    SourcedDefinition*& chosen = drafts.by_name_[source->definition.name];
    if (chosen == nullptr || (chosen->fallback && !source->fallback))
      chosen = source.get();
  }
  for (const auto& source : sources)
    UNOMAP_RETURN_IF_ERROR(drafts.Complete(*source));
  std::erase_if(sources, [&](const auto& source) {
    return source->declared_only &&
           !drafts.used_declarations_.contains(source.get());
  });
  return absl::OkStatus();
}

const Definition* Drafts::UseDeclaration(std::string_view name) {
  const auto found = declarations_.find(name);
  if (found == declarations_.end()) return nullptr;
  used_declarations_.insert(found->second);
  return &found->second->definition;
}

absl::Status Drafts::Complete(SourcedDefinition& source) {
  // Each level has a parser's own recursion on the stack.
  constexpr std::size_t kDeepest = 16;
  if (source.complete == nullptr) return absl::OkStatus();
  if (in_progress_.size() > kDeepest ||
      std::count(in_progress_.begin(), in_progress_.end(), &source) > 0) {
    return absl::FailedPreconditionError(
        Cat(source.definition.name,
            " depends on itself, or on too long a chain of later definitions"));
  }
  in_progress_.push_back(&source);
  UNOMAP_ASSIGN_OR_RETURN(source.definition.body, source.complete(*this));
  in_progress_.pop_back();
  source.complete = nullptr;
  return absl::OkStatus();
}

const Definition* Drafts::Find(std::string_view name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : &found->second->definition;
}

absl::StatusOr<const Definition*> Drafts::Completed(std::string_view name) {
  SourcedDefinition& source = *by_name_.at(name);
  UNOMAP_RETURN_IF_ERROR(Complete(source));
  return &source.definition;
}

std::string Drafts::Suggest(std::string_view name) const {
  std::vector<std::string_view> names;
  for (const auto& [known, source] : by_name_) names.push_back(known);
  for (const TypeData& simple : kSimpleTypes) names.push_back(simple.name);
  // Of two that are as near, the same one should win in each run.
  std::sort(names.begin(), names.end());
  NearestName nearest(name);
  for (const std::string_view known : names) nearest.Consider(known);
  return nearest.Hint();
}

}  // namespace unomap::types_internal
