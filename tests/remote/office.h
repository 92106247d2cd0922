#ifndef UNOMAP_TESTS_REMOTE_OFFICE_H_
#define UNOMAP_TESTS_REMOTE_OFFICE_H_

#include <chrono>
#include <thread>

#include "tests/support/live_office.h"
#include "tests/support/process.h"
#include "tests/support/testing.h"
#include "unomap/remote.h"

namespace unomap::test {

using remote::Answer;
using remote::Callback;
using remote::Connection;
using remote::Handle;
using remote::Result;

// A Result that may be dropped.
struct Success : Result {};

// The result, or an exception, which fails the test.
inline Success Must(const Result& result) {
  Must(result.status());
  return {result};
}

inline std::string MessageOf(const absl::Status& status) {
  return std::string(status.message());
}
inline std::string MessageOf(const Handle& result) {
  return MessageOf(result.status());
}

inline Type ApiType(std::string_view name) {
  return Must(OfficeApi().FindType(name));
}

// So that a fault fails a test, and does not hang it.
inline constexpr std::chrono::seconds kPatience(60);

inline Connection ConnectTo(const std::string& where) {
  return Must(
      Connection::Open(where, {.types = OfficeApi(), .timeout = kPatience}));
}

// Whether it comes true in time.
template <typename Condition>
bool Eventually(Condition condition) {
  const auto end = std::chrono::steady_clock::now() + kPatience;
  while (!condition()) {
    if (std::chrono::steady_clock::now() > end) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return true;
}

inline Result Echo(const Handle& converter, const Literal& value,
                   remote::Timeout timeout = {}) {
  return converter.Call("convertTo", {value, Type::Simple(TypeClass::kAny)},
                        timeout);
}

inline Handle NewDocument(const Connection& office,
                          const std::string& factory) {
  return Must(office.Create("com.sun.star.frame.Desktop")
                  .Call("loadComponentFromURL",
                        {"private:factory/" + factory, "_blank", 0,
                         office.Options({{"Hidden", true}})}));
}

// A connection of its own to the office that all tests share.
class WithOffice : public ::testing::Test {
 protected:
  Handle Create(const std::string& service) const {
    return Must(office_.Create("com.sun.star." + service));
  }

  std::string where_ = std::to_string(LiveOfficePort());
  Connection office_ = ConnectTo(where_);
  Handle converter_ = Create("script.Converter");
};

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_REMOTE_OFFICE_H_
