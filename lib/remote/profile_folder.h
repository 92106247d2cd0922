#ifndef UNOMAP_LIB_REMOTE_PROFILE_FOLDER_H_
#define UNOMAP_LIB_REMOTE_PROFILE_FOLDER_H_

#include <sys/types.h>

#include <set>
#include <string>

#include "lib/remote/link/where.h"

namespace unomap::remote_internal {

// A headless office's folder among the temporary files. A file in it lists the
// office's sockets, and stays locked while the office or its owner lives. So a
// folder whose file can be locked is surely ours, and dead.
class ProfileFolder {
 public:
  // It first removes those that killed programs have left.
  static absl::StatusOr<ProfileFolder> Make();

  const std::string& path() const { return path_; }
  // For the office to inherit.
  int lock() const { return lock_.get(); }

  void NoteSocket(const std::string& socket);
  // Those that the process has made so far.
  void NoteSocketsOf(pid_t process);
  // With those of its sockets on which nobody listens.
  void Remove() const;

 private:
  ProfileFolder(std::string path, FileDescriptor lock)
      : path_(std::move(path)), lock_(std::move(lock)) {}

  static void RemoveIfDead(const std::string& path);

  std::string path_;
  FileDescriptor lock_;
  std::set<std::string> sockets_;
};

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_PROFILE_FOLDER_H_
