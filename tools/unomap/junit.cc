#include "tools/unomap/junit.h"

#include <filesystem>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "tools/unomap/console.h"
#include "tools/unomap/report.h"

namespace unomap::cli {

using text_internal::Cat;

namespace {

// Good in an attribute and between tags.
std::string Escaped(std::string_view text) {
  std::string escaped;
  const char* separator = "";
  for (const absl::string_view line :
       absl::StrSplit(text_internal::ToAbsl(text), '\n')) {
    escaped += std::exchange(separator, "&#10;");
    escaped += absl::StrReplaceAll(
        text_internal::Printable({line.data(), line.size()}),
        {{"&", "&amp;"},
         {"<", "&lt;"},
         {">", "&gt;"},
         {"\"", "&quot;"},
         {"\uFFFE", "\\ufffe"},
         {"\uFFFF", "\\uffff"}});
  }
  return escaped;
}

std::string Element(std::string_view tag, std::string_view text) {
  return Cat("<", tag, " message=\"", Escaped(text.substr(0, text.find('\n'))),
             "\">", Escaped(text), "</", tag, ">");
}

absl::Status CannotWrite(const std::string& path) {
  return absl::UnavailableError(
      Cat(text_internal::Printable(path),
          ": cannot write it: ", std::generic_category().message(errno)));
}

}  // namespace

absl::StatusOr<JunitReport> JunitReport::Open(const std::string& path) {
  std::error_code error;
  if (std::filesystem::is_regular_file(path, error)) {
    const std::string start =
        text_internal::ReadFileStart(path, 1).value_or("");
    if (!start.empty() && start != "<") {
      return absl::AlreadyExistsError(
          text_internal::WithHint(Cat(text_internal::Printable(path),
                                      ": it exists, and is no XML report"),
                                  "give --junit the report's own name"));
    }
  }
  File cases(std::tmpfile(), std::fclose);
  File out(cases ? std::fopen(path.c_str(), "w") : nullptr, std::fclose);
  if (!out) return CannotWrite(path);
  return JunitReport(path, std::move(out), std::move(cases));
}

void JunitReport::Add(const absl::StatusOr<fixture::CaseResult>& result,
                      std::string_view operand) {
  ++tests_;
  std::string name = "input";
  std::string body;
  if (!result.ok()) {
    ++errors_;
    body = Element("error", std::string(result.status().message()));
  } else {
    name = result->name.empty() ? Cat("line ", result->line) : result->name;
    const std::string findings = FindingsAsText(*result, plain_);
    failures_ += !result->passed;
    if (!findings.empty())
      body = result->passed
                 ? Cat("<system-out>", Escaped(findings), "</system-out>")
                 : Element("failure", findings);
  }
  const std::string line = Cat(
      "<testcase classname=\"", Escaped(result.ok() ? result->file : operand),
      "\" name=\"", Escaped(name), "\">", body, "</testcase>\n");
  plain_.Write(line);
}

absl::Status JunitReport::Finish() {
  const Stream out(out_.get(), ColorChoice::kNever);
  out.Write(Cat(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n<testsuite "
      "name=\"unomap\" tests=\"",
      tests_, "\" failures=\"", failures_, "\" errors=\"", errors_, "\">\n"));
  if (std::fseek(cases_.get(), 0, SEEK_SET) != 0) return CannotWrite(path_);
  char piece[1 << 16];
  while (const std::size_t count =
             std::fread(piece, 1, sizeof(piece), cases_.get()))
    out.Write({piece, count});
  out.Write("</testsuite>\n</testsuites>\n");
  return out.Flush() && std::ferror(cases_.get()) == 0 ? absl::OkStatus()
                                                       : CannotWrite(path_);
}

}  // namespace unomap::cli
