// The parts of unomap/remote.h for which C++ is one more scripting language.

#include "lib/dynamic/constants.h"
#include "lib/dynamic/elements.h"
#include "lib/dynamic/members.h"
#include "lib/dynamic/wording.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"
#include "lib/value/literal_reader.h"

namespace unomap {
namespace dynamic_internal {
namespace {

using remote::Result;

absl::StatusOr<LiveObject> WithClass(const remote::Handle& handle,
                                     Deadline deadline) {
  UNOMAP_RETURN_IF_ERROR(RequireRemoteObject(handle));
  const ObjectState& state = *RemoteAccess::ObjectOf(handle);
  std::unique_lock lock(state.mutex);
  const Type first = state.held.front();
  lock.unlock();
  UNOMAP_ASSIGN_OR_RETURN(const Class* cls,
                          ClassOf(handle, first, TimeUntil(deadline)));
  return LiveObject(handle, *cls, TimeUntil(deadline));
}

// One Get, or with a value, one Set.
//
// Most names are properties, and an object's class costs round trips. So the
// property is tried first where the class is not known yet. An object need not
// list a property or even XPropertySet, so it is tried last in any case.
class MemberAccess {
 public:
  MemberAccess(remote::Handle handle, std::string_view name,
               const Literal* value, remote::Timeout timeout)
      : handle_(std::move(handle)),
        name_(name),
        value_(value),
        deadline_(DeadlineOf(handle_, timeout)) {}

  Result Run() {
    if (absl::Status usable = RequireRemoteObject(handle_); !usable.ok())
      return RemoteAccess::Failure(std::move(usable));
    const LookupScope lookups(deadline_);
    if (!IsClassKnown() && (value_ == nullptr || ExpectedType()) &&
        IsFinal(AsProperty()))
      return AsProperty();
    const absl::StatusOr<LiveObject> object = WithClass(handle_, deadline_);
    if (!object.ok()) return RemoteAccess::Failure(object.status());
    const auto call = [&](const Step& step) -> Reply {
      return {step.method, Make(*object, step)};
    };
    const std::optional<Reply> reply = value_ != nullptr
                                           ? SetMember(*object, name_, call)
                                           : GetMember(*object, name_, call);
    return reply ? reply->result : Unknown(*object);
  }

 private:
  bool IsClassKnown() const {
    const std::shared_ptr<Facts> facts =
        RemoteAccess::ObjectOf(handle_)->KnownFacts();
    const std::lock_guard lock(facts->mutex);
    return facts->listed_interfaces.has_value();
  }

  bool IsFinal(const Result& result) const {
    if (result.ok())
      return value_ != nullptr || result.value().type() != Type();
    return !absl::IsNotFound(result.status()) && !IsUnknownProperty(result);
  }

  std::optional<Type> ExpectedType() {
    if (!expected_) {
      const ObjectPointer& object = RemoteAccess::ObjectOf(handle_);
      RemoteInterview interview(object, deadline_);
      expected_ = ExpectProperty(object->link->types(), interview, name_);
    }
    return expected_->type;
  }

  Literal ValueAs(std::optional<Type> type) const {
    return type ? LiteralAccess::Guided(*value_, *type) : *value_;
  }

  // It makes that call once.
  const Result& AsProperty() {
    constexpr std::string_view kOwner = "com.sun.star.beans.XPropertySet::";
    if (as_property_) return *as_property_;
    std::vector<Literal> arguments = {name_};
    if (value_ != nullptr) arguments.push_back(ValueAs(ExpectedType()));
    return as_property_.emplace(
        Invoke(handle_,
               Cat(kOwner,
                   value_ != nullptr ? "setPropertyValue" : "getPropertyValue"),
               arguments, deadline_, /*may_check=*/true));
  }

  Result Make(const LiveObject& object, const Step& step) {
    if (KindOf(step.method) == (value_ != nullptr ? RequestKind::kSetProperty
                                                  : RequestKind::kGetProperty))
      return AsProperty();
    if (!step.takes_value) return Ask(object, step);
    std::vector<Literal> arguments;
    if (step.key) arguments.push_back(LiteralOf(*step.key));
    arguments.push_back(ValueAs(ExpectValue(object, step).type));
    return handle_.Invoke(step.method, arguments, TimeUntil(deadline_));
  }

  // An object may answer a name that it lacks with void, or take it in silence.
  // Only a near name shows that to be a slip.
  Result Unknown(const LiveObject& object) {
    const Result& result = AsProperty();
    const bool is_silent = result.ok() && result.value().type() == Type();
    if (!is_silent && IsFinal(result)) return result;
    if (is_silent && NearMember(object, name_).empty()) return result;
    const Diagnostic unknown = NoSuchMember(object, name_);
    if (IsUnknownProperty(result))
      return RemoteAccess::Hinted(result, unknown.hint);
    return RemoteAccess::Failure(absl::NotFoundError(WithHint(
        Cat("the object has no property ", Quote(name_)), unknown.hint)));
  }

  const remote::Handle handle_;
  const std::string_view name_;
  const Literal* const value_;
  const Deadline deadline_;
  std::optional<Expected> expected_;
  std::optional<Result> as_property_;
};

}  // namespace
}  // namespace dynamic_internal

namespace remote {

Result Handle::Get(std::string_view property, Timeout timeout) const {
  return dynamic_internal::MemberAccess(*this, property, nullptr, timeout)
      .Run();
}

Result Handle::Set(std::string_view property, const Literal& value,
                   Timeout timeout) const {
  return dynamic_internal::MemberAccess(*this, property, &value, timeout).Run();
}

absl::StatusOr<std::vector<Result>> Handle::Elements(Timeout timeout) const {
  using dynamic_internal::Reply;
  UNOMAP_ASSIGN_OR_RETURN(
      const dynamic_internal::LiveObject object,
      dynamic_internal::WithClass(*this,
                                  remote_internal::DeadlineOf(*this, timeout)));
  std::vector<Result> elements;
  dynamic_internal::ElementCursor cursor;
  while (true) {
    const dynamic_internal::LiveObject again(*this, object.cls, timeout);
    std::optional<Reply> next = cursor.Next(again, PlainCaller(again));
    if (!next) return elements;
    UNOMAP_RETURN_IF_ERROR(next->result.status());
    elements.push_back(std::move(next->result));
  }
}

Result Connection::Constant(std::string_view name) const {
  const remote_internal::LookupScope lookups(
      remote_internal::DeadlineOf(root(), {}));
  // The message keeps the registry of an enum alive.
  const auto message = std::make_shared<remote_internal::Received>();
  message->link = remote_internal::RemoteAccess::ObjectOf(root())->link;
  return remote_internal::RemoteAccess::Part(
      dynamic_internal::FindConstant(types(), name), message);
}

}  // namespace remote
}  // namespace unomap
