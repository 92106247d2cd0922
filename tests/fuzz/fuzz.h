#ifndef UNOMAP_TESTS_FUZZ_FUZZ_H_
#define UNOMAP_TESTS_FUZZ_FUZZ_H_

#include <cstdint>
#include <string_view>

#include "unomap/diagnostic.h"
#include "unomap/registry.h"

namespace unomap::fuzz {

// Each fuzzer defines it. It aborts on a finding.
void Fuzz(std::string_view input);

// Small enough that no input is slow merely because it is allowed to be large.
inline constexpr Limits kLimits = {.max_values = 20'000,
                                   .max_bytes = 4 << 20,
                                   .max_diagnostics = 20,
                                   .max_file_bytes = 1 << 20};

// The core types and those of shop.types.json. It is renewed now and then,
// since inputs fill it with instances.
const Registry& SharedRegistry();

void Require(bool holds, std::string_view what);
// An error is short, and safe on a terminal.
void CheckError(const absl::Status& status);
void CheckDiagnostics(const std::vector<Diagnostic>& diagnostics);
// Builds the registry. If that succeeds, its export loads back equal.
void CheckTypes(const absl::Status& read, RegistryBuilder& builder);

}  // namespace unomap::fuzz

#endif  // UNOMAP_TESTS_FUZZ_FUZZ_H_
