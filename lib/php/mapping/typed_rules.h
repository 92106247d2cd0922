#ifndef UNOMAP_LIB_PHP_MAPPING_TYPED_RULES_H_
#define UNOMAP_LIB_PHP_MAPPING_TYPED_RULES_H_

#include <optional>
#include <string>

#include "absl/functional/function_ref.h"
#include "lib/php/values/access.h"
#include "lib/text/number.h"
#include "lib/value/walk.h"

namespace unomap::php_internal {

// What the typed mapping asks of PHP values, be the types UNO's or Slice's.
// Each method that gives nothing has reported why. `type` is what messages call
// the type.
class TypedRules {
 public:
  struct Options {
    bool narrow_ints;
    bool apply_casts;
    bool whole_floats = false;
  };

  TypedRules(BuildingWalk& walk, Options options)
      : walk_(walk), options_(options) {}

  std::optional<bool> Bool(const php::Value& value, std::string_view type,
                           const Path& path);
  // In the range of `range`. With `big`, a decimal string will do too.
  std::optional<Integer> Whole(const php::Value& value, TypeClass range,
                               bool big, std::string_view type,
                               const Path& path);
  // An int will do too. With `single`, in a float's range.
  std::optional<double> Real(const php::Value& value, bool single,
                             std::string_view type, const Path& path);
  // Null is the empty string.
  std::optional<std::string_view> Text(const php::Value& value,
                                       std::string_view type, const Path& path);
  // Null is the empty array.
  std::optional<std::span<const php::Entry>> Array(const php::Value& value,
                                                   std::string_view type,
                                                   const Path& path);

  // Calls `visit` with each of an object's properties that is a member, and
  // reports each other one, unless the object's class is an
  // application's. `names` are the members' PHP names.
  void ForEachMember(
      const php::Value& object, std::span<const std::string> names,
      bool is_application, const Path& path,
      absl::FunctionRef<void(std::size_t member, const php::Value& value)>
          visit);

  // `null-value` for null, and else `wrong-kind`.
  void Mismatch(const php::Value& value, std::string_view type,
                std::string hint, const Path& path);

 private:
  // `value` if it is of that kind, or what a cast makes of it if those apply.
  std::optional<php::Value> As(php::Kind kind, const php::Value& value,
                               std::string_view type, const char* hint,
                               const Path& path);

  BuildingWalk& walk_;
  Options options_;
};

// Whether it is a float that equals an int.
bool IsWholeFloat(const php::Value& value);
// Whether it is an optional minus and digits.
bool IsDecimalInteger(std::string_view text);

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_MAPPING_TYPED_RULES_H_
