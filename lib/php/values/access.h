#ifndef UNOMAP_LIB_PHP_VALUES_ACCESS_H_
#define UNOMAP_LIB_PHP_VALUES_ACCESS_H_

#include <bit>
#include <string>

#include "lib/text/short_text.h"
#include "lib/value/path.h"
#include "lib/value/storage.h"
#include "lib/value/walk.h"
#include "unomap/php_value.h"

namespace unomap::php_internal {

// An array's or an object's entries follow it.
struct PhpTable {
  // Empty for stdClass.
  std::string_view class_name;
  bool is_list = true;
  // Whether a key is an int, or a string that would be one in an array.
  bool has_numeric_key = false;
};

// Unchecked reading, and building without a copy.
struct PhpAccess {
  // Of a bool, an int or a resource.
  static std::int64_t Int(const php::Value& value) { return value.payload_; }
  static double Float(const php::Value& value) {
    return std::bit_cast<double>(value.payload_);
  }
  static std::string_view Text(const php::Value& value) {
    return {std::bit_cast<const char*>(Address(value)), value.size()};
  }
  static const PhpTable& Table(const php::Value& value) {
    return *std::bit_cast<const PhpTable*>(Address(value));
  }
  static std::span<const php::Entry> Entries(const php::Value& value) {
    return {reinterpret_cast<const php::Entry*>(&Table(value) + 1),
            value.size()};
  }

  // `text` must outlive the value.
  static php::Value View(std::string_view text) {
    return {php::Kind::kString, Payload(text.data()), text.size()};
  }

  // `make(i)` gives each entry. `class_name` must outlive the value, and the
  // keys must be distinct and good for `kind`.
  template <typename Make>
  static php::Value NewTable(php::Kind kind, std::string_view class_name,
                             std::size_t count, Arena& arena, Make make) {
    auto* table =
        new (Allocate(arena, sizeof(PhpTable) + count * sizeof(php::Entry)))
            PhpTable{class_name};
    auto* entries = reinterpret_cast<php::Entry*>(table + 1);
    for (std::size_t i = 0; i < count; ++i) {
      const php::Value& key = (new (entries + i) php::Entry(make(i)))->key;
      const bool is_int = key.kind() == php::Kind::kInt;
      table->is_list &= is_int && Int(key) == static_cast<std::int64_t>(i);
      table->has_numeric_key |=
          is_int || (kind == php::Kind::kObject && AsIntKey(Text(key)));
    }
    return {kind, Payload(table), count};
  }

  template <typename Make>
  static php::Value NewList(std::size_t count, Arena& arena, Make make) {
    auto* table =
        new (Allocate(arena, sizeof(PhpTable) + count * sizeof(php::Entry)))
            PhpTable{"", true, count > 0};
    auto* entries = reinterpret_cast<php::Entry*>(table + 1);
    for (std::size_t i = 0; i < count; ++i)
      new (entries + i)
          php::Entry{php::Value::Int(static_cast<std::int64_t>(i)), make(i)};
    return {php::Kind::kArray, Payload(table), count};
  }

  // The same table as another kind, if no key is numeric.
  static php::Value Retag(const php::Value& value, php::Kind kind) {
    return {kind, value.payload_, value.size()};
  }

  // The int that a string is as an array's key: "5", but not "05" or "5.0".
  static std::optional<std::int64_t> AsIntKey(std::string_view text);

 private:
  static std::uintptr_t Address(const php::Value& value) {
    return static_cast<std::uintptr_t>(value.payload_);
  }
  static std::int64_t Payload(const void* pointer) {
    return static_cast<std::int64_t>(std::bit_cast<std::uintptr_t>(pointer));
  }
};

// Charges the walk for an array or an object of `count` entries. False past a
// limit.
inline bool EnterTable(Walk& walk, std::size_t count, const Path& path) {
  return walk.Enter(path) && walk.Visit(count, path) &&
         walk.Spend(sizeof(PhpTable) + count * sizeof(php::Entry), path);
}

// A copy of `bytes`, charged to the walk. Null past a limit.
inline php::Value NewPhpString(BuildingWalk& walk, std::string_view bytes,
                               const Path& path) {
  if (!walk.Spend(bytes.size(), path)) return {};
  if (bytes.size() - 1 >= kShortText)
    return php::Value::String(bytes, walk.arena());
  auto* copy = reinterpret_cast<char*>(Allocate(walk.arena(), bytes.size()));
  CopyShortText(copy, bytes.data(), bytes.size());
  return PhpAccess::View({copy, bytes.size()});
}

// "an int", "null", "an object of class C". It never shows the value, which may
// be a password.
std::string DescribeKind(const php::Value& value);

// A property's name without its visibility.
std::string_view Unmangled(std::string_view key);

// The step of a path that an entry's key is.
class KeyStep {
 public:
  KeyStep(const Path& parent, const php::Value& key);
  KeyStep(const KeyStep&) = delete;

  const Path& path() const { return path_; }

 private:
  std::string digits_;
  std::string_view name_;
  Path path_;
};

}  // namespace unomap::php_internal

#endif  // UNOMAP_LIB_PHP_VALUES_ACCESS_H_
