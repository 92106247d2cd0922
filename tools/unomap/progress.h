#ifndef UNOMAP_TOOLS_UNOMAP_PROGRESS_H_
#define UNOMAP_TOOLS_UNOMAP_PROGRESS_H_

#include <chrono>
#include <string_view>

#include "tools/unomap/console.h"

namespace unomap::cli {

// A line on a terminal that counts the cases, once the work has taken a while.
class Progress {
 public:
  explicit Progress(const Console& console) : console_(console) {}

  void Update(std::string_view file, std::size_t cases);
  // To be called before anything else is written.
  void Clear();

 private:
  using Clock = std::chrono::steady_clock;

  const Console& console_;
  Clock::time_point due_ = Clock::now() + std::chrono::milliseconds(500);
  bool shown_ = false;
};

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_PROGRESS_H_
