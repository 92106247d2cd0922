#include "lib/value/walk.h"

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::value_internal {

bool Walk::Admits(Severity severity) {
  return !stopped_ && (severity == Severity::kError ||
                       diagnostics_.size() - errors_ < limits_.max_diagnostics);
}

void Walk::Add(Diagnostic diagnostic) {
  if (diagnostic.is_error() &&
      errors_++ >= std::max<std::size_t>(limits_.max_diagnostics, 1)) {
    diagnostic.rule = Rule::kLimitExceeded;
    diagnostic.message = Cat("stopped after ", Count(errors_ - 1, "error"));
    diagnostic.hint = "fix those, or raise max_diagnostics (--max-diagnostics)";
  }
  if (diagnostic.rule == Rule::kLimitExceeded) {
    stopped_ = true;
    max_depth_ = left_.values = left_.bytes = 0;
  }
  diagnostics_.push_back(std::move(diagnostic));
}

void Walk::Error(Rule rule, const Path& path, std::string message,
                 std::string hint) {
  if (!Admits(Severity::kError)) return;
  Add({Severity::kError, rule, path.ToString(), std::move(message),
       std::move(hint)});
}

void Walk::Warn(Rule rule, const Path& path, std::string message,
                std::string hint) {
  if (!Admits(Severity::kWarning)) return;
  Add({Severity::kWarning, rule, path.ToString(), std::move(message),
       std::move(hint)});
}

void Walk::Adopt(std::vector<Diagnostic> diagnostics, const Path& path) {
  for (Diagnostic& diagnostic : diagnostics) {
    if (!Admits(diagnostic.severity)) continue;
    diagnostic.path.insert(0, path.ToString());
    Add(std::move(diagnostic));
  }
}

void Walk::Conceal(std::size_t first) {
  using enum Rule;
  constexpr Rule kQuoting[] = {kOutOfRange, kBadEnum, kBadMember, kUnknownType,
                               kBadType};
  for (Diagnostic& each : std::span(diagnostics_).subspan(first)) {
    if (std::count(kQuoting, std::end(kQuoting), each.rule) == 0) continue;
    each.message = "this password is no value of its type";
    each.hint = "use a value of that type, which for a password is a string";
  }
}

void Walk::TypeError(const absl::Status& status, const Path& path) {
  Rule rule = Rule::kBadType;
  if (absl::IsNotFound(status)) rule = Rule::kUnknownType;
  if (absl::IsResourceExhausted(status)) rule = Rule::kLimitExceeded;
  auto [message, hint] = SplitHint(status);
  Error(rule, path, std::move(message),
        hint.empty() ? "use another type" : std::move(hint));
}

std::nullptr_t Walk::Beneath(std::string_view name) {
  diagnostics_.back().path.insert(0, Cat("/", name));
  return nullptr;
}

std::nullptr_t Walk::Beneath(std::size_t index) { return Beneath(Cat(index)); }

void Walk::PutBeneath(std::string_view pointer, std::size_t first) {
  for (Diagnostic& diagnostic : std::span(diagnostics_).subspan(first))
    diagnostic.path.insert(0, pointer);
}

void Walk::ReportExceeded(Budget budget, const Path& path) {
  const auto report = [&](std::string message, std::string hint) {
    Error(Rule::kLimitExceeded, path, std::move(message), std::move(hint));
  };
  switch (budget) {
    case Budget::kDepth:
      return report(Cat("the value is nested more than ", max_depth_,
                        " levels deep, or contains itself"),
                    "break the cycle, or raise max_depth (--max-depth)");
    case Budget::kValues:
      return report(
          Cat("the value has more than ", limits_.max_values, " parts"),
          "send it in pieces, or raise max_values (--max-values)");
    case Budget::kBytes:
      return report(
          Cat("the value takes more than ", limits_.max_bytes, " bytes"),
          "send it in pieces, or raise max_bytes (--max-bytes)");
    case Budget::kLength:
      break;
  }
  return report("UNO has no string or sequence longer than 2^31 - 1",
                "send it in pieces");
}

}  // namespace unomap::value_internal
