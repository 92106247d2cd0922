#ifndef UNOMAP_PHP_CAST_H_
#define UNOMAP_PHP_CAST_H_

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "unomap/php_value.h"

namespace unomap::php {

// "int", "integer", "double", "unset" and PHP's other names, in any letter
// case.
std::optional<Kind> FindKind(std::string_view name);

// `(to) $value`, as in 64-bit PHP 8.2 with the default precision of 14. What
// PHP warns of is `php-notice`, and what it throws for is `invalid-cast`. The
// result may point into `value`.
Checked<Value> Cast(const Value& value, Kind to, Arena& arena);

// An application's class or interface.
struct ClassDeclaration {
  // It may be qualified, as in XP: "util.Date".
  std::string name;
  // For the checked cast, lang.Object if empty.
  std::string extends = {};
  std::vector<std::string> implements = {};
  // Its toString(), unless it inherits that.
  std::function<std::string(const Value&)> to_string = nullptr;
};

// A set of classes, with XP's lang.Object and lang.Collection to start with.
// The const methods are thread-safe.
class Classes {
 public:
  Classes();

  // They may name each other in any order, and classes that are not here. Each
  // replaces one of its name. Fails with kInvalidArgument, and changes nothing,
  // for an empty name or a cycle.
  absl::Status Declare(std::span<const ClassDeclaration> classes);

  // In any letter case, and by the last part alone if that is unique. Null if
  // there is none.
  const ClassDeclaration* Find(std::string_view name) const;

 private:
  // By the last part of the name, in lower case.
  std::multimap<std::string, ClassDeclaration> classes_;
};

// The cast() of the XP framework's RFC 0010. `type` is one of FindKind's names,
// or a class. It fails as `invalid-cast`, `class-cast` or `class-not-found`.
Checked<Value> CheckedCast(const Value& value, std::string_view type,
                           const Classes& classes, Arena& arena);

}  // namespace unomap::php

#endif  // UNOMAP_PHP_CAST_H_
