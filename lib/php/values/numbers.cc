#include "lib/php/values/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "lib/text/number.h"
#include "unomap/internal/layers.h"

namespace unomap::php_internal {

namespace {

constexpr double kTwoTo63 = 9223372036854775808.0;
constexpr int kPrecision = 14;

bool IsDigit(char c) { return c >= '0' && c <= '9'; }

// The number at the start of a string.
struct Numeral {
  bool negative = false;
  // Without the sign. Empty if there is no number.
  std::string_view text;
  bool is_integer = true;
  // The value of the first digits, modulo 2^64.
  std::uint64_t small = 0;

  explicit Numeral(std::string_view all) {
    const char* at = all.data();
    const char* const end = at + all.size();
    while (at < end && (*at == ' ' || (*at >= '\t' && *at <= '\r'))) ++at;
    if (at < end && (*at == '-' || *at == '+')) negative = *at++ == '-';
    const char* const start = at;
    for (; at < end && IsDigit(*at); ++at) small = 10 * small + (*at - '0');
    if (at < end && *at == '.' &&
        (at > start || (at + 1 < end && IsDigit(at[1])))) {
      is_integer = false;
      at = std::find_if_not(at + 1, end, IsDigit);
    }
    if (at > start && end - at > 1 && (*at == 'e' || *at == 'E')) {
      const char* digits = at + (at[1] == '-' || at[1] == '+' ? 2 : 1);
      if (digits < end && IsDigit(*digits)) {
        is_integer = false;
        at = std::find_if_not(digits, end, IsDigit);
      }
    }
    text = {start, at};
  }

  bool IsSmall() const { return is_integer && text.size() <= 18; }

  std::int64_t Wrapped() const {
    return static_cast<std::int64_t>(negative ? 0 - small : small);
  }

  double AsFloat() const {
    auto value = static_cast<double>(static_cast<std::int64_t>(small));
    if (!IsSmall() &&
        std::from_chars(text.data(), text.data() + text.size(), value).ec !=
            std::errc()) {
      value = ParseFloat<double>(text).value_or(HUGE_VAL);
    }
    return negative && !text.empty() ? -value : value;
  }
};

std::int64_t Saturated(double number) {
  using Range = std::numeric_limits<std::int64_t>;
  if (std::isinf(number)) return 0;
  return std::abs(number) < kTwoTo63 ? static_cast<std::int64_t>(number)
         : number < 0                ? Range::min()
                                     : Range::max();
}

char* Put(std::string_view text, char* out) {
  return std::copy(text.begin(), text.end(), out);
}

}  // namespace

std::int64_t FloatToInt(double number) {
  if (std::abs(number) < kTwoTo63) return static_cast<std::int64_t>(number);
  if (!std::isfinite(number)) return 0;
  int exponent = 0;
  const auto mantissa = static_cast<std::uint64_t>(
      std::ldexp(std::frexp(std::abs(number), &exponent), 53));
  const std::uint64_t bits =
      exponent - 53 < 64 ? mantissa << (exponent - 53) : 0;
  return static_cast<std::int64_t>(number < 0 ? 0 - bits : bits);
}

std::int64_t StringToInt(std::string_view text) {
  const Numeral numeral(text);
  if (numeral.IsSmall()) return numeral.Wrapped();
  if (numeral.is_integer) {
    // PHP compares 19 digits with 2^63 as text, but starts one too late if an
    // "e" and a sign follow them.
    const std::string_view digits = numeral.text.substr(
        std::min(numeral.text.find_first_not_of('0'), numeral.text.size()));
    const std::string_view rest = text.substr(digits.data() - text.data());
    if (digits.size() == 19 && rest.size() > 20 && (rest[19] | 0x20) == 'e' &&
        (rest[20] == '+' || rest[20] == '-')) {
      if (rest.substr(1) < "9223372036854775808") return numeral.Wrapped();
      return Saturated(numeral.AsFloat());
    }
    Integer exact = {numeral.negative};
    exact.overflow = std::from_chars(numeral.text.data(),
                                     numeral.text.data() + numeral.text.size(),
                                     exact.magnitude)
                         .ec != std::errc();
    if (const std::optional<std::int64_t> number = exact.As<std::int64_t>())
      return *number;
  }
  return Saturated(numeral.AsFloat());
}

double StringToFloat(std::string_view text) { return Numeral(text).AsFloat(); }

char* WriteFloat(double number, char* out) {
  if (std::isnan(number)) return Put("NAN", out);
  if (std::signbit(number)) *out++ = '-';
  if (std::isinf(number)) return Put("INF", out);
  // As d.ddddddddddddde+dd.
  char scientific[kLongestNumber];
  const char* end =
      std::to_chars(scientific, std::end(scientific), std::abs(number),
                    std::chars_format::scientific, kPrecision - 1)
          .ptr;
  const char* sign = scientific + kPrecision + 2;
  int exponent = 0;
  std::from_chars(sign + 1, end, exponent);
  scientific[1] = scientific[0];
  std::string_view digits(scientific + 1, kPrecision);
  // PHP keeps the zeros where it rounds a tie of 15 whole digits down.
  const bool is_tie =
      exponent == kPrecision && std::fmod(std::abs(number), 100) == 5;
  while (!is_tie && digits.size() > 1 && digits.back() == '0')
    digits.remove_suffix(1);
  if (exponent >= (*sign == '-' ? 5 : kPrecision)) {
    out = Put(digits.size() > 1 ? digits.substr(1) : "0",
              Put(".", Put(digits.substr(0, 1), out)));
    out = Put(*sign == '-' ? "E-" : "E+", out);
    return std::to_chars(out, out + 3, exponent).ptr;
  }
  if (*sign == '-')
    return Put(digits, std::fill_n(Put("0.", out), exponent - 1, '0'));
  const std::size_t whole = exponent + 1;
  if (digits.size() <= whole)
    return std::fill_n(Put(digits, out), whole - digits.size(), '0');
  return Put(digits.substr(whole), Put(".", Put(digits.substr(0, whole), out)));
}

}  // namespace unomap::php_internal
