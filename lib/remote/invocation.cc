#include "lib/remote/invocation.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap {
namespace remote_internal {

using remote::Result;

namespace {

// Loose ends go with the call that stores, prints or closes, since no other
// result has to do with them.
void AddReview(const ObjectPointer& object, const Outcome& outcome,
               Prepared& prepared) {
  Link& link = *object->link;
  const Call& request = prepared.request.call;
  const Call reply = {
      request.method,
      outcome.message ? outcome.message->call.phase : Phase::kReply,
      {},
      outcome.value};
  for (Diagnostic& each :
       ReviewOnObject(*link.checker, object, request, reply, prepared.warnings,
                      *prepared.review_deadline,
                      reply.phase == Phase::kException ? Probes::kExplained
                                                       : Probes::kPassedOver,
                      [] { return std::string(); }))
    prepared.warnings.push_back(std::move(each));
  if (!EndsWork(request.method)) return;
  for (LooseEnd& each : link.loose_ends.TakeDue())
    prepared.warnings.push_back(std::move(each).Detached());
}

}  // namespace

absl::Status RequireRemoteObject(const remote::Handle& handle) {
  UNOMAP_RETURN_IF_ERROR(handle.status());
  if (!handle.has_object())
    return absl::FailedPreconditionError("there is no object to call");
  if (RemoteAccess::ObjectOf(handle)->handler)
    return absl::FailedPreconditionError(
        "the object is ours: call its code directly");
  return RemoteAccess::ObjectOf(handle)->link->RequireOwnProcess();
}

Deadline DeadlineOf(const remote::Handle& handle, remote::Timeout timeout) {
  if (!timeout && handle.has_object())
    timeout = RemoteAccess::ObjectOf(handle)->link->timeout;
  return DeadlineIn(timeout);
}

Result ResolveName(Link& link, std::string_view name, Deadline deadline) {
  const Value wanted = Value::Of(link.types().x_interface());
  const urp::Request request = {name, QueryFor(link.types(), wanted)};
  Outcome outcome;
  Link::Exchange exchange = {{&request, 1}, {&outcome, 1}, deadline};
  absl::Status status = link.Run(exchange);
  if (!status.ok() && exchange.refusal.empty())
    return RemoteAccess::Failure(std::move(status));
  Result found = RemoteAccess::Reply(std::move(outcome), {});
  return found.ok() ? found : Result();
}

std::optional<Prepared> Prepare(const ObjectPointer& object,
                                const Method& method,
                                const std::vector<Literal>& arguments,
                                Deadline deadline, bool may_check, Arena& arena,
                                Result& failure) {
  Link& link = *object->link;
  if (method.declaring_type() == link.types().x_interface() &&
      method.function_id() != 0) {
    failure = RemoteAccess::Failure(absl::InvalidArgumentError(
        "a handle acquires and releases its object by itself"));
    return std::nullopt;
  }
  if (may_check) object->NoteCall(method);
  Checked<Call> made = MakeRequest(method, arguments, arena, link.limits());
  Prepared prepared = {{object->oid, *made}};
  std::vector<Diagnostic>& found = prepared.warnings;
  const auto refuses = [&](std::vector<Diagnostic> more) {
    std::move(more.begin(), more.end(), std::back_inserter(found));
    if (std::none_of(found.begin(), found.end(),
                     std::mem_fn(&Diagnostic::is_error)))
      return false;
    failure = RemoteAccess::Refusal(method, std::move(found));
    return true;
  };
  if (refuses(std::move(made).diagnostics())) return std::nullopt;
  const Call& request = prepared.request.call;
  absl::StatusOr<std::vector<Diagnostic>> obtained =
      ObtainArguments(link, request, deadline, prepared.exports);
  if (!obtained.ok()) {
    failure = RemoteAccess::Failure(obtained.status());
    return std::nullopt;
  }
  if (refuses(*std::move(obtained)) ||
      (may_check && link.checker &&
       refuses(CheckOnObject(object, request, deadline))))
    return std::nullopt;
  if (may_check && link.checker) prepared.review_deadline = deadline;
  return prepared;
}

Result Send(const ObjectPointer& object, Prepared prepared, Deadline deadline) {
  Outcome outcome;
  Link::Exchange exchange = {
      {&prepared.request, 1}, {&outcome, 1}, deadline, prepared.exports};
  absl::Status status = object->link->Run(exchange);
  if (status.ok())
    return Finish(object, std::move(prepared), std::move(outcome));
  return exchange.refusal.empty()
             ? RemoteAccess::Failure(std::move(status))
             : RemoteAccess::Refusal(prepared.request.call.method,
                                     std::move(exchange.refusal));
}

Result Finish(const ObjectPointer& object, Prepared prepared, Outcome outcome) {
  const Method& method = prepared.request.call.method;
  if (outcome.object != nullptr)
    Introduce(object, method, {&outcome.object, 1});
  if (outcome.message && !outcome.message->objects.empty())
    Introduce(object, method, outcome.message->objects);
  if (prepared.review_deadline) AddReview(object, outcome, prepared);
  return RemoteAccess::Reply(std::move(outcome), std::move(prepared.warnings));
}

namespace {

// `find` gives the method, as whose interface the object is then held.
Result InvokeFound(
    const remote::Handle& handle,
    absl::FunctionRef<absl::StatusOr<Method>(const ObjectPointer&)> find,
    const std::vector<Literal>& arguments, Deadline deadline, bool may_check) {
  if (absl::Status usable = RequireRemoteObject(handle); !usable.ok())
    return RemoteAccess::Failure(std::move(usable));
  // A copy, since a callback may assign to the handle.
  const ObjectPointer object = RemoteAccess::ObjectOf(
      handle);  // NOLINT(performance-unnecessary-copy-initialization)
  const LookupScope lookups(deadline);
  const absl::StatusOr<Method> found = find(object);
  if (!found.ok()) return RemoteAccess::Failure(found.status());
  Arena arena;
  Result failure;
  std::optional<Prepared> prepared =
      Prepare(object, *found, arguments, deadline, may_check, arena, failure);
  return prepared ? Send(object, *std::move(prepared), deadline) : failure;
}

}  // namespace

Result Invoke(const remote::Handle& handle, std::string_view method,
              const std::vector<Literal>& arguments, Deadline deadline,
              bool may_check) {
  return InvokeFound(
      handle,
      [&](const ObjectPointer& object) {
        return FindMethodOf(object, method, deadline);
      },
      arguments, deadline, may_check);
}

}  // namespace remote_internal

