#ifndef UNOMAP_TESTS_PHP_NOTATION_H_
#define UNOMAP_TESTS_PHP_NOTATION_H_

#include "tests/support/testing.h"
#include "unomap/fixture.h"

namespace unomap::test {

inline Arena& PhpArena() {
  static Arena arena;
  return arena;
}

inline php::Value Php(std::string_view json) {
  return Must(Must(fixture::ParsePhpValue(json, PhpArena())));
}

// The faults if there are any, and the value in its notation if there is one.
template <typename T>
std::string Shown(const Checked<T>& result) {
  const std::string faults = Faults(result);
  return !result.ok() ? faults
                      : (faults.empty() ? "" : faults + " ") +
                            Must(fixture::FormatValue(*result));
}

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_PHP_NOTATION_H_
