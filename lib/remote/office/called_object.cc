// What a check asks about an object, answered through the connection.

#include "lib/office/live/interview.h"
#include "lib/remote/invocation.h"
#include "lib/text/format.h"

namespace unomap::remote_internal {
namespace {

using remote::Result;

// It keeps the answers that cannot change.
class RemoteObject : public Interview {
 public:
  RemoteObject(const ObjectPointer& object, Deadline deadline)
      : Interview(object->oid),
        kept_(object),
        object_(*object),
        deadline_(deadline) {}

  std::vector<std::string> Services() override {
    return Kept(&ObjectState::services, [&] { return Interview::Services(); });
  }

  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) override {
    const ObjectPointer info =
        Kept(&ObjectState::property_info, [&] {
          const ObjectPointer given = object_.link->FindObject(PropertyInfo());
          return given == kept_ ? std::nullopt : std::optional(given);
        }).value_or(kept_);
    if (info == nullptr) return std::nullopt;
    if (const std::lock_guard lock(info->mutex);
        info->listed_properties.contains(ToAbsl(name)))
      return std::vector{info->listed_properties.at(ToAbsl(name))};
    if (const std::optional<PropertyDef> one = PropertyIn(info->oid, name)) {
      const std::lock_guard lock(info->mutex);
      return std::vector{info->listed_properties[ToAbsl(name)] = *one};
    }
    // The info may be older than the property.
    return PropertiesIn(PropertyInfo());
  }

  std::optional<Type> ElementType() override {
    return Kept(&ObjectState::element_type,
                [&] { return Interview::ElementType().value_or(Type()); });
  }

 private:
  std::optional<Value> Ask(const Question& question) override {
    std::vector<Literal> arguments;
    if (question.argument) arguments.emplace_back(*question.argument);
    const Result& answer = answers_.emplace_back(
        Invoke(RemoteAccess::HandleOf(object_.link->FindObject(question.oid)),
               Cat(kQuestionModule, question.method), arguments, deadline_));
    return answer.ok() ? std::optional(answer.value()) : std::nullopt;
  }

  std::string_view Document() override {
    const std::lock_guard lock(object_.mutex);
    if (document_ == nullptr) document_ = object_.document.lock();
    return document_ == nullptr ? std::string_view() : document_->oid;
  }

  template <typename T, typename Find>
  T Kept(std::optional<T> ObjectState::*fact, Find find) {
    if (const std::lock_guard lock(object_.mutex); object_.*fact)
      return *(object_.*fact);
    T found = find();
    const std::lock_guard lock(object_.mutex);
    if (!IsPast(deadline_) && !(object_.*fact)) object_.*fact = found;
    return found;
  }

  ObjectPointer kept_;
  ObjectState& object_;
  Deadline deadline_;
  ObjectPointer document_;
  std::vector<Result> answers_;
};

}  // namespace

std::vector<Diagnostic> CheckOnObject(const ObjectPointer& object,
                                      const Call& request, Deadline deadline) {
  RemoteObject called(object, deadline);
  return object->link->checker->Check(request, called).diagnostics();
}

void HandOnDocument(const ObjectPointer& called, const Received& reply) {
  std::unique_lock lock(called->mutex);
  const std::weak_ptr<ObjectState> document = called->document;
  lock.unlock();
  for (const ObjectPointer& each : reply.objects) {
    const std::lock_guard own(each->mutex);
    for (const Type type : each->held) {
      if (StandsAlone(reply.call.method, type)) each->document = each;
    }
    if (each->document.expired()) each->document = document;
  }
}

}  // namespace unomap::remote_internal

namespace unomap::remote {

std::unique_ptr<CalledObject> Handle::Inspect(Timeout timeout) const {
  if (!remote_internal::RequireRemoteObject(*this).ok())
    return std::make_unique<CalledObject>();
  return std::make_unique<remote_internal::RemoteObject>(
      object_, remote_internal::DeadlineOf(*this, timeout));
}

}  // namespace unomap::remote
