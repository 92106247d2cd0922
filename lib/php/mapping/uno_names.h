#ifndef UNOMAP_LIB_PHP_MAPPING_UNO_NAMES_H_
#define UNOMAP_LIB_PHP_MAPPING_UNO_NAMES_H_

#include <mutex>
#include <optional>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "lib/text/hint_cache.h"
#include "unomap/php_cast.h"
#include "unomap/registry.h"

namespace unomap::php_internal {

// The class that states the type of an any.
inline constexpr std::string_view kAnyClass = "unomap_Any";
// The class of an object on a connection. It is good for any interface, since
// the connection asks the object before it sends it as one.
inline constexpr std::string_view kLiveObjectClass = "unomap_Object";
// The bases of such a class where the object has elements, and where it is a
// range of cells.
inline constexpr std::string_view kContainerClass = "unomap_Container";
inline constexpr std::string_view kCellRangeClass = "unomap_CellRange";
// The base of a service's class, whose static methods are its constructors.
inline constexpr std::string_view kServiceClass = "unomap_Service";
// The property that has a UNO object's id.
inline constexpr std::string_view kOidProperty = "oid";

// Of a struct, an exception, an enum or an interface. All instances of a
// template have one class.
std::string PhpClassOf(Type type);
std::vector<std::string> PhpMembersOf(Type type);

// The way back, from a PHP class to its definition. Thread-safe.
class PhpNames {
 public:
  explicit PhpNames(Registry registry) : registry_(std::move(registry)) {}

  const Registry& registry() const { return registry_; }

  // The enum, struct, exception or interface that has this class, or null. One
  // that only the registry's source has must be spelt in its own letter case.
  const Definition* Find(std::string_view class_name) const;
  // The same, or else the service or the singleton.
  const Definition* FindAny(std::string_view class_name) const;

  // The structs, exceptions and interfaces that the class is, extends or
  // implements, the nearest first.
  std::vector<const Definition*> Lineage(std::string_view class_name,
                                         const php::Classes& classes) const;

  // A hint for a class without a lineage, or empty.
  std::string Suggest(std::string_view class_name) const;

 private:
  const Definition* Learn(std::string_view class_name) const;

  Registry registry_;
  // Filled on first use, since most programs map no object.
  HintCache hints_;
  mutable std::once_flag indexed_;
  mutable absl::flat_hash_map<std::string, const Definition*> by_class_;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_UNO_NAMES_H_
