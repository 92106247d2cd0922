#include "lib/jvm/live_object.h"

#include "absl/strings/numbers.h"
#include "lib/java/to_uno.h"
#include "lib/jvm/snapshot.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::jvm_internal {
namespace {

// As in Inquiry.java.
constexpr std::string_view kCalled = "-1";
constexpr std::string_view kDocument = "-2";

jint NumberOf(std::string_view oid) {
  jint number = 0;
  if (absl::SimpleAtoi(ToAbsl(oid), &number)) return number;
  throw std::logic_error("an object has no number");
}

absl::Status Unanswered() { return absl::UnavailableError("no answer"); }

}  // namespace

LiveObject::LiveObject(const Jni& jni, jobject inquiry, Facts& facts,
                       bool has_failed, const java::ClassLoader& loader,
                       Arena& arena)
    : Interview(kCalled, facts),
      jni_(jni),
      inquiry_(inquiry),
      has_failed_(has_failed),
      loader_(loader),
      arena_(arena) {}

std::optional<CalledObject::Extent> LiveObject::RangeSize() {
  return has_failed_ ? Interview::RangeSize() : std::nullopt;
}

// The ids stay good, since this library is unloaded with that class.
jmethodID LiveObject::MethodOfInquiry(const char* name,
                                      const char* signature) const {
  const Jni::Frame frame(jni_);
  return jni_.Checked(
      jni_->GetMethodID(jni_->GetObjectClass(inquiry_), name, signature));
}

absl::StatusOr<bool> LiveObject::AskFor(std::string_view oid, Type type) {
  static jmethodID query = MethodOfInquiry("query", "(ILjava/lang/String;)I");
  const Jni::Frame frame(jni_);
  const jint answer = jni_.Checked(jni_->CallIntMethod(
      inquiry_, query, NumberOf(oid), jni_.NewString(type.name())));
  if (answer < 0) return Unanswered();
  return answer > 0;
}

absl::StatusOr<Value> LiveObject::Ask(const Question& question) {
  static jmethodID call = MethodOfInquiry(
      "call", "(Ljava/lang/String;Ljava/lang/String;)Lorg/unomap/Snapshot;");
  UNOMAP_ASSIGN_OR_RETURN(
      const Method method,
      loader_.registry().FindMethod(Cat(kQuestionModule, question.method)));
  UNOMAP_ASSIGN_OR_RETURN(const bool has,
                          AskFor(question.oid, method.interface_type()));
  if (!has) return absl::NotFoundError("the object lacks the interface");
  const Jni::Frame frame(jni_);
  jobject given = jni_.Checked(jni_->CallObjectMethod(
      inquiry_, call, jni_.NewString(method.name()),
      question.argument ? jni_.NewString(*question.argument) : nullptr));
  if (given == nullptr) return Unanswered();
  // An object may list a property of a type that the registry lacks.
  const Snapshot snapshot =
      ReadSnapshot(jni_, given, loader_, arena_, UnknownTypes::kBecomeVoid);
  const Limits limits;
  BuildingWalk walk(limits, arena_);
  const Value answer =
      MapToUno(walk, MappedBy(loader_), DataOf(method.return_type()),
               snapshot.roots[0], kRoot);
  if (!walk.ok()) return Unanswered();
  return answer;
}

std::string_view LiveObject::Document() { return kDocument; }

std::shared_ptr<Facts> LiveObject::FactsOf(std::string_view oid) {
  static jmethodID facts_of = MethodOfInquiry("factsOf", "(I)J");
  const auto* handle = FromHandle<FactsHandle>(
      jni_.Checked(jni_->CallLongMethod(inquiry_, facts_of, NumberOf(oid))));
  return handle != nullptr ? *handle : nullptr;
}

}  // namespace unomap::jvm_internal
