#ifndef UNOMAP_LIB_REMOTE_LINK_LOOKUP_SCOPE_H_
#define UNOMAP_LIB_REMOTE_LINK_LOOKUP_SCOPE_H_

#include <mutex>
#include <utility>

#include "lib/remote/link/deadline.h"

namespace unomap::remote_internal {

// Tells the source that fetches types on this thread what a registry has no
// arguments for: how long it may wait, and which lock to let go of meanwhile.
class LookupScope {
 public:
  using Lock = std::unique_lock<std::mutex>;

  // Lets go of the current scope's lock, if it has one.
  class Unlocked {
   public:
    Unlocked() : lock_(current_ != nullptr ? current_->lock_ : nullptr) {
      if (lock_ != nullptr) lock_->unlock();
    }
    Unlocked(const Unlocked&) = delete;
    Unlocked& operator=(const Unlocked&) = delete;
    ~Unlocked() {
      if (lock_ != nullptr) lock_->lock();
    }

   private:
    Lock* lock_;
  };

  explicit LookupScope(Deadline deadline, Lock* lock = nullptr)
      : deadline_(deadline),
        lock_(lock),
        outer_(std::exchange(current_, this)) {}
  LookupScope(const LookupScope&) = delete;
  LookupScope& operator=(const LookupScope&) = delete;
  ~LookupScope() { current_ = outer_; }

  static Deadline CurrentDeadline() {
    return current_ != nullptr ? current_->deadline_ : kNever;
  }

  // Whether a link is reading a message, which cannot be taken up again.
  static bool IsWithinMessage() {
    return current_ != nullptr && current_->lock_ != nullptr;
  }

 private:
  static inline thread_local const LookupScope* current_ = nullptr;
  Deadline deadline_;
  Lock* lock_;
  const LookupScope* outer_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_LOOKUP_SCOPE_H_
