#include "lib/jvm/questions.h"

#include "absl/algorithm/container.h"
#include "lib/java/objects.h"
#include "lib/java/to_uno.h"
#include "lib/office/outcomes/review.h"
#include "lib/office_java/notation.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/value/walk.h"

namespace unomap::jvm_internal {

namespace {

using Diagnostics = std::vector<Diagnostic>;

class Answerer {
 public:
  explicit Answerer(const Asked& asked)
      : checkers_(asked.checkers),
        snapshot_(asked.snapshot),
        mapper_(asked.checkers.mapper()),
        knowledge_(asked.checkers.knowledge()),
        object_(asked.object),
        arena_(asked.arena) {}

  absl::StatusOr<Diagnostics> Answer(Question question,
                                     std::string_view subject) {
    if (question == Question::kValue) {
      UNOMAP_ASSIGN_OR_RETURN(const Type type, registry_.FindType(subject));
      return mapper_.ToUno(type, roots_[0], arena_).diagnostics();
    }
    if (question == Question::kProperty || question == Question::kProperties) {
      UNOMAP_ASSIGN_OR_RETURN(
          const Description set,
          snapshot_.properties
              ? OwnProperties()
              : Description::OfService(registry_, knowledge_.book(), subject));
      if (question == Question::kProperties)
        return CheckAgainst(set, std::nullopt, roots_[0]);
      return CheckAgainst(set, *NameIn(roots_[0]), roots_[1]);
    }
    UNOMAP_ASSIGN_OR_RETURN(const Method method, registry_.FindMethod(subject));
    if (question == Question::kRequest) return AnswerRequest(method);
    if (question == Question::kReply)
      return CheckCall(
          {method, Phase::kReply, Arguments(method, 1), roots_[0]});
    return CheckCall({method, Phase::kException, {}, roots_[0]});
  }

  Diagnostics AnswerRequest(const Method& called) {
    const java::Call call = {called, Phase::kRequest, Arguments(called, 0)};
    BuildingWalk walk(knowledge_.limits, arena_);
    const Call request = MapToUno(walk, classes_, call);
    Diagnostics unmapped = walk.TakeDiagnostics();
    const bool is_mapped =
        absl::c_none_of(unmapped, std::mem_fn(&Diagnostic::is_error));
    if (!object_.has_failed()) object_.facts().NoteCall(called);
    const auto expect = [&](Diagnostics found) {
      object_.Expect(
          is_mapped && WantsOutcome(checkers_.calls(), request,
                                    &object_.facts(), checkers_.loose_ends()),
          IsForetold(called, found));
      return found;
    };
    if (OnlyExplainsFailure(called) && !object_.has_failed())
      return expect(std::move(unmapped));
    const JavaNotation notation(classes_, call);
    const auto inspect = [&] {
      Inspection check(knowledge_, notation, &object_, unmapped);
      CheckRequest(check, request);
      return Checked<>({}, check.Finish());
    };
    return expect((object_.has_failed() ? object_.Afresh(inspect)
                                        : object_.Settle(inspect))
                      .diagnostics());
  }

  Diagnostics AnswerOutcome(const Method& called, bool is_foretold) {
    BuildingWalk walk(knowledge_.limits, arena_);
    const Call request = MapToUno(
        walk, classes_, {called, Phase::kRequest, Arguments(called, 1)});
    Call reply = {called, Phase::kReply};
    if (object_.has_failed()) {
      reply =
          MapToUno(walk, classes_, {called, Phase::kException, {}, roots_[0]});
    } else if (!roots_[0].is_null()) {
      reply.result = MapToUno(walk, classes_, DataOf(called.return_type()),
                              roots_[0], kRoot);
    }
    if (!walk.ok()) return {};
    Review review;
    if (!is_foretold)
      review = ReviewOutcome(checkers_.calls(), object_, request, reply);
    LooseEnds& loose_ends = checkers_.loose_ends();
    loose_ends.Note(checkers_.calls(), object_, request, reply, review.pending,
                    [] { return std::string(); });
    if (!EndsWork(called)) return std::move(review.findings);
    for (LooseEnd& each : loose_ends.TakeDue())
      review.findings.push_back(std::move(each).Detached());
    return std::move(review.findings);
  }

 private:
  static std::optional<std::string> NameIn(const java::Value& string) {
    const absl::StatusOr<std::u16string_view> text =
        string.Get<std::u16string_view>();
    return text.ok() ? std::optional(NameFromJava(*text)) : std::nullopt;
  }

  Description OwnProperties() const {
    return {registry_, knowledge_.book(), "the object", *snapshot_.properties};
  }

  // The roots from `first` on.
  std::span<const java::Value> Arguments(const Method& method,
                                         std::size_t first) {
    const std::span<java::Value> arguments = roots_.subspan(first);
    for (std::size_t i = 0;
         i < arguments.size() && i < method.parameters().size(); ++i) {
      const Parameter& parameter = method.parameters()[i];
      if (parameter.direction == Direction::kIn) continue;
      // The Java bridge holds an XInterface in an XInterface[], not an
      // Object[].
      const Mapping& mapping = classes_.Of(DataOf(parameter.type));
      if (mapping.declared->kind != ClassKind::kPrimitive &&
          ClassOf(arguments[i]) == &classes_.ArrayOf(*mapping.built)) {
        const auto* elements = Load<std::byte*>(PayloadOf(arguments[i]));
        Store(Reclass(arguments[i], classes_.ArrayOf(*mapping.declared)),
              elements);
      }
    }
    return arguments;
  }

  Diagnostics CheckCall(const java::Call& call) {
    return mapper_.ToUno(call, arena_).diagnostics();
  }

  Diagnostics CheckAgainst(const Description& set, PropertyName name,
                           const java::Value& value) {
    return CheckJavaProperties(knowledge_, set, name, value,
                               JavaNotation(classes_, value), mapper_, arena_,
                               &object_)
        .diagnostics();
  }

  const Checkers& checkers_;
  const Snapshot& snapshot_;
  const java::Mapper& mapper_;
  const Knowledge& knowledge_;
  LiveObject& object_;
  Arena& arena_;
  std::span<java::Value> roots_ = snapshot_.roots;
  const Registry& registry_ = mapper_.loader().registry();
  MappedClasses& classes_ = MappedBy(mapper_.loader());
};

}  // namespace

Diagnostics Answer(Question question, std::string_view subject,
                   const Asked& asked) {
  absl::StatusOr<Diagnostics> answer =
      Answerer(asked).Answer(question, subject);
  if (answer.ok()) return *std::move(answer);
  Walk walk(asked.checkers.mapper().options().limits);
  walk.TypeError(answer.status(), kRoot);
  return walk.TakeDiagnostics();
}

Diagnostics AnswerRequest(const Method& called, const Asked& asked) {
  return Answerer(asked).AnswerRequest(called);
}

Diagnostics AnswerOutcome(const Method& called, bool is_foretold,
                          const Asked& asked) {
  return Answerer(asked).AnswerOutcome(called, is_foretold);
}

}  // namespace unomap::jvm_internal
