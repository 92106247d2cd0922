#ifndef UNOMAP_LIB_PYTHON_CORE_GIL_H_
#define UNOMAP_LIB_PYTHON_CORE_GIL_H_

// Letting go of the GIL for a wait, and taking it for a callback.

#include <chrono>

#include "lib/python/core/object.h"

namespace unomap::python_internal {

// One stretch of a thread's work without the GIL.
class Wait {
 public:
  // For ConnectionOptions::is_interrupted. It runs Python's signal handlers.
  static bool IsInterrupted();

  template <typename Work>
  auto Run(Work work) {
    auto result = [&] {
      const Released released(*this);
      return work();
    }();
    if (interruption_.get() != nullptr) Raise(interruption_);
    return result;
  }

  // Ends it soon, and then raises that. It needs the GIL.
  void Interrupt(Ref exception) { interruption_ = std::move(exception); }

 private:
  class Released {
   public:
    explicit Released(Wait& wait);
    Released(const Released&) = delete;
    Released& operator=(const Released&) = delete;
    ~Released();

   private:
    PyThreadState* const state_;
  };

  const std::chrono::steady_clock::time_point start_ =
      std::chrono::steady_clock::now();
  Ref interruption_;
};

template <typename Work>
auto WithoutGil(Work work) {
  if constexpr (std::is_void_v<decltype(work())>) {
    Wait().Run([&] { return work(), true; });
  } else {
    return Wait().Run(work);
  }
}

// Holds the GIL, on any thread. It fails only on a thread of a connection's
// own, once the script has ended.
class WithGil {
 public:
  WithGil();
  WithGil(const WithGil&) = delete;
  WithGil& operator=(const WithGil&) = delete;
  ~WithGil();

  explicit operator bool() const { return is_held_; }
  // What this thread is in the middle of, or null.
  Wait* wait() const { return wait_; }

 private:
  Wait* const wait_;
  bool is_held_ = false;
  PyGILState_STATE state_ = PyGILState_UNLOCKED;
};

// For the script's end. From then on the connections' threads keep out.
void ShutOutOtherThreads();
// For the child of a fork, which has none of them.
void ForgetOtherThreads();

// Whether this thread must nest no deeper. Python counts only its own frames.
bool IsStackLow();

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_GIL_H_
