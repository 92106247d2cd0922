#ifndef UNOMAP_LIB_PYTHON_CORE_PROXY_H_
#define UNOMAP_LIB_PYTHON_CORE_PROXY_H_

// An office's object in Python. unomap/_proxy.py derives its class from this.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "lib/python/core/session.h"

namespace unomap::python_internal {

struct Proxy {
  std::shared_ptr<Session> session;
  remote::Handle handle;
  // What it has come as.
  Type type;
  // Null until it is needed, since many an object is only passed on.
  const Class* cls = nullptr;
  // Names that it has been found to lack.
  std::vector<std::string> missing = {};
};

// The class unomap._core.Reference.
Ref NewReferenceClass();
Ref NewProxy(std::shared_ptr<Session> session, remote::Handle handle,
             Type type);
// Raises TypeError unless it is one.
Proxy& ProxyOf(PyObject* object);

// These may ask the object.
const Class& ClassOf(Proxy& proxy);
inline LiveObject Live(Proxy& proxy) { return {proxy.handle, ClassOf(proxy)}; }
// Null if it has none. `name` may be "Interface::method", or have underscores
// for those dots and colons.
const Method* FindMethod(Proxy& proxy, std::string_view name);

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_PROXY_H_
