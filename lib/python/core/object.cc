#include "lib/python/core/object.h"

#include <chrono>
#include <string>
#include <thread>

namespace unomap::python_internal {
namespace {

Hooks installed_hooks;

}  // namespace

void Park() {
  for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
}

std::string_view TextOf(PyObject* text) {
  Py_ssize_t size = 0;
  const char* const data = PyUnicode_AsUTF8AndSize(text, &size);
  if (data == nullptr) throw Pending();
  return {data, static_cast<std::size_t>(size)};
}

const Hooks& hooks() { return installed_hooks; }

void InstallHooks(PyObject* module) {
#define UNOMAP_INSTALL_HOOK(name) \
  installed_hooks.name = Attribute(module, #name).release();
  UNOMAP_HOOKS(UNOMAP_INSTALL_HOOK)
#undef UNOMAP_INSTALL_HOOK
}

Ref TakeException() {
  PyObject* type = nullptr;
  PyObject* value = nullptr;
  PyObject* traceback = nullptr;
  PyErr_Fetch(&type, &value, &traceback);
  if (type == nullptr) return {};
  OrPark([&] { PyErr_NormalizeException(&type, &value, &traceback); });
  if (traceback != nullptr) PyException_SetTraceback(value, traceback);
  Py_DecRef(type);
  Py_DecRef(traceback);
  return Ref::OrNull(value);
}

void SetException(const Ref& exception) {
  OrPark([&] {
    PyErr_SetObject(reinterpret_cast<PyObject*>(Py_TYPE(exception.get())),
                    exception.get());
  });
}

void Raise(const Ref& exception) {
  SetException(exception);
  throw Pending();
}

void Raise(const absl::Status& status) {
  Raise(CallPython(hooks().failure, absl::StatusCodeToString(status.code()),
                   std::string(status.message())));
}

void RaiseUno(std::string_view name, std::string_view message) {
  Raise(CallPython(hooks().uno_error, name, message));
}

}  // namespace unomap::python_internal
