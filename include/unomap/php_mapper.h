#ifndef UNOMAP_PHP_MAPPER_H_
#define UNOMAP_PHP_MAPPER_H_

#include <memory>
#include <string>

#include "unomap/call.h"
#include "unomap/call_checker.h"
#include "unomap/php_cast.h"
#include "unomap/properties.h"
#include "unomap/registry.h"

namespace unomap {
namespace php_internal {
class PhpNames;
struct PhpMapping;
}  // namespace php_internal

namespace php {

// One phase of a call, as PHP sees it.
struct Call {
  Method method;
  Phase phase = Phase::kRequest;
  // One for each parameter. An out or in-out one is the variable's value. An
  // exception needs none.
  std::span<const Value> arguments = {};
  // What is returned or thrown. Null for void.
  Value result = {};
};

struct MapperOptions {
  // Whether PHP's integers have 32 bits, not 64. A larger number is a string.
  bool narrow_ints = false;
  // Whether a scalar of the wrong kind is cast as PHP would, and the keys of a
  // sequence are ignored.
  bool apply_casts = false;
  // Put every any into a unomap_Any, even where the value names its type.
  bool wrap_any = false;
  Limits limits = {};
  // Give a []byte to PHP as a string, and not as a list of ints.
  bool bytes_as_strings = false;
  // Whether a float without a fraction, as round() gives, will do for an int.
  bool whole_floats = false;
};

// The typed mapping between PHP and UNO, which docs/php.md describes. Mapping
// to UNO is the validation: it reports every error. Thread-safe; copies are
// cheap.
class Mapper {
 public:
  explicit Mapper(Registry registry, const MapperOptions& options = {});

  // The same, for objects of the application's subclasses and implementations
  // too.
  Mapper WithClasses(Classes classes) const;

  Mapper WithOptions(const MapperOptions& options) const;

  const Registry& registry() const;
  const MapperOptions& options() const { return options_; }

  Checked<unomap::Value> ToUno(Type type, const Value& value,
                               Arena& arena) const;
  Checked<Value> ToPhp(Type type, const unomap::Value& value,
                       Arena& arena) const;

  // A list of options among the arguments, such as a media descriptor, is
  // guided and checked as such.
  Checked<unomap::Call> ToUno(const Call& call, Arena& arena) const;
  // The same for a request to a live object. What the object says of its
  // properties and elements guides it too, and so do the checker's options for
  // commands and services. Then come the checker's checks, with hints for PHP.
  enum class Checks { kTypes, kAll };
  Checked<unomap::Call> ToUno(const Call& call, const CallChecker& checker,
                              CalledObject& object, Arena& arena,
                              Checks checks = Checks::kAll) const;
  // What does not travel is null.
  Checked<Call> ToPhp(const unomap::Call& call, Arena& arena) const;

  // The any for a property. Its declared type guides the conversion, and the
  // result is checked against it.
  Checked<unomap::Value> PropertyToUno(const PropertySet& set,
                                       std::string_view name,
                                       const Value& value, Arena& arena) const;
  // Likewise for each entry of a list, whose type is `type`. It may be given as
  // an array from names to values.
  Checked<unomap::Value> PropertiesToUno(const PropertySet& set, Type type,
                                         const Value& list, Arena& arena) const;

 private:
  friend struct php_internal::PhpMapping;

  std::shared_ptr<const php_internal::PhpNames> names_;
  std::shared_ptr<const Classes> classes_;
  MapperOptions options_;
};

// A PHP file that declares these definitions of `registry`, and those that they
// need. Fails with kInvalidArgument if two would have one PHP name.
absl::StatusOr<std::string> Stubs(
    const Registry& registry, std::span<const Definition* const> definitions);

}  // namespace php
}  // namespace unomap

#endif  // UNOMAP_PHP_MAPPER_H_
