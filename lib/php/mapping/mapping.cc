#include "lib/php/mapping/mapping.h"

#include "lib/php/mapping/to_uno.h"
#include "lib/value/rules.h"

namespace unomap::php_internal {
namespace {

bool CheckOwned(BuildingWalk& walk, const Registry& registry, Type type) {
  if (!registry.Owns(type)) ReportForeignType(walk, DataOf(type), kRoot);
  return walk.ok();
}

}  // namespace

Value PhpMapping::Map(const PropertySet& set, PropertyName name, Type type,
                      const php::Value& value) const {
  if (!CheckOwned(walk, mapper.registry(), set.registry().x_interface()))
    return {};
  PhpToUno mapping(walk, *mapper.names_, *mapper.classes_, mapper.options_);
  return name ? mapping.Property(set, *name, value)
              : mapping.Whole(DataOf(type), value, kRoot, &set);
}

Call PhpMapping::Map(const php::Call& call, const Book& book,
                     CalledObject* object) const {
  const Registry& registry = mapper.registry();
  PhpToUno mapping(walk, *mapper.names_, *mapper.classes_, mapper.options_);
  Call result = {call.method, call.phase};
  if (!CheckOwned(walk, registry, call.method.interface_type())) return result;
  if (call.phase == Phase::kException) {
    const Path path = CallStep(kThrownStep);
    const std::vector<const Definition*> lineage =
        mapper.names_->Lineage(call.result.class_name(), *mapper.classes_);
    const Type thrown =
        lineage.empty() ? Type()
                        : registry.FindType(lineage[0]->name).value_or(Type());
    if (thrown == Type()) {
      ReportUndeclared(walk, call.method, DescribeKind(call.result), path);
    } else if (CheckThrown(walk, call.method, DataOf(thrown), path)) {
      result.result = mapping.Whole(DataOf(thrown), call.result, path);
    }
    return result;
  }
  const std::span<const Parameter> parameters = call.method.parameters();
  if (!CheckArgumentCount(walk, call.method, parameters.size(),
                          call.arguments.size()))
    return result;
  const auto arguments = NewArray<Value>(walk.arena(), parameters.size());
  result.arguments = arguments;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!Travels(parameters[i].direction, call.phase)) continue;
    arguments[i] = mapping.Argument(
        call, i, book, call.phase == Phase::kRequest ? object : nullptr);
  }
  if (call.phase == Phase::kReply)
    result.result = mapping.Whole(DataOf(call.method.return_type()),
                                  call.result, CallStep(kReturnStep));
  return result;
}

}  // namespace unomap::php_internal
