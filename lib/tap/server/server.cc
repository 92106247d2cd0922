#include "lib/tap/server/server.h"

#include <sys/eventfd.h>

#include <system_error>

#include "lib/tap/server/pump.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::tap_internal {
namespace {

constexpr std::chrono::milliseconds kShortWhile(50);
constexpr std::chrono::seconds kPatience(30);

}  // namespace

Server::Server(Listener& listener, std::string office, LoadChecker load_checker,
               const TapOptions& options, Observer& observer)
    : listener_(listener),
      where_(std::move(office)),
      load_checker_(std::move(load_checker)),
      options_(options),
      observer_(observer),
      stop_(eventfd(0, EFD_CLOEXEC)) {}

Server::~Server() {
  listener_.Close();
  eventfd_write(stop_.get(), 1);
  for (Client& each : clients_) each.thread.join();
}

absl::Status Server::ReachOffice() {
  if (stop_.get() < 0) return SystemError("cannot make an eventfd");
  UNOMAP_ASSIGN_OR_RETURN(
      remote::Connection office,
      remote::Connection::Open(where_, {.timeout = kPatience}));
  UNOMAP_ASSIGN_OR_RETURN(checker_, load_checker_(office));
  office_ = std::move(office);
  return absl::OkStatus();
}

absl::Status Server::WatchOffice() {
  if (office_ && office_->status().ok()) return absl::OkStatus();
  if (office_) {
    office_.reset();
    listener_.Close();
    observer_.OnNotice(0, "the office has gone, so clients are refused");
  }
  if (!ReachOffice().ok()) return absl::OkStatus();
  UNOMAP_RETURN_IF_ERROR(listener_.Listen());
  common_.is_office_ending = false;
  observer_.OnNotice(0, "the office is back");
  return absl::OkStatus();
}

absl::Status Server::Serve() {
  clients_.remove_if([](Client& each) {
    const bool is_done = each.is_done;
    if (is_done) each.thread.join();
    return is_done;
  });
  UNOMAP_RETURN_IF_ERROR(WatchOffice());
  std::optional<FileDescriptor> socket = listener_.Accept(kShortWhile);
  if (!socket) return absl::OkStatus();
  UNOMAP_ASSIGN_OR_RETURN(Where office, Where::Parse(where_));
  Client& client = clients_.emplace_back();
  try {
    client.thread =
        std::thread([this, &client, socket = *std::move(socket),
                     office = std::move(office), checker = *checker_] {
          RunClient(socket, office, checker);
          client.is_done = true;
        });
  } catch (const std::system_error& error) {
    clients_.pop_back();
    observer_.OnNotice(0, Cat("a client is turned away: ", error.what()));
  }
  return absl::OkStatus();
}

void Server::RunClient(const FileDescriptor& client, const Where& office,
                       const CallChecker& checker) {
  const absl::StatusOr<FileDescriptor> socket =
      Dial(office, DeadlineIn(kPatience));
  if (!socket.ok()) {
    return observer_.OnNotice(
        0, Cat("a client is turned away, as the office is not reached: ",
               SplitHint(socket.status()).message));
  }
  try {
    const auto relay =
        std::make_unique<Relay>(checker, options_, observer_, common_);
    Pump(*relay, {client.get(), socket->get()}, stop_.get());
  } catch (const std::bad_alloc&) {
    observer_.OnNotice(0, "a connection is closed for want of memory");
  }
}

}  // namespace unomap::tap_internal
