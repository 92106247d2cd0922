#ifndef UNOMAP_TESTS_CLI_UNOMAP_H_
#define UNOMAP_TESTS_CLI_UNOMAP_H_

#include "tests/support/process.h"
#include "tests/support/testing.h"

namespace unomap::test {

// Runs the command line, with the core types alone unless it asks for more.
inline Outcome Unomap(const std::string& arguments,
                      std::string_view input = "") {
  const bool office = arguments.find("--office") != std::string::npos;
  return Shell((office ? "" : "UNOMAP_OFFICE=none ") +
                   ("tools/unomap/unomap " + arguments),
               input);
}

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_CLI_UNOMAP_H_
