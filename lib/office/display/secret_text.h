#ifndef UNOMAP_LIB_OFFICE_DISPLAY_SECRET_TEXT_H_
#define UNOMAP_LIB_OFFICE_DISPLAY_SECRET_TEXT_H_

// Passwords within strings.

#include <optional>
#include <string>
#include <string_view>

#include "lib/text/secret_names.h"

namespace unomap::office_internal {

inline constexpr std::string_view kHidden = "***";

// `text` without the passwords that it has in JSON, after a name, or in a URL.
// Nothing if it has none. JSON keeps its shape.
std::optional<std::string> WithoutSecrets(std::string_view text);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_DISPLAY_SECRET_TEXT_H_
