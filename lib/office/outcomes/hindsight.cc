#include "lib/office/outcomes/hindsight.h"

namespace unomap::office_internal {

bool Hindsight::Threw(std::string_view exception) const {
  const std::string_view name = result().type().name();
  return threw() && name.substr(name.rfind('.') + 1) == exception;
}

bool Hindsight::ThrewVaguely() const {
  return Threw("RuntimeException") || Threw("IllegalArgumentException");
}

bool Hindsight::Say(Rule rule, const Path& path, std::string message,
                    std::string hint) const {
  check().Report(Severity::kWarning, rule, path, std::move(message),
                 std::move(hint));
  return true;
}

bool Hindsight::Explain(const Path& path, std::string message,
                        std::string hint) const {
  return Say(threw() ? Rule::kCallFailed : Rule::kNoResult, path,
             std::move(message), std::move(hint));
}

void Hindsight::Defer(Rule rule, const Path& path, std::string message,
                      std::string hint,
                      std::vector<std::string> remedies) const {
  pending_.push_back({{Severity::kWarning, rule, path.ToString(),
                       std::move(message), std::move(hint)},
                      std::move(remedies)});
}

bool Hindsight::ExplainUnlessTried(const Path& path, std::string message,
                                   std::string hint,
                                   std::string_view remedy) const {
  if (!check().MayBeProbe())
    return Explain(path, std::move(message), std::move(hint));
  Defer(threw() ? Rule::kCallFailed : Rule::kNoResult, path, std::move(message),
        std::move(hint), {std::string(remedy)});
  return true;
}

bool SuitsSheet(std::string_view name) {
  return !name.empty() && !name.starts_with('\'') && !name.ends_with('\'') &&
         name.find_first_of("[]*?:/\\") == name.npos;
}

std::string_view NounOfDocument(const Clue& document) {
  const DocumentKind* kind = FindDocumentKind(document.Services());
  return kind != nullptr ? kind->noun : "document";
}

}  // namespace unomap::office_internal
