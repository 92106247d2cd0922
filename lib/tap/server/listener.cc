#include "lib/tap/server/listener.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "lib/text/status.h"

namespace unomap::tap_internal {
namespace {

constexpr int kOn = 1;

bool IsLoopback(const SocketAddress& address) {
  if (address.get()->sa_family == AF_INET6) {
    return IN6_IS_ADDR_LOOPBACK(
        &reinterpret_cast<const sockaddr_in6*>(address.get())->sin6_addr);
  }
  const auto* version4 = reinterpret_cast<const sockaddr_in*>(address.get());
  return ntohl(version4->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
}

FileDescriptor SocketFor(const SocketAddress& address) {
  return FileDescriptor(socket(address.get()->sa_family,
                               SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
}

}  // namespace

absl::Status Listener::Bind() {
  if (!sockets_.empty()) return absl::OkStatus();
  return where_.pipe.empty() ? BindHost() : BindPipe();
}

absl::Status Listener::BindPipe() {
  UNOMAP_ASSIGN_OR_RETURN(const auto addresses, AddressesOf(where_));
  const std::string path = PathOfPipe(where_.pipe);
  // A program that has died leaves its pipe behind.
  if (IsAbandoned(path)) unlink(path.c_str());
  FileDescriptor made = SocketFor(addresses[0]);
  if (fchmod(made.get(), S_IRUSR | S_IWUSR) != 0 ||
      bind(made.get(), addresses[0].get(), addresses[0].size) != 0)
    return SystemError("cannot listen");
  sockets_.push_back(std::move(made));
  return absl::OkStatus();
}

absl::Status Listener::BindHost() {
  UNOMAP_ASSIGN_OR_RETURN(const auto addresses, AddressesOf(where_));
  absl::Status failure;
  for (const SocketAddress& address : addresses) {
    FileDescriptor made = SocketFor(address);
    if (made.get() >= 0 &&
        setsockopt(made.get(), SOL_SOCKET, SO_REUSEADDR, &kOn, sizeof(kOn)) ==
            0 &&
        bind(made.get(), address.get(), address.size) == 0) {
      is_public_ |= !IsLoopback(address);
      sockets_.push_back(std::move(made));
      continue;
    }
    // A machine may lack one version of IP.
    const bool is_lacking = errno == EAFNOSUPPORT || errno == EADDRNOTAVAIL;
    failure = SystemError("cannot listen");
    if (is_lacking) continue;
    Close();
    break;
  }
  return sockets_.empty() ? failure : absl::OkStatus();
}

absl::Status Listener::Listen() {
  UNOMAP_RETURN_IF_ERROR(Bind());
  for (const FileDescriptor& each : sockets_) {
    if (listen(each.get(), SOMAXCONN) == 0) continue;
    absl::Status failure = SystemError("cannot listen");
    Close();
    return failure;
  }
  return absl::OkStatus();
}

void Listener::Close() {
  if (!sockets_.empty() && !where_.pipe.empty())
    unlink(PathOfPipe(where_.pipe).c_str());
  sockets_.clear();
}

std::optional<FileDescriptor> Listener::Accept(
    std::chrono::milliseconds timeout) {
  const int milliseconds = static_cast<int>(timeout.count());
  std::vector<pollfd> wanted;
  wanted.reserve(sockets_.size());
  for (const FileDescriptor& each : sockets_)
    wanted.push_back({each.get(), POLLIN, 0});
  if (poll(wanted.data(), wanted.size(), milliseconds) <= 0)
    return std::nullopt;
  for (const pollfd& each : wanted) {
    if (each.revents == 0) continue;
    FileDescriptor client(accept4(each.fd, nullptr, nullptr, SOCK_CLOEXEC));
    if (client.get() < 0) continue;
    setsockopt(client.get(), IPPROTO_TCP, TCP_NODELAY, &kOn, sizeof(kOn));
    return client;
  }
  // Without a descriptor to spare, the client waits until another has left.
  poll(nullptr, 0, milliseconds);
  return std::nullopt;
}

}  // namespace unomap::tap_internal
