#include "lib/value/path.h"

#include <charconv>

#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"

namespace unomap::value_internal {

std::string Path::ToString() const {
  std::vector<const Path*> steps;
  for (const Path* step = this; step->parent != nullptr; step = step->parent) {
    steps.push_back(step);
  }
  std::string pointer;
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if ((*step)->name == nullptr) {
      Append(pointer, "/", (*step)->index);
      continue;
    }
    // A name that is in no type can be any bytes, of any length.
    constexpr std::size_t kLongestName = 1024;
    const std::string_view text = *(*step)->name;
    const bool verbatim =
        text.size() <= kLongestName && !FindIllFormedUtf8(text);
    Append(pointer, "/",
           absl::StrReplaceAll(verbatim ? std::string(text) : Excerpt(text),
                               {{"~", "~0"}, {"/", "~1"}}));
  }
  return pointer;
}

std::vector<std::string> SplitPath(std::string_view pointer) {
  std::vector<std::string> steps;
  if (pointer.empty()) return steps;
  for (const absl::string_view step :
       absl::StrSplit(ToAbsl(pointer.substr(1)), '/')) {
    steps.push_back(absl::StrReplaceAll(step, {{"~1", "/"}, {"~0", "~"}}));
  }
  return steps;
}

std::optional<std::size_t> StepAsIndex(std::string_view step) {
  std::size_t index = 0;
  const char* end = step.data() + step.size();
  const std::from_chars_result read = std::from_chars(step.data(), end, index);
  if (read.ec != std::errc() || read.ptr != end) return std::nullopt;
  return index;
}

std::string DisplayPath(std::string_view pointer) {
  constexpr std::size_t kShownAtEachEnd = 8;
  const std::vector<std::string> steps = SplitPath(pointer);
  std::string text;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i == kShownAtEachEnd && steps.size() > 3 * kShownAtEachEnd) {
      const std::size_t skipped = steps.size() - 2 * kShownAtEachEnd;
      Append(text, "...(", skipped, " more)...");
      i += skipped;
    }
    if (StepAsIndex(steps[i])) {
      Append(text, "[", steps[i], "]");
    } else {
      Append(text, text.empty() || text.back() == '.' ? "" : ".",
             Excerpt(steps[i]));
    }
  }
  return text;
}

}  // namespace unomap::value_internal
