#ifndef UNOMAP_LIB_TOKENS_PREPROCESSOR_H_
#define UNOMAP_LIB_TOKENS_PREPROCESSOR_H_

#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "lib/tokens/source.h"
#include "unomap/limits.h"

namespace unomap::internal {

// Splits `text` into tokens, under its own conditionals and its macros without
// parameters. Included files are listed and not read, so each file stands
// alone.
absl::StatusOr<std::shared_ptr<const Source>> Preprocess(std::string name,
                                                         std::string text,
                                                         const Limits& limits);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_TOKENS_PREPROCESSOR_H_
