// What a Java program can ask about its objects.

#ifndef UNOMAP_LIB_JVM_QUESTIONS_H_
#define UNOMAP_LIB_JVM_QUESTIONS_H_

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/jvm/checkers.h"
#include "lib/jvm/live_object.h"
#include "lib/jvm/snapshot.h"
#include "unomap/java_mapper.h"

namespace unomap::jvm_internal {

// As in Question.java, which says what the subject and the roots are for each.
enum class Question {
  kValue,
  kRequest,
  kReply,
  kThrown,
  kProperty,
  kProperties
};

// What each answer works with.
struct Asked {
  const Checkers& checkers;
  const Snapshot& snapshot;
  LiveObject& object;
  Arena& arena;
};

std::vector<Diagnostic> Answer(Question question, std::string_view subject,
                               const Asked& asked);
// For a guard, before its call or after the office has refused it.
std::vector<Diagnostic> AnswerRequest(const Method& called, const Asked& asked);
// For a guard, once the office has answered. The roots are as for kReply, with
// the exception first if the object has failed.
std::vector<Diagnostic> AnswerOutcome(const Method& called, bool is_foretold,
                                      const Asked& asked);

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_QUESTIONS_H_
