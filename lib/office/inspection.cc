#include "lib/office/inspection.h"

#include <algorithm>

#include "lib/office/filters/built_in.h"
#include "lib/office/live/interview.h"
#include "lib/value/merge.h"

namespace unomap::office_internal {

Knowledge Knowledge::Of(const Description& description, const Limits& limits) {
  std::vector<Book> books = *OptionBook::Load(std::nullopt, {}, limits);
  books.front() = description.book;
  return {description.registry, std::move(books), FilterCatalogue::Embedded(),
          limits};
}

Inspection::Inspection(const Knowledge& knowledge, const Notation& notation,
                       CalledObject* object, std::vector<Diagnostic> found)
    : knowledge_(knowledge),
      notation_(notation),
      object_(object != nullptr ? *object : unknown_),
      walk_(knowledge.limits),
      found_(std::move(found)) {
  for (Diagnostic& each : found_) {
    if (each.is_error()) refused_.try_emplace(each.path, &each);
    unfinished_ |= each.rule == Rule::kLimitExceeded;
  }
}

const std::vector<std::string>& Inspection::Services() {
  if (!services_)
    services_ = service_ ? std::vector{service_->owner} : object_.Services();
  return *services_;
}

Interview* Inspection::live() const {
  auto* const live = dynamic_cast<LiveCalledObject*>(&object_);
  return live != nullptr ? &live->interview() : nullptr;
}

bool Inspection::MayBeProbe() const {
  return live() == nullptr || !live()->explains_probes();
}

bool Inspection::TakesLocalFormulas() const {
  if (live() == nullptr) return false;
  Facts& facts = live()->facts();
  const std::lock_guard lock(facts.mutex);
  return facts.copy != nullptr && facts.copy->property.ends_with("Local");
}

bool Inspection::MayBeOneOf(std::span<const std::string> services) const {
  return live() == nullptr ||
         HasAnyService(registry(), live()->ServicesOfKin(), services);
}

bool Inspection::IsOneOf(std::span<const std::string> services) {
  return MayBeOneOf(services) &&
         HasAnyService(registry(), Services(), services);
}

const FilterCatalogue& Inspection::filters() const {
  return knowledge_.filters.is_embedded() ? built_in_filters()
                                          : knowledge_.filters;
}

const FilterCatalogue& Inspection::built_in_filters() const {
  return BuiltInFilters::Of(release());
}

void Inspection::ForEachRelease(absl::FunctionRef<void()> work) {
  Judge(work, office() ? Dissent::kDrop : Dissent::kWarn);
}

void Inspection::ForEachReleaseIfFaulty(absl::FunctionRef<void()> work) {
  Judge(work, Dissent::kDrop);
}

void Inspection::Judge(absl::FunctionRef<void()> work, Dissent dissent) {
  if (knowledge_.books.size() == 1) return work();
  std::vector<Diagnostic> earlier = walk_.TakeDiagnostics();
  const Walk::Budgets budgets = walk_.budgets();
  std::vector<ReleaseVerdict> verdicts;
  for (; judge_ < knowledge_.books.size(); ++judge_) {
    walk_.budgets() = budgets;
    searches_ = 0;
    work();
    // What was found up to a limit stands as it is.
    if (walk_.stopped() ||
        (dissent == Dissent::kDrop && walk_.diagnostic_count() == 0)) {
      verdicts.clear();
      break;
    }
    verdicts.push_back({release(), walk_.TakeDiagnostics()});
  }
  judge_ = 0;
  walk_.Adopt(std::move(earlier));
  if (verdicts.empty()) return;
  std::reverse(verdicts.begin(), verdicts.end());
  walk_.Adopt(CombineVerdicts(verdicts, dissent));
}

Diagnostic* Inspection::FindRefusal(const Path& path) {
  const auto found = refused_.find(path.ToString());
  return found == refused_.end() ? nullptr : found->second;
}

void Inspection::Report(Severity severity, Rule rule, const Path& path,
                        std::string message, std::string hint) {
  if (severity == Severity::kError) {
    walk_.Error(rule, path, std::move(message), std::move(hint));
  } else {
    walk_.Warn(rule, path, std::move(message), std::move(hint));
  }
}

void Inspection::Report(TextFaults faults, Rule rule, const Path& path) {
  for (TextFault& each : faults) {
    Report(each.severity, rule, path, std::move(each.message),
           std::move(each.hint));
  }
}

std::vector<Diagnostic> Inspection::Finish() {
  refused_.clear();
  return MergePasses(std::move(found_), walk_.TakeDiagnostics());
}

}  // namespace unomap::office_internal
