#ifndef UNOMAP_TESTS_SUPPORT_TESTING_H_
#define UNOMAP_TESTS_SUPPORT_TESTING_H_

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/diagnostic.h"
#include "unomap/literal.h"
#include "unomap/registry.h"

namespace unomap::test {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

// The result, or an exception, which fails the test.
template <typename T>
T Must(absl::StatusOr<T> result) {
  if (!result.ok()) throw std::runtime_error(result.status().ToString());
  return *std::move(result);
}
template <typename T>
T Must(const Checked<T>& result) {
  if (!result.ok()) throw std::runtime_error(result.ToString());
  return *result;
}
void Must(const absl::Status& status);

// The core types and those of tests/examples/shop.types.json.
const Registry& Shop();
// Throws if no office is installed.
const Registry& OfficeApi();
// Its com.sun.star, which is all that libreoffice.jar has classes for.
const Registry& JarApi();

// Of Shop().
Type TypeNamed(std::string_view name);
Method MethodNamed(std::string_view name);
// A valid value of Shop(), in an arena that is never reset.
Value Make(std::string_view type, const Literal& literal);

// "rule@path rule@path", in the order of the report.
std::string Faults(const std::vector<Diagnostic>& diagnostics);
template <typename T>
std::string Faults(const Checked<T>& result) {
  return Faults(result.diagnostics());
}
// "CODE: message", or "OK".
template <typename T>
std::string StatusOf(const absl::StatusOr<T>& result) {
  return result.status().ToString();
}

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_SUPPORT_TESTING_H_
