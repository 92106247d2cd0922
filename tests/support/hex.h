#ifndef UNOMAP_TESTS_SUPPORT_HEX_H_
#define UNOMAP_TESTS_SUPPORT_HEX_H_

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "absl/strings/escaping.h"

namespace unomap::test {

inline std::string Hex(std::span<const std::byte> bytes) {
  return absl::BytesToHexString(
      {reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

// Hex digits, with spaces anywhere, and text between single quotes.
inline std::vector<std::byte> Wire(std::string_view spelling) {
  std::vector<std::byte> bytes;
  bool quoted = false;
  for (std::size_t i = 0; i < spelling.size(); ++i) {
    if (spelling[i] == '\'') {
      quoted = !quoted;
    } else if (quoted) {
      bytes.push_back(static_cast<std::byte>(spelling[i]));
    } else if (spelling[i] != ' ') {
      bytes.push_back(static_cast<std::byte>(
          std::stoi(std::string(spelling.substr(i++, 2)), nullptr, 16)));
    }
  }
  return bytes;
}

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_SUPPORT_HEX_H_
