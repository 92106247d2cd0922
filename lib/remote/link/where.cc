#include "lib/remote/link/where.h"

#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <system_error>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/number.h"
#include "lib/text/status.h"
#include "lib/value/path.h"

namespace unomap::remote_internal {
namespace {

absl::Status Malformed(std::string_view cause) {
  return absl::InvalidArgumentError(
      WithHint(std::string(cause),
               "write 2002, host:2002, socket,host=127.0.0.1,port=2002, "
               "pipe,name=office, or a uno: URL"));
}

absl::Status ReadPort(std::string_view text, Where& where) {
  const std::string digits(absl::StripAsciiWhitespace(ToAbsl(text)));
  const std::size_t port = StepAsIndex(digits).value_or(0);
  if (port < 1 || port > 65535)
    return Malformed(Cat(Quote(text), " is no port from 1 to 65535"));
  where.port = static_cast<int>(port);
  return absl::OkStatus();
}

std::string WithoutBrackets(std::string_view host) {
  const bool has = host.size() > 1 && host.front() == '[' && host.back() == ']';
  return std::string(has ? host.substr(1, host.size() - 2) : host);
}

std::string PercentDecoded(const std::string& text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '%' && i + 2 < text.size() &&
        absl::ascii_isxdigit(text[i + 1]) &&
        absl::ascii_isxdigit(text[i + 2])) {
      plain += BytesOfHex(text.substr(i + 1, 2));
      i += 2;
    } else {
      plain += text[i];
    }
  }
  return plain;
}

// kind,key=value,... Keys that are not ours to mind, such as tcpNoDelay, pass.
absl::Status ReadConnectionString(const std::string& text, Where& where) {
  const std::vector<std::string> parts = absl::StrSplit(text, ',');
  const std::string kind = absl::AsciiStrToLower(parts[0]);
  if (kind != "socket" && kind != "pipe")
    return Malformed(Cat(Quote(parts[0]), " is neither socket nor pipe"));
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::size_t equals = parts[i].find('=');
    if (equals == std::string::npos)
      return Malformed(Cat(Quote(parts[i]), " is no key=value"));
    const std::string key = absl::AsciiStrToLower(parts[i].substr(0, equals));
    const std::string value = PercentDecoded(parts[i].substr(equals + 1));
    if (kind == "pipe" && key == "name") where.pipe = value;
    if (kind == "socket" && key == "host") where.host = WithoutBrackets(value);
    if (kind == "socket" && key == "port")
      UNOMAP_RETURN_IF_ERROR(ReadPort(value, where));
  }
  if (where.pipe.empty() && where.port == 0)
    return Malformed(kind == "pipe" ? "the name is missing"
                                    : "the port is missing");
  return absl::OkStatus();
}

absl::Status CannotMakeSocket() {
  const bool is_at_limit = errno == EMFILE;
  return absl::UnavailableError(
      WithHint(std::string(SystemError("cannot make a socket").message()),
               is_at_limit ? "raise the limit with ulimit -n" : ""));
}

