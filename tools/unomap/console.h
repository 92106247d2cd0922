#ifndef UNOMAP_TOOLS_UNOMAP_CONSOLE_H_
#define UNOMAP_TOOLS_UNOMAP_CONSOLE_H_

#include <cstdio>
#include <string>
#include <string_view>

#include "absl/status/status.h"

namespace unomap::cli {

// The tap may also end with the status of its command.
enum ExitStatus : int { kPassed = 0, kFailed = 1, kUnusable = 2 };

enum class ColorChoice { kAuto, kAlways, kNever };
enum class Style { kPlace, kError, kWarning, kHint, kGood, kNote };

// Standard output or standard error.
class Stream {
 public:
  // Without a choice, a terminal gets colour unless NO_COLOR is set.
  Stream(std::FILE* file, ColorChoice choice);

  bool is_terminal() const { return terminal_; }
  int descriptor() const { return fileno(file_); }
  std::string Paint(Style style, std::string_view text) const;
  void Write(std::string_view text) const;
  // False if any write has failed.
  bool Flush() const;

  // "`place`: error: `message`", and the hint on a second line.
  std::string Problem(std::string_view place, Style severity,
                      std::string_view message, std::string_view hint) const;
  void WriteError(const absl::Status& status) const;

 private:
  std::FILE* file_;
  bool terminal_;
  bool color_;
};

struct Console {
  Stream out;
  Stream err;
};

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_CONSOLE_H_
