#include "unomap/call.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/value/literal_reader.h"
#include "lib/value/rules.h"

namespace unomap {
namespace {

using text_internal::Cat;
using types_internal::DataOf;
using value_internal::CallStep;

Checked<Call> MakeCall(const Method& method, Phase phase, const Literal& result,
                       const std::vector<Literal>& literals, Arena& arena,
                       const Limits& limits) {
  value_internal::BuildingWalk walk(limits, arena);
  value_internal::LiteralReader reader(walk, DataOf(method.interface_type()));
  const std::span<const Parameter> parameters = method.parameters();
  const auto travels = [&](const Parameter& parameter) {
    return Travels(parameter.direction, phase);
  };
  if (!CheckArgumentCount(
          walk, method,
          std::count_if(parameters.begin(), parameters.end(), travels),
          literals.size())) {
    return walk.Finish<Call>();
  }
  const auto arguments =
      value_internal::NewArray<Value>(arena, parameters.size());
  Call call = {method, phase, arguments};
  if (phase == Phase::kReply) {
    call.result = reader.ReadValue(DataOf(method.return_type()), result,
                                   CallStep(value_internal::kReturnStep));
  }
  auto literal = literals.begin();
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!travels(parameters[i])) continue;
    arguments[i] = reader.ReadValue(DataOf(parameters[i].type), *literal++,
                                    CallStep(parameters[i].name));
  }
  return walk.Finish(call);
}

}  // namespace

absl::StatusOr<Value> Call::Argument(std::string_view name) const {
  const std::span<const Parameter> parameters = method.parameters();
  for (std::size_t i = 0; i < parameters.size() && i < arguments.size(); ++i) {
    if (parameters[i].name == name && Travels(parameters[i].direction, phase)) {
      return arguments[i];
    }
  }
  return absl::NotFoundError(Cat("no argument ", text_internal::Quote(name),
                                 " of ", method.name(),
                                 " travels in this phase"));
}

Checked<Call> MakeRequest(const Method& method,
                          const std::vector<Literal>& arguments, Arena& arena,
                          const Limits& limits) {
  return MakeCall(method, Phase::kRequest, {}, arguments, arena, limits);
}

Checked<Call> MakeReply(const Method& method, const Literal& result,
                        const std::vector<Literal>& arguments, Arena& arena,
                        const Limits& limits) {
  return MakeCall(method, Phase::kReply, result, arguments, arena, limits);
}

Checked<Call> MakeException(const Method& method, const Literal& thrown,
                            Arena& arena, const Limits& limits) {
  value_internal::BuildingWalk walk(limits, arena);
  const value_internal::Path path = CallStep(value_internal::kThrownStep);
  const Value value =
      value_internal::LiteralReader(walk, DataOf(method.interface_type()))
          .ReadValue(types_internal::SimpleType(TypeClass::kAny), thrown, path);
  if (walk.ok()) CheckThrown(walk, method, value_internal::TypeOf(value), path);
  return walk.Finish(Call{method, Phase::kException, {}, value});
}

std::optional<std::string> FirstDifference(const Call& a, const Call& b) {
  if (a.method != b.method || a.phase != b.phase ||
      a.arguments.size() != b.arguments.size()) {
    return "";
  }
  if (const auto path = FirstDifference(a.result, b.result)) {
    return Cat("/", a.phase == Phase::kException ? "thrown" : "return", *path);
  }
  const std::span<const Parameter> parameters = a.method.parameters();
  for (std::size_t i = 0; i < parameters.size() && i < a.arguments.size();
       ++i) {
    if (const auto path = FirstDifference(a.arguments[i], b.arguments[i])) {
      return Cat("/", parameters[i].name, *path);
    }
  }
  return std::nullopt;
}

}  // namespace unomap
