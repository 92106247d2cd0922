#include "lib/text/number.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "absl/strings/ascii.h"
#include "absl/strings/charconv.h"

namespace unomap::text_internal {
namespace {

bool Take(std::string_view& text, char wanted) {
  const bool found = text.starts_with(wanted);
  if (found) text.remove_prefix(1);
  return found;
}

std::string_view TakeDigits(std::string_view& text) {
  const std::string_view digits(
      text.begin(), std::find_if_not(text.begin(), text.end(), [](char c) {
        return absl::ascii_isdigit(c);
      }));
  text.remove_prefix(digits.size());
  return digits;
}

void PushDigit(Integer& number, int digit) {
  number.overflow =
      number.overflow ||
      __builtin_mul_overflow(number.magnitude, 10, &number.magnitude) ||
      __builtin_add_overflow(number.magnitude, digit, &number.magnitude);
}

}  // namespace

std::optional<Integer> ParseInteger(std::string_view text) {
  Integer number;
  number.negative = Take(text, '-');
  const std::string_view whole = TakeDigits(text);
  const std::string_view fraction = Take(text, '.') ? TakeDigits(text) : "";
  // How many digits stand before the point.
  auto point = static_cast<std::int64_t>(whole.size());
  if (Take(text, 'e') || Take(text, 'E')) {
    const bool negative = !Take(text, '+') && Take(text, '-');
    const std::string_view digits = TakeDigits(text);
    if (digits.empty()) return std::nullopt;
    std::int32_t exponent = std::numeric_limits<std::int32_t>::max();
    std::from_chars(digits.data(), digits.data() + digits.size(), exponent);
    point += negative ? -exponent : exponent;
  }
  if (whole.empty() || !text.empty()) return std::nullopt;
  for (const std::string_view digits : {whole, fraction}) {
    for (const char digit : digits) {
      if (point-- > 0) {
        PushDigit(number, digit - '0');
      } else if (digit != '0') {
        return std::nullopt;
      }
    }
  }
  for (; point > 0 && number.magnitude != 0 && !number.overflow; --point) {
    PushDigit(number, 0);
  }
  number.negative =
      number.negative && (number.magnitude != 0 || number.overflow);
  return number;
}

template <typename Float>
std::optional<Float> ParseFloat(std::string_view text) {
  const char* end = text.data() + text.size();
  Float number = 0;
  if (std::from_chars(text.data(), end, number).ec == std::errc())
    return number;
  // Abseil's tells an underflow, which rounds to zero, from an overflow.
  absl::from_chars(text.data(), end, number);
  if (std::abs(number) > 1) return std::nullopt;
  return number;
}

template std::optional<float> ParseFloat(std::string_view text);
template std::optional<double> ParseFloat(std::string_view text);

std::string BytesOfHex(std::string_view digits) {
  const auto value = [](char digit) {
    return digit <= '9' ? digit - '0' : (digit & 7) + 9;
  };
  std::string bytes(digits.size() / 2, '\0');
  for (std::size_t i = 0; i < bytes.size(); ++i)
    bytes[i] =
        static_cast<char>(value(digits[2 * i]) << 4 | value(digits[2 * i + 1]));
  return bytes;
}

std::optional<double> ParseNonFinite(std::string_view text) {
  if (text == "NaN") return std::numeric_limits<double>::quiet_NaN();
  if (text == "Infinity") return std::numeric_limits<double>::infinity();
  if (text == "-Infinity") return -std::numeric_limits<double>::infinity();
  return std::nullopt;
}

}  // namespace unomap::text_internal
