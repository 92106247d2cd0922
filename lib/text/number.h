#ifndef UNOMAP_LIB_TEXT_NUMBER_H_
#define UNOMAP_LIB_TEXT_NUMBER_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace unomap::text_internal {

// A whole number of either sign.
struct Integer {
  bool negative = false;
  std::uint64_t magnitude = 0;
  // Past 64 bits, and so in no type's range.
  bool overflow = false;

  template <typename T>
  static Integer Of(T number) {
    if constexpr (std::is_signed_v<T>) {
      const std::int64_t wide = +number;
      if (wide < 0) return {true, 0 - static_cast<std::uint64_t>(wide)};
    }
    return {false, static_cast<std::uint64_t>(+number)};
  }

  // In two's complement.
  std::uint64_t bits() const { return negative ? 0 - magnitude : magnitude; }

  // Nothing if T cannot hold it.
  template <typename T>
  std::optional<T> As() const {
    const auto number = static_cast<T>(bits());
    const Integer back = Of(number);
    if (overflow || back.magnitude != magnitude ||
        (back.negative != negative && magnitude != 0)) {
      return std::nullopt;
    }
    return number;
  }
};

// The exact value of a decimal number such as "-5", "5.0" or "1e3". Nothing if
// the text is no number, or has a fraction.
std::optional<Integer> ParseInteger(std::string_view text);

// The float or double nearest to a decimal number. Nothing if it is too large.
template <typename Float>
std::optional<Float> ParseFloat(std::string_view text);

// `digits` must be pairs of hex digits.
std::string BytesOfHex(std::string_view digits);

// The values that JSON spells "NaN", "Infinity" and "-Infinity".
std::optional<double> ParseNonFinite(std::string_view text);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_NUMBER_H_