namespace remote {

Result Handle::Call(std::string_view method,
                    const std::vector<Literal>& arguments,
                    Timeout timeout) const {
  return remote_internal::Invoke(*this, method, arguments,
                                 remote_internal::DeadlineOf(*this, timeout),
                                 /*may_check=*/true);
}

Result Handle::Invoke(const Method& method,
                      const std::vector<Literal>& arguments,
                      Timeout timeout) const {
  const remote_internal::Deadline deadline =
      remote_internal::DeadlineOf(*this, timeout);
  return remote_internal::InvokeFound(
      *this,
      [&](const remote_internal::ObjectPointer& object) {
        return ObtainFor(object, method, deadline);
      },
      arguments, deadline, /*may_check=*/true);
}

absl::StatusOr<std::vector<Type>> Handle::Interfaces(Timeout timeout) const {
  UNOMAP_RETURN_IF_ERROR(remote_internal::RequireRemoteObject(*this));
  return ProvidedTypes(remote_internal::ObjectPointer(object_),
                       remote_internal::DeadlineOf(*this, timeout));
}

std::string_view Handle::oid() const {
  return object_ != nullptr ? object_->oid : std::string_view();
}

absl::StatusOr<bool> Handle::Is(std::string_view interface_name,
                                Timeout timeout) const {
  UNOMAP_RETURN_IF_ERROR(status_);
  if (object_ == nullptr) return false;
  UNOMAP_RETURN_IF_ERROR(object_->link->RequireOwnProcess());
  const remote_internal::Deadline deadline =
      remote_internal::DeadlineOf(*this, timeout);
  const remote_internal::LookupScope lookups(deadline);
  UNOMAP_ASSIGN_OR_RETURN(const Type type,
                          object_->link->types().FindType(interface_name));
  if (type.type_class() != TypeClass::kInterface)
    return absl::InvalidArgumentError(
        text_internal::Cat(type.name(), " is not an interface"));
  return remote_internal::Obtain(remote_internal::ObjectPointer(object_), type,
                                 deadline);
}

}  // namespace remote
}  // namespace unomap
