#ifndef UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_
#define UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "lib/php/extension/engine.h"
#include "unomap/registry.h"
#include "unomap/type.h"

namespace unomap::extension_internal {

// The PHP class of the office's objects that have one list of interfaces. PHP
// decides `instanceof` and declared types by the class alone, so it implements
// each. Its methods are made on first use. It lives until the request ends.
class ProxyClass {
 public:
  // Where two have a method of one name, the earlier interface is preferred.
  static ProxyClass& Of(const Registry& types,
                        std::span<const Type> interfaces);
  static void ForgetAll();

  ProxyClass(Registry types, std::span<const Type> interfaces);
  ProxyClass(const ProxyClass&) = delete;
  ~ProxyClass();

  zend_class_entry& entry() const { return *entry_; }
  const Registry& types() const { return types_; }
  const std::vector<Type>& interfaces() const { return interfaces_; }
  bool Has(Type interface) const;

  // Those that PHP means by `name`, which may be "Interface::method".
  std::span<const Method> MethodsNamed(std::string_view name);
  // Null if there are none.
  zend_function* FunctionNamed(std::string_view name);
  Fault NoSuchMethod(std::string_view name) const;

  // Whether a name that has a getter has turned out to be a property too.
  absl::flat_hash_map<std::string, bool> is_property;

 private:
  struct Overloads {
    std::vector<Method> methods;
    std::vector<std::string> parameter_names;
    std::vector<zend_internal_arg_info> parameters;
    zend_function function = {};
  };

  Overloads* Find(std::string_view name);
  std::vector<Method> Search(std::string_view name) const;

  Registry types_;
  std::vector<Type> interfaces_;
  zend_class_entry* entry_;
  absl::node_hash_map<std::string, Overloads> by_name_;
};

// The body of each of those methods, in proxy.cc.
void RunProxyMethod(zend_execute_data* execute_data, zval* return_value);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_PROXY_CLASS_H_
