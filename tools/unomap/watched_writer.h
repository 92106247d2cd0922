#ifndef UNOMAP_TOOLS_UNOMAP_WATCHED_WRITER_H_
#define UNOMAP_TOOLS_UNOMAP_WATCHED_WRITER_H_

// Output that cannot keep a program from ending when a signal asks it to.

#include <pthread.h>
#include <sys/types.h>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "tools/unomap/console.h"

namespace unomap::cli {

// Until then it waits for a reader as long as it takes. Afterwards, a stream
// that holds a write up for a second loses the rest of its output. It needs
// CatchSignals.
class WatchedWriter {
 public:
  WatchedWriter() = default;
  WatchedWriter(const WatchedWriter&) = delete;
  WatchedWriter& operator=(const WatchedWriter&) = delete;
  ~WatchedWriter();

  // Writes and flushes, for one thread at a time. False if that fails or is
  // given up.
  bool Print(const Stream& stream, std::string_view text);

 private:
  struct Write {
    pthread_t thread;
    int descriptor;
    std::chrono::steady_clock::time_point start;
    bool is_given_up = false;
  };

  void Watch();

  std::mutex mutex_;
  std::condition_variable wake_;
  std::optional<Write> write_;
  bool is_ending_ = false;
  std::thread watcher_{[this] { Watch(); }};
};

// As open does for writing, which waits for the reader of a named pipe. Gives
// -1 and sets errno on failure.
int OpenUnlessAskedToEnd(const std::string& path, mode_t mode);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_WATCHED_WRITER_H_
