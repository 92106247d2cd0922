#include "unomap/headless_office.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <condition_variable>
#include <csignal>
#include <filesystem>
#include <mutex>
#include <thread>

#include "lib/readers/office.h"
#include "lib/remote/link/process_mark.h"
#include "lib/remote/link/where.h"
#include "lib/remote/profile_folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "unomap/remote.h"

namespace unomap::remote {

using text_internal::Cat;

namespace {

// With this the office asks to be started again, once it has made its profile.
constexpr int kRestartStatus = 81;

std::vector<char*> PointersTo(std::vector<std::string>& texts) {
  std::vector<char*> pointers;
  pointers.reserve(texts.size() + 1);
  for (std::string& each : texts) pointers.push_back(each.data());
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

class HeadlessOffice::Process {
 public:
  Process(const std::string& program, remote_internal::ProfileFolder folder,
          const HeadlessOptions& options)
      : folder_(std::move(folder)),
        pipe_(Cat(std::filesystem::path(folder_.path()).filename().string(),
                  "-", getpid())),
        arguments_{
            program,
            "--headless",
            "--invisible",
            "--norestore",
            "--nodefault",
            "-env:UserInstallation=" + FileUrl(folder_.path() + "/profile"),
            Cat("--accept=", where(), ";urp;")},
        // Its temporary files then go with the profile.
        environment_{"TMPDIR=" + folder_.path()} {
    arguments_.insert(arguments_.end(), options.arguments.begin(),
                      options.arguments.end());
    for (char** each = environ; *each != nullptr; ++each) {
      if (!std::string_view(*each).starts_with("TMPDIR="))
        environment_.emplace_back(*each);
    }
    folder_.NoteSocket(remote_internal::PathOfPipe(pipe_));
    // The kernel ends the office with the thread that started it.
    keeper_ = std::make_unique<std::thread>(&Process::Keep, this);
  }
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  // The linter fears shared_from_this, on a link that Stop itself owns.
  // NOLINTNEXTLINE(bugprone-exception-escape)
  ~Process() { Stop(); }

  std::string where() const { return "pipe,name=" + pipe_; }
  int id() const { return id_; }

  absl::Status AwaitPipe(remote_internal::Deadline deadline) {
    const std::string path = remote_internal::PathOfPipe(pipe_);
    // A connection that the office has answered shows that it will stay.
    const auto is_ready = [&] {
      const bool has_pipe = chmod(path.c_str(), S_IRUSR | S_IWUSR) == 0;
      folder_.NoteSocketsOf(id_);
      return has_pipe &&
             Connection::Open(where(),
                              {.connect_timeout = std::chrono::seconds(5)})
                 .ok();
    };
    while (!is_ready()) {
      std::unique_lock lock(mutex_);
      if (ended_.wait_for(lock, std::chrono::milliseconds(20),
                          [&] { return has_ended_; })) {
        return absl::UnavailableError(
            Cat("the office has ended before it took connections: ",
                text_internal::Excerpt(
                    text_internal::ReadFileStart(folder_.path() + "/log", 1024)
                        .value_or(""))));
      }
      if (remote_internal::IsPast(deadline))
        return absl::DeadlineExceededError(
            "the office has not started in time");
    }
    return absl::OkStatus();
  }

  void Stop() {
    // The office is the parent's, and the thread has not come along.
    if (process_.is_inherited()) std::ignore = keeper_.release();
    if (keeper_ == nullptr || !keeper_->joinable()) return;
    constexpr std::chrono::seconds kGrace(2);
    std::unique_lock lock(mutex_);
    is_stopping_ = true;
    lock.unlock();
    // Only an office that ends by itself removes all its sockets.
    const auto office = Connection::Open(
        where(), {.timeout = kGrace, .connect_timeout = kGrace});
    const bool may_end =
        office.ok() && !absl::IsDeadlineExceeded(
                           office->Create("com.sun.star.frame.Desktop")
                               .Call("com.sun.star.frame.XDesktop::terminate")
                               .status());
    lock.lock();
    if (may_end) ended_.wait_for(lock, kGrace, [&] { return has_ended_; });
    if (id_ != 0) kill(id_, SIGKILL);
    lock.unlock();
    keeper_->join();
    folder_.Remove();
  }

 private:
  void Keep() {
    std::unique_lock lock(mutex_);
    for (int starts = 0; starts < 3 && !is_stopping_; ++starts) {
      const pid_t id = Spawn();
      if (id < 0) break;
      id_ = id;
      lock.unlock();
      // Its id stays its own until it is reaped, under the lock.
      siginfo_t end = {};
      while (waitid(P_PID, id, &end, WEXITED | WNOWAIT) != 0 &&
             errno == EINTR) {
      }
      lock.lock();
      waitpid(id_.exchange(0), nullptr, 0);
      if (end.si_code != CLD_EXITED || end.si_status != kRestartStatus) break;
    }
    has_ended_ = true;
    ended_.notify_all();
  }

  pid_t Spawn() {
    const std::vector<char*> arguments = PointersTo(arguments_);
    const std::vector<char*> environment = PointersTo(environment_);
    const std::string log = folder_.path() + "/log";
    const pid_t parent = getpid();
    const pid_t id = fork();
    if (id != 0) return id;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // A terminal's Ctrl-C is for us, who then stop it in good order.
    setpgid(0, 0);
    const int output =
        open(log.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC,
             S_IRUSR | S_IWUSR);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    fcntl(folder_.lock(), F_SETFD, 0);
    if (getppid() == parent)
      execve(arguments[0], arguments.data(), environment.data());
    _exit(127);
  }

  const remote_internal::ProcessMark process_;
  remote_internal::ProfileFolder folder_;
  const std::string pipe_;
  std::vector<std::string> arguments_;
  std::vector<std::string> environment_;

  mutable std::mutex mutex_;
  std::condition_variable ended_;
  std::atomic<pid_t> id_ = 0;
  bool has_ended_ = false;
  bool is_stopping_ = false;
  std::unique_ptr<std::thread> keeper_;
};

absl::StatusOr<HeadlessOffice> HeadlessOffice::Start(
    const HeadlessOptions& options) {
  UNOMAP_ASSIGN_OR_RETURN(const std::vector<std::string> types,
                          FindOfficeTypes());
  const std::string program =
      readers_internal::ProgramFolderOf(types) / "soffice.bin";
  if (access(program.c_str(), X_OK) != 0)
    return remote_internal::SystemError(
        Cat("cannot run ", text_internal::Printable(program)));
  UNOMAP_ASSIGN_OR_RETURN(remote_internal::ProfileFolder folder,
                          remote_internal::ProfileFolder::Make());
  auto process = std::make_unique<Process>(program, std::move(folder), options);
  UNOMAP_RETURN_IF_ERROR(
      process->AwaitPipe(remote_internal::DeadlineIn(options.start_timeout)));
  return HeadlessOffice(std::move(process));
}

HeadlessOffice::HeadlessOffice(std::unique_ptr<Process> process)
    : process_(std::move(process)) {}
HeadlessOffice::HeadlessOffice(HeadlessOffice&&) noexcept = default;
HeadlessOffice& HeadlessOffice::operator=(HeadlessOffice&&) noexcept = default;
HeadlessOffice::~HeadlessOffice() = default;

std::string HeadlessOffice::where() const { return process_->where(); }
int HeadlessOffice::process_id() const { return process_->id(); }
void HeadlessOffice::Stop() { process_->Stop(); }

}  // namespace unomap::remote
