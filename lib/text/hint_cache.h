#ifndef UNOMAP_LIB_TEXT_HINT_CACHE_H_
#define UNOMAP_LIB_TEXT_HINT_CACHE_H_

#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"

namespace unomap::text_internal {

// The hints for names that were asked for lately. Finding one takes a pass over
// all names, and a file often makes the same mistake many times. Thread-safe.
class HintCache {
 public:
  // `make` is called without the lock.
  std::string Get(std::string_view name,
                  absl::FunctionRef<std::string()> make) const;

 private:
  mutable std::mutex mutex_;
  mutable std::map<std::string, std::string, std::less<>> hints_;
};

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_HINT_CACHE_H_
