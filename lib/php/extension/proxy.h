#ifndef UNOMAP_LIB_PHP_EXTENSION_PROXY_H_
#define UNOMAP_LIB_PHP_EXTENSION_PROXY_H_

// The PHP object that stands for an office's.

#include <memory>
#include <span>
#include <string>

#include "lib/php/extension/proxy_class.h"
#include "unomap/remote.h"

namespace unomap::extension_internal {

class Session;

struct Proxy {
  // Null for one that unomap_decode has made.
  std::shared_ptr<Session> session;
  remote::Handle handle;
  std::string oid;
  ProxyClass* cls = nullptr;
  // Of a range: the class of its cells, once it has given one.
  ProxyClass* cell_class = nullptr;
};

// Once for the module.
void RegisterObjectClass();
zend_class_entry& ObjectClass();

// Null for any other object.
Proxy* ProxyOf(zend_object& object);
Zval NewProxy(Proxy proxy);
Zval NewDetachedProxy(Type type, std::string_view oid);
// Gives a proxy a class that has `type` too.
void AddInterface(zend_object& object, Type type);

// calls.cc. The method that PHP calls by `name`, with the arguments as given.
Zval CallByName(Proxy& proxy, std::string_view name, std::span<zval> arguments);
// Out parameters are assigned to those of `arguments` that are references.
Zval CallMethod(Proxy& proxy, const Method& method, std::span<zval> arguments);
// For one that has its session. It throws in the child of a fork.
Session& SessionOf(const Proxy& proxy);

// properties.cc. Reading gives nothing for a name that the object lacks.
std::optional<Zval> ReadProperty(Proxy& proxy, std::string_view name);
void WriteProperty(Proxy& proxy, std::string_view name, zval* value);
Fault NoSuchProperty(Proxy& proxy, std::string_view name);
// What var_dump shows, as an array.
Zval Summarize(Proxy& proxy);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROXY_H_
