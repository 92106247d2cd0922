#ifndef UNOMAP_LIB_DYNAMIC_SESSION_H_
#define UNOMAP_LIB_DYNAMIC_SESSION_H_

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "lib/dynamic/calls.h"
#include "lib/dynamic/catalogue.h"
#include "lib/dynamic/exports.h"
#include "lib/office/calls/expectation.h"
#include "lib/office/outcomes/loose_ends.h"
#include "lib/remote/invocation.h"
#include "lib/remote/link/objects.h"

namespace unomap::dynamic_internal {

struct SessionOptions {
  // For each exchange with the office, and for reaching it.
  remote::Timeout timeout = {};
  // If false, values are held against their types alone.
  bool checks = true;
  std::vector<std::string> option_files = {};
  // These two are as in ConnectionOptions.
  bool has_one_thread = false;
  std::function<bool()> is_interrupted = {};
  // Where the script is, such as "a.php:3", for a finding that comes later.
  std::function<std::string()> place = {};
};

// A script's connection to an office, with its types and its checker. In the
// child of a fork each call fails, and the connection is left alone.
// Thread-safe.
class OfficeSession {
 public:
  // Turns a language's arguments into a request, guided by the object. If
  // `checks` is set, it goes on to the checker's checks.
  using Mapping = absl::FunctionRef<Checked<Call>(
      const CallChecker& checker, CalledObject& object, bool checks)>;

  // The catalogue must outlive it.
  static absl::StatusOr<ReachedOffice> Reach(Catalogue& catalogue,
                                             const std::string& where,
                                             const SessionOptions& options);
  // Fails if an option file does not load.
  static absl::StatusOr<std::unique_ptr<OfficeSession>> Open(
      ReachedOffice office, const SessionOptions& options);
  OfficeSession(ReachedOffice office, CallChecker checker,
                const SessionOptions& options);

  const remote::Connection& connection() const { return office_.connection; }
  const TypeSet& types() const { return *office_.types; }
  Exports& exports() { return exports_; }

  // Maps and checks a call, sends it unless it has an error, and explains its
  // outcome. `map` may run more than once, and may throw.
  Reply Invoke(const remote::Handle& object, const Method& method, Mapping map);

  // For a language that sends a request whatever is wrong with it.
  struct Sending {
    const Call& request;
    const Notation& notation;
    // Gets what the check finds beforehand, if anything. It may throw.
    absl::FunctionRef<void(std::span<const Diagnostic>)> warn;
    // Null, or held as an XCurrentContext.
    remote::Handle current_context = {};
  };
  // The reply has only the findings that come later.
  Reply Send(const remote::Handle& object, const Sending& sending);
  // What an argument should be, if it is or holds options or a struct. `name`
  // is the first argument's text, and `subject` that of its SubjectOfOptions.
  Expected ExpectArgument(const remote::Handle& object, const Method& method,
                          std::size_t index, std::string_view name,
                          std::string_view subject);

  // One that the office hands out by name. It has no object if there is none.
  remote::Result Resolve(std::string_view name) const;
  // This connection's handle for an object of another connection. It has no
  // object unless both go to one office.
  remote::Result Adopt(const remote::Handle& object) const;

  // The findings about earlier calls that have fallen due, such as for a copy
  // that is released. Once the session is closed or the script ends, all have.
  std::vector<LooseEnd> TakeLooseEnds(bool script_ends = false);

  // Whether its office is still asked for the types that the catalogue lacks.
  bool lends_types() const;
  // For a connection that is lost.
  void StopLendingTypes();
  // It waits for no callback on another thread, which may itself be waiting.
  void Close();

 private:
  absl::StatusOr<CallChecker> CheckerFor(const Method& method);
  Link& link() const;
  // Adds to the findings what `reply` shows. `known` was found before.
  void Review(const CallChecker& checker, const ObjectPointer& called,
              const Call& request, std::span<const Diagnostic> known,
              Deadline deadline, remote_internal::Probes probes,
              Reply& reply) const;

  ReachedOffice office_;
  const bool checks_;
  const bool has_one_thread_;
  const std::function<std::string()> place_;
  Exports exports_;

  // Guards the rest, and the office's source.
  mutable std::mutex mutex_;
  CallChecker checker_;
  bool has_own_filters_ = false;
};

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_SESSION_H_