absl::StatusOr<FileDescriptor> DialAddress(const sockaddr& address,
                                           socklen_t size, Deadline deadline) {
  FileDescriptor made(
      socket(address.sa_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  if (made.get() < 0) return CannotMakeSocket();
  int connected = 0;
  // A pipe whose backlog is full has no other way to wait.
  while ((connected = connect(made.get(), &address, size)) != 0 &&
         errno == EAGAIN && !IsPast(deadline))
    poll(nullptr, 0, 2);
  if (connected != 0) {
    if (errno != EINPROGRESS) return SystemError("cannot connect");
    pollfd wanted = {made.get(), POLLOUT, 0};
    while (poll(&wanted, 1, MillisecondsUntil(deadline)) <= 0) {
      if (IsPast(deadline))
        return absl::DeadlineExceededError("cannot connect in time");
    }
    int error = 0;
    socklen_t length = sizeof(error);
    getsockopt(made.get(), SOL_SOCKET, SO_ERROR, &error, &length);
    errno = error;
    if (error != 0) return SystemError("cannot connect");
  }
  const int on = 1;
  if (address.sa_family != AF_UNIX)
    setsockopt(made.get(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
  fcntl(made.get(), F_SETFL, 0);
  return made;
}

SocketAddress Copied(const void* address, socklen_t size) {
  SocketAddress copy = {{}, size};
  std::memcpy(&copy.storage, address, size);
  return copy;
}

// Nothing if the path is too long.
std::optional<SocketAddress> AddressOfPath(const std::string& path) {
  sockaddr_un address = {AF_UNIX, {}};
  if (path.size() >= sizeof(address.sun_path)) return std::nullopt;
  path.copy(address.sun_path, path.size());
  return Copied(&address, sizeof(address));
}

std::string PipeIn(std::string_view folder, std::string_view name) {
  return Cat(folder, "/OSL_PIPE_", getuid(), "_", name);
}

std::string_view ChosenPipeFolder() {
  const char* folder =
      std::getenv("OSL_SOCKET_PATH");  // NOLINT(concurrency-mt-unsafe)
  return folder != nullptr ? folder : "";
}

absl::StatusOr<std::vector<SocketAddress>> AddressesOfPipe(
    std::string_view name) {
  const std::string own = PathOfPipe(name);
  const std::optional<SocketAddress> first = AddressOfPath(own);
  if (!first) return absl::InvalidArgumentError("the pipe's name is too long");
  std::vector addresses = {*first};
  // An office in a container may have found no other folder, though we do.
  const std::string chosen = PipeIn(ChosenPipeFolder(), name);
  if (const auto second = AddressOfPath(chosen);
      second && !ChosenPipeFolder().empty() && chosen != own)
    addresses.push_back(*second);
  return addresses;
}

}  // namespace

absl::StatusOr<Where> Where::Parse(std::string_view text) {
  Where where;
  if (text.find('\0') != text.npos) return Malformed("it has a zero byte");
  // "uno:2002" is a host and a port.
  if (absl::StartsWithIgnoreCase(ToAbsl(text), "uno:") &&
      !StepAsIndex(text.substr(4)))
    text.remove_prefix(4);
  if (text.find_first_of(",;") != text.npos) {
    const std::vector<std::string> parts = absl::StrSplit(ToAbsl(text), ';');
    UNOMAP_RETURN_IF_ERROR(ReadConnectionString(parts[0], where));
    if (parts.size() > 1 && !parts[1].empty() &&
        !absl::EqualsIgnoreCase(parts[1].substr(0, parts[1].find(',')), "urp"))
      return Malformed(Cat("the protocol is ", Quote(parts[1]), ", not urp"));
    if (parts.size() > 3) return Malformed("it has more than three parts");
    if (parts.size() == 3 && !parts[2].empty()) where.object = parts[2];
    return where;
  }
  const std::size_t colon = text.rfind(':');
  if (colon != text.npos && colon > 0)
    where.host = WithoutBrackets(text.substr(0, colon));
  UNOMAP_RETURN_IF_ERROR(ReadPort(text.substr(colon + 1), where));
  return where;
}

FileDescriptor::~FileDescriptor() {
  if (number_ >= 0) close(number_);
}

std::string PathOfPipe(std::string_view name) {
  for (const char* folder : {"/tmp", "/var/tmp"}) {
    if (access(folder, W_OK) == 0) return PipeIn(folder, name);
  }
  return PipeIn(ChosenPipeFolder(), name);
}

bool IsAbandoned(const std::string& path) {
  struct stat facts = {};
  const std::optional<SocketAddress> address = AddressOfPath(path);
  const FileDescriptor probe(
      socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
  return address && lstat(path.c_str(), &facts) == 0 &&
         S_ISSOCK(facts.st_mode) &&
         connect(probe.get(), address->get(), address->size) != 0 &&
         errno == ECONNREFUSED;
}

absl::StatusOr<std::vector<SocketAddress>> AddressesOf(const Where& where) {
  if (!where.pipe.empty()) return AddressesOfPipe(where.pipe);
  addrinfo wanted = {};
  wanted.ai_socktype = SOCK_STREAM;
  addrinfo* first = nullptr;
  if (const int error = getaddrinfo(where.host.c_str(), Cat(where.port).c_str(),
                                    &wanted, &first)) {
    // It reads files, and does not say so when it cannot open them.
    if (FileDescriptor(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)).get() <
        0)
      return CannotMakeSocket();
    return absl::UnavailableError(
        Cat("cannot find the host: ", gai_strerror(error)));
  }
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> all(first, freeaddrinfo);
  std::vector<SocketAddress> addresses;
  for (const addrinfo* each = first; each != nullptr; each = each->ai_next) {
    const auto is_same = [&](const SocketAddress& known) {
      return std::memcmp(known.get(), each->ai_addr, each->ai_addrlen) == 0;
    };
    if (std::none_of(addresses.begin(), addresses.end(), is_same))
      addresses.push_back(Copied(each->ai_addr, each->ai_addrlen));
  }
  return addresses;
}

absl::StatusOr<FileDescriptor> Dial(const Where& where, Deadline deadline) {
  UNOMAP_ASSIGN_OR_RETURN(const auto addresses, AddressesOf(where));
  for (auto each = addresses.begin();; ++each) {
    absl::StatusOr<FileDescriptor> made =
        DialAddress(*each->get(), each->size, deadline);
    if (made.ok() || each + 1 == addresses.end()) return made;
  }
}

absl::Status SystemError(std::string_view doing) {
  return absl::UnavailableError(
      Cat(doing, ": ", std::generic_category().message(errno)));
}

}  // namespace unomap::remote_internal
