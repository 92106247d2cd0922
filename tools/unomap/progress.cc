#include "tools/unomap/progress.h"

#include <utility>

#include "lib/text/format.h"

namespace unomap::cli {

void Progress::Update(std::string_view file, std::size_t cases) {
  if (!console_.err.is_terminal() || Clock::now() < due_) return;
  due_ = Clock::now() + std::chrono::milliseconds(100);
  console_.out.Flush();
  Clear();
  // A line that wraps could not be erased.
  const std::string name =
      text_internal::Printable(file.substr(file.rfind('/') + 1));
  console_.err.Write(
      text_internal::Cat(text_internal::Count(cases, "case"), " so far",
                         name.size() > 50 ? "" : ", in " + name));
  shown_ = true;
}

void Progress::Clear() {
  if (std::exchange(shown_, false)) console_.err.Write("\r\x1b[K");
}

}  // namespace unomap::cli
