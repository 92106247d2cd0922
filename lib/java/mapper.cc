// The mapping of calls, and the entry points to the walks over values.

#include "lib/java/reports.h"
#include "lib/java/to_java.h"
#include "lib/java/to_uno.h"
#include "lib/value/rules.h"
#include "unomap/java_mapper.h"

namespace unomap {
namespace java_internal {
namespace {

AnyStyle StyleOf(const java::MapperOptions& options) {
  return options.wrap_any ? AnyStyle::kWrapped : AnyStyle::kShortcut;
}

bool CheckOwned(Walk& walk, MappedClasses& classes, const Method& method) {
  const TypeData& type = DataOf(method.interface_type());
  if (classes.registry.Owns(HandleOf(type))) return true;
  ReportForeignType(walk, type, kRoot);
  return false;
}

const ClassData& DeclaredClass(MappedClasses& classes,
                               const Parameter& parameter) {
  return *classes.Of(DataOf(parameter.type)).declared;
}

// Element 0 of the holder, or null if it is no good.
std::byte* HolderSlot(Walk& walk, MappedClasses& classes,
                      const Parameter& parameter, const java::Value& argument) {
  const ClassData& holder = classes.ArrayOf(DeclaredClass(classes, parameter));
  if (ClassOf(argument) == &holder && argument.size() > 0) {
    return LoadElements(PayloadOf(argument)).slots;
  }
  ReportBadHolder(walk, parameter, holder, argument, CallStep(parameter.name));
  return nullptr;
}

Value ThrownToUno(BuildingWalk& walk, MappedClasses& classes,
                  const java::Call& call) {
  const Path path = CallStep(kThrownStep);
  const ClassData* cls = ClassOf(call.result);
  if (cls == nullptr) {
    walk.Error(Rule::kNullValue, path, "what is thrown cannot be null",
               "throw a com.sun.star.uno.RuntimeException");
    return {};
  }
  const TypeData* type = cls->kind == ClassKind::kCompound ? cls->uno : nullptr;
  if (cls->kind == ClassKind::kAny) {
    type = ResolvedType(AnyOf(call.result).type);
  } else if (type == nullptr) {
    ReportUndeclared(walk, call.method, cls->name, path);
    return {};
  }
  if (type != nullptr && !CheckThrown(walk, call.method, *type, path))
    return {};
  return MapToUno(walk, classes, SimpleType(TypeClass::kAny), call.result,
                  path);
}

}  // namespace

Call MapToUno(BuildingWalk& walk, MappedClasses& classes,
              const java::Call& call) {
  Call result = {call.method, call.phase};
  if (!CheckOwned(walk, classes, call.method)) return result;
  if (call.phase == Phase::kException) {
    result.result = ThrownToUno(walk, classes, call);
    return result;
  }
  const std::span<const Parameter> parameters = call.method.parameters();
  if (!CheckArgumentCount(walk, call.method, parameters.size(),
                          call.arguments.size())) {
    return result;
  }
  const auto arguments = NewArray<Value>(walk.arena(), parameters.size());
  result.arguments = arguments;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const Parameter& parameter = parameters[i];
    java::Value argument = call.arguments[i];
    if (parameter.direction != Direction::kIn) {
      const std::byte* slot = HolderSlot(walk, classes, parameter, argument);
      if (slot == nullptr) continue;
      argument = LoadSlot(DeclaredClass(classes, parameter), slot);
    }
    if (!Travels(parameter.direction, call.phase)) continue;
    arguments[i] = MapToUno(walk, classes, DataOf(parameter.type), argument,
                            CallStep(parameter.name));
  }
  if (call.phase == Phase::kReply) {
    result.result = MapToUno(walk, classes, DataOf(call.method.return_type()),
                             call.result, CallStep(kReturnStep));
  }
  return result;
}

}  // namespace java_internal

