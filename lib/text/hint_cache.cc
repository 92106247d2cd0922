#include "lib/text/hint_cache.h"

namespace unomap::text_internal {

std::string HintCache::Get(std::string_view name,
                           absl::FunctionRef<std::string()> make) const {
  // Names may come from the wire, so both their size and count are bounded.
  constexpr std::size_t kLongestKept = 256;
  constexpr std::size_t kMostKept = 4096;
  if (name.size() > kLongestKept) return make();
  std::unique_lock lock(mutex_);
  if (const auto known = hints_.find(name); known != hints_.end())
    return known->second;
  lock.unlock();
  std::string hint = make();
  lock.lock();
  if (hints_.size() == kMostKept) hints_.clear();
  hints_.emplace(name, hint);
  return hint;
}

}  // namespace unomap::text_internal
