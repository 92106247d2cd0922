#ifndef UNOMAP_LIB_PHP_EXTENSION_VALUES_H_
#define UNOMAP_LIB_PHP_EXTENSION_VALUES_H_

// Between PHP's own values and php::Values. These only copy: the rules are the
// mapper's.

#include <memory>
#include <vector>

#include "lib/php/extension/engine.h"
#include "lib/php/values/access.h"
#include "unomap/php_mapper.h"
#include "unomap/remote.h"

namespace unomap::extension_internal {

class Session;

// What the values of one call live in.
struct Scratch {
  Arena arena;
  // The objects among them.
  std::vector<remote::Handle> objects;
};

// It runs no PHP code, so nothing changes while it reads.
class ZvalReader {
 public:
  // With a session, a stream, or an object that implements an interface, is
  // offered to the office. `reads_any_object` is for casts: otherwise an object
  // that is not the mapping's is read as its class alone.
  ZvalReader(Scratch& scratch, Session* session, bool reads_any_object)
      : scratch_(scratch),
        session_(session),
        reads_any_object_(reads_any_object),
        walk_(limits_, scratch.arena) {}

  // Throws a Refusal of `subject` for a cycle, or past a limit.
  php::Value Read(zval* value, std::string_view subject,
                  const Path& path = kRoot);
  // An array's or an object's parts become tokens, which ToPhp takes back.
  php::Value ReadOneLevel(zval* value, std::vector<zval*>& parts);

  // `mapper`, with the classes that have been read.
  php::Mapper Teach(const php::Mapper& mapper) const;

 private:
  php::Value Copy(zval* value, const Path& path);
  php::Value CopyList(HashTable& list, const Path& path);
  php::Value CopyObject(zend_object& object, const Path& path);
  php::Value CopyResource(zend_resource& resource, const Path& path);
  php::Value Reference(std::string_view class_name, std::string_view oid,
                       const Path& path);
  // Those entries for whose string key, or null, `is_wanted` holds.
  template <typename Filter>
  php::Value CopyTable(php::Kind kind, std::string_view class_name,
                       HashTable& table, Filter is_wanted, const Path& path);

  const Limits limits_;
  Scratch& scratch_;
  Session* session_;
  bool reads_any_object_;
  BuildingWalk walk_;
  std::vector<php::ClassDeclaration> classes_;
  std::vector<zval*>* parts_ = nullptr;
};

// An object of an interface's class becomes one of `session`, or without that,
// one that has only its id. `parts` are those of ReadOneLevel.
Zval ToPhp(const php::Value& value, Session* session = nullptr,
           std::span<zval* const> parts = {});
Zval PrimitiveToPhp(const Value& primitive);

}  // namespace unomap::extension_internal

#endif  // UNOMAP_LIB_PHP_EXTENSION_VALUES_H_
