#ifndef UNOMAP_LIB_PYTHON_CORE_CALLS_H_
#define UNOMAP_LIB_PYTHON_CORE_CALLS_H_

// What a script does with a proxy. Each raises the office's exception, and
// warns of the findings.

#include <string_view>

#include "lib/dynamic/constructors.h"
#include "lib/python/core/proxy.h"

namespace unomap::python_internal {

// `arguments` is a tuple with one for each parameter. With out parameters, the
// result is a tuple too.
Ref CallMethod(Proxy& proxy, const Method& method, PyObject* arguments);
// Null, or false, if the object has no such property or element.
Ref GetAttribute(Proxy& proxy, std::string_view name);
bool SetAttribute(Proxy& proxy, std::string_view name, PyObject* value);

// `arguments` is a tuple of those after the context.
Ref CallConstructor(Proxy& context, const Constructor& constructor,
                    PyObject* arguments);

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_CALLS_H_
