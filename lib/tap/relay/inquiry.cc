#include "lib/tap/relay/inquiry.h"

#include "absl/algorithm/container.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::tap_internal {
namespace {

// For one request. Each costs a run of its check.
constexpr std::size_t kMostQueries = 64;

absl::Status Unanswered() { return absl::UnavailableError("no answer"); }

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
// not handed out.
absl::StatusOr<Value> Inquiry::Ask(const Question& question) {
  UNOMAP_ASSIGN_OR_RETURN(
      const Method method,
      registry_.FindMethod(Cat(kQuestionModule, question.method)));
  const std::string oid(question.oid);
  if (IsHeldAs(oid, method.interface_type()))
    return AnswerTo(
        {oid, method, std::optional<std::string>(question.argument)});
  const Type base = registry_.x_interface();
  if (!IsHeldAs(oid, base) && oid != Document()) return Unanswered();
  UNOMAP_RETURN_IF_ERROR(
      AnswerTo({oid, base.methods()[0], {}, method.interface_type()}).status());
  return absl::NotFoundError("the object lacks the interface");
}

// One that no earlier message has handed over is the client's own.
absl::StatusOr<bool> Inquiry::AskFor(std::string_view oid, Type type) {
  const SeenObjectPointer object = objects_.Find(oid);
  UNOMAP_ASSIGN_OR_RETURN(
      const Value found,
      AnswerTo({.oid = std::string(oid),
                .method = registry_.x_interface().methods()[0],
                .type = type,
                .receiver = object != nullptr ? object->owner : kClient}));
  return !found.GetOid().value_or("").empty();
}

absl::StatusOr<Value> Inquiry::AnswerTo(Query query) {
  if (wanted_) return Unanswered();
  if (answers_ != nullptr) {
    for (const auto& [asked, value] : answers_->given) {
      if (asked == query)
        return value ? absl::StatusOr<Value>(*value) : Unanswered();
    }
  }
  if (answers_ == nullptr || answers_->given.size() < kMostQueries)
    wanted_ = std::move(query);
  return Unanswered();
}

bool Inquiry::IsHeldAs(std::string_view oid, Type type) const {
  if (oid == request_.oid && request_.method.interface_type().IsA(type))
    return true;
  return answers_ != nullptr && absl::c_any_of(answers_->borrowed[kOffice],
                                               [&](const ObjectUse& each) {
                                                 return each.oid == oid &&
                                                        each.type.IsA(type);
                                               });
}

std::string_view Inquiry::Document() {
  const bool is_there = document_ != nullptr && document_->owner == kOffice;
  return is_there ? document_->oid : std::string_view();
}

std::shared_ptr<Facts> Inquiry::FactsOf(std::string_view oid) {
  const SeenObjectPointer object = objects_.Find(oid);
  return object != nullptr ? object->KnownFacts() : nullptr;
}

}  // namespace unomap::tap_internal
