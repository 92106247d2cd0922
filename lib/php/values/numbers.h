// PHP's conversions among ints, floats and strings.

#ifndef UNOMAP_LIB_PHP_VALUES_NUMBERS_H_
#define UNOMAP_LIB_PHP_VALUES_NUMBERS_H_

#include <cstdint>
#include <string_view>

namespace unomap::php_internal {

// Towards zero, and modulo 2^64. NaN and the infinities are 0.
std::int64_t FloatToInt(double number);

// Each takes the number that the string starts with, after white space, or 0.
// Past its range, an int stays at the end.
std::int64_t StringToInt(std::string_view text);
double StringToFloat(std::string_view text);

inline constexpr std::size_t kLongestNumber = 24;

// With 14 significant digits. Returns the end of what it wrote.
char* WriteFloat(double number, char* out);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_VALUES_NUMBERS_H_
