#ifndef UNOMAP_LIB_TEXT_STATUS_H_
#define UNOMAP_LIB_TEXT_STATUS_H_

#include <string>
#include <string_view>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

#define UNOMAP_RETURN_IF_ERROR(expression)                              \
  do {                                                                  \
    if (absl::Status unomap_status = (expression); !unomap_status.ok()) \
      return unomap_status;                                             \
  } while (false)

#define UNOMAP_JOIN_TOKENS(a, b) a##b
#define UNOMAP_TEMPORARY(line) UNOMAP_JOIN_TOKENS(unomap_result_, line)

// NOLINTBEGIN(bugprone-macro-parentheses): `target` may be a declaration.
#define UNOMAP_ASSIGN_OR_RETURN(target, expression) \
  auto UNOMAP_TEMPORARY(__LINE__) = (expression);   \
  if (!UNOMAP_TEMPORARY(__LINE__).ok())             \
    return UNOMAP_TEMPORARY(__LINE__).status();     \
  target = *std::move(UNOMAP_TEMPORARY(__LINE__))
// NOLINTEND(bugprone-macro-parentheses)

namespace unomap::text_internal {

// A status message with its hint, if there is one, on a second line.
std::string WithHint(std::string message, std::string_view hint);

// Two hints as one, with "Or" between them. Either may be empty.
std::string EitherHint(std::string_view first, std::string_view second);

// The inverse of WithHint.
struct MessageAndHint {
  std::string message;
  std::string hint;
};
MessageAndHint SplitHint(const absl::Status& status);

// `status` with "`context`: " before its message. OK stays OK.
absl::Status InContext(std::string_view context, const absl::Status& status);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_STATUS_H_
