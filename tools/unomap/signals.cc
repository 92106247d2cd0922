#include "tools/unomap/signals.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "lib/remote/link/where.h"
#include "lib/text/format.h"

namespace unomap::cli {
namespace {

std::atomic<int> caught_signal = 0;
// A terminal sends its signal to the command as well.
std::atomic<bool> is_from_terminal = false;

void OnSignal(int number, siginfo_t* facts, void* /*context*/) {
  if (number == SIGPIPE) return;
  is_from_terminal = facts->si_code == SI_KERNEL && number == SIGINT;
  caught_signal = number;
}

}  // namespace

void CatchSignals() {
  struct sigaction action = {};
  action.sa_sigaction = OnSignal;
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE}) {
    struct sigaction before = {};
    sigaction(number, &action, &before);
    // That is how nohup works.
    if (number == SIGHUP && before.sa_handler == SIG_IGN)
      sigaction(number, &before, nullptr);
  }
  // If it were ignored, no child's status could be had.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
}

bool IsAskedToEnd() { return caught_signal != 0; }

absl::StatusOr<ChildCommand> ChildCommand::Start(
    std::vector<std::string> words) {
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  pid_t id = 0;
  errno = posix_spawnp(&id, pointers[0], nullptr, nullptr, pointers.data(),
                       environ);
  if (errno == 0) return ChildCommand(id);
  return remote_internal::SystemError(
      text_internal::Cat("cannot run ", text_internal::Quote(words[0])));
}

void ChildCommand::Reap(int options) {
  int how = 0;
  if (status_ || waitpid(id_, &how, options) != id_) return;
  status_ = WIFSIGNALED(how) ? 128 + WTERMSIG(how) : WEXITSTATUS(how);
}

bool ChildCommand::HasEnded() {
  Reap(WNOHANG);
  return status_.has_value();
}

void ChildCommand::AskToEnd() const {
  if (!status_ && !is_from_terminal)
    kill(id_, IsAskedToEnd() ? caught_signal.load() : SIGTERM);
}

void ChildCommand::Kill() {
  if (!status_) kill(id_, SIGKILL);
  Reap(0);
}

}  // namespace unomap::cli
