#ifndef UNOMAP_LIB_TEXT_SECRET_NAMES_H_
#define UNOMAP_LIB_TEXT_SECRET_NAMES_H_

// The names by which passwords go, misspelt ones too.

#include <cstddef>
#include <string_view>

#include "unomap/internal/layers.h"

namespace unomap::text_internal {

// The end of the first such name at or after `from`, or npos.
std::size_t EndOfSecretName(std::string_view text, std::size_t from = 0);

inline bool MentionsSecret(std::string_view text) {
  return EndOfSecretName(text) != std::string_view::npos;
}

// Whether what goes by this name is a password, or as good as one.
bool NamesSecret(std::string_view text);

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_SECRET_NAMES_H_
