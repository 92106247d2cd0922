#ifndef UNOMAP_LIB_REMOTE_LINK_PROCESS_MARK_H_
#define UNOMAP_LIB_REMOTE_LINK_PROCESS_MARK_H_

#include <pthread.h>

#include <atomic>

namespace unomap::remote_internal {

// Tells the process that made it from the child of a fork. That child has a
// copy of each object, but not its threads, and a lock may stay locked for
// ever.
class ProcessMark {
 public:
  ProcessMark() {
    [[maybe_unused]] static const int registered =
        pthread_atfork(nullptr, nullptr, [] { ++forks_; });
  }

  // It makes no system call.
  bool is_inherited() const { return made_after_ != forks_; }

 private:
  static inline std::atomic<unsigned> forks_ = 0;
  unsigned made_after_ = forks_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_PROCESS_MARK_H_
