#include "lib/dynamic/session.h"

#include "lib/office/calls/request.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"
#include "lib/text/status.h"

namespace unomap::dynamic_internal {
namespace {

std::vector<Literal> ArgumentsOf(const Call& request) {
  std::vector<Literal> sent;
  for (std::size_t i = 0; i < request.arguments.size(); ++i) {
    if (Travels(request.method.parameters()[i].direction, Phase::kRequest))
      sent.emplace_back(request.arguments[i]);
  }
  return sent;
}

}  // namespace

absl::StatusOr<ReachedOffice> OfficeSession::Reach(
    Catalogue& catalogue, const std::string& where,
    const SessionOptions& options) {
  remote::ConnectionOptions chosen = {.timeout = options.timeout,
                                      .has_one_thread = options.has_one_thread,
                                      .is_interrupted = options.is_interrupted};
  chosen.connect_timeout = std::min(
      chosen.connect_timeout, options.timeout.value_or(chosen.connect_timeout));
  return catalogue.Reach(where, std::move(chosen));
}

absl::StatusOr<std::unique_ptr<OfficeSession>> OfficeSession::Open(
    ReachedOffice office, const SessionOptions& options) {
  UNOMAP_ASSIGN_OR_RETURN(
      CallChecker checker,
      CallChecker::Create(office.types->registry(),
                          {.option_files = options.option_files,
                           .office_version = office.version}));
  return std::make_unique<OfficeSession>(std::move(office), std::move(checker),
                                         options);
}

OfficeSession::OfficeSession(ReachedOffice office, CallChecker checker,
                             const SessionOptions& options)
    : office_(std::move(office)),
      checks_(options.checks),
      place_(options.place),
      checker_(std::move(checker)) {}

// The office's filters are fetched when they are first needed. No lock is held
// meanwhile, since a callback may make a call.
absl::StatusOr<CallChecker> OfficeSession::CheckerFor(const Method& method) {
  std::unique_lock lock(mutex_);
  if (has_own_filters_ || !checks_ || !TakesDescriptor(method)) return checker_;
  const CallChecker first = checker_;
  lock.unlock();
  UNOMAP_ASSIGN_OR_RETURN(FilterCatalogue filters, connection().FetchFilters());
  UNOMAP_ASSIGN_OR_RETURN(CallChecker checker,
                          Knowledge::Within(first).ForOffice(
                              first.registry(), std::move(filters), ""));
  lock.lock();
  has_own_filters_ = true;
  return checker_ = std::move(checker);
}

Reply OfficeSession::Invoke(const remote::Handle& object, const Method& method,
                            Mapping map) {
  if (absl::Status usable = RequireRemoteObject(object); !usable.ok())
    return Reply::Failure(std::move(usable));
  const absl::StatusOr<CallChecker> checker = CheckerFor(method);
  if (!checker.ok()) return Reply::Failure(checker.status());
  const Deadline deadline = DeadlineOf(object, {});
  const LookupScope lookups(deadline);
  // A copy, since a callback may assign to the handle.
  const ObjectPointer called = ObjectPointer(RemoteAccess::ObjectOf(object));
  RemoteInterview interview(called, deadline);
  const bool is_put_off = OnlyExplainsFailure(method);
  Checked<Call> mapped = interview.Settle(
      [&] { return map(*checker, interview, checks_ && !is_put_off); });
  if (!interview.status().ok()) return Reply::Failure(interview.status());
  if (!mapped.ok())
    return {method,
            RemoteAccess::Refusal(method, std::move(mapped).diagnostics())};
  const Call request = *mapped;
  Reply reply = {
      method, object.Invoke(method, ArgumentsOf(request), TimeUntil(deadline)),
      std::move(mapped).diagnostics()};
  const bool threw = absl::IsAborted(reply.result.status());
  if (!checks_ || !(threw || reply.result.ok())) return reply;
  if (threw && (is_put_off || interview.has_recalled())) {
    interview.ExplainProbesToo();
    reply.findings =
        interview.Afresh([&] { return map(*checker, interview, true); })
            .diagnostics();
  }
  const Call outcome = {method,
                        threw ? Phase::kException : Phase::kReply,
                        {},
                        (threw ? reply.result.thrown() : reply.result).value()};
  for (Diagnostic& each : ReviewOnObject(
           *checker, called, request, outcome, reply.findings, deadline,
           [&] { return place_ ? place_() : std::string(); }))
    reply.findings.push_back(std::move(each));
  return reply;
}

std::vector<LooseEnd> OfficeSession::TakeLooseEnds() {
  Link& link = *RemoteAccess::ObjectOf(connection().root())->link;
  if (link.loose_ends.is_empty() || !link.RequireOwnProcess().ok()) return {};
  return link.status().ok() ? link.loose_ends.TakeDue()
                            : link.loose_ends.TakeAll();
}

bool OfficeSession::lends_types() const {
  const std::lock_guard lock(mutex_);
  return office_.source != nullptr;
}

void OfficeSession::StopLendingTypes() {
  std::shared_ptr<DefinitionSource> source;
  const std::lock_guard lock(mutex_);
  source.swap(office_.source);
}

void OfficeSession::Close() {
  office_.connection.Close();
  StopLendingTypes();
}

}  // namespace unomap::dynamic_internal
