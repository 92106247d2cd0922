#ifndef UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_
#define UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_

// Answers a check by calling the object, for the client, the tap and the guard.
// Each of those supplies only the way to ask.
//
// The rule for stale answers: a kept answer may let a call pass, but it never
// refuses one. A check that finds an error runs again with fresh answers. What
// could mislead in another way is not kept at all: a question that has failed,
// a name that was missing, and a property that can be removed.

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/office/live/facts.h"
#include "unomap/literal.h"

namespace unomap::office_internal {

inline constexpr std::string_view kQuestionModule = "com.sun.star.";

// The name under which an office hands out its service manager.
inline constexpr std::string_view kManagerName = "StarOffice.ServiceManager";

class Interview;

// A CalledObject that has an office behind it, so that a check may follow any
// lead. One that only passes questions on derives from this too.
class LiveCalledObject : public CalledObject {
 public:
  virtual Interview& interview() = 0;
};

class Interview : public LiveCalledObject {
 public:
  struct Question {
    // Not empty.
    std::string_view oid;
    // "Interface::method", after kQuestionModule.
    std::string_view method;
    // None is an object, and an any holds a string.
    std::vector<Literal> arguments = {};
  };

  // Both arguments must outlive it.
  Interview(std::string_view oid, Facts& facts) : oid_(oid), facts_(facts) {}

  // Runs `check`, which asks this object and gives a Checked, by the rule
  // above. Outside it, a range and a name are always asked for anew.
  template <typename Check>
  auto Settle(Check check) {
    recalls_ = Recall::kAll;
    auto checked = check();
    return checked.ok() || !has_recalled_ ? checked : Afresh(check);
  }
  // For a call that the office has refused.
  template <typename Check>
  auto Afresh(Check check) {
    recalls_ = Recall::kNothing;
    return check();
  }
  // Whether a kept answer that could be stale has been used.
  bool has_recalled() const { return has_recalled_; }

  // Whether some question has got no word from its object.
  bool lacks_answers() const { return lacks_answers_; }

  // A program may try a name or an index to learn whether it exists, and should
  // not be told off for that. This says that the findings only go into the
  // office's exception, which such a program catches unread.
  void ExplainProbesToo() { explains_probes_ = true; }
  bool explains_probes() const { return explains_probes_; }

  Interview& interview() final { return *this; }
  std::vector<std::string> Services() final;
  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) final;
  std::optional<Type> HeldType(std::string_view property) final;
  std::optional<Extent> RangeSize() override;
  std::optional<Type> ElementType() final;
  std::optional<bool> HasElement(std::string_view name) final;
  std::vector<std::string> ElementNames() final;
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) final;
  std::vector<std::string> StyleNames(std::string_view family) final;
  // True if the object fails to say.
  std::optional<bool> ArgumentImplements(std::string_view oid,
                                         Type interface_type) final;

  // All that it lists now.
  std::optional<std::vector<PropertyDef>> AllProperties();

  // The services of the first object that was asked for them among those with
  // this one's property info. So a loop over new objects asks once.
  std::vector<std::string> ServicesOfKin();
  // For a property that it takes though it does not list it.
  void KeepUnlisted(std::string_view name);

  std::string_view oid() const { return oid_; }
  Facts& facts() const { return facts_; }

  // The rest is for a Clue.
  //
  // The answer, and each object in it, lives as long as the interview. It is
  // kNotFound if the object lacks the interface, which is an answer too, and
  // kAborted if the object throws.
  absl::StatusOr<Value> Put(const Question& question);
  // The object that has kManagerName.
  virtual absl::StatusOr<Value> ServiceManager() = 0;
  // The id of the object's document, or empty.
  virtual std::string_view Document() = 0;
  // Likewise for another object.
  virtual std::string_view DocumentOf(std::string_view oid) = 0;
  virtual bool AreSame(std::string_view oid, std::string_view other) {
    return oid == other;
  }
  // Those of another object, or null if there is no place for them.
  virtual std::shared_ptr<Facts> FactsOf(std::string_view oid) = 0;
  std::shared_ptr<Facts> FactsOfDocument() {
    return Document().empty() ? nullptr : FactsOf(Document());
  }

 protected:
  // As Put.
  virtual absl::StatusOr<Value> Ask(const Question& question) = 0;
  // A queryInterface on an object among the arguments.
  virtual absl::StatusOr<bool> AskFor(std::string_view oid, Type type) = 0;
  // Whether an object in an answer can be kept beyond the interview. If not, a
  // property info is read as a whole.
  virtual bool KeepsAnswers() const { return true; }

 private:
  enum class Recall { kNothing, kProperties, kAll };

  template <typename T, typename Read>
  T Lasting(std::optional<T> Facts::*fact, std::string_view method, Read read);
  std::optional<PropertyDef> RecallProperty(std::string_view name);
  std::string_view PropertyInfo();
  std::optional<std::vector<PropertyDef>> PropertiesIn(std::string_view info);
  std::shared_ptr<Facts> FactsOfInfo(std::string_view info);
  std::optional<Extent> AskForRange();
  // An element if `family` is empty, and else a style.
  std::optional<bool> Has(Facts& keeper, std::string_view family,
                          std::string_view name);
  std::string_view Styles(std::string_view family);

  const std::string_view oid_;
  Facts& facts_;
  Recall recalls_ = Recall::kProperties;
  bool has_recalled_ = false;
  bool lacks_answers_ = false;
  bool explains_probes_ = false;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_LIVE_INTERVIEW_H_
