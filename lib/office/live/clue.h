#ifndef UNOMAP_LIB_OFFICE_LIVE_CLUE_H_
#define UNOMAP_LIB_OFFICE_LIVE_CLUE_H_

// Following a lead from one live object to the next:
//
//   called.Ask("frame.XModel::getCurrentController").Property("PageCount")
//
// Whatever fails gives a clue that knows nothing, so a chain needs no checks.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/office/live/interview.h"

namespace unomap::office_internal {

// An answer, which may be an object that can be asked in turn. It lives as long
// as its interview.
class Clue {
 public:
  Clue(Interview& interview, absl::StatusOr<Value> answer);

  static Clue Called(Interview& interview);
  static Clue Document(Interview& interview);
  static Clue ServiceManager(Interview& interview);

  // As for an Interview::Question.
  Clue Ask(std::string_view method, std::vector<Literal> arguments = {}) const;
  Clue Property(std::string_view name) const;
  Clue Element(std::string_view name) const;
  Clue Element(std::int32_t index) const;
  // `service` follows kQuestionModule.
  Clue Create(std::string_view service) const;
  std::optional<bool> HasElement(std::string_view name) const;
  std::optional<std::int32_t> ElementCount() const;
  std::vector<std::string> ElementNames() const;
  std::vector<std::string> Services() const;
  // What it was reached through: a document, or else a frame or the desktop.
  Clue Origin() const;

  bool is_known() const { return answer_.ok(); }
  bool threw() const { return absl::IsAborted(answer_.status()); }
  bool has_object() const { return !oid_.empty(); }
  // Whether it is known to be void, or no object.
  bool is_nothing() const;
  std::string_view oid() const { return oid_; }
  // Void unless it is known.
  Value value() const { return answer_.value_or(Value()); }
  std::optional<bool> truth() const;
  std::optional<std::int32_t> number() const;
  std::string_view text() const;
  std::vector<std::string> texts() const;

 private:
  Clue(Interview& interview, std::string_view oid);

  Interview* interview_;
  absl::StatusOr<Value> answer_;
  std::string_view oid_;
};

// None unless it is a sequence of strings.
std::vector<std::string> TextsIn(const absl::StatusOr<Value>& list);
// Of any integer up to a long.
std::optional<std::int32_t> NumberIn(const Value& value);
// Void, or the null reference.
bool IsNothing(const Value& value);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_LIVE_CLUE_H_
