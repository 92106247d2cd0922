#ifndef UNOMAP_HEADLESS_OFFICE_H_
#define UNOMAP_HEADLESS_OFFICE_H_

#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"

namespace unomap::remote {

// Later releases may add members at the end.
struct HeadlessOptions {
  // Further arguments for soffice.
  std::vector<std::string> arguments = {};
  std::chrono::milliseconds start_timeout = std::chrono::seconds(120);
};

// A process of the installed office, with a profile of its own, on a pipe that
// only this user can open. It ends with this object, or with this process.
// The child of a fork leaves it alone.
class HeadlessOffice {
 public:
  // Returns once it takes connections. The office is the one that
  // FindOfficeTypes finds. It first removes the profiles and the pipes that
  // killed programs of this user have left.
  static absl::StatusOr<HeadlessOffice> Start(
      const HeadlessOptions& options = {});
  HeadlessOffice(HeadlessOffice&&) noexcept;
  HeadlessOffice& operator=(HeadlessOffice&&) noexcept;
  ~HeadlessOffice();

  // For Connection::Open.
  std::string where() const;
  // 0 once it has ended.
  int process_id() const;

  // Ends it without storing anything, and removes its profile.
  void Stop();

 private:
  class Process;
  explicit HeadlessOffice(std::unique_ptr<Process> process);

  std::unique_ptr<Process> process_;
};

}  // namespace unomap::remote

#endif  // UNOMAP_HEADLESS_OFFICE_H_
