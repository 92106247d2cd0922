#include "lib/remote/office/dialing_source.h"

#include <pthread.h>

#include <csignal>

#include "absl/cleanup/cleanup.h"
#include "lib/remote/access.h"
#include "lib/remote/link/lookup_scope.h"
#include "lib/remote/office/facts.h"
#include "lib/text/status.h"

namespace unomap::remote_internal {
namespace {

// The host's signal handlers must not run under a source's mutex.
thread_local bool is_dialing = false;

}  // namespace

absl::StatusOr<remote::Connection> OpenAsGuest(
    std::string_view where, const remote::ConnectionOptions& options,
    Deadline deadline) {
  // Those would run the host's callbacks, whose own children need their
  // signals.
  if (options.is_interrupted && !options.has_one_thread)
    return RemoteAccess::OpenAsGiven(where, options, deadline);
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  const absl::Cleanup restore = [&] {
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
  };
  return RemoteAccess::OpenAsGiven(where, options, deadline);
}

absl::StatusOr<std::vector<Definition>> DialingSource::Fetch(
    std::span<const std::string> names) {
  if (IsOurOwn(names)) return std::vector<Definition>();
  UNOMAP_ASSIGN_OR_RETURN(std::shared_ptr<DefinitionSource> source,
                          Source(nullptr));
  absl::StatusOr<std::vector<Definition>> found = source->Fetch(names);
  if (!absl::IsUnavailable(found.status())) return found;
  UNOMAP_ASSIGN_OR_RETURN(source, Source(source));
  return source->Fetch(names);
}

absl::StatusOr<std::vector<std::string>> DialingSource::Names() {
  return std::vector<std::string>();
}

absl::StatusOr<std::shared_ptr<DefinitionSource>> DialingSource::Source(
    const std::shared_ptr<DefinitionSource>& lost) {
  const std::lock_guard lock(mutex_);
  if (source_ != lost && source_ != nullptr) return source_;
  is_dialing = true;
  const absl::Cleanup dialed = [] { is_dialing = false; };
  remote::ConnectionOptions options;
  if (is_interrupted_)
    options.is_interrupted = [asks = is_interrupted_] {
      return !is_dialing && asks();
    };
  const Deadline deadline = std::min(LookupScope::CurrentDeadline(),
                                     DeadlineIn(options.connect_timeout));
  UNOMAP_ASSIGN_OR_RETURN(options.types, ReflectionTypes());
  UNOMAP_ASSIGN_OR_RETURN(remote::Connection second,
                          OpenAsGuest(where_, options, deadline));
  UNOMAP_ASSIGN_OR_RETURN(source_,
                          NewOfficeSource(std::move(second), deadline));
  return source_;
}

}  // namespace unomap::remote_internal
