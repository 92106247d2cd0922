#include "tools/unomap/console.h"

#include <unistd.h>

#include <cstdlib>

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::cli {
namespace {

using text_internal::Cat;

std::string_view Environment(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe)
  return value == nullptr ? "" : value;
}

}  // namespace

Stream::Stream(std::FILE* file, ColorChoice choice)
    : file_(file),
      terminal_(isatty(fileno(file)) != 0 && Environment("TERM") != "dumb"),
      color_(choice == ColorChoice::kAlways ||
             (choice == ColorChoice::kAuto && terminal_ &&
              Environment("NO_COLOR").empty())) {}

std::string Stream::Paint(Style style, std::string_view text) const {
  constexpr std::string_view kCodes[] = {"1",    "1;31", "1;35",
                                         "1;36", "1;32", "1;36"};
  if (!color_) return std::string(text);
  return Cat("\x1b[", kCodes[static_cast<int>(style)], "m", text, "\x1b[0m");
}

void Stream::Write(std::string_view text) const {
  // Flush reports a failure.
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), file_));
}

bool Stream::Flush() const {
  return std::fflush(file_) == 0 && std::ferror(file_) == 0;
}

std::string Stream::Problem(std::string_view place, Style severity,
                            std::string_view message,
                            std::string_view hint) const {
  const char* label = severity == Style::kError  ? "error:"
                      : severity == Style::kNote ? "note:"
                                                 : "warning:";
  return Cat(Paint(Style::kPlace, Cat(place, ":")), " ", Paint(severity, label),
             " ", message, "\n",
             hint.empty()
                 ? ""
                 : Cat("  ", Paint(Style::kHint, "hint:"), " ", hint, "\n"));
}

void Stream::WriteError(const absl::Status& status) const {
  const auto [message, hint] = text_internal::SplitHint(status);
  Write(Problem("unomap", Style::kError, message, hint));
}

}  // namespace unomap::cli
