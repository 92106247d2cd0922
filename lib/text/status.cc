#include "lib/text/status.h"

#include "lib/text/format.h"

namespace unomap::text_internal {
namespace {

constexpr std::string_view kHintMark = "\n  hint: ";

}  // namespace

std::string WithHint(std::string message, std::string_view hint) {
  if (!hint.empty()) Append(message, kHintMark, hint);
  return message;
}

std::string EitherHint(std::string_view first, std::string_view second) {
  if (first.empty() || second.empty()) return Cat(first, second);
  return Cat(first, first.ends_with('?') ? " Or " : ". Or ", second);
}

MessageAndHint SplitHint(const absl::Status& status) {
  const std::string text(status.message());
  const std::size_t mark = text.find(kHintMark);
  if (mark == std::string::npos) return {text, ""};
  return {text.substr(0, mark), text.substr(mark + kHintMark.size())};
}

absl::Status InContext(std::string_view context, const absl::Status& status) {
  if (status.ok() || context.empty()) return status;
  return {status.code(), Cat(context, ": ", status.message())};
}

}  // namespace unomap::text_internal
