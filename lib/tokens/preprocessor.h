#ifndef UNOMAP_LIB_TOKENS_PREPROCESSOR_H_
#define UNOMAP_LIB_TOKENS_PREPROCESSOR_H_

#include <memory>
#include <string>

#include <map>
#include "absl/status/statusor.h"
#include "lib/tokens/source.h"
#include "unomap/limits.h"

namespace unomap::tokens_internal {

// Numbers that conditions can ask for.
using GivenMacros = std::map<std::string_view, std::uint64_t>;

// Splits `text` into tokens, under its own conditionals and its macros without
// parameters. Included files are listed and not read, so each file stands
// alone.
absl::StatusOr<std::shared_ptr<const Source>> Preprocess(
    std::string name, std::string text, const Limits& limits,
    const GivenMacros& given = {});

}  // namespace unomap::tokens_internal

#endif  // UNOMAP_LIB_TOKENS_PREPROCESSOR_H_
