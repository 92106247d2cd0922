#include "lib/tokens/source.h"

#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"

namespace unomap::tokens_internal {

std::string Source::Place(std::size_t offset) const {
  Position position;
  position.Advance(std::string_view(text).substr(0, offset));
  return position.In(name);
}

absl::Status Source::ErrorAt(std::size_t offset, std::string_view message,
                             std::string_view hint) const {
  return absl::InvalidArgumentError(
      WithHint(Cat(Place(offset), ": ", message), hint));
}

}  // namespace unomap::tokens_internal
