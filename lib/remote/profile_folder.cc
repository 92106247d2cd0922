#include "lib/remote/profile_folder.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "unomap/internal/layers.h"

namespace unomap::remote_internal {
namespace {

constexpr std::string_view kFolderPattern = "unomap-XXXXXX";
constexpr std::string_view kListName = "/sockets";
// It is written once the lock is held.
constexpr std::string_view kFirstLine = "unomap: the sockets of this office";

bool IsOwn(const std::string& path, mode_t kind) {
  struct stat facts = {};
  return lstat(path.c_str(), &facts) == 0 && facts.st_uid == geteuid() &&
         (facts.st_mode & S_IFMT) == kind;
}

// None if the folder cannot be read.
std::vector<std::filesystem::path> EntriesOf(const std::string& folder) {
  std::vector<std::filesystem::path> entries;
  std::error_code error;
  for (std::filesystem::directory_iterator each(folder, error), end;
       !error && each != end; each.increment(error))
    entries.push_back(each->path());
  return entries;
}

bool WriteLine(const FileDescriptor& file, std::string_view text) {
  const std::string line = Cat(text, "\n");
  return write(file.get(), line.data(), line.size()) == std::ssize(line);
}

}  // namespace

absl::StatusOr<ProfileFolder> ProfileFolder::Make() {
  std::error_code error;
  const std::filesystem::path parent =
      std::filesystem::temp_directory_path(error);
  for (const std::filesystem::path& each : EntriesOf(parent)) {
    const std::string name = each.filename();
    if (name.size() == kFolderPattern.size() && name.starts_with("unomap-"))
      RemoveIfDead(each);
  }
  constexpr std::string_view kDoing =
      "cannot make a folder for the office's profile";
  std::string path = parent / kFolderPattern;
  if (mkdtemp(path.data()) == nullptr) return SystemError(kDoing);
  FileDescriptor lock(open(Cat(path, kListName).c_str(),
                           O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC,
                           S_IRUSR | S_IWUSR));
  // Where nothing can be locked, the folder is never taken for dead.
  if (flock(lock.get(), LOCK_EX) == 0) WriteLine(lock, kFirstLine);
  return ProfileFolder(std::move(path), std::move(lock));
}

void ProfileFolder::RemoveIfDead(const std::string& path) {
  const std::string list = Cat(path, kListName);
  if (!IsOwn(path, S_IFDIR) || !IsOwn(list, S_IFREG)) return;
  FileDescriptor lock(open(list.c_str(), O_RDONLY | O_CLOEXEC));
  if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0) return;
  const std::vector<std::string> lines =
      absl::StrSplit(ReadFileStart(list, 1 << 16).value_or(""), '\n');
  if (lines.size() < 2 || lines.front() != kFirstLine) return;
  ProfileFolder dead(path, std::move(lock));
  dead.sockets_.insert(lines.begin() + 1, lines.end());
  dead.Remove();
}

void ProfileFolder::NoteSocket(const std::string& socket) {
  if (sockets_.insert(socket).second) WriteLine(lock_, socket);
}

// Beside the pipe that we name, an office has one by which a second start with
// its profile would find it.
void ProfileFolder::NoteSocketsOf(pid_t process) {
  std::set<std::string> open_files;
  std::error_code error;
  for (const auto& each : EntriesOf(Cat("/proc/", process, "/fd")))
    open_files.insert(std::filesystem::read_symlink(each, error));
  // A line ends in a socket's number and its path.
  std::ifstream table("/proc/net/unix");
  for (std::string line; std::getline(table, line);) {
    const std::size_t path = line.find(" /");
    if (path == line.npos || line.find("/OSL_PIPE_", path) == line.npos)
      continue;
    const std::size_t number = line.rfind(' ', path - 1) + 1;
    if (open_files.contains(
            Cat("socket:[", line.substr(number, path - number), "]")))
      NoteSocket(line.substr(path + 1));
  }
}

void ProfileFolder::Remove() const {
  for (const std::string& each : sockets_) {
    if (IsOwn(each, S_IFSOCK) && IsAbandoned(each)) unlink(each.c_str());
  }
  std::error_code error;
  std::filesystem::remove_all(path_, error);
}

}  // namespace unomap::remote_internal
