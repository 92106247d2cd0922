#ifndef UNOMAP_LIB_JSON_WRITER_H_
#define UNOMAP_LIB_JSON_WRITER_H_

#include <string>
#include <string_view>

namespace unomap::json_internal {

// A JSON string. It is safe on a terminal; an ill-formed byte becomes U+FFFD.
void AppendJsonString(std::string& out, std::string_view text);
std::string JsonString(std::string_view text);

// Digits that read back as the same double, always with a point or an exponent;
// or "NaN", "Infinity" or "-Infinity" in quotes.
std::string JsonDouble(double number);

}  // namespace unomap::json_internal

#endif  // UNOMAP_LIB_JSON_WRITER_H_
