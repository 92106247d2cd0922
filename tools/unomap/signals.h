#ifndef UNOMAP_TOOLS_UNOMAP_SIGNALS_H_
#define UNOMAP_TOOLS_UNOMAP_SIGNALS_H_

// Ending in good order, alone or with a command that we run.

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace unomap::cli {

// From now on SIGINT, SIGTERM and SIGHUP only ask for the end, and a closed
// output is no reason for one. A command that we start has the defaults.
void CatchSignals();
bool IsAskedToEnd();

class ChildCommand {
 public:
  // It is looked up on the PATH, and shares our input and output.
  static absl::StatusOr<ChildCommand> Start(std::vector<std::string> words);

  bool HasEnded();
  // Hands on the signal that has asked us to end, or else SIGTERM.
  void AskToEnd() const;
  void Kill();
  // As a shell gives it: 128 and the number, if a signal has ended it.
  int status() const { return status_.value_or(0); }

 private:
  explicit ChildCommand(pid_t id) : id_(id) {}
  void Reap(int options);

  pid_t id_;
  std::optional<int> status_;
};

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_SIGNALS_H_
