#ifndef UNOMAP_VERSION_H_
#define UNOMAP_VERSION_H_

#include <string_view>

namespace unomap {

inline constexpr std::string_view kVersion = "0.1.0";

}  // namespace unomap

#endif  // UNOMAP_VERSION_H_
