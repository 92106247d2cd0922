#include "lib/json/stream.h"

#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::json_internal {

std::optional<absl::StatusOr<Json>> JsonStream::Next() {
  if (mode_ == Mode::kEnded) return std::nullopt;
  const absl::StatusOr<std::optional<Json>> next = Read();
  if (!next.ok()) return next.status();
  if (!next->has_value()) return std::nullopt;
  return **next;
}

void JsonStream::Consume(std::size_t size) {
  position_.Advance(input_.pending().substr(0, size));
  input_.Consume(size);
  available_ -= size;
}

absl::Status JsonStream::End(const absl::Status& read_error) {
  const bool on_a_line = mode_ == Mode::kLines;
  mode_ = Mode::kEnded;
  return InContext(
      on_a_line ? Cat(document_.file(), ":", position_.line) : document_.file(),
      read_error);
}

absl::StatusOr<bool> JsonStream::SkipToValue() {
  while (true) {
    Consume(SkipJsonSpace(input_.pending().substr(0, available_)));
    // Files joined end to end keep their byte-order marks.
    if (available_ >= 3 && input_.pending().starts_with("\xEF\xBB\xBF")) {
      Consume(3);
      continue;
    }
    const bool in_comment =
        available_ > 0 && input_.pending().starts_with("/*");
    if (available_ > 0 && !in_comment) return true;
    for (bool closed = false; !closed;) {
      const std::size_t start = available_;
      UNOMAP_ASSIGN_OR_RETURN(available_, input_.ReadLine(start));
      if (available_ == start) return in_comment;
      closed = !in_comment ||
               input_.pending().substr(start, available_ - start).find("*/") !=
                   std::string_view::npos;
    }
  }
}

absl::StatusOr<bool> JsonStream::LinesFollow(std::size_t from) {
  // Within one value, no whole object on its own line precedes another object
  // or the end of the file.
  bool found_object = false;
  while (true) {
    UNOMAP_ASSIGN_OR_RETURN(const std::size_t end, input_.ReadLine(from));
    if (end == from) return found_object;
    std::string_view line = input_.pending().substr(from, end - from);
    from = end;
    line.remove_prefix(SkipJsonSpace(line));
    if (line.empty()) continue;
    if (found_object || !line.starts_with('{')) return line.starts_with('{');
    if (!document_.Parse(line).ok()) return false;
    found_object = true;
  }
}

absl::StatusOr<Json> JsonStream::ParseAvailable() {
  absl::StatusOr<Json> value =
      document_.ParsePrefix(input_.pending().substr(0, available_), position_);
  if (value.ok()) Consume(document_.parsed_size());
  return value;
}

absl::StatusOr<std::optional<Json>> JsonStream::Read() {
  const absl::StatusOr<bool> more = SkipToValue();
  if (!more.ok()) return End(more.status());
  if (!*more) return std::nullopt;
  const bool starts_object = input_.pending().starts_with('{');
  absl::StatusOr<Json> value = ParseAvailable();
  if (mode_ == Mode::kUndecided && !value.ok() &&
      !absl::IsResourceExhausted(value.status())) {
    const absl::StatusOr<bool> lines =
        input_.pending().starts_with('[') ? false : LinesFollow(available_);
    if (!lines.ok()) return End(lines.status());
    if (!*lines) {
      if (absl::Status read = input_.ReadAll(); !read.ok()) return End(read);
      mode_ = Mode::kWhole;
      available_ = input_.pending().size();
      value = ParseAvailable();
    }
  }
  if (mode_ == Mode::kUndecided && (starts_object || !value.ok())) {
    mode_ = Mode::kLines;
  }
  if (value.ok()) return *value;
  if (mode_ == Mode::kWhole) {
    mode_ = Mode::kEnded;
  } else {
    Consume(available_);
  }
  return value.status();
}

}  // namespace unomap::json_internal
