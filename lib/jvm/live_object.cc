#include "lib/jvm/live_object.h"

#include "absl/strings/numbers.h"
#include "lib/java/to_uno.h"
#include "lib/jvm/snapshot.h"
#include "lib/office/options/entries.h"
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

// As Inquiry.java reads an argument.
void Spell(const Value& value, std::vector<std::string>& words) {
  if (const std::optional<std::string_view> text = TextIn(value)) {
    words.emplace_back(*text);
  } else if (const std::optional<Scalar> scalar = ScalarIn(value)) {
    words.push_back(ShowScalar(*scalar));
  } else if (value.type().element()) {
    words.push_back(Cat(value.size()));
  }
  for (std::size_t i = 0; i < value.size(); ++i) Spell(value[i], words);
}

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

void LiveObject::Expect(bool wants_outcome, bool is_foretold) {
  static jmethodID expect = MethodOfInquiry("expect", "(ZZ)V");
  if (!wants_outcome && !is_foretold) return;
  jni_->CallVoidMethod(inquiry_, expect, static_cast<jboolean>(wants_outcome),
                       static_cast<jboolean>(is_foretold));
  jni_.Checked(0);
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
      "call", "(Ljava/lang/String;[Ljava/lang/String;)Lorg/unomap/Snapshot;");
  static jmethodID has_thrown = MethodOfInquiry("hasThrown", "()Z");
  UNOMAP_ASSIGN_OR_RETURN(
      const Method method,
      loader_.registry().FindMethod(Cat(kQuestionModule, question.method)));
  UNOMAP_ASSIGN_OR_RETURN(const bool has,
                          AskFor(question.oid, method.interface_type()));
  if (!has) return absl::NotFoundError("the object lacks the interface");
  const Checked<Call> request = MakeRequest(method, question.arguments, arena_);
  if (!request.ok()) return Unanswered();
  std::vector<std::string> words;
  for (const Value& each : request->arguments) Spell(each, words);
  const Jni::Frame frame(jni_);
  jobject given = jni_.Checked(jni_->CallObjectMethod(
      inquiry_, call, jni_.NewString(method.name()), jni_.NewStrings(words)));
  if (given == nullptr &&
      jni_.Checked(jni_->CallBooleanMethod(inquiry_, has_thrown)) != JNI_FALSE)
    return absl::AbortedError("the object has thrown");
  return ReadAnswer(given, method.return_type());
}

absl::StatusOr<Value> LiveObject::ServiceManager() {
  static jmethodID resolve =
      MethodOfInquiry("resolve", "(Ljava/lang/String;)Lorg/unomap/Snapshot;");
  const Jni::Frame frame(jni_);
  return ReadAnswer(jni_.Checked(jni_->CallObjectMethod(
                        inquiry_, resolve, jni_.NewString(kManagerName))),
                    loader_.registry().x_interface());
}

absl::StatusOr<Value> LiveObject::ReadAnswer(jobject given, Type type) {
  if (given == nullptr) return Unanswered();
  // An object may list a property of a type that the registry lacks.
  const Snapshot snapshot =
      ReadSnapshot(jni_, given, loader_, arena_, UnknownTypes::kBecomeVoid);
  const Limits limits;
  BuildingWalk walk(limits, arena_);
  const Value answer =
      MapToUno(walk, MappedBy(loader_), DataOf(type), snapshot.roots[0], kRoot);
  if (!walk.ok()) return Unanswered();
  return answer;
}

std::string_view LiveObject::Document() { return kDocument; }

std::string_view LiveObject::DocumentOf(std::string_view oid) {
  static jmethodID method = MethodOfInquiry("documentOf", "(I)I");
  const jint number =
      jni_.Checked(jni_->CallIntMethod(inquiry_, method, NumberOf(oid)));
  return number < 0 ? std::string_view()
                    : documents_.emplace_front(Cat(number));
}

bool LiveObject::AreSame(std::string_view oid, std::string_view other) {
  static jmethodID method = MethodOfInquiry("areSame", "(II)Z");
  return jni_.Checked(jni_->CallBooleanMethod(inquiry_, method, NumberOf(oid),
                                              NumberOf(other))) != JNI_FALSE;
}

std::shared_ptr<Facts> LiveObject::FactsOf(std::string_view oid) {
  static jmethodID facts_of = MethodOfInquiry("factsOf", "(I)J");
  const auto* handle = FromHandle<FactsHandle>(
      jni_.Checked(jni_->CallLongMethod(inquiry_, facts_of, NumberOf(oid))));
  return handle != nullptr ? *handle : nullptr;
}

}  // namespace unomap::jvm_internal
