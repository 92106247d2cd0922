#include "lib/slice/string_literal.h"

#include "absl/strings/escaping.h"
#include "lib/text/format.h"

namespace unomap::slice_internal {

std::optional<std::string> UnescapeSliceString(std::string_view quoted) {
  const std::string_view text = quoted.substr(1, quoted.size() - 2);
  std::string bytes;
  for (std::size_t at = 0; at < text.size();) {
    // Unlike C++, Slice ends \x after two digits, and keeps an unknown escape
    // as it is.
    std::size_t end = text.find('\\', at + (text[at] == '\\' ? 2 : 0));
    if (text.substr(at, 2) == "\\x") end = std::min(end, at + 4);
    const std::string_view piece = text.substr(at, end - at);
    const bool continues = piece.starts_with("\\\n");
    std::string decoded(piece.substr(continues ? 2 : 0));
    const bool known =
        piece.size() > 1 && piece[0] == '\\' &&
        std::string_view("abfnrtv\\?'\"01234567xuU").find(piece[1]) !=
            std::string_view::npos;
    if (known && !absl::CUnescape(ToAbsl(piece), &decoded)) return std::nullopt;
    bytes += decoded;
    at += piece.size();
  }
  return bytes;
}

}  // namespace unomap::slice_internal
