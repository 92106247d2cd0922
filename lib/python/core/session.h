#ifndef UNOMAP_LIB_PYTHON_CORE_SESSION_H_
#define UNOMAP_LIB_PYTHON_CORE_SESSION_H_

#include <memory>
#include <string>

#include "lib/dynamic/session.h"
#include "lib/python/core/object.h"
#include "lib/python/core/writer.h"

namespace unomap::python_internal {

// What is done with the checks' findings.
enum class Check { kOff, kWarn, kRaise };

// A connection. It ends with the last proxy, unless the office still holds an
// object of the script's. All of it needs the GIL, and so does its last owner.
class Session : public std::enable_shared_from_this<Session> {
 public:
  static std::shared_ptr<Session> Open(const std::string& where,
                                       remote::Timeout timeout, Check check);
  // For the script's end: warns of all that is left unfinished.
  static void FinishAll();

  Session(std::unique_ptr<OfficeSession> office, Check check);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  // This much needs no GIL.
  OfficeSession& office() const { return *office_; }
  Check check() const { return check_; }

  // Raises in the child of a fork, which must not touch the parent's locks.
  void RequireOwnProcess() const;
  // Raises a failure, and closes a connection that is lost.
  void Require(const absl::Status& status);
  template <typename T>
  T Require(absl::StatusOr<T> result) {
    Require(result.status());
    return *std::move(result);
  }
  void Close();
  void WarnOfLooseEnds(bool script_ends = false);

  // For values that have come on this connection.
  Writer writer();
  // The proxy may be of another connection.
  remote::Handle HandleOfProxy(PyObject* proxy);
  // callbacks.cc. For a unomap._callbacks.Export.
  remote::Handle Export(PyObject* offer);

 private:
  const Catalogue& catalogue_;
  std::unique_ptr<OfficeSession> office_;
  const Check check_;
  bool is_closed_ = false;
};

inline constexpr std::string_view kCurrentContext =
    "com.sun.star.uno.XCurrentContext";

// Each thread has its own, which is None at first.
PyObject* CurrentContext();
void SetCurrentContext(PyObject* context);

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_SESSION_H_
