// unomap tap.

#include "lib/tap/server/server.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/heap.h"
#include "tools/unomap/signals.h"
#include "tools/unomap/tap_report.h"
#include "unomap/headless_office.h"

namespace unomap::cli {
namespace {

using text_internal::Cat;
using text_internal::Excerpt;
using text_internal::InContext;

// For a command that is asked to end, and may still have documents to close.
constexpr std::chrono::seconds kCommandsGrace(5);

absl::StatusOr<CallChecker> CheckerFor(const remote::Connection& office,
                                       Arguments arguments) {
  UNOMAP_RETURN_IF_ERROR(UseOffice(office, arguments.run));
  // The files of an office of our own are quicker to read than it is to ask.
  if (!arguments.connect) arguments.run.types.office = Office::kIfInstalled;
  return LoadChecker(arguments);
}

tap::TapOptions OptionsIn(const Arguments& arguments) {
  const TapArguments& given = arguments.tap;
  return {given.refuse,
          given.trace_all ? tap::Trace::kAll
          : given.trace   ? tap::Trace::kCalls
                          : tap::Trace::kNone,
          given.record.has_value(), arguments.run.limits};
}

// Gives the command's status.
absl::StatusOr<int> ServeCommand(tap::Server& server,
                                 const std::vector<std::string>& words) {
  UNOMAP_ASSIGN_OR_RETURN(ChildCommand command, ChildCommand::Start(words));
  absl::Status status;
  while (status.ok() && !command.HasEnded() && !IsAskedToEnd())
    status = server.Serve();
  command.AskToEnd();
  const remote_internal::Deadline deadline =
      remote_internal::DeadlineIn(kCommandsGrace);
  while (status.ok() && !command.HasEnded() &&
         !remote_internal::IsPast(deadline))
    status = server.Serve();
  command.Kill();
  UNOMAP_RETURN_IF_ERROR(status);
  return command.status();
}

// Gives the command's status, or 0 without one.
absl::StatusOr<int> Tap(const Arguments& arguments, const Console& console,
                        TapReport& report) {
  const TapArguments& given = arguments.tap;
  const std::string name = Excerpt(given.listen);
  const absl::StatusOr<remote_internal::Where> where =
      remote_internal::Where::Parse(given.listen);
  UNOMAP_RETURN_IF_ERROR(InContext(name, where.status()));
  tap::Listener listener(*where);
  UNOMAP_RETURN_IF_ERROR(InContext(name, listener.Bind()));
  if (listener.is_public()) {
    console.err.Write(console.err.Problem(
        "unomap", Style::kWarning,
        Cat("URP has no authentication, so whoever can reach ", name,
            " can run any code as the office's user"),
        "give --listen a bare port, which only this machine can reach"));
  }

  std::optional<remote::HeadlessOffice> own_office;
  if (!arguments.connect) {
    UNOMAP_ASSIGN_OR_RETURN(own_office, remote::HeadlessOffice::Start());
  }
  tap::Server server(
      listener, own_office ? own_office->where() : *arguments.connect,
      [&](const auto& office) { return CheckerFor(office, arguments); },
      OptionsIn(arguments), report);
  UNOMAP_RETURN_IF_ERROR(server.ReachOffice());
  if (IsAskedToEnd()) return 0;
  UNOMAP_RETURN_IF_ERROR(InContext(name, listener.Listen()));
  if (given.record) UNOMAP_RETURN_IF_ERROR(report.OpenRecord(*given.record));
  report.OnNotice(
      0, Cat("listening on ", where->pipe.empty()
                                  ? Cat(Excerpt(where->host), ":", where->port)
                                  : Cat("pipe,name=", Excerpt(where->pipe))));

  if (!given.command.empty()) return ServeCommand(server, given.command);
  // An office of our own does not come back.
  while (!IsAskedToEnd() && (server.has_office() || !own_office))
    UNOMAP_RETURN_IF_ERROR(server.Serve());
  return 0;
}

}  // namespace

ExitStatus RunTap(const Arguments& arguments, const Console& console) {
  KeepHeapSmall();
  CatchSignals();
  TapReport report(console, arguments.json, arguments.tap.refuse);
  const absl::StatusOr<int> command = Tap(arguments, console, report);
  const absl::Status status = command.ok() ? report.Finish() : command.status();
  if (!status.ok()) report.ShowFailure(status);
  if (command.value_or(0) != 0) return static_cast<ExitStatus>(*command);
  if (!status.ok()) return kUnusable;
  return report.has_error() ? kFailed : kPassed;
}

}  // namespace unomap::cli
