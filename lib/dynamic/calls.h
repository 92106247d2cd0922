#ifndef UNOMAP_LIB_DYNAMIC_CALLS_H_
#define UNOMAP_LIB_DYNAMIC_CALLS_H_

// How this layer and a language share the work of a call. The layer decides
// what is to be called, and the language supplies its own value.

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "absl/functional/function_ref.h"
#include "lib/dynamic/classes.h"

namespace unomap::dynamic_internal {

// An index, or the name of a property, an element or some cells.
using Key = std::variant<std::int64_t, std::string_view>;

// A call with the key, if any, and then with the value that is being assigned.
struct Step {
  Method method;
  std::optional<Key> key = {};
  bool takes_value = false;
};

struct Reply {
  // No call could be made, or its answer is not the language's concern.
  static Reply Failure(absl::Status status);

  // The method that has given it, if one has.
  Method method;
  remote::Result result;
  // The check's warnings, or what may explain the office's exception.
  std::vector<Diagnostic> findings = {};
  // Whether the call may have been the program's way to learn just that, so
  // that the findings belong in its exception alone.
  bool may_be_probe = false;
};

using Caller = absl::FunctionRef<Reply(const Step&)>;

// The first method of that name, or else kNotFound.
Reply CallNamed(const LiveObject& object, std::string_view method, Caller call,
                std::optional<Key> key = {}, bool takes_value = false);
// For a step that takes no value, so that no language is needed.
remote::Result Ask(const LiveObject& object, const Step& step);
// A Caller for such steps.
inline auto PlainCaller(const LiveObject& object) {
  return [&object](const Step& step) {
    return Reply{step.method, Ask(object, step)};
  };
}
remote::Result AskNamed(const LiveObject& object, std::string_view method,
                        std::optional<Key> key = {});

Literal LiteralOf(const Key& key);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_CALLS_H_
