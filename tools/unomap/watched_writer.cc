#include "tools/unomap/watched_writer.h"

#include <fcntl.h>
#include <unistd.h>
#include <cerrno>
#include <csignal>
#include <filesystem>

#include "tools/unomap/signals.h"

namespace unomap::cli {
namespace {

constexpr std::chrono::milliseconds kBetweenLooks(100);
constexpr std::chrono::seconds kLongestStall(1);

}  // namespace

WatchedWriter::~WatchedWriter() {
  std::unique_lock lock(mutex_);
  is_ending_ = true;
  lock.unlock();
  wake_.notify_one();
  watcher_.join();
}

bool WatchedWriter::Print(const Stream& stream, std::string_view text) {
  std::unique_lock lock(mutex_);
  write_ = {pthread_self(), stream.descriptor(),
            std::chrono::steady_clock::now()};
  lock.unlock();
  stream.Write(text);
  const bool is_flushed = stream.Flush();
  lock.lock();
  const bool is_given_up = write_->is_given_up;
  write_.reset();
  if (is_given_up) errno = EINTR;
  return is_flushed && !is_given_up;
}

// The descriptor may be shared, so it cannot be made non-blocking. A signal
// restarts the write, which then finds /dev/null under that number.
void WatchedWriter::Watch() {
  const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, kBetweenLooks, [this] { return is_ending_; })) {
    if (!IsAskedToEnd() || !write_ ||
        std::chrono::steady_clock::now() - write_->start < kLongestStall)
      continue;
    write_->is_given_up = true;
    dup2(nowhere, write_->descriptor);
    pthread_kill(write_->thread, SIGPIPE);
  }
  close(nowhere);
}

int OpenUnlessAskedToEnd(const std::string& path, mode_t mode) {
  std::error_code unused;
  const bool is_pipe = std::filesystem::is_fifo(path, unused);
  while (true) {
    const int file =
        open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC | O_NONBLOCK, mode);
    if (file >= 0) fcntl(file, F_SETFL, 0);
    if (file >= 0 || errno != ENXIO || !is_pipe || IsAskedToEnd()) return file;
    std::this_thread::sleep_for(kBetweenLooks);
  }
}

}  // namespace unomap::cli
