#include "lib/python/core/gil.h"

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
  if (OrPark(PyErr_CheckSignals) == 0) return false;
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

void ForgetOtherThreads() { entering = 0; }

}  // namespace unomap::python_internal
