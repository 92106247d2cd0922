#include "unomap/php_mapper.h"

#include "lib/php/mapping/mapping.h"
#include "lib/php/mapping/notation.h"
#include "lib/php/mapping/to_php.h"
#include "lib/php/mapping/to_uno.h"
#include "lib/value/rules.h"

namespace unomap::php {

using php_internal::PhpMapping;
using php_internal::PhpToUno;
using types_internal::DataOf;
using types_internal::TypeData;
using value_internal::BuildingWalk;
using value_internal::kRoot;
using value_internal::Path;

namespace {

Checked<unomap::Value> MapAndCheck(const Mapper& mapper, const PropertySet& set,
                                   office_internal::PropertyName name,
                                   Type type, const Value& value,
                                   Arena& arena) {
  BuildingWalk walk(mapper.options().limits, arena);
  const unomap::Value mapped =
      PhpMapping{walk, mapper}.Map(set, name, type, value);
  return {mapped,
          CheckProperties(set, name, mapped, php_internal::PhpNotation(),
                          walk.limits(), walk.TakeDiagnostics())};
}

}  // namespace

Mapper::Mapper(Registry registry, const MapperOptions& options)
    : names_(std::make_shared<php_internal::PhpNames>(std::move(registry))),
      classes_(std::make_shared<Classes>()),
      options_(options) {}

Mapper Mapper::WithClasses(Classes classes) const {
  Mapper mapper = *this;
  mapper.classes_ = std::make_shared<Classes>(std::move(classes));
  return mapper;
}

Mapper Mapper::WithOptions(const MapperOptions& options) const {
  Mapper mapper = *this;
  mapper.options_ = options;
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
  return walk.Finish(
      php_internal::UnoToPhp(walk, options_, DataOf(type), value, kRoot));
}

Checked<unomap::Value> Mapper::PropertyToUno(const PropertySet& set,
                                             std::string_view name,
                                             const Value& value,
                                             Arena& arena) const {
  return MapAndCheck(*this, set, name, Type(), value, arena);
}

Checked<unomap::Value> Mapper::PropertiesToUno(const PropertySet& set,
                                               Type type, const Value& list,
                                               Arena& arena) const {
  return MapAndCheck(*this, set, std::nullopt, type, list, arena);
}

Checked<unomap::Call> Mapper::ToUno(const Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  const office_internal::Book book = office_internal::OptionBook::BuiltIn();
  const unomap::Call result = PhpMapping{walk, *this}.Map(call, book);
  const std::optional<office_internal::Description> options =
      office_internal::OptionsOf(registry(), book, call.method, nullptr);
  if (!options || call.phase != Phase::kRequest) return walk.Finish(result);
  const auto knowledge =
      office_internal::Knowledge::Of(*options, walk.limits());
  const php_internal::PhpNotation notation;
  office_internal::Inspection check(knowledge, notation, nullptr,
                                    walk.TakeDiagnostics());
  CheckListArgument(check, *options, result);
  return {result, check.Finish()};
}

Checked<unomap::Call> Mapper::ToUno(const Call& call,
                                    const CallChecker& checker,
                                    CalledObject& object, Arena& arena,
                                    Checks checks) const {
  BuildingWalk walk(options_.limits, arena);
  const auto& knowledge = office_internal::Knowledge::Within(checker);
  if (!registry().Owns(checker.registry().x_interface())) {
    ReportForeignType(walk, DataOf(checker.registry().x_interface()), kRoot);
    return walk.Finish<unomap::Call>();
  }
  const unomap::Call result =
      PhpMapping{walk, *this}.Map(call, knowledge.book(), &object);
  if (checks == Checks::kTypes) return walk.Finish(result);
  const php_internal::PhpNotation notation;
  office_internal::Inspection check(knowledge, notation, &object,
                                    walk.TakeDiagnostics());
  CheckRequest(check, result);
  return {result, check.Finish()};
}

Checked<Call> Mapper::ToPhp(const unomap::Call& call, Arena& arena) const {
  BuildingWalk walk(options_.limits, arena);
  const bool thrown = call.phase == Phase::kException;
  const auto arguments = value_internal::NewArray<Value>(
      arena, thrown ? 0 : call.method.parameters().size());
  Call result = {call.method, call.phase, arguments};
  ForEachSent(
      walk, call,
      [&](const TypeData& type, const unomap::Value& value, const Path& path,
          std::optional<std::size_t> index) {
        (index ? arguments[*index] : result.result) = php_internal::UnoToPhp(
            walk, options_, thrown ? value_internal::TypeOf(value) : type,
            value, path);
      });
  return walk.Finish(result);
}

}  // namespace unomap::php
