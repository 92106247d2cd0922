// Arrays and objects, whose keys must be distinct.

#include <limits>

#include "absl/container/flat_hash_map.h"
#include "lib/php/values/access.h"
#include "lib/php/values/numbers.h"
#include "lib/text/format.h"
#include "unomap/php_value.h"

namespace unomap::php {

using php_internal::PhpAccess;
using text_internal::Cat;

namespace {

Checked<> Report(Severity severity, Rule rule, std::string message,
                 std::string hint) {
  return {{}, {{severity, rule, "", std::move(message), std::move(hint)}}};
}

// Entries in the order of their keys' first use.
class OrderedEntries {
 public:
  void Put(const Value& key, const Value& value) {
    const std::size_t index =
        key.kind() == Kind::kInt
            ? by_int_.try_emplace(PhpAccess::Int(key), entries_.size())
                  .first->second
            : by_text_.try_emplace(PhpAccess::Text(key), entries_.size())
                  .first->second;
    if (index == entries_.size()) entries_.push_back({key, value});
    entries_[index].value = value;
  }

  std::size_t size() const { return entries_.size(); }

  Value Build(Kind kind, std::string_view class_name, Arena& arena) const {
    return PhpAccess::NewTable(kind, class_name, size(), arena,
                               [&](std::size_t i) { return entries_[i]; });
  }

 private:
  std::vector<Entry> entries_;
  absl::flat_hash_map<std::int64_t, std::size_t> by_int_;
  absl::flat_hash_map<std::string_view, std::size_t> by_text_;
};

}  // namespace

Value Value::Object(std::string_view class_name,
                    std::span<const Property> properties, Arena& arena) {
  OrderedEntries entries;
  for (const auto& [name, value, visibility, declaring_class] : properties) {
    std::string key(name);
    if (visibility != Visibility::kPublic) {
      const std::string_view owner = visibility == Visibility::kProtected ? "*"
                                     : declaring_class.empty()
                                         ? class_name
                                         : declaring_class;
      key.insert(0, '\0' + std::string(owner) + '\0');
    }
    entries.Put(String(key, arena), value);
  }
  return entries.Build(Kind::kObject,
                       PhpAccess::Text(String(class_name, arena)), arena);
}

struct ArrayBuilder::State {
  Arena& arena;
  OrderedEntries entries = {};
  std::optional<std::int64_t> largest_key = {};
};

ArrayBuilder::ArrayBuilder(Arena& arena) : state_(new State{arena}) {}
ArrayBuilder::ArrayBuilder(ArrayBuilder&&) noexcept = default;
ArrayBuilder::~ArrayBuilder() = default;

Checked<> ArrayBuilder::Set(const Value& key, const Value& value) {
  if (key.kind() == Kind::kArray || key.kind() == Kind::kObject) {
    return Report(Severity::kError, Rule::kWrongKind,
                  Cat(php_internal::DescribeKind(key), " cannot be a key"),
                  "use an int or a string");
  }
  std::optional<std::int64_t> number;
  if (key.kind() == Kind::kString) {
    number = PhpAccess::AsIntKey(PhpAccess::Text(key));
  } else if (key.kind() != Kind::kNull) {
    number = key.kind() == Kind::kFloat
                 ? php_internal::FloatToInt(PhpAccess::Float(key))
                 : PhpAccess::Int(key);
  }
  if (!number) {
    state_->entries.Put(key.kind() == Kind::kNull ? PhpAccess::View("") : key,
                        value);
    return {};
  }
  state_->entries.Put(Value::Int(*number), value);
  state_->largest_key = std::max(state_->largest_key, number);
  if (key.kind() == Kind::kResource ||
      (key.kind() == Kind::kFloat &&
       static_cast<double>(*number) != PhpAccess::Float(key))) {
    return Report(
        Severity::kWarning, Rule::kPhpNotice,
        Cat(php_internal::DescribeKind(key), " is used as the key ", *number),
        "cast it to int or to string first");
  }
  return {};
}

Checked<> ArrayBuilder::Append(const Value& value) {
  if (state_->largest_key == std::numeric_limits<std::int64_t>::max()) {
    return Report(Severity::kError, Rule::kOutOfRange,
                  "the array has no next key after the largest int",
                  "give the element a key");
  }
  return Set(Value::Int(state_->largest_key.value_or(-1) + 1), value);
}

void ArrayBuilder::Clear() {
  state_->entries = {};
  state_->largest_key.reset();
}

std::size_t ArrayBuilder::size() const { return state_->entries.size(); }

Value ArrayBuilder::Build() const {
  return state_->entries.Build(Kind::kArray, "", state_->arena);
}

}  // namespace unomap::php
