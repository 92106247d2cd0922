#include "lib/tap/relay/inquiry.h"

#include <limits>

#include "absl/algorithm/container.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::tap_internal {
namespace {

// For one request. Each costs a run of its check.
constexpr std::size_t kMostQueries = 96;

absl::Status Unanswered() { return absl::UnavailableError("no answer"); }

std::string KeyOf(const Method& method, const std::vector<Literal>& arguments) {
  std::string key;
  if (arguments.empty()) return key;
  Arena arena;
  const Checked<Call> call = MakeRequest(method, arguments, arena);
  for (const Value& each :
       call.ok() ? call->arguments : std::span<const Value>())
    Append(key, each.ToString(std::numeric_limits<std::int32_t>::max()), ",");
  return key;
}

}  // namespace

Inquiry::Inquiry(const Registry& registry, const WireMessage& request,
                 ObjectTable& objects, SeenObject& called,
                 const Answers* answers)
    : Interview(called.oid, *called.KnownFacts()),
      registry_(registry),
      request_(request),
      objects_(objects),
      document_(called.document.lock()),
      answers_(answers) {}

// The office drops the connection on a call through an interface that it has
// not handed out. Through a base of one that it has, it may run another method.
absl::StatusOr<Value> Inquiry::Ask(const Question& question) {
  UNOMAP_ASSIGN_OR_RETURN(
      const Method method,
      registry_.FindMethod(Cat(kQuestionModule, question.method)));
  if (wanted_) return Unanswered();
  if (const auto held = AsHeld(question.oid, method)) {
    return AnswerTo({std::string(question.oid), *held, question.arguments,
                     KeyOf(method, question.arguments)});
  }
  const SeenObjectPointer known = objects_.Find(question.oid);
  if (known != nullptr
          ? known->owner != kOffice
          : !AsHeld(question.oid, registry_.x_interface().methods()[0]))
    return Unanswered();
  if (!QueryInterface(question.oid, method.interface_type()).ok())
    return Unanswered();
  return absl::NotFoundError("the object lacks the interface");
}

// One that no earlier message has handed over is the client's own.
absl::StatusOr<bool> Inquiry::AskFor(std::string_view oid, Type type) {
  const SeenObjectPointer object = objects_.Find(oid);
  UNOMAP_ASSIGN_OR_RETURN(
      const Value found,
      QueryInterface(oid, type, object != nullptr ? object->owner : kClient));
  return !found.GetOid().value_or("").empty();
}

absl::StatusOr<Value> Inquiry::ServiceManager() {
  return QueryInterface(kManagerName, registry_.x_interface());
}

absl::StatusOr<Value> Inquiry::QueryInterface(std::string_view oid, Type type,
                                              Side receiver) {
  return AnswerTo({std::string(oid),
                   registry_.x_interface().methods()[0],
                   {type},
                   std::string(type.name()),
                   receiver});
}

absl::StatusOr<Value> Inquiry::AnswerTo(Query query) {
  if (wanted_) return Unanswered();
  if (answers_ != nullptr) {
    for (const auto& [asked, value] : answers_->given) {
      if (asked == query) return value;
    }
  }
  if (answers_ == nullptr || answers_->given.size() < kMostQueries)
    wanted_ = std::move(query);
  return Unanswered();
}

std::optional<Method> Inquiry::AsHeld(std::string_view oid,
                                      const Method& method) const {
  const auto through = [&](Type held) -> std::optional<Method> {
    if (!held.IsA(method.interface_type())) return std::nullopt;
    return held.FindMethod(method.name());
  };
  std::optional<Method> found;
  if (trusts_request_ && oid == request_.oid)
    found = through(request_.method.interface_type());
  if (answers_ == nullptr) return found;
  for (const ObjectUse& each : answers_->borrowed[kOffice]) {
    if (!found && each.oid == oid) found = through(each.type);
  }
  return found;
}

std::string_view Inquiry::Document() {
  const bool is_there = document_ != nullptr && document_->owner == kOffice;
  return is_there ? document_->oid : std::string_view();
}

std::string_view Inquiry::DocumentOf(std::string_view oid) {
  const SeenObjectPointer object = objects_.Find(oid);
  const SeenObjectPointer theirs =
      object != nullptr ? object->document.lock() : nullptr;
  return theirs != nullptr ? theirs->oid : std::string_view();
}

std::shared_ptr<Facts> Inquiry::FactsOf(std::string_view oid) {
  const SeenObjectPointer object = objects_.Find(oid);
  return object != nullptr ? object->KnownFacts() : nullptr;
}

}  // namespace unomap::tap_internal