namespace java {

using java_internal::CheckOwned;
using java_internal::ClassData;
using java_internal::DataOf;
using java_internal::DeclaredClass;
using java_internal::HolderSlot;
using java_internal::MappedBy;
using java_internal::MappedClasses;
using java_internal::StyleOf;
using types_internal::TypeData;
using value_internal::BuildingWalk;
using value_internal::kRoot;
using value_internal::Path;

Checked<unomap::Value> Mapper::ToUno(Type type, const Value& value,
                                     Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  return walk.Finish(
      MapToUno(walk, MappedBy(loader_), DataOf(type), value, kRoot));
}

Checked<Value> Mapper::ToJava(Type type, const unomap::Value& value,
                              Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  if (!Conforms(walk, DataOf(type), value, kRoot)) return walk.Finish<Value>();
  return walk.Finish(MapToJava(walk, MappedBy(loader_), StyleOf(options_),
                               DataOf(type), value, kRoot));
}

Checked<unomap::Call> Mapper::ToUno(const Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  return walk.Finish(MapToUno(walk, MappedBy(loader_), call));
}

Checked<Call> Mapper::ToJava(const unomap::Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  MappedClasses& classes = MappedBy(loader_);
  Call result = {call.method, call.phase};
  if (!CheckOwned(walk, classes, call.method)) return walk.Finish(result);
  const bool thrown = call.phase == Phase::kException;
  const std::span<const Parameter> parameters =
      thrown ? std::span<const Parameter>() : call.method.parameters();
  const auto arguments =
      value_internal::NewArray<Value>(arena, parameters.size());
  result.arguments = arguments;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const ClassData& declared = DeclaredClass(classes, parameters[i]);
    if (parameters[i].direction != Direction::kIn) {
      arguments[i] = *Heap(loader_, arena)
                          .NewArray(HandleOf(classes.ArrayOf(declared)), 1);
    } else if (declared.box != nullptr) {
      Reclass(arguments[i], *declared.box);
    }
  }
  ForEachSent(walk, call,
              [&](const TypeData& type, const unomap::Value& value,
                  const Path& path, std::optional<std::size_t> index) {
                const Value mapped = MapToJava(
                    walk, classes, StyleOf(options_),
                    thrown ? value_internal::TypeOf(value) : type, value, path);
                if (!index) {
                  result.result = mapped;
                } else if (parameters[*index].direction == Direction::kIn) {
                  arguments[*index] = mapped;
                } else {
                  StoreSlot(DeclaredClass(classes, parameters[*index]), mapped,
                            types_internal::LoadElements(
                                java_internal::PayloadOf(arguments[*index]))
                                .slots);
                }
              });
  return walk.Finish(result);
}

Checked<Value> Mapper::DeliverReply(const unomap::Call& reply,
                                    std::span<const Value> arguments,
                                    Arena& arena) const {
  value_internal::Walk walk(options_.limits);
  if (reply.phase == Phase::kRequest) {
    walk.Error(Rule::kBadArguments, kRoot, "a request is not a reply",
               "map a request with ToJava");
    return walk.Finish<Value>();
  }
  const Checked<Call> mapped = ToJava(reply, arena);
  walk.Adopt(mapped.diagnostics());
  const std::span<const Parameter> parameters = reply.method.parameters();
  if (!walk.ok() || reply.phase == Phase::kException ||
      !CheckArgumentCount(walk, reply.method, parameters.size(),
                          arguments.size())) {
    return walk.Finish(mapped->result);
  }
  MappedClasses& classes = MappedBy(loader_);
  for (const bool store : {false, true}) {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].direction == Direction::kIn) continue;
      std::byte* slot = HolderSlot(walk, classes, parameters[i], arguments[i]);
      if (!store) continue;
      StoreSlot(DeclaredClass(classes, parameters[i]),
                *mapped->arguments[i].GetElement(0), slot);
    }
    if (!walk.ok()) break;
  }
  return walk.Finish(mapped->result);
}

}  // namespace java
}  // namespace unomap
