#include "tools/unomap/tap_report.h"

#include <sys/stat.h>
#include <unistd.h>

#include "lib/json/writer.h"
#include "lib/office/notation.h"
#include "lib/remote/access.h"
#include "lib/remote/link/where.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "tools/unomap/report.h"

namespace unomap::cli {

using json_internal::JsonString;
using text_internal::Append;
using text_internal::Cat;

namespace {

// Python has no word for an any, so this says what gives one of that type.
std::string WithPythonsWay(const std::string& hint) {
  if (!hint.starts_with(office_internal::kHowToHold)) return hint;
  const std::size_t start = office_internal::kHowToHold.size();
  const std::size_t end = std::min(hint.find(';'), hint.size());
  const std::string type = hint.substr(start, end - start);
  const std::size_t member = type.find(office_internal::kAndMember);
  const std::string way =
      member != std::string::npos
          ? Cat("uno.Enum(\"", type.substr(0, member), "\", \"",
                type.substr(member + office_internal::kAndMember.size()), "\")")
      : type == "string"  ? "a str"
      : type == "boolean" ? "True or False"
      : type == "long"    ? "an int"
      : type == "double"  ? "a float"
      : type == "void"    ? "None"
                          : Cat("uno.Any(\"", type, "\", value)");
  return Cat(hint.substr(0, end), " (in Python, ", way, ")", hint.substr(end));
}

// Up to the place for the first diagnostic.
std::string JsonStart(const tap::SeenCall& call, bool is_lost = false) {
  return Cat("{\"connection\":", call.connection, ",\"call\":",
             JsonString(remote_internal::QualifiedName(call.method)),
             ",\"ok\":", call.has_error || is_lost ? "false" : "true",
             ",\"diagnostics\":[");
}

std::string ResultText(const tap::Ending& ending) {
  switch (ending.kind) {
    case tap::Ending::kRefused:
      return " is refused";
    case tap::Ending::kUnanswered:
    case tap::Ending::kLost:
      return " gets no reply";
    case tap::Ending::kThrew:
      return Cat(" throws ", ending.text);
    default:
      return ending.text.empty() ? "" : Cat(" = ", ending.text);
  }
}

}  // namespace

absl::Status TapReport::OpenRecord(const std::string& path) {
  constexpr mode_t kOwners = S_IRUSR | S_IWUSR;
  record_path_ = text_internal::Printable(path);
  const int file = OpenUnlessAskedToEnd(path, kOwners);
  if (file >= 0) record_.reset(fdopen(file, "w"));
  struct stat facts = {};
  if (record_ != nullptr && fstat(file, &facts) == 0 &&
      (!S_ISREG(facts.st_mode) ||
       (fchmod(file, kOwners) == 0 && ftruncate(file, 0) == 0)))
    return absl::OkStatus();
  return remote_internal::SystemError(Cat(record_path_, ": cannot write"));
}

void TapReport::OnFixture(std::string_view line) {
  const std::lock_guard lock(mutex_);
  if (!record_status_.ok()) return;
  const Stream file(record_.get(), ColorChoice::kNever);
  if (!writer_.Print(file, Cat(line, "\n")))
    record_status_ =
        remote_internal::SystemError(Cat(record_path_, ": cannot write"));
}

void TapReport::ShowFailure(const absl::Status& status) {
  const auto [message, hint] = text_internal::SplitHint(status);
  const std::lock_guard lock(mutex_);
  Print(console_.err,
        console_.err.Problem("unomap", Style::kError, message, hint));
}

absl::Status TapReport::Finish() {
  const std::lock_guard lock(mutex_);
  Print(prose(), summary_.ToString());
  return record_status_;
}

std::string TapReport::Headline(const tap::SeenCall& call) const {
  return Cat(prose().Paint(Style::kPlace, call.text),
             refuses_ && call.has_error ? " is refused\n" : "\n");
}

void TapReport::OnFindings(const tap::SeenCall& call,
                           std::span<const tap::Finding> findings) {
  const std::lock_guard lock(mutex_);
  std::string text;
  for (const tap::Finding& each : findings) {
    const Diagnostic& found = each.diagnostic;
    const bool is_new = summary_.AddFinding(call, each);
    if (is_json_) {
      Append(text, text.empty() ? "{" : ",{", DiagnosticMembers(found), "}");
    } else if (is_new) {
      const Style style = found.is_error() ? Style::kError : Style::kWarning;
      Append(text, "  ",
             prose().Paint(style, found.is_error() ? "error:" : "warning:"),
             " ", each.place, each.place.empty() ? "" : ": ", found.message,
             " [", RuleName(found.rule), "]\n  ",
             prose().Paint(Style::kHint, "hint:"), " ",
             WithPythonsWay(found.hint), "\n");
    }
  }
  if (text.empty()) return;
  Print(console_.out,
        is_json_ ? Cat(JsonStart(call), text, "]}\n") : Headline(call) + text);
}

void TapReport::Trace(const tap::SeenCall& call, std::string_view text,
                      std::string_view more_json) {
  if (is_json_) {
    return Print(console_.out,
                 Cat(JsonStart(call), "],\"thread\":", call.thread,
                     ",\"depth\":", call.depth, ",\"trace\":", JsonString(text),
                     more_json, "}\n"));
  }
  constexpr std::size_t kDeepest = 20;
  const std::size_t depth =
      std::clamp<std::size_t>(call.depth, call.is_callback, kDeepest);
  Print(console_.out, Cat("[", call.connection, ".", call.thread, "] ",
                          std::string(2 * depth, ' '), text, "\n"));
}

void TapReport::OnInterruption(const tap::SeenCall& call) {
  const std::lock_guard lock(mutex_);
  if (!is_json_) Trace(call, call.text + " ...", "");
}

void TapReport::ReportLoss(const tap::SeenCall& call) {
  summary_.AddLoss(call);
  Print(console_.out,
        is_json_
            ? Cat(JsonStart(call, /*is_lost=*/true),
                  "],\"lost\":", JsonString(call.text), "}\n")
            : Cat(Headline(call), "  ", prose().Paint(Style::kError, "error:"),
                  " ", kLoss, "\n  ", prose().Paint(Style::kHint, "hint:"),
                  " it has crashed, was killed, or could not read a value; see "
                  "what it has printed\n"));
}

void TapReport::OnEnd(const tap::SeenCall& call, const tap::Ending& ending) {
  const std::lock_guard lock(mutex_);
  summary_.AddCall(call, ending.seconds);
  if (call.is_traced && is_json_) {
    Trace(call, call.text + ResultText(ending),
          Cat(",\"seconds\":", json_internal::JsonDouble(ending.seconds)));
  } else if (call.is_traced) {
    Trace(call,
          Cat(ending.was_interrupted ? "..." : call.text, ResultText(ending),
              "  (", Duration(ending.seconds), ")"),
          "");
  }
  if (ending.kind == tap::Ending::kLost) ReportLoss(call);
  // A finding has already shown the call, and why it fails.
  if (ending.lacks_reason && !call.has_findings &&
      summary_.AddThrowWithoutReason(call, ending.text) && !call.is_traced) {
    Print(prose(), Cat(Headline(call), "  note: the office threw ", ending.text,
                       " without a reason\n"));
  }
}

void TapReport::OnCellLoop(const tap::CellLoop& loop) {
  const std::lock_guard lock(mutex_);
  summary_.AddLoop(loop);
}

void TapReport::OnNotice(std::size_t connection, std::string_view text) {
  constexpr std::size_t kMostRemembered = 1000;
  const std::lock_guard lock(mutex_);
  if (notices_.size() == kMostRemembered) notices_.clear();
  // What befalls the office itself is told each time.
  if (connection != 0 && !notices_.emplace(text).second) return;
  Print(console_.err,
        Cat("unomap: ",
            connection == 0 ? "" : Cat("connection ", connection, ": "), text,
            "\n"));
}

}  // namespace unomap::cli
