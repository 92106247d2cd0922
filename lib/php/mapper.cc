#include "unomap/php_mapper.h"

#include "lib/office/checker.h"
#include "lib/php/notation.h"
#include "lib/php/to_php.h"
#include "lib/php/to_uno.h"
#include "lib/value/rules.h"

namespace unomap::php {

using internal::BuildingWalk;
using internal::CallStep;
using internal::DataOf;
using internal::kRoot;
using internal::Path;
using internal::PhpToUno;
using internal::TypeData;

namespace {

bool CheckOwned(BuildingWalk& walk, const Registry& registry, Type type) {
  if (!registry.Owns(type)) ReportForeignType(walk, DataOf(type), kRoot);
  return walk.ok();
}

Checked<unomap::Value> Judged(BuildingWalk& walk, const PropertySet& set,
                              internal::PropertyName name,
                              const unomap::Value& value) {
  return {value, CheckProperties(set, name, value, internal::PhpNotation(),
                                 walk.limits(), walk.TakeDiagnostics())};
}

}  // namespace

Mapper::Mapper(Registry registry, const MapperOptions& options)
    : names_(std::make_shared<internal::PhpNames>(std::move(registry))),
      classes_(std::make_shared<Classes>()),
      options_(options) {}

Mapper Mapper::WithClasses(Classes classes) const {
  Mapper mapper = *this;
  mapper.classes_ = std::make_shared<Classes>(std::move(classes));
  return mapper;
}

const Registry& Mapper::registry() const { return names_->registry(); }

Checked<unomap::Value> Mapper::ToUno(Type type, const Value& value,
                                     Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  return walk.Finish(PhpToUno(walk, *names_, *classes_, options_)
                         .Whole(DataOf(type), value, kRoot));
}

Checked<Value> Mapper::ToPhp(Type type, const unomap::Value& value,
                             Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  if (!Conforms(walk, DataOf(type), value, kRoot)) return walk.Finish<Value>();
  return walk.Finish(UnoToPhp(walk, options_, DataOf(type), value, kRoot));
}

Checked<unomap::Value> Mapper::PropertyToUno(const PropertySet& set,
                                             std::string_view name,
                                             const Value& value,
                                             Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  if (!CheckOwned(walk, registry(), set.registry().x_interface()))
    return walk.Finish<unomap::Value>();
  return Judged(
      walk, set, name,
      PhpToUno(walk, *names_, *classes_, options_).Property(set, name, value));
}

Checked<unomap::Value> Mapper::PropertiesToUno(const PropertySet& set,
                                               Type type, const Value& list,
                                               Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  if (!CheckOwned(walk, registry(), set.registry().x_interface()))
    return walk.Finish<unomap::Value>();
  return Judged(walk, set, std::nullopt,
                PhpToUno(walk, *names_, *classes_, options_)
                    .Whole(DataOf(type), list, kRoot, &set));
}

Checked<unomap::Call> Mapper::ToUno(const Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  PhpToUno mapping(walk, *names_, *classes_, options_);
  unomap::Call result = {call.method, call.phase};
  if (!CheckOwned(walk, registry(), call.method.interface_type()))
    return walk.Finish(result);
  if (call.phase == Phase::kException) {
    const Path path = CallStep(internal::kThrownStep);
    const std::vector<const Definition*> lineage =
        names_->Lineage(call.result.class_name(), *classes_);
    const Type thrown =
        lineage.empty()
            ? Type()
            : registry().FindType(lineage[0]->name).value_or(Type());
    if (thrown == Type()) {
      ReportUndeclared(walk, call.method, internal::DescribeKind(call.result),
                       path);
    } else if (CheckThrown(walk, call.method, DataOf(thrown), path)) {
      result.result = mapping.Whole(DataOf(thrown), call.result, path);
    }
    return walk.Finish(result);
  }
  const std::span<const Parameter> parameters = call.method.parameters();
  if (!CheckArgumentCount(walk, call.method, parameters.size(),
                          call.arguments.size()))
    return walk.Finish(result);
  const auto arguments =
      internal::NewArray<unomap::Value>(arena, parameters.size());
  result.arguments = arguments;
  const std::optional<PropertySet> descriptor =
      internal::DescriptorOf(registry(), call.method);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!Travels(parameters[i].direction, call.phase)) continue;
    if (descriptor && i + 1 == parameters.size()) {
      const Checked<unomap::Value> list = PropertiesToUno(
          *descriptor, parameters[i].type, call.arguments[i], arena);
      walk.Adopt(list.diagnostics(), CallStep(parameters[i].name));
      arguments[i] = *list;
    } else {
      arguments[i] =
          mapping.Whole(DataOf(parameters[i].type), call.arguments[i],
                        CallStep(parameters[i].name));
    }
  }
  if (call.phase == Phase::kReply)
    result.result = mapping.Whole(DataOf(call.method.return_type()),
                                  call.result, CallStep(internal::kReturnStep));
  return walk.Finish(result);
}

Checked<Call> Mapper::ToPhp(const unomap::Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  const bool thrown = call.phase == Phase::kException;
  const auto arguments = internal::NewArray<Value>(
      arena, thrown ? 0 : call.method.parameters().size());
  Call result = {call.method, call.phase, arguments};
  ForEachSent(walk, call,
              [&](const TypeData& type, const unomap::Value& value,
                  const Path& path, std::optional<std::size_t> index) {
                (index ? arguments[*index] : result.result) = UnoToPhp(
                    walk, options_, thrown ? internal::TypeOf(value) : type,
                    value, path);
              });
  return walk.Finish(result);
}

}  // namespace unomap::php
