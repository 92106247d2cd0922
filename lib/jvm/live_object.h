#ifndef UNOMAP_LIB_JVM_LIVE_OBJECT_H_
#define UNOMAP_LIB_JVM_LIVE_OBJECT_H_

#include <jni.h>

#include <forward_list>

#include "lib/jvm/jni_calls.h"
#include "lib/office/live/interview.h"

namespace unomap::jvm_internal {

// What a Kin's handle points to.
using FactsHandle = std::shared_ptr<Facts>;

// Asks real Java objects, through an Inquiry.java.
class LiveObject : public Interview {
 public:
  // Before a call, a range is not asked for its size. The office refuses an
  // array of another size, so a good call need not pay for the question.
  LiveObject(const Jni& jni, jobject inquiry, Facts& facts, bool has_failed,
             const java::ClassLoader& loader, Arena& arena);

  // Tells the Inquiry what review.h says of the request.
  void Expect(bool wants_outcome, bool is_foretold);
  bool has_failed() const { return has_failed_; }
  std::optional<Extent> RangeSize() override;
  absl::StatusOr<Value> ServiceManager() override;
  std::string_view Document() override;
  std::string_view DocumentOf(std::string_view oid) override;
  bool AreSame(std::string_view oid, std::string_view other) override;
  std::shared_ptr<Facts> FactsOf(std::string_view oid) override;

 private:
  absl::StatusOr<Value> Ask(const Question& question) override;
  absl::StatusOr<bool> AskFor(std::string_view oid, Type type) override;

  // `given` is a snapshot, or null.
  absl::StatusOr<Value> ReadAnswer(jobject given, Type type);
  jmethodID MethodOfInquiry(const char* name, const char* signature) const;

  const Jni& jni_;
  jobject inquiry_;
  const bool has_failed_;
  const java::ClassLoader& loader_;
  Arena& arena_;
  std::forward_list<std::string> documents_;
};

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_LIVE_OBJECT_H_
