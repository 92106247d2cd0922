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
};

// Once for the module.
void RegisterObjectClass();
// These follow it, in containers.cc and services.cc.
void RegisterContainerClasses();
void RegisterServiceClass();
zend_class_entry& ObjectClass();

// Null for any other object.
Proxy* ProxyOf(zend_object& object);
// Enter, with the object's proxy. It keeps the object alive meanwhile.
void EnterProxy(zend_object* object, absl::FunctionRef<void(Proxy&)> work);
Zval NewProxy(Proxy proxy);
Zval NewDetachedProxy(Type type, std::string_view oid);
// Gives a proxy a class that has `type` too.
void AddInterface(zend_object& object, Type type);

// Throws unless it has one.
Session& SessionOf(const Proxy& proxy);

// properties.cc. Reading gives nothing for a name that the object lacks.
std::optional<Zval> ReadProperty(Proxy& proxy, std::string_view name);
void WriteProperty(Proxy& proxy, std::string_view name, zval* value);
Fault NoSuchProperty(Proxy& proxy, std::string_view name);
// What var_dump shows, as an array.
Zval Summarize(Proxy& proxy);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROXY_H_
