#include "lib/office/inspection.h"

#include "lib/value/merge.h"

namespace unomap::office_internal {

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

bool Inspection::OfficeIsOlderThan(
    const std::optional<Release>& release) const {
  if (!release) return false;
  const auto own = Release::Parse(filters().office_version());
  return own && *own < *release;
}

bool Inspection::OfficeIsNewerThan(
    const std::optional<Release>& release) const {
  return release && Release::Parse(filters().office_version()) > release;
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
