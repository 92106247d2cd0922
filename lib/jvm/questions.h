// What a Java program can ask about its objects.

#ifndef UNOMAP_LIB_JVM_QUESTIONS_H_
#define UNOMAP_LIB_JVM_QUESTIONS_H_

#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "absl/functional/function_ref.h"
#include "lib/jvm/live_object.h"
#include "lib/jvm/snapshot.h"
#include "lib/office/calls/leeway.h"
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

// Whether the real object with that index answers queryInterface for the type.
using ObjectQuery = absl::FunctionRef<bool(std::size_t object, Type wanted)>;

// What can be found out about a method before any call.
struct PreparedMethod {
  Method method;
  bool has_rules;
};

// What a Checker's handle points to. Thread-safe.
class Checkers {
 public:
  Checkers(java::Mapper mapper, CallChecker calls)
      : mapper_(std::move(mapper)), calls_(std::move(calls)) {}

  const java::Mapper& mapper() const { return mapper_; }
  const Knowledge& knowledge() const { return Knowledge::Within(calls_); }

  // Null if there is no such method. It lives as long as this does.
  const PreparedMethod* Prepare(const std::string& name);

 private:
  java::Mapper mapper_;
  CallChecker calls_;
  std::mutex mutex_;
  absl::node_hash_map<std::string, PreparedMethod> methods_;
};

struct Verdict {
  std::vector<Diagnostic> diagnostics;
  // For a request without any, as LeewayOf gives it.
  std::optional<Ranges> leeway = {};
};

// What each answer works with.
struct Asked {
  const Checkers& checkers;
  const Snapshot& snapshot;
  ObjectQuery query;
  Inquirer inquirer;
  Arena& arena;
};

std::vector<Diagnostic> Answer(Question question, std::string_view subject,
                               const Asked& asked);
// Question::kRequest, with less to do for each call.
Verdict AnswerRequest(const PreparedMethod& called, const Asked& asked);

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_QUESTIONS_H_
