#ifndef UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_
#define UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_

#include <span>
#include <string>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "lib/dynamic/classes.h"
#include "lib/php/extension/engine.h"

namespace unomap::extension_internal {

// The PHP class of the office's objects that have one list of interfaces. PHP
// decides `instanceof` and declared types by the class alone, so it implements
// each. Its methods are made on first use. It lives until the request ends.
class ProxyClass {
 public:
  static ProxyClass& Of(const Class& cls);
  static void ForgetAll();

  explicit ProxyClass(const Class& cls);
  ProxyClass(const ProxyClass&) = delete;
  ~ProxyClass();

  zend_class_entry& entry() const { return *entry_; }
  const Class& uno() const { return uno_; }

  // Those that PHP means by `name`, which may be "Interface::method".
  std::span<const Method> MethodsNamed(std::string_view name);
  // Null if there are none.
  zend_function* FunctionNamed(std::string_view name);
  Fault NoSuchMethod(std::string_view name) const;

 private:
  struct Overloads {
    std::span<const Method> methods;
    std::vector<std::string> parameter_names;
    std::vector<zend_internal_arg_info> parameters;
    zend_function function = {};
  };

  Overloads* Find(std::string_view name);

  const Class& uno_;
  zend_class_entry* entry_;
  absl::node_hash_map<std::string, Overloads> by_name_;
};

// The body of each of those methods, in proxy.cc.
void RunProxyMethod(zend_execute_data* execute_data, zval* return_value);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_
