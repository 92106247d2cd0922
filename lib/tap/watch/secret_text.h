#ifndef UNOMAP_LIB_TAP_WATCH_SECRET_TEXT_H_
#define UNOMAP_LIB_TAP_WATCH_SECRET_TEXT_H_

// Passwords within strings.

#include <optional>
#include <string>
#include <string_view>

#include "lib/text/secret_names.h"

namespace unomap::tap_internal {

inline constexpr std::string_view kHidden = "***";

// `text` without the passwords that it has in JSON, after a name, or in a URL.
// Nothing if it has none. JSON keeps its shape.
std::optional<std::string> WithoutSecrets(std::string_view text);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WATCH_SECRET_TEXT_H_
