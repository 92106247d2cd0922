#ifndef UNOMAP_LIB_JSON_STREAM_H_
#define UNOMAP_LIB_JSON_STREAM_H_

#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "lib/json/document.h"
#include "lib/text/input.h"

namespace unomap::json_internal {

// The top-level values of a file, one after another. JSON Lines are read a line
// at a time, and a bad line costs only itself. Any other file is read whole,
// and ends at its first error.
class JsonStream {
 public:
  JsonStream(TextInput input, std::string file, const Limits& limits)
      : input_(std::move(input)), document_(std::move(file), limits) {}

  // Nothing at the end. A value is valid until the next call. An error starts
  // with the file and the place.
  std::optional<absl::StatusOr<Json>> Next();

 private:
  enum class Mode { kUndecided, kLines, kWhole, kEnded };

  absl::StatusOr<std::optional<Json>> Read();
  // Consumes space and comments. False at the end of the input.
  absl::StatusOr<bool> SkipToValue();
  // Whether the lines from that offset on look like JSON Lines.
  absl::StatusOr<bool> LinesFollow(std::size_t from);
  absl::StatusOr<Json> ParseAvailable();
  absl::Status End(const absl::Status& read_error);
  void Consume(std::size_t size);

  TextInput input_;
  JsonDocument document_;
  Mode mode_ = Mode::kUndecided;
  Position position_;
  // How much of the pending input may be parsed: to the end of a line, or all.
  std::size_t available_ = 0;
};

}  // namespace unomap::json_internal

#endif  // UNOMAP_LIB_JSON_STREAM_H_
