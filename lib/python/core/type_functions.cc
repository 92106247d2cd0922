// What Python asks about types, and about the values of structs.

#include "lib/dynamic/constructors.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/python/core/converter.h"
#include "lib/python/core/functions.h"
#include "lib/python/core/gil.h"
#include "lib/python/core/reader.h"
#include "lib/python/core/writer.h"

namespace unomap::python_internal {
namespace {

// With the set that has it.
template <typename T>
using Found = std::pair<const TypeSet*, T>;

absl::StatusOr<Found<Type>> FindAnyType(std::string_view name) {
  return FindInAnySet([&](const TypeSet& types) -> absl::StatusOr<Found<Type>> {
    UNOMAP_ASSIGN_OR_RETURN(const Type type, FindType(types, name));
    return Found<Type>(&types, type);
  });
}

// Any name of a failed import is tried, so a busy office is passed over.
absl::StatusOr<Found<const Definition*>> FindAnyDefinition(
    std::string_view name) {
  return FindInAnySet(
      [&](const TypeSet& types) -> absl::StatusOr<Found<const Definition*>> {
        UNOMAP_ASSIGN_OR_RETURN(const Definition* definition, WithoutGil([&] {
                                  const Guessing guessing;
                                  return types.registry().FindDefinition(name);
                                }));
        return Found<const Definition*>(&types, definition);
      });
}

Ref Kind(PyObject* const* arguments) {
  const auto found = FindAnyDefinition(TextOf(arguments[0]));
  return found.ok() ? ToPython(found->second->kind()) : None();
}

Ref Definitions(PyObject* const* /*arguments*/) {
  return TupleOf(
      TheCatalogue().of_files().registry().definitions(),
      [](const Definition* each) { return Tuple(each->name, each->kind()); });
}

Ref DescribeType(PyObject* const* arguments) {
  const Type type = OrRaise(FindAnyType(TextOf(arguments[0]))).second;
  return Tuple(
      type.name(), static_cast<int>(type.type_class()),
      TupleOf(type.bases(), [](Type each) { return ToPython(each.name()); }));
}

Ref Values(PyObject* const* arguments) {
  const Definition& definition =
      *OrRaise(FindAnyDefinition(TextOf(arguments[0]))).second;
  Ref values = NewDict();
  if (const auto* group = std::get_if<ConstantsDef>(&definition.body)) {
    for (const ConstantDef& each : group->members)
      SetItem(values, each.name,
              Writer().Write(std::visit(
                  [](auto number) { return Value::Of(number); }, each.value)));
  } else if (const auto* members = std::get_if<EnumDef>(&definition.body)) {
    for (const EnumeratorDef& each : members->members)
      SetItem(values, each.name, ToPython(each.value));
  }
  return values;
}

Ref Members(PyObject* const* arguments) {
  return TupleOf(
      OrRaise(FindAnyType(TextOf(arguments[0]))).second.members(),
      [](const Member& each) { return Tuple(each.name, each.type.name()); });
}

Ref Methods(PyObject* const* arguments) {
  return TupleOf(OrRaise(FindAnyType(TextOf(arguments[0]))).second.methods(),
                 DescribeMethod);
}

Ref Constructors(PyObject* const* arguments) {
  const auto [types, definition] =
      OrRaise(FindAnyDefinition(TextOf(arguments[0])));
  if (!Constructor::AreIn(*definition)) return Tuple();
  const Found<const Definition*> found(types, definition);
  return TupleOf(
      OrRaise(WithoutGil([&] {
        return Constructor::AllOf(found.first->registry(), *found.second);
      })),
      [](const Constructor& each) {
        return Tuple(each.name, each.parameters.size(), each.has_rest);
      });
}

Ref Default(PyObject* const* arguments) {
  const Type type = OrRaise(FindAnyType(TextOf(arguments[0]))).second;
  Arena arena;
  return Writer().Keep(type, DefaultValue(type, arena));
}

Ref ConvertAndKeep(const TypeSet& types, Type type, PyObject* value,
                   const Path& path) {
  Scratch scratch;
  Reader reader(types, scratch);
  const Writer writer([&](Type, std::string_view oid) {
    return CallPython(hooks().own, reader.ObjectOf(oid));
  });
  return writer.Keep(type, reader.Read(value, type, path));
}

Ref Convert(PyObject* const* arguments) {
  const auto [types, type] = OrRaise(FindAnyType(TextOf(arguments[0])));
  return ConvertAndKeep(*types, type, arguments[1], kRoot);
}

// Offices of two versions may differ in a struct's members.
Ref ConvertMember(PyObject* const* arguments) {
  const std::string_view name = TextOf(arguments[1]);
  const auto [types, type] = OrRaise(
      FindInAnySet([&](const TypeSet& each) -> absl::StatusOr<Found<Type>> {
        UNOMAP_ASSIGN_OR_RETURN(const Type owner,
                                FindType(each, TextOf(arguments[0])));
        const std::optional<std::size_t> index = owner.FindMember(name);
        if (!index)
          return absl::NotFoundError(
              Cat(owner.name(), " has no member ", Quote(name)));
        return Found<Type>(&each, owner.members()[*index].type);
      }));
  return ConvertAndKeep(*types, type, arguments[2], CallStep(name));
}

Ref Spell(PyObject* const* arguments) {
  return ToPython(
      SpellAsOffice(PyFloat_AsDouble(arguments[0]), arguments[1] == Py_True));
}

Ref Nearest(PyObject* const* arguments) {
  NearestName nearest(TextOf(arguments[0]));
  for (Py_ssize_t i = 0; i < PyTuple_Size(arguments[1]); ++i)
    nearest.Consider(TextOf(PyTuple_GetItem(arguments[1], i)));
  return ToPython(Printable(nearest.Hint()));
}

}  // namespace

Ref DescribeMethod(const Method& method) {
  return Tuple(method.name(), method.kind() != Method::Kind::kMethod,
               method.declaring_type().name(), method.return_type().name(),
               TupleOf(method.parameters(),
                       [](const Parameter& each) {
                         return Tuple(each.name, each.type.name(),
                                      static_cast<int>(each.direction));
                       }),
               SignatureOf(method));
}

std::vector<PyMethodDef> TypeFunctions() {
  return {Function<Kind, 1>("kind"),
          Function<Definitions, 0>("definitions"),
          Function<DescribeType, 1>("describe_type"),
          Function<Values, 1>("values"),
          Function<Members, 1>("members"),
          Function<Methods, 1>("methods"),
          Function<Constructors, 1>("constructors"),
          Function<Default, 1>("default"),
          Function<Convert, 2>("convert"),
          Function<ConvertMember, 3>("convert_member"),
          Function<Spell, 2>("spell"),
          Function<Nearest, 2>("nearest")};
}

}  // namespace unomap::python_internal
