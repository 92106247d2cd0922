// Runs a fuzzer on the named files, where there is no libFuzzer.

#include <iostream>

#include "lib/text/input.h"
#include "tests/fuzz/fuzz.h"

int main(int argc, char** argv) {
  for (int i = 1; i < argc; ++i) {
    std::cout << argv[i] << std::endl;
    const absl::StatusOr<std::string> input =
        unomap::text_internal::ReadFile(argv[i], 1 << 20);
    unomap::fuzz::Require(input.ok(), "it cannot be read");
    unomap::fuzz::Fuzz(*input);
  }
  return argc > 1 ? 0 : 1;
}
