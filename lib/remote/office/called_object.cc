#include "lib/remote/office/called_object.h"

#include "lib/office/outcomes/review.h"
#include "lib/remote/invocation.h"
#include "lib/text/format.h"

namespace unomap::remote_internal {

absl::StatusOr<Value> RemoteInterview::Keep(remote::Result answer) {
  const remote::Result& kept = answers_.emplace_back(std::move(answer));
  if (kept.ok()) return kept.value();
  if (IsCutShort(kept.status())) status_ = kept.status();
  return kept.status();
}

absl::StatusOr<Value> RemoteInterview::Ask(const Question& question) {
  if (!status_.ok()) return status_;
  return Keep(Invoke(
      RemoteAccess::HandleOf(object_->link->FindObject(question.oid)),
      Cat(kQuestionModule, question.method), question.arguments, deadline_));
}

absl::StatusOr<Value> RemoteInterview::ServiceManager() {
  if (!status_.ok()) return status_;
  return Keep(ResolveName(*object_->link, kManagerName, deadline_));
}

absl::StatusOr<bool> RemoteInterview::AskFor(std::string_view oid, Type type) {
  if (!status_.ok()) return status_;
  const ObjectPointer object = object_->link->FindObject(oid);
  if (object == nullptr) return absl::NotFoundError("there is no such object");
  absl::StatusOr<bool> has = Obtain(object, type, deadline_);
  if (IsCutShort(has.status())) status_ = has.status();
  return has;
}

std::string_view RemoteInterview::Document() {
  const std::lock_guard lock(object_->mutex);
  if (document_ == nullptr) document_ = object_->document.lock();
  return document_ == nullptr ? std::string_view() : document_->oid;
}

std::string_view RemoteInterview::DocumentOf(std::string_view oid) {
  const ObjectPointer other = object_->link->FindObject(oid);
  if (other == nullptr) return {};
  std::unique_lock lock(other->mutex);
  ObjectPointer theirs = other->document.lock();
  lock.unlock();
  if (theirs == nullptr) return {};
  return answers_.emplace_back(RemoteAccess::ResultOf(std::move(theirs))).oid();
}

// They hold their object, so that others which give it find them again.
std::shared_ptr<Facts> RemoteInterview::FactsOf(std::string_view oid) {
  const ObjectPointer object = object_->link->FindObject(oid);
  if (object == nullptr) return nullptr;
  return {object, object->KnownFacts().get()};
}

std::vector<Diagnostic> CheckOnObject(const ObjectPointer& object,
                                      const Call& request, Deadline deadline) {
  RemoteInterview called(object, deadline);
  return called
      .Settle([&] { return object->link->checker->Check(request, called); })
      .diagnostics();
}

std::vector<Diagnostic> ReviewOnObject(const CallChecker& checker,
                                       const ObjectPointer& object,
                                       const Call& request, const Call& reply,
                                       std::span<const Diagnostic> known,
                                       Deadline deadline, Probes probes,
                                       absl::FunctionRef<std::string()> place) {
  LooseEnds& loose_ends = object->link->loose_ends;
  if (!HasFailed(reply) &&
      !WantsOutcome(checker, request, object->KnownFacts().get(), loose_ends))
    return {};
  RemoteInterview called(object, deadline);
  if (probes != Probes::kPassedOver) called.ExplainProbesToo();
  Review review;
  if (!IsForetold(request.method, known))
    review = ReviewOutcome(checker, called, request, reply);
  if (probes != Probes::kExplainedAfterAll)
    loose_ends.Note(checker, called, request, reply, review.pending, place);
  return std::move(review.findings);
}

void Introduce(const ObjectPointer& called, const Method& method,
               std::span<const ObjectPointer> given) {
  const std::shared_ptr<Facts> of_cells =
      GivesCell(method) ? called->KnownFacts()->OfCells() : nullptr;
  std::unique_lock lock(called->mutex);
  const std::weak_ptr<ObjectState> document = called->document;
  lock.unlock();
  for (const ObjectPointer& each : given) {
    const std::lock_guard own(each->mutex);
    for (const Type type : each->held) {
      if (StandsAlone(method, type)) each->document = each;
    }
    if (each->document.expired()) each->document = document;
    if (each->facts == nullptr) each->facts = of_cells;
  }
}

}  // namespace unomap::remote_internal

namespace unomap::remote {

std::unique_ptr<CalledObject> Handle::Inspect(Timeout timeout) const {
  if (!remote_internal::RequireRemoteObject(*this).ok())
    return std::make_unique<CalledObject>();
  return std::make_unique<remote_internal::RemoteInterview>(
      object_, remote_internal::DeadlineOf(*this, timeout));
}

}  // namespace unomap::remote
