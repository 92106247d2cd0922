#ifndef UNOMAP_LIB_PHP_EXTENSION_CALLS_H_
#define UNOMAP_LIB_PHP_EXTENSION_CALLS_H_

// A script's calls on an office's objects.

#include <memory>
#include <span>

#include "lib/dynamic/calls.h"
#include "lib/php/extension/session.h"

namespace unomap::extension_internal {

// One thing that a script does with an object, which may take several calls.
class Operation {
 public:
  explicit Operation(Proxy& proxy);
  Operation(const Operation&) = delete;
  Operation& operator=(const Operation&) = delete;
  ~Operation() { session_.KeepScratch(std::move(scratch_)); }

  LiveObject object() const { return {proxy_.handle, proxy_.cls->uno()}; }

  // These throw only for a value that cannot be read, and for an end of the
  // script.
  Reply Send(const Method& method, std::span<zval> arguments);
  Reply Send(const Step& step, zval* value);
  // A Caller, for which `value` is what is being assigned.
  auto Assigning(zval* value) {
    return [this, value](const Step& step) { return Send(step, value); };
  }
  auto Reading() { return Assigning(nullptr); }

  // Gives the result, or throws the failure. Out parameters are assigned to
  // those of `arguments` that are references.
  Zval Finish(const Reply& reply, std::span<zval> arguments = {});

 private:
  Reply Send(const Method& method, const std::vector<php::Value>& given);
  void ThrowIfFailed(const Reply& reply);
  [[noreturn]] void Rethrow(const Value& exception,
                            const std::vector<Diagnostic>& findings);
  Zval Convert(Type type, const Value& value);
  Zval ConvertResult(const Reply& reply);

  Session& session_;
  Proxy& proxy_;
  std::unique_ptr<Scratch> scratch_ = session_.TakeScratch();
};

// The method that PHP calls by `name`, with the arguments as given.
Zval CallByName(Proxy& proxy, std::string_view name, std::span<zval> arguments);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_CALLS_H_
