#include "lib/office/outcomes/review.h"

#include "absl/algorithm/container.h"
#include "lib/office/outcomes/hindsight.h"

namespace unomap::office_internal {
namespace {

// The first that knows the cause has the word.
constexpr bool (*kExplanations[])(const Hindsight&) = {
    ExplainClosedDocument, ExplainCreation,
    ExplainFileAccess,     ExplainCommand,
    ExplainProperty,       ExplainUnplacedContent,
    ExplainRemovedPart,    ExplainForeignArgument,
    ExplainCells,          ExplainNumberFormat,
    ExplainFunction,       ExplainProtection,
    ExplainIndex,          ExplainName};

constexpr struct {
  bool (*is_wanted)(const Request&);
  void (*review)(const Hindsight&);
} kReviews[] = {{WantsFormulaReview, ReviewFormulas},
                {WantsFileReview, ReviewFiles},
                {WantsEffectReview, ReviewEffects},
                {WantsOriginReview, ReviewOrigin}};

// An explanation quotes names and URLs. Of a formula it quotes only what is
// safe.
bool MayQuotePassword(const Call& request) {
  return absl::c_any_of(request.arguments, [](const Value& each) {
    return MayHoldUrlPassword(TextIn(each).value_or(""));
  });
}

bool HasAllArguments(const Call& request) {
  return request.arguments.size() == request.method.parameters().size();
}

}  // namespace

bool WantsOutcome(const CallChecker& checker, const Call& request,
                  Facts* called, const LooseEnds& loose_ends) {
  if (!HasAllArguments(request)) return false;
  const Knowledge& knowledge = Knowledge::Within(checker);
  const Notation notation;
  Inspection check(knowledge, notation);
  const Request asked(check, request);
  return loose_ends.Follows(asked, called) ||
         KindOf(request.method) == RequestKind::kExecuteDispatch ||
         absl::c_any_of(
             kReviews, [&](const auto& each) { return each.is_wanted(asked); });
}

bool HasFailed(const Call& reply) {
  return reply.phase == Phase::kException ||
         (reply.method.return_type().type_class() == TypeClass::kInterface &&
          IsNothing(reply.result));
}

bool IsForetold(const Method& method, std::span<const Diagnostic> found) {
  const RequestKind kind = KindOf(method);
  const bool has_one_subject = kind == RequestKind::kSetProperty ||
                               kind == RequestKind::kInsertion ||
                               OnlyExplainsFailure(method);
  return absl::c_any_of(found, [&](const Diagnostic& each) {
    return has_one_subject || each.is_error() || each.rule == Rule::kBadUrl ||
           each.rule == Rule::kBadFormula;
  });
}

Review ReviewOutcome(const CallChecker& checker, Interview& interview,
                     const Call& request, const Call& reply) {
  if (!HasAllArguments(request)) return {};
  const Notation notation;
  Inspection check(Knowledge::Within(checker), notation, &interview);
  Review review;
  const Hindsight call(check, request, reply, review.pending);
  const bool did_nothing =
      KindOf(request.method) == RequestKind::kExecuteDispatch &&
      IsNothing(reply.result);
  if (HasFailed(reply) || did_nothing) {
    if (MayQuotePassword(request)) return {};
    review.knows_cause = absl::c_any_of(
        kExplanations, [&](const auto explain) { return explain(call); });
  } else {
    for (const auto& each : kReviews) {
      if (each.is_wanted(call)) each.review(call);
    }
  }
  review.findings = check.Finish();
  return review;
}

}  // namespace unomap::office_internal
