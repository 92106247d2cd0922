#ifndef UNOMAP_LIB_PHP_EXTENSION_CLASSES_H_
#define UNOMAP_LIB_PHP_EXTENSION_CLASSES_H_

// The mapping's classes and constants in one request. A class is declared on
// first use, from the source that `unomap stubs` prints.

#include <string>
#include <vector>

#include "lib/php/extension/engine.h"
#include "unomap/php_cast.h"

namespace unomap::extension_internal {

// For the life of the module. The script's own autoloaders come first.
void InstallAutoloader();
void RemoveAutoloader();

// Those of the groups that are at hand without an office, unless they exist.
// An office of another version gives them its own values.
void DefineConstants();

// What a PHP class is to UNO.
struct ClassFacts {
  // The nearest of it and its parents that is a struct or an exception.
  zend_class_entry* compound = nullptr;
  // The UNO interfaces that it implements, or is. They are names, since each
  // office may define one in its own way.
  std::vector<std::string> interfaces;
};
const ClassFacts& FactsOf(zend_class_entry& cls);

// Adds `cls` and its parents, as the mapping and the checked cast need them.
void Describe(zend_class_entry& cls,
              std::vector<php::ClassDeclaration>& classes);
// An anonymous class's own name has a path in it.
std::string NameOf(const zend_class_entry& cls);

// At the end of the request.
void ForgetClasses();

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_CLASSES_H_
