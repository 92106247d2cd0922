#ifndef UNOMAP_LIB_REMOTE_INVOCATION_H_
#define UNOMAP_LIB_REMOTE_INVOCATION_H_

// The steps of a call on a handle. Each may ask the object something.

#include "lib/remote/access.h"

namespace unomap::remote_internal {

// Why no call can be made on it, if so.
absl::Status RequireRemoteObject(const remote::Handle& handle);

// The method that a name probably means, without asking the object.
absl::StatusOr<std::optional<Method>> GuessMethod(const ObjectState& object,
                                                  std::string_view name);
// The one that it does mean. The object is then held as its interface.
absl::StatusOr<Method> FindMethodOf(const ObjectPointer& object,
                                    std::string_view name, Deadline deadline);

// `method`, once the object is held as its interface.
absl::StatusOr<Method> ObtainFor(const ObjectPointer& object,
                                 const Method& method, Deadline deadline);
// The interfaces that it lists. None if it does not say.
absl::StatusOr<std::vector<Type>> ProvidedTypes(const ObjectPointer& object,
                                                Deadline deadline);

// Makes the object held as `type`. False if it has no such interface.
absl::StatusOr<bool> Obtain(const ObjectPointer& object, Type type,
                            Deadline deadline);

// Obtains each object in `call` as the interface that it travels as. `exports`
// is set if one is ours. The diagnostics say which one cannot travel.
absl::StatusOr<std::vector<Diagnostic>> ObtainArguments(Link& link,
                                                        const Call& call,
                                                        Deadline deadline,
                                                        bool& exports);

// A request that is ready to be sent.
struct Prepared {
  urp::Request request;
  bool exports = false;
  std::vector<Diagnostic> warnings = {};
  // Set if it is checked: the time for questions about its outcome.
  std::optional<Deadline> review_deadline = {};
};
// Nothing if the call ends here, with `failure`.
std::optional<Prepared> Prepare(const ObjectPointer& object,
                                const Method& method,
                                const std::vector<Literal>& arguments,
                                Deadline deadline, bool may_check, Arena& arena,
                                remote::Result& failure);
remote::Result Send(const ObjectPointer& object, Prepared prepared,
                    Deadline deadline);
remote::Result Finish(const ObjectPointer& object, Prepared prepared,
                      Outcome outcome);

// All the steps. The library's own questions are not checked.
remote::Result Invoke(const remote::Handle& handle, std::string_view method,
                      const std::vector<Literal>& arguments, Deadline deadline,
                      bool may_check = false);

// The first objects are asked for by a name in place of an id. The result has
// no object if the peer has none of that name.
remote::Result ResolveName(Link& link, std::string_view name,
                           Deadline deadline);

// For a call that is given `timeout`.
Deadline DeadlineOf(const remote::Handle& handle, remote::Timeout timeout);

// What the link's checker finds in a request.
std::vector<Diagnostic> CheckOnObject(const ObjectPointer& object,
                                      const Call& request, Deadline deadline);
// Whether to explain a failure that may have been only a try.
enum class Probes {
  kPassedOver,
  kExplained,
  // For a call that has been reviewed once, and so must not count again.
  kExplainedAfterAll,
};
// What `checker` finds in the outcome of a request. `known` was found before.
std::vector<Diagnostic> ReviewOnObject(const CallChecker& checker,
                                       const ObjectPointer& object,
                                       const Call& request, const Call& reply,
                                       std::span<const Diagnostic> known,
                                       Deadline deadline, Probes probes,
                                       absl::FunctionRef<std::string()> place);
// Notes the document of the objects that a call has given, and whom they are
// like.
void Introduce(const ObjectPointer& called, const Method& method,
               std::span<const ObjectPointer> given);

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_INVOCATION_H_
