#ifndef UNOMAP_LIB_OFFICE_OUTCOMES_HINDSIGHT_H_
#define UNOMAP_LIB_OFFICE_OUTCOMES_HINDSIGHT_H_

// What the explanations of an outcome share.

#include <optional>
#include <string>
#include <string_view>

#include "lib/office/calls/subjects.h"
#include "lib/office/live/clue.h"
#include "lib/office/outcomes/review.h"

namespace unomap::office_internal {

// A request, with what came of it.
class Hindsight : public Request {
 public:
  Hindsight(Inspection& check, const Call& request, const Call& reply,
            std::vector<Pending>& pending)
      : Request(check, request), reply_(reply), pending_(pending) {}

  Interview& interview() const { return *check().live(); }
  Clue called() const { return Clue::Called(interview()); }
  Clue document() const { return Clue::Document(interview()); }
  Clue manager() const { return Clue::ServiceManager(interview()); }
  Clue Argument(std::size_t index) const {
    return {interview(), (*this)[index].value.value_or(Value())};
  }

  // As IsMethod.
  bool Is(std::string_view interface_name, std::string_view name) const {
    return IsMethod(method(), interface_name, name);
  }
  // What is returned or thrown.
  const Value& result() const { return reply_.result; }
  bool threw() const { return reply_.phase == Phase::kException; }
  // By the last part of the exception's own name, as "RuntimeException".
  bool Threw(std::string_view exception) const;
  // Whether it is one of those that the office throws for any cause at all.
  bool ThrewVaguely() const;

  // Both give true, for an explanation to return.
  bool Say(Rule rule, const Path& path, std::string message,
           std::string hint) const;
  // As `call-failed` after an exception, and else as `no-result`.
  bool Explain(const Path& path, std::string message, std::string hint) const;
  // For what is a mistake only if the program never gets round to `remedies`.
  void Defer(Rule rule, const Path& path, std::string message, std::string hint,
             std::vector<std::string> remedies) const;
  // As Explain, but deferred where the call may have been only a try.
  bool ExplainUnlessTried(const Path& path, std::string message,
                          std::string hint, std::string_view remedy) const;

 private:
  const Call& reply_;
  std::vector<Pending>& pending_;
};

// "text document", or "document" if its kind is not known.
std::string_view NounOfDocument(const Clue& document);

inline constexpr std::string_view kSheetNameRule =
    "a name is not empty, has none of [ ] * ? : / \\, and has no apostrophe at "
    "either end";
bool SuitsSheet(std::string_view name);

// Each of these is for a call that has failed, or has given nothing. It is true
// if it knows the cause, even one that is not worth a finding.
bool ExplainClosedDocument(const Hindsight& call);
bool ExplainCreation(const Hindsight& call);
bool ExplainFileAccess(const Hindsight& call);
bool ExplainCommand(const Hindsight& call);
bool ExplainProperty(const Hindsight& call);
bool ExplainUnplacedContent(const Hindsight& call);
bool ExplainRemovedPart(const Hindsight& call);
bool ExplainForeignArgument(const Hindsight& call);
bool ExplainCells(const Hindsight& call);
bool ExplainProtection(const Hindsight& call);
bool ExplainIndex(const Hindsight& call);
bool ExplainNumberFormat(const Hindsight& call);
bool ExplainFunction(const Hindsight& call);
bool ExplainName(const Hindsight& call);

// These are for a call that seems to have worked. Each Wants function says,
// without a question, whether its Review may find anything.
bool WantsFormulaReview(const Request& request);
void ReviewFormulas(const Hindsight& call);
bool WantsFileReview(const Request& request);
void ReviewFiles(const Hindsight& call);
bool WantsEffectReview(const Request& request);
void ReviewEffects(const Hindsight& call);
bool WantsOriginReview(const Request& request);
void ReviewOrigin(const Hindsight& call);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OUTCOMES_HINDSIGHT_H_
