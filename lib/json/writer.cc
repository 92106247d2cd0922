#include "lib/json/writer.h"

#include <cmath>

#include "lib/text/format.h"
#include "lib/text/unicode.h"

namespace unomap::json_internal {

void AppendJsonString(std::string& out, std::string_view text) {
  out += '"';
  while (!text.empty()) {
    const auto [c, size] = DecodeUtf8(text);
    if (size == 0) {
      out += "\\ufffd";
    } else if (c == '"' || c == '\\' || c == '\n') {
      out += '\\';
      out += c == '\n' ? 'n' : text.front();
    } else if (ActsOnTerminal(c)) {
      Append(out, "\\u", absl::Hex(c, absl::kZeroPad4));
    } else if (size == 1) {
      out += text.front();
    } else {
      out += text.substr(0, size);
    }
    text.remove_prefix(size == 0 ? 1 : size);
  }
  out += '"';
}

std::string JsonString(std::string_view text) {
  std::string out;
  AppendJsonString(out, text);
  return out;
}

std::string JsonDouble(double number) {
  if (std::isnan(number)) return "\"NaN\"";
  if (std::isinf(number)) return number > 0 ? "\"Infinity\"" : "\"-Infinity\"";
  std::string digits = ShortestDigits(number);
  if (digits.find_first_of(".e") == std::string::npos) digits += ".0";
  return digits;
}

}  // namespace unomap::json_internal
