#ifndef UNOMAP_LIB_TAP_SERVER_LISTENER_H_
#define UNOMAP_LIB_TAP_SERVER_LISTENER_H_

#include <chrono>
#include <optional>
#include <vector>

#include "lib/remote/link/where.h"
#include "unomap/internal/layers.h"

namespace unomap::tap_internal {

// The sockets on which clients come: one for each address of a host, or a pipe
// that only this user can open.
class Listener {
 public:
  explicit Listener(Where where) : where_(std::move(where)) {}
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  ~Listener() { Close(); }

  // Takes the address. Clients are refused until Listen.
  absl::Status Bind();
  absl::Status Listen();
  void Close();

  // Whether other machines may reach it.
  bool is_public() const { return is_public_; }
  // Nothing if no client has come in time, or a signal has.
  std::optional<FileDescriptor> Accept(std::chrono::milliseconds timeout);

 private:
  absl::Status BindPipe();
  absl::Status BindHost();

  const Where where_;
  std::vector<FileDescriptor> sockets_;
  bool is_public_ = false;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_SERVER_LISTENER_H_
