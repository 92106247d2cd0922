#include "lib/dynamic/calls.h"

#include "lib/remote/access.h"

namespace unomap::dynamic_internal {

Reply Reply::Failure(absl::Status status) {
  return {Method(), RemoteAccess::Failure(std::move(status))};
}

Literal LiteralOf(const Key& key) {
  return std::visit([](auto plain) { return Literal(plain); }, key);
}

Reply CallNamed(const LiveObject& object, std::string_view method, Caller call,
                std::optional<Key> key, bool takes_value) {
  const std::span<const Method> found = object.cls.MethodsNamed(method);
  if (found.empty()) return Reply::Failure(object.cls.NoSuchMethod(method));
  return call({found.front(), key, takes_value});
}

remote::Result Ask(const LiveObject& object, const Step& step) {
  std::vector<Literal> arguments;
  if (step.key) arguments.push_back(LiteralOf(*step.key));
  return object.handle.Invoke(step.method, arguments,
                              TimeUntil(object.deadline));
}

remote::Result AskNamed(const LiveObject& object, std::string_view method,
                        std::optional<Key> key) {
  const auto call = PlainCaller(object);
  return CallNamed(object, method, call, key).result;
}

}  // namespace unomap::dynamic_internal
