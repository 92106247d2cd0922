#include "lib/jvm/questions.h"

#include "lib/java/objects.h"
#include "lib/office_java/notation.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/value/merge.h"
#include "lib/value/walk.h"

namespace unomap::internal {

namespace {

using Diagnostics = std::vector<Diagnostic>;

// A real object can be asked for an interface that its class lacks.
class LiveNotation : public JavaNotation {
 public:
  LiveNotation(MappedClasses& classes, const java::Value& root,
               ObjectQuery query)
      : JavaNotation(classes, root), query_(query) {}

  bool MayImplement(Type /*reference*/, Type wanted,
                    const Path& path) const override {
    return query_(*StepAsIndex(OidOf(ObjectAt(path))), wanted);
  }

 private:
  ObjectQuery query_;
};

class Answerer {
 public:
  Answerer(Snapshot snapshot, const java::Mapper& mapper, ObjectQuery query,
           Arena& arena)
      : snapshot_(std::move(snapshot)),
        mapper_(mapper),
        query_(query),
        arena_(arena) {}

  absl::StatusOr<Diagnostics> Answer(Question question,
                                     std::string_view subject) {
    if (question == Question::kValue) {
      UNOMAP_ASSIGN_OR_RETURN(const Type type, registry_.FindType(subject));
      return mapper_.ToUno(type, roots_[0], arena_).diagnostics();
    }
    if (question == Question::kProperty || question == Question::kProperties) {
      UNOMAP_ASSIGN_OR_RETURN(const PropertySet set,
                              snapshot_.has_properties
                                  ? OwnProperties()
                                  : PropertySet::OfService(registry_, subject));
      if (question == Question::kProperties)
        return CheckAgainst(set, std::nullopt, roots_[0]);
      return CheckAgainst(set, *NameIn(roots_[0]), roots_[1]);
    }
    UNOMAP_ASSIGN_OR_RETURN(const Method method, registry_.FindMethod(subject));
    if (question == Question::kRequest) return CheckRequest(method);
    if (question == Question::kReply)
      return CheckCall(
          {method, Phase::kReply, Arguments(method, 1), roots_[0]});
    return CheckCall({method, Phase::kException, {}, roots_[0]});
  }

 private:
  static std::optional<std::string> NameIn(const java::Value& string) {
    const absl::StatusOr<std::u16string_view> text =
        string.Get<std::u16string_view>();
    return text.ok() ? std::optional(NameFromJava(*text)) : std::nullopt;
  }

  PropertySet OwnProperties() const {
    return {registry_, "the object", snapshot_.properties};
  }

  // The roots from `first` on.
  std::span<const java::Value> Arguments(const Method& method,
                                         std::size_t first) {
    const std::span<java::Value> arguments = std::span(roots_).subspan(first);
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

  Diagnostics CheckAgainst(const PropertySet& set, PropertyName name,
                           const java::Value& value) {
    return CheckJavaProperties(set, name, value,
                               LiveNotation(classes_, value, query_), mapper_,
                               arena_)
        .diagnostics();
  }

  Diagnostics CheckRequest(const Method& method) {
    Diagnostics found =
        CheckCall({method, Phase::kRequest, Arguments(method, 0)});
    const std::span<const Parameter> parameters = method.parameters();
    if (roots_.size() != parameters.size() || parameters.empty()) return found;
    Walk walk(mapper_.options().limits);
    if (snapshot_.has_properties && parameters.size() == 2) {
      CheckSetter(walk, CallStep(parameters[0].name),
                  CallStep(parameters[1].name));
    } else if (const auto set = DescriptorOf(registry_, method)) {
      walk.Adopt(CheckAgainst(*set, std::nullopt, roots_.back()),
                 CallStep(parameters.back().name));
    }
    // The second pass has repeated the mapping's own findings.
    Diagnostics added = walk.TakeDiagnostics();
    std::erase_if(added, [](const Diagnostic& each) {
      return each.rule != Rule::kAnyWrongType &&
             each.rule != Rule::kNarrowing &&
             each.rule != Rule::kUnknownProperty;
    });
    return MergePasses(std::move(found), std::move(added));
  }

  // The arguments are a name and a value, or an array of each.
  void CheckSetter(Walk& walk, const Path& names, const Path& values) {
    const PropertySet set = OwnProperties();
    const auto check = [&](const java::Value& name, const Path& name_path,
                           const java::Value& value, const Path& path) {
      const std::optional<std::string> text = NameIn(name);
      if (!text) return;
      for (Diagnostic& each : CheckAgainst(set, *text, value)) {
        const bool about_name =
            each.rule == Rule::kUnknownProperty && each.path.empty();
        walk.Adopt({std::move(each)}, about_name ? name_path : path);
      }
    };
    check(roots_[0], names, roots_[1], values);
    for (Path name = names.Step(), value = values.Step();
         name.index < std::min(roots_[0].size(), roots_[1].size());
         value.index = ++name.index) {
      check(*roots_[0].GetElement(name.index), name,
            *roots_[1].GetElement(name.index), value);
    }
  }

  Snapshot snapshot_;
  const java::Mapper& mapper_;
  ObjectQuery query_;
  Arena& arena_;
  std::vector<java::Value>& roots_ = snapshot_.roots;
  const Registry& registry_ = mapper_.loader().registry();
  MappedClasses& classes_ = MappedBy(mapper_.loader());
};

}  // namespace

std::vector<Diagnostic> Answer(Question question, std::string_view subject,
                               Snapshot snapshot, const java::Mapper& mapper,
                               ObjectQuery query, Arena& arena) {
  absl::StatusOr<Diagnostics> answer =
      Answerer(std::move(snapshot), mapper, query, arena)
          .Answer(question, subject);
  if (answer.ok()) return *std::move(answer);
  Walk walk(mapper.options().limits);
  walk.TypeError(answer.status(), kRoot);
  return walk.TakeDiagnostics();
}

}  // namespace unomap::internal
