#ifndef UNOMAP_LIB_TAP_SERVER_SERVER_H_
#define UNOMAP_LIB_TAP_SERVER_SERVER_H_

#include <atomic>
#include <functional>
#include <list>
#include <optional>
#include <string>
#include <thread>

#include "lib/tap/observer.h"
#include "lib/tap/server/listener.h"
#include "lib/tap/watch/witness.h"
#include "unomap/call_checker.h"
#include "unomap/remote.h"

namespace unomap::tap_internal {

// Gives each client a thread, and a connection of its own to the office. While
// the office is away it does not listen, so clients find what they would have
// found there.
class Server {
 public:
  // Makes the checker for an office that has just been reached.
  using LoadChecker =
      std::function<absl::StatusOr<CallChecker>(const remote::Connection&)>;

  // The listener and the observer must outlive it.
  Server(Listener& listener, std::string office, LoadChecker load_checker,
         const TapOptions& options, Observer& observer);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  // Closes each connection.
  ~Server();

  // Must succeed once before Serve.
  absl::Status ReachOffice();
  bool has_office() const { return office_.has_value(); }
  // Takes a client if one comes in a short while. It fails only if the office
  // is back and the listener's address has been taken meanwhile.
  absl::Status Serve();

 private:
  struct Client {
    std::thread thread;
    std::atomic<bool> is_done = false;
  };

  absl::Status WatchOffice();
  void RunClient(const FileDescriptor& client, const Where& office,
                 const CallChecker& checker);

  Listener& listener_;
  const std::string where_;
  const LoadChecker load_checker_;
  const TapOptions options_;
  Observer& observer_;
  const FileDescriptor stop_;

  // The tap's own connection, which ends when the office does.
  std::optional<remote::Connection> office_;
  std::optional<CallChecker> checker_;
  std::list<Client> clients_;
  CommonNotes common_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_SERVER_SERVER_H_
