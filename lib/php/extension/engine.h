#ifndef UNOMAP_LIB_PHP_EXTENSION_ENGINE_H_
#define UNOMAP_LIB_PHP_EXTENSION_ENGINE_H_

// PHP's engine, made safe to use from C++.
//
// Within the extension a fault is a C++ exception, which Enter turns into
// PHP's. A fatal error is a longjmp in PHP. Guarded makes that an exception
// too, so that destructors run and a waiting office gets its answer.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "unomap/diagnostic.h"

// The others need this one first.
#include <php.h>
// clang-format off
#include <Zend/zend_attributes.h>
#include <Zend/zend_exceptions.h>
#include <Zend/zend_fibers.h>
#include <Zend/zend_interfaces.h>
#include <Zend/zend_observer.h>
#include <ext/standard/info.h>
// clang-format on

#ifdef ZTS
#error "The extension needs a PHP that is built without thread safety."
#endif

namespace unomap::extension_internal {

// PHP has had a fatal error.
struct Bailout {};
// PHP has an exception already, or is leaving through `exit`.
struct Pending {};
// What is to be thrown in PHP.
struct Fault {
  std::string class_name;
  std::string message;
  std::vector<Diagnostic> diagnostics = {};
};

Fault FaultOf(const absl::Status& status);
// A unomap_MappingException. `subject` starts its message.
Fault Refusal(std::string_view subject, std::vector<Diagnostic> diagnostics);

template <typename T>
T OrThrow(absl::StatusOr<T> result) {
  if (!result.ok()) throw FaultOf(result.status());
  return *std::move(result);
}
template <typename T>
T OrThrow(const Checked<T>& result, std::string_view subject) {
  if (!result.ok()) throw Refusal(subject, result.diagnostics());
  return *result;
}

// A fatal error skips the destructors within `work`, and then throws Bailout.
void Guarded(absl::FunctionRef<void()> work);
// Guarded, for work that may run PHP code. Throws Pending if that has thrown.
void RunPhp(absl::FunctionRef<void()> work);
// Around each call that the engine makes into the extension.
void Enter(absl::FunctionRef<void()> work);

// A callback cannot throw through the connection, so it notes a fatal error.
void DeferBailout();
// Whether a callback has ended the script, or has left through `exit`.
bool IsInterrupted();
void ThrowIfInterrupted();
// For a wait. Runs the signal handlers that are due, as the engine does between
// a script's steps, and then gives IsInterrupted. It does not throw.
bool RunSignalHandlers();

// An abstract class of the extension's own. `name` ends in a null character.
zend_class_entry* RegisterBaseClass(std::string_view name,
                                    const zend_function_entry* methods,
                                    zend_class_entry* parent = nullptr);

// Throws unless `size` more bytes fit in memory_limit. Debian's PHP checks that
// limit only between a script's steps, and kills a process that is far past it.
void RequireMemory(std::size_t size);
// A piece up to this size is not worth a check of its own.
inline constexpr std::size_t kUncheckedSize = 1024;

inline std::string_view ViewOf(const zend_string* text) {
  return {ZSTR_VAL(text), ZSTR_LEN(text)};
}

// Owns a PHP value.
class Zval {
 public:
  Zval() { ZVAL_NULL(&value_); }
  Zval(Zval&& other) noexcept : Zval() { std::swap(value_, other.value_); }
  Zval& operator=(Zval&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  // After a fatal error, PHP frees the request's memory as a whole.
  ~Zval() {
    if (!CG(unclean_shutdown)) zval_ptr_dtor(&value_);
  }

  static Zval Of(zend_object* object);
  static Zval Of(std::string_view text);
  // Takes over a reference to an object or a resource.
  static Zval Adopt(zend_refcounted* counted);

  zval* get() { return &value_; }
  // For one that holds an object.
  zend_object* object() const { return Z_OBJ(value_); }
  // `to` holds nothing that needs to be freed.
  void MoveTo(zval* to) {
    ZVAL_COPY_VALUE(to, &value_);
    ZVAL_NULL(&value_);
  }

 private:
  zval value_;
};

// Null if there is none. It may run autoloaders.
zend_class_entry* FindClass(std::string_view name);
// The same, for one that has to exist.
zend_class_entry& ClassNamed(std::string_view name);
// Whether ClassNamed is at work, so that an autoloaded class is the mapping's.
bool NeedsOwnClass();
// PHP source without its opening tag.
void Evaluate(const std::string& source);

// A list of arrays, with the keys of the JSON report.
Zval DiagnosticsToPhp(const std::vector<Diagnostic>& diagnostics);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_ENGINE_H_
