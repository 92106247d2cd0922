#include "tests/support/live_office.h"

#include <netinet/in.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>
#include <string>

#include "tests/support/process.h"

namespace unomap::test {
namespace {

// An office with bundled extensions asks so to be started once more.
constexpr int kRestartStatus = 81;

// Binds or connects to a loopback port. Returns the local port, or 0.
int TryPort(decltype(&connect) action, int port) {
  sockaddr_in address = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  socklen_t size = sizeof(address);
  const int probe = socket(AF_INET, SOCK_STREAM, 0);
  const bool done = action(probe, generic, size) == 0 &&
                    getsockname(probe, generic, &size) == 0;
  close(probe);
  return done ? ntohs(address.sin_port) : 0;
}

class LiveOffice {
 public:
  LiveOffice() {
    // The first start only makes the profile.
    Start("--terminate_after_init");
    waitpid(pid_, nullptr, 0);
    const std::string accept =
        "--accept=socket,host=127.0.0.1,port=" + std::to_string(port_) +
        ",tcpNoDelay=1;urp;";
    Start(accept);
    for (int tries = 0; TryPort(connect, port_) == 0; ++tries) {
      int status = 0;
      const bool has_ended = waitpid(pid_, &status, WNOHANG) != 0;
      if (tries > 1200 || (has_ended && WEXITSTATUS(status) != kRestartStatus))
        throw std::runtime_error("LibreOffice did not start; is it installed?");
      if (has_ended) Start(accept);
      usleep(100'000);
    }
  }
  ~LiveOffice() {
    kill(pid_, SIGKILL);
    waitpid(pid_, nullptr, 0);
  }

  int port() const { return port_; }

 private:
  void Start(const std::string& option) {
    const std::string profile =
        "-env:UserInstallation=file://" + ScratchPath("profile");
    const char* program = "/usr/lib/libreoffice/program/soffice.bin";
    pid_ = fork();
    if (pid_ < 0) throw std::runtime_error("cannot start a process");
    if (pid_ > 0) return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    execl(program, program, "--headless", "--norestore", profile.c_str(),
          option.c_str(), nullptr);
    _exit(127);
  }

  int port_ = TryPort(bind, 0);
  pid_t pid_ = 0;
};

}  // namespace

int LiveOfficePort() {
  static const LiveOffice office;
  return office.port();
}

}  // namespace unomap::test
