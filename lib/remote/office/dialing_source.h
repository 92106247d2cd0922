#ifndef UNOMAP_LIB_REMOTE_OFFICE_DIALING_SOURCE_H_
#define UNOMAP_LIB_REMOTE_OFFICE_DIALING_SOURCE_H_

// For a library that lives in another language's process.

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "lib/remote/link/deadline.h"
#include "unomap/remote.h"

namespace unomap::remote_internal {

// RemoteAccess::OpenAsGiven, with threads that leave all signals to the host's.
// A host that has threads, and polls for its signals, needs none of that.
absl::StatusOr<remote::Connection> OpenAsGuest(
    std::string_view where, const remote::ConnectionOptions& options,
    Deadline deadline);

// The checks look for services of their own, which no office has.
inline bool IsOurOwn(std::span<const std::string> names) {
  return names.size() == 1 && names[0].starts_with("unomap.");
}

// The types of the office at one address. Most programs lack no type, so it
// connects only when asked, and again if that office was lost meanwhile.
class DialingSource : public DefinitionSource {
 public:
  // `is_interrupted` is as in ConnectionOptions.
  explicit DialingSource(std::string where,
                         std::function<bool()> is_interrupted = {})
      : where_(std::move(where)), is_interrupted_(std::move(is_interrupted)) {}

  absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) override;
  // None. Listing an office's types takes seconds, and serves only hints.
  absl::StatusOr<std::vector<std::string>> Names() override;

 private:
  // `lost` is the one that has failed, or null.
  absl::StatusOr<std::shared_ptr<DefinitionSource>> Source(
      const std::shared_ptr<DefinitionSource>& lost);

  const std::string where_;
  const std::function<bool()> is_interrupted_;
  std::mutex mutex_;
  std::shared_ptr<DefinitionSource> source_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_OFFICE_DIALING_SOURCE_H_
