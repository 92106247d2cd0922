#include "lib/dynamic/constructors.h"

#include "lib/dynamic/wording.h"
#include "lib/remote/invocation.h"

namespace unomap::dynamic_internal {
namespace {

constexpr std::string_view kContext = "com.sun.star.uno.XComponentContext::";
constexpr std::string_view kFactory =
    "com.sun.star.lang.XMultiComponentFactory::";

}  // namespace

remote::Result Construct(const Constructor& constructor,
                         const remote::Handle& context,
                         const std::vector<Literal>& arguments) {
  const Definition* const owner = constructor.owner;
  const Deadline deadline = DeadlineOf(context, {});
  const auto* service = std::get_if<InterfaceServiceDef>(&owner->body);
  remote::Result made =
      service == nullptr
          ? Invoke(context, Cat(kContext, "getValueByName"),
                   {"/singletons/" + owner->name}, deadline)
          : Invoke(context, Cat(kContext, "getServiceManager"), {}, deadline);
  if (service != nullptr) {
    made = service->default_constructor
               ? Invoke(made, Cat(kFactory, "createInstanceWithContext"),
                        {owner->name, context}, deadline)
               : Invoke(made,
                        Cat(kFactory, "createInstanceWithArgumentsAndContext"),
                        {owner->name, List(arguments), context}, deadline);
  }
  const absl::StatusOr<bool> is_one =
      made.Is(constructor.gives.name(), TimeUntil(deadline));
  if (!made.ok() || is_one.value_or(false)) return made;
  return RemoteAccess::Failure(
      !is_one.ok()
          ? is_one.status()
          : absl::NotFoundError(WithHint(
                Cat("the office has no ", owner->kind(), " ", owner->name),
                "install the part of the office that has it")));
}

}  // namespace unomap::dynamic_internal
