// From a method's name to an interface that the object is held as.

#include <algorithm>

#include "lib/remote/invocation.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/type_table.h"

namespace unomap::remote_internal {
namespace {

bool IsQualified(std::string_view name) { return name.find(':') != name.npos; }

Type FirstTypeOf(const ObjectState& object) {
  const std::lock_guard lock(object.mutex);
  return object.held.front();
}

absl::Status NoSuchMethod(const ObjectState& object, std::vector<Type> types,
                          std::string_view name) {
  types.push_back(FirstTypeOf(object));
  NearestName nearest(name);
  for (const Type type : types) {
    for (const Method& each : type.methods()) nearest.Consider(each.name());
  }
  return absl::NotFoundError(
      WithHint(Cat("the object lists no interface with a method ", Quote(name)),
               nearest.best().empty() ? "if it has one, write Interface::method"
                                      : nearest.Hint()));
}

absl::StatusOr<Method> SearchProvidedTypes(const ObjectPointer& object,
                                           std::string_view name,
                                           Deadline deadline) {
  UNOMAP_ASSIGN_OR_RETURN(const std::vector<Type> types,
                          ProvidedTypes(object, deadline));
  std::optional<Method> found;
  for (const Type type : types) {
    const std::optional<Method> method = type.FindMethod(name);
    if (!method ||
        (found && found->declaring_type() == method->declaring_type()))
      continue;
    if (found) {
      return absl::InvalidArgumentError(
          WithHint(Cat("the object has more than one method ", name),
                   Cat("write ", found->declaring_type().name(), "::", name,
                       ", or ", method->declaring_type().name(), "::", name)));
    }
    found = method->declaring_type().FindMethod(name);
  }
  if (!found) return NoSuchMethod(*object, types, name);
  const Type first = FirstTypeOf(*object);
  const std::lock_guard lock(object->link->meanings_mutex);
  return object->link->meanings[{first, found->name()}] = *found;
}

}  // namespace

absl::StatusOr<bool> Obtain(const ObjectPointer& object, Type type,
                            Deadline deadline) {
  if (object->IsUsableAs(type)) return true;
  if (object->handler) return false;
  const Value wanted = Value::Of(type);
  const remote::Result answer =
      Send(object, {{object->oid, QueryFor(object->link->types(), wanted)}},
           deadline);
  UNOMAP_RETURN_IF_ERROR(answer.status());
  return object->IsHeldAs(type);
}

absl::StatusOr<std::optional<Method>> GuessMethod(const ObjectState& object,
                                                  std::string_view name) {
  Link& link = *object.link;
  if (IsQualified(name)) return link.types().FindMethod(name);
  {
    const std::lock_guard lock(object.mutex);
    for (const Type type : object.held) {
      if (const std::optional<Method> method = type.FindMethod(name))
        return method;
    }
  }
  const Type first = FirstTypeOf(object);
  const std::lock_guard lock(link.meanings_mutex);
  const auto found = link.meanings.find({first, name});
  if (found == link.meanings.end()) return std::nullopt;
  return found->second;
}

absl::StatusOr<Method> FindMethodOf(const ObjectPointer& object,
                                    std::string_view name, Deadline deadline) {
  UNOMAP_ASSIGN_OR_RETURN(std::optional<Method> method,
                          GuessMethod(*object, name));
  if (method) {
    absl::StatusOr<Method> obtained = ObtainFor(object, *method, deadline);
    if (IsQualified(name) || !absl::IsNotFound(obtained.status()))
      return obtained;
  }
  UNOMAP_ASSIGN_OR_RETURN(method, SearchProvidedTypes(object, name, deadline));
  return ObtainFor(object, *method, deadline);
}

absl::StatusOr<Method> ObtainFor(const ObjectPointer& object,
                                 const Method& method, Deadline deadline) {
  const Type type = method.interface_type();
  const Registry& types = object->link->types();
  if (type == Type() || !types.Owns(type)) {
    if (type == Type() || !TypeAccess::Table(types).is_overlay())
      return absl::InvalidArgumentError(
          "the method is not one of the connection's types");
    // The office defines that interface otherwise.
    UNOMAP_ASSIGN_OR_RETURN(
        const Method own,
        types.FindMethod(Cat(type.name(), "::", method.name())));
    return ObtainFor(object, own, deadline);
  }
  UNOMAP_ASSIGN_OR_RETURN(const bool has, Obtain(object, type, deadline));
  if (has) return method;
  return absl::NotFoundError(Cat("the object has no interface ", type.name()));
}

}  // namespace unomap::remote_internal
