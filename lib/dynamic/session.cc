#include "lib/dynamic/session.h"

#include "absl/algorithm/container.h"
#include "lib/office/calls/request.h"
#include "lib/remote/invocation.h"
#include "lib/remote/link/context_scope.h"
#include "lib/remote/office/called_object.h"
#include "lib/text/status.h"

namespace unomap::dynamic_internal {
namespace {

using remote_internal::Probes;

// A script cannot raise a limit, and a reply past one would cost it the
// connection. So these let through whatever fits a block.
constexpr Limits kLimitsOnTheWire = {
    .max_values = value_internal::kMaxLength,
    .max_bytes = 4 * value_internal::kMaxLength,
    .max_block_bytes = value_internal::kMaxLength};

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
  chosen.limits = kLimitsOnTheWire;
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
      has_one_thread_(options.has_one_thread),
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
  Review(*checker, called, request, reply.findings, deadline,
         threw ? Probes::kExplained : Probes::kPassedOver, reply);
  return reply;
}

void OfficeSession::Review(const CallChecker& checker,
                           const ObjectPointer& called, const Call& request,
                           std::span<const Diagnostic> known, Deadline deadline,
                           Probes probes, Reply& reply) const {
  const bool threw = !reply.result.ok();
  const Call outcome = {request.method,
                        threw ? Phase::kException : Phase::kReply,
                        {},
                        (threw ? reply.result.thrown() : reply.result).value()};
  for (Diagnostic& each : ReviewOnObject(
           checker, called, request, outcome, known, deadline, probes,
           [&] { return place_ ? place_() : std::string(); }))
    reply.findings.push_back(std::move(each));
}

Reply OfficeSession::Send(const remote::Handle& object,
                          const Sending& sending) {
  const Call& request = sending.request;
  const Method& method = request.method;
  if (absl::Status usable = RequireRemoteObject(object); !usable.ok())
    return Reply::Failure(std::move(usable));
  const absl::StatusOr<CallChecker> checker = CheckerFor(method);
  if (!checker.ok()) return Reply::Failure(checker.status());
  const Deadline deadline = DeadlineOf(object, {});
  const LookupScope lookups(deadline);
  const ObjectPointer& called = RemoteAccess::ObjectOf(object);
  RemoteInterview interview(called, deadline);
  const auto check = [&] {
    Inspection inspection(Knowledge::Within(*checker), sending.notation,
                          &interview);
    CheckRequest(inspection, request);
    return Checked<>({}, inspection.Finish());
  };
  const bool is_put_off = OnlyExplainsFailure(method);
  std::vector<Diagnostic> known;
  if (checks_ && !is_put_off) known = interview.Settle(check).diagnostics();
  if (!interview.status().ok()) return Reply::Failure(interview.status());
  if (!known.empty()) sending.warn(known);
  Reply reply = {method, [&] {
                   const ContextScope scope(
                       RemoteAccess::ObjectOf(sending.current_context).get());
                   return object.Invoke(method, ArgumentsOf(request),
                                        TimeUntil(deadline));
                 }()};
  const bool threw = absl::IsAborted(reply.result.status());
  const auto look_back = [&](Probes probes) {
    if (threw && (is_put_off || interview.has_recalled())) {
      for (Diagnostic& each : interview.Afresh(check).diagnostics()) {
        if (!absl::c_linear_search(known, each))
          reply.findings.push_back(known.emplace_back(std::move(each)));
      }
    }
    Review(*checker, called, request, known, deadline, probes, reply);
  };
  if (checks_ && (threw || reply.result.ok())) look_back(Probes::kPassedOver);
  if (checks_ && threw && known.empty() && reply.findings.empty()) {
    reply.may_be_probe = true;
    interview.ExplainProbesToo();
    look_back(Probes::kExplainedAfterAll);
  }
  return reply;
}

Expected OfficeSession::ExpectArgument(const remote::Handle& object,
                                       const Method& method, std::size_t index,
                                       std::string_view name,
                                       std::string_view subject) {
  std::unique_lock lock(mutex_);
  const Book book = Knowledge::Within(checker_).book();
  lock.unlock();
  const Registry& registry = types().registry();
  RemoteInterview interview(RemoteAccess::ObjectOf(object),
                            DeadlineOf(object, {}));
  switch (RoleOf(method, index)) {
    case ArgumentRole::kProperty:
      return ExpectProperty(registry, interview, name, book);
    case ArgumentRole::kElement:
      return ExpectElement(registry, interview, method, name, book);
    default:
      return {.options = ExpectOptions(registry, book, method, index, subject,
                                       &interview)};
  }
}

Link& OfficeSession::link() const {
  return *RemoteAccess::ObjectOf(connection().root())->link;
}

remote::Result OfficeSession::Resolve(std::string_view name) const {
  return ResolveName(link(), name, DeadlineIn(link().timeout));
}

// An office knows its object by the id alone, on any connection. Once it has
// given the object back, this one holds it too.
remote::Result OfficeSession::Adopt(const remote::Handle& object) const {
  if (absl::Status usable = RequireRemoteObject(object); !usable.ok())
    return RemoteAccess::Failure(std::move(usable));
  const ObjectState& foreign = *RemoteAccess::ObjectOf(object);
  if (ObjectPointer held = link().FindObject(foreign.oid))
    return RemoteAccess::ResultOf(std::move(held));
  const Deadline deadline = DeadlineIn(link().timeout);
  remote::Result theirs = ResolveName(*foreign.link, kContextName, deadline);
  if (!theirs.has_object()) return theirs;
  remote::Result ours = Resolve(kContextName);
  if (!ours.ok()) return ours;
  if (ours.oid() != theirs.oid()) return {};
  remote::Result converter =
      connection().Create("com.sun.star.script.Converter");
  if (!converter.ok()) return converter;
  const ObjectPointer& echo = RemoteAccess::ObjectOf(converter);
  const absl::StatusOr<Method> method = FindMethodOf(
      echo, "com.sun.star.script.XTypeConverter::convertTo", deadline);
  if (!method.ok()) return RemoteAccess::Failure(method.status());
  const Type x_interface = types().registry().x_interface();
  const Value arguments[] = {foreign.AsValue(x_interface),
                             Value::Of(x_interface)};
  return remote_internal::Send(
      echo, {{echo->oid, {*method, Phase::kRequest, arguments}}}, deadline);
}

std::vector<LooseEnd> OfficeSession::TakeLooseEnds(bool script_ends) {
  LooseEnds& ends = link().loose_ends;
  if (ends.is_empty() || !link().RequireOwnProcess().ok()) return {};
  return link().status().ok() && !script_ends ? ends.TakeDue() : ends.TakeAll();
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
  link().Close(/*waits=*/has_one_thread_);
  StopLendingTypes();
}

}  // namespace unomap::dynamic_internal
