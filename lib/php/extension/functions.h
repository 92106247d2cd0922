#ifndef UNOMAP_LIB_PHP_EXTENSION_FUNCTIONS_H_
#define UNOMAP_LIB_PHP_EXTENSION_FUNCTIONS_H_

// What the functions of lib/php/stubs/functions.php do. `options` may be null.

#include <string>
#include <string_view>

#include "lib/php/extension/engine.h"

namespace unomap::extension_internal {

inline constexpr char kTimeoutSetting[] = "unomap.timeout";

// functions.cc
Zval Connect(const std::string& where, HashTable* options);
void Disconnect(zend_object& object);
bool ServeCallbacks(zend_object& object, double seconds);
Zval Check(std::string_view type, zval* value, HashTable* options);
Zval Encode(std::string_view type, zval* value, HashTable* options);
Zval Decode(std::string_view type, std::string_view bytes, HashTable* options);
Zval Constant(std::string_view name);

// casts.cc
Zval Cast(zval* value, std::string_view type);
Zval ToJava(zval* value);
Zval FromJava(std::string_view json);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_FUNCTIONS_H_
