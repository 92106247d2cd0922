#ifndef UNOMAP_LIB_PYTHON_CORE_FUNCTIONS_H_
#define UNOMAP_LIB_PYTHON_CORE_FUNCTIONS_H_

// The functions of unomap._core, which unomap/_core.pyi describes.

#include <vector>

#include "lib/python/core/object.h"
#include "unomap/type.h"

namespace unomap::python_internal {

// Runs `body` on the arguments, and turns what it throws into Python's
// exception.
using Body = Ref (*)(PyObject* const*);
PyObject* RunFunction(Body body, Py_ssize_t wanted, PyObject* const* arguments,
                      Py_ssize_t given);

template <Body kBody, Py_ssize_t kCount>
PyMethodDef Function(const char* name) {
  const auto run = [](PyObject*, PyObject* const* arguments, Py_ssize_t given) {
    return RunFunction(kBody, kCount, arguments, given);
  };
  return {name,
          reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(+run)),
          METH_FASTCALL, nullptr};
}

// As a MethodInfo.
Ref DescribeMethod(const Method& method);

std::vector<PyMethodDef> TypeFunctions();
std::vector<PyMethodDef> ProxyFunctions();

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_FUNCTIONS_H_
