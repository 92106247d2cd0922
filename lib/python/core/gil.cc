#include "lib/python/core/gil.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <thread>

namespace unomap::python_internal {
namespace {

// Null while the thread has the GIL, and on a thread that is not Python's.
thread_local Wait* current_wait = nullptr;
thread_local bool has_shut_out = false;
std::atomic<bool> is_shut = false;
// The threads that have found it open, and wait for the GIL.
std::atomic<int> entering = 0;
// The GIL guards it.
unsigned forks = 0;

}  // namespace

Wait::Released::Released(Wait& wait) : state_(PyEval_SaveThread()) {
  current_wait = &wait;
}

Wait::Released::~Released() {
  current_wait = nullptr;
  OrPark([&] { PyEval_RestoreThread(state_); });
}

bool Wait::IsInterrupted() {
  // Most waits are shorter, and a signal can bide their end.
  constexpr std::chrono::milliseconds kShort(20);
  Wait* const wait = current_wait;
  if (wait == nullptr) return false;
  if (wait->interruption_.get() != nullptr) return true;
  if (std::chrono::steady_clock::now() - wait->start_ < kShort) return false;
  const WithGil gil;
  const unsigned before = forks;
  if (OrPark(PyErr_CheckSignals) == 0) {
    if (forks == before) return false;
    PyErr_SetString(
        PyExc_InterruptedError,
        "a signal's handler has forked, and the call is the parent's");
  }
  wait->Interrupt(TakeException());
  return true;
}

WithGil::WithGil() : wait_(std::exchange(current_wait, nullptr)) {
  ++entering;
  // A script's own thread may go on, say for a __del__ that calls the office.
  is_held_ = !is_shut || ((wait_ != nullptr || has_shut_out) &&
                          (has_shut_out || Py_IsInitialized() != 0));
  if (is_held_) state_ = OrPark(PyGILState_Ensure);
  --entering;
  if (!is_held_ && wait_ != nullptr) Park();
}

WithGil::~WithGil() {
  if (is_held_) OrPark([&] { PyGILState_Release(state_); });
  current_wait = wait_;
}

void ShutOutOtherThreads() {
  has_shut_out = is_shut = true;
  WithoutGil([] {
    while (entering > 0) std::this_thread::yield();
  });
}

void ForgetOtherThreads() {
  entering = 0;
  ++forks;
}

bool IsStackLow() {
  // What one more callback may need. A small stack keeps half of itself.
  static constexpr std::size_t kReserve = 512 << 10;
  thread_local const std::uintptr_t lowest = [] {
    pthread_attr_t attributes;
    void* start = nullptr;
    std::size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
      pthread_attr_getstack(&attributes, &start, &size);
      pthread_attr_destroy(&attributes);
    }
    return reinterpret_cast<std::uintptr_t>(start) +
           std::min(kReserve, size / 2);
  }();
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < lowest;
}

}  // namespace unomap::python_internal
