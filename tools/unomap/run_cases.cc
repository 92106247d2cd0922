// `check`, `convert` and `cast`.

#include <filesystem>

#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/junit.h"
#include "tools/unomap/progress.h"
#include "tools/unomap/report.h"

namespace unomap::cli {
namespace {

using text_internal::Count;

class CaseRun {
 public:
  CaseRun(const Arguments& arguments, const Console& console,
          std::optional<JunitReport> junit)
      : arguments_(arguments),
        console_(console),
        junit_(std::move(junit)),
        progress_(console),
        // Standard output is for programs alone, if it is for them at all.
        people_(arguments.json || arguments.run.convert_to ? console.err
                                                           : console.out) {}

  void RunFile(fixture::Runner& runner, const std::string& path) {
    std::error_code error;
    const bool live = !std::filesystem::is_regular_file(path, error) &&
                      !text_internal::IsFolder(path);
    runner.RunFile(path,
                   [&](const absl::StatusOr<fixture::CaseResult>& result) {
                     if (junit_) junit_->Add(result, path);
                     if (result.ok()) {
                       Report(*result);
                       progress_.Update(result->file, passed_ + failed_);
                     } else {
                       ReportUnusable(result.status());
                     }
                     // Whoever feeds a pipe may be waiting for this answer.
                     if (live) console_.out.Flush();
                   });
  }

  // Each is one case.
  void RunSofficeArguments() {
    const absl::StatusOr<CallChecker> checker =
        LoadChecker(arguments_, readers_internal::OfficeLinking::kOnDemand);
    if (!checker.ok()) return ReportUnusable(checker.status());
    for (const std::string& each : arguments_.convert_to) {
      const Checked<> found = checker->CheckConvertTo(each, arguments_.on);
      if (!IsSound(*checker)) return;
      // The document is the user's word, and no part of the case.
      if (!found.ok() && found.diagnostics()[0].path.empty()) {
        const Diagnostic& fault = found.diagnostics()[0];
        return ReportUnusable(absl::InvalidArgumentError(
            text_internal::WithHint("--on: " + fault.message, fault.hint)));
      }
      RunArgument("--convert-to", found);
    }
    for (const std::string& each : arguments_.infilter) {
      const Checked<> found = checker->CheckInfilter(each);
      if (!IsSound(*checker)) return;
      RunArgument("--infilter", found);
    }
  }

  ExitStatus Finish() {
    progress_.Clear();
    if (const absl::Status written =
            junit_ ? junit_->Finish() : absl::OkStatus();
        !written.ok())
      ReportUnusable(written);

    std::string summary = text_internal::Cat(
        Count(passed_ + failed_, "case"), ": ",
        people_.Paint(failed_ == 0 ? Style::kGood : Style::kPlace,
                      text_internal::Cat(passed_, " passed")),
        ", ",
        people_.Paint(failed_ == 0 ? Style::kPlace : Style::kError,
                      text_internal::Cat(failed_, " failed")));
    if (warnings_ > 0) summary += ", " + Count(warnings_, "warning");
    if (invalid_ > 0)
      text_internal::Append(summary, ", ", invalid_, " not converted");
    if (unusable_ > 0)
      text_internal::Append(summary, "; ", Count(unusable_, "input error"));
    console_.out.Flush();
    people_.Write(summary + "\n");
    if (unusable_ > 0) return kUnusable;
    return failed_ > 0 ? kFailed : kPassed;
  }

 private:
  // The argument itself is not shown, since it may hold a password.
  // Reports it if the check has met a damaged definition.
  bool IsSound(const CallChecker& checker) {
    const absl::Status linked =
        readers_internal::LinkingStatus(checker.registry());
    if (!linked.ok()) ReportUnusable(linked);
    return linked.ok();
  }

  void RunArgument(const std::string& option, const Checked<>& found) {
    fixture::CaseResult result;
    result.name = result.file = option;
    result.line = result.column = 1;
    result.passed =
        arguments_.run.strict ? found.diagnostics().empty() : found.ok();
    for (const Diagnostic& each : found.diagnostics())
      result.findings.push_back({each, 1, 1});
    if (junit_) junit_->Add(result, option);
    Report(result);
  }

  void Report(const fixture::CaseResult& result) {
    ++(result.passed ? passed_ : failed_);
    for (const fixture::Finding& finding : result.findings) {
      warnings_ += !finding.expected && !finding.diagnostic.is_error();
    }
    if (arguments_.json) return Write(console_.out, ResultAsJson(result));
    Write(people_, FindingsAsText(result, people_));
    if (result.converted) {
      Write(console_.out, *result.converted);
      console_.out.Write("\n");
    } else if (arguments_.run.convert_to) {
      ++invalid_;
    }
  }

  void Write(const Stream& stream, std::string_view text) {
    if (text.empty()) return;
    if (stream.is_terminal()) progress_.Clear();
    stream.Write(text);
  }

  void ReportUnusable(const absl::Status& status) {
    ++unusable_;
    progress_.Clear();
    console_.out.Flush();
    console_.err.WriteError(status);
  }

  const Arguments& arguments_;
  const Console& console_;
  std::optional<JunitReport> junit_;
  Progress progress_;
  const Stream& people_;
  std::size_t passed_ = 0;
  std::size_t failed_ = 0;
  std::size_t warnings_ = 0;
  std::size_t invalid_ = 0;
  std::size_t unusable_ = 0;
};

}  // namespace

ExitStatus RunCases(const Arguments& arguments, const Console& console) {
  const bool has_arguments =
      !arguments.convert_to.empty() || !arguments.infilter.empty();
  const bool has_files = !arguments.operands.empty();
  // Left for the system to free, which is far quicker.
  static auto& runner = *new absl::StatusOr<fixture::Runner>(
      has_files ? fixture::Runner::Create(arguments.run)
                : absl::InvalidArgumentError(text_internal::WithHint(
                      "FILE is required", "see unomap --help")));
  if (!runner.ok() && (has_files || !has_arguments)) {
    // The types may lack a file that is among the fixtures.
    if (!RefuseTypeFiles(arguments, console))
      console.err.WriteError(runner.status());
    return kUnusable;
  }
  std::optional<JunitReport> junit;
  if (!arguments.junit.empty()) {
    absl::StatusOr<JunitReport> opened = JunitReport::Open(arguments.junit);
    if (!opened.ok()) {
      console.err.WriteError(opened.status());
      return kUnusable;
    }
    junit = *std::move(opened);
  }
  CaseRun run(arguments, console, std::move(junit));
  if (has_arguments) run.RunSofficeArguments();
  for (const std::string& path : arguments.operands) run.RunFile(*runner, path);
  return run.Finish();
}

}  // namespace unomap::cli
