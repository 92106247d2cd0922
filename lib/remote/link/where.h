#ifndef UNOMAP_LIB_REMOTE_LINK_WHERE_H_
#define UNOMAP_LIB_REMOTE_LINK_WHERE_H_

#include <sys/socket.h>

#include <cerrno>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/remote/link/deadline.h"

namespace unomap::remote_internal {

inline constexpr std::string_view kContextName = "StarOffice.ComponentContext";

// Where an office listens.
struct Where {
  // Takes each form that Connection::Open does.
  static absl::StatusOr<Where> Parse(std::string_view text);

  // A pipe's name, or else a host and a port.
  std::string pipe = {};
  std::string host = "localhost";
  int port = 0;
  // The name of the first object.
  std::string object = std::string(kContextName);
};

// Owns a file descriptor.
class FileDescriptor {
 public:
  explicit FileDescriptor(int number = -1) : number_(number) {}
  FileDescriptor(FileDescriptor&& other) noexcept
      : number_(std::exchange(other.number_, -1)) {}
  FileDescriptor& operator=(FileDescriptor&&) = delete;
  ~FileDescriptor();

  int get() const { return number_; }

 private:
  int number_;
};

// The Unix socket behind a pipe, where an office of this process would make it.
std::string PathOfPipe(std::string_view name);
// Whether that is a Unix socket on which nobody listens.
bool IsAbandoned(const std::string& path);

struct SocketAddress {
  const sockaddr* get() const {
    return reinterpret_cast<const sockaddr*>(&storage);
  }

  sockaddr_storage storage;
  socklen_t size;
};

// At least one, and each once. A pipe's first is its PathOfPipe.
absl::StatusOr<std::vector<SocketAddress>> AddressesOf(const Where& where);

// A blocking socket. Looking a host's name up may outlast the deadline.
absl::StatusOr<FileDescriptor> Dial(const Where& where, Deadline deadline);

// Whether a socket's call that fails so may be made again.
inline bool IsPassing(int error) { return error == EAGAIN || error == EINTR; }

// "`doing`: " and the text of errno, as kUnavailable.
absl::Status SystemError(std::string_view doing);

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_LINK_WHERE_H_
