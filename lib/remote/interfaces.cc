// The interfaces that an object lists.

#include "lib/remote/invocation.h"
#include "lib/text/format.h"

namespace unomap::remote_internal {
namespace {

constexpr std::string_view kTypeProvider = "com.sun.star.lang.XTypeProvider";
// Finding the lister takes a few calls, so it pays only for more objects.
constexpr std::size_t kAskedDirectly = 16;

// The office's reflection of getTypes, or null.
ObjectPointer FindLister(Link& link, Deadline deadline) {
  remote::Handle found = RemoteAccess::HandleOf(link.root.lock());
  for (const auto& [method, name] :
       {std::pair<std::string_view, std::string_view>(
            "uno.XComponentContext::getValueByName",
            "/singletons/com.sun.star.reflection.theCoreReflection"),
        {"reflection.XIdlReflection::forName", kTypeProvider},
        {"reflection.XIdlClass::getMethod", "getTypes"}}) {
    found = Invoke(found, Cat("com.sun.star.", method), {name}, deadline);
  }
  return found.ok() ? RemoteAccess::ObjectOf(found) : nullptr;
}

// Asking the object takes two round trips, since it must first be held as an
// XTypeProvider. The office's reflection does both in one.
remote::Result AskForTypes(const ObjectPointer& object, Deadline deadline) {
  Link& link = *object->link;
  if (++link.listed_objects == kAskedDirectly)
    link.SetLister(FindLister(link, deadline));
  const remote::Handle handle = RemoteAccess::HandleOf(object);
  if (const ObjectPointer lister = link.lister()) {
    remote::Result listed = Invoke(RemoteAccess::HandleOf(lister), "invoke",
                                   {handle, List({})}, deadline);
    if (!absl::IsAborted(listed.status())) return listed;
  }
  return Invoke(handle, Cat(kTypeProvider, "::getTypes"), {}, deadline);
}

}  // namespace

absl::StatusOr<std::vector<Type>> ProvidedTypes(const ObjectPointer& object,
                                                Deadline deadline) {
  const std::shared_ptr<Facts> facts = object->KnownFacts();
  if (const std::lock_guard lock(facts->mutex); facts->listed_interfaces)
    return *facts->listed_interfaces;
  const remote::Result listed = AskForTypes(object, deadline);
  if (!listed.ok() && !absl::IsNotFound(listed.status()))
    return listed.status();
  std::vector<Type> types;
  for (const Value each : listed.value().elements()) {
    const Type type = each.TryGet<Type>().value_or(Type());
    if (type.type_class() == TypeClass::kInterface) types.push_back(type);
  }
  const std::lock_guard lock(facts->mutex);
  return *(facts->listed_interfaces = std::move(types));
}

}  // namespace unomap::remote_internal
