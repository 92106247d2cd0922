#include "tools/unomap/report.h"

#include "lib/json/writer.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/value/path.h"

namespace unomap::cli {

using json_internal::JsonString;
using text_internal::Append;
using text_internal::Cat;
using value_internal::DisplayPath;

std::string FindingsAsText(const fixture::CaseResult& result,
                           const Stream& stream) {
  std::string text;
  const auto place = [&](std::size_t line, std::size_t column) {
    return text_internal::Position{line, column}.In(
        text_internal::Printable(result.file));
  };
  for (const auto& [each, line, column, expected] : result.findings) {
    if (expected) continue;
    text += stream.Problem(
        place(line, column), each.is_error() ? Style::kError : Style::kWarning,
        Cat(DisplayPath(each.path), each.path.empty() ? "" : ": ", each.message,
            " [", RuleName(each.rule), "]"),
        each.hint);
  }
  for (const auto& [rule, path] : result.unmet) {
    text += stream.Problem(place(result.line, result.column), Style::kError,
                           Cat("the case expects ", RuleName(rule), " at ",
                               path.empty() ? "the root" : DisplayPath(path),
                               ", which is not reported"),
                           "correct the value, or its \"expect\"");
  }
  return text;
}

std::string DiagnosticMembers(const Diagnostic& diagnostic) {
  return Cat(R"("severity":")", diagnostic.is_error() ? "error" : "warning",
             R"(","rule":")", RuleName(diagnostic.rule), R"(","path":)",
             JsonString(diagnostic.path),
             ",\"message\":", JsonString(diagnostic.message),
             ",\"hint\":", JsonString(diagnostic.hint));
}

std::string ResultAsJson(const fixture::CaseResult& result) {
  std::string line =
      Cat("{\"name\":", JsonString(result.name),
          ",\"file\":", JsonString(result.file), ",\"line\":", result.line,
          ",\"ok\":", result.passed ? "true" : "false", ",\"diagnostics\":[");
  const auto separator = [&] { return line.back() == '[' ? "" : ","; };
  for (const fixture::Finding& finding : result.findings) {
    Append(line, separator(), "{", DiagnosticMembers(finding.diagnostic),
           ",\"line\":", finding.line, ",\"column\":", finding.column, "}");
  }
  if (!result.unmet.empty()) line += "],\"unmet\":[";
  for (const auto& [rule, path] : result.unmet) {
    Append(line, separator(), R"({"rule":")", RuleName(rule), R"(","path":)",
           JsonString(path), "}");
  }
  return line += "]}\n";
}

}  // namespace unomap::cli
