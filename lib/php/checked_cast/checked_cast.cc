#include <algorithm>

#include "lib/php/checked_cast/ancestry.h"
#include "lib/php/checked_cast/xp.h"
#include "lib/php/values/access.h"
#include "lib/text/format.h"
#include "unomap/php_cast.h"

namespace unomap::php {

using php_internal::DescribeKind;
using php_internal::PhpAccess;
using text_internal::Cat;

namespace {

Checked<Value> Fail(Rule rule, std::string message, std::string hint) {
  return {{},
          {{Severity::kError, rule, "", std::move(message), std::move(hint)}}};
}

Checked<Value> Invalid(const Value& value, std::string_view type,
                       std::string hint) {
  return Fail(Rule::kInvalidCast,
              Cat(DescribeKind(value), " cannot be cast to ",
                  text_internal::Excerpt(type)),
              std::move(hint));
}

bool IsA(std::string_view name, const ClassDeclaration& base,
         const Classes& classes) {
  if (base.name == php_internal::kXpObject)
    return classes.Find(name) != nullptr;
  const std::vector<std::string_view> ancestry =
      php_internal::Ancestry(classes, name);
  return std::any_of(
      ancestry.begin(), ancestry.end(),
      [&](std::string_view each) { return classes.Find(each) == &base; });
}

std::optional<Value> MemberOf(const Value& object, std::string_view name) {
  for (const auto& [key, value] : object.entries()) {
    if (php_internal::Unmangled(PhpAccess::Text(key)) == name) return value;
  }
  return std::nullopt;
}

Checked<Value> CallToString(const Value& object, const Classes& classes,
                            Arena& arena) {
  const ClassDeclaration* own = classes.Find(object.class_name());
  if (own == nullptr)
    return Invalid(object, "string",
                   "declare its class, which then extends lang.Object");
  for (const ClassDeclaration* each = own; each != nullptr;
       each = classes.Find(each->extends)) {
    if (each->to_string)
      return {Value::String(each->to_string(object), arena), {}};
  }
  const absl::StatusOr<std::string_view> id =
      MemberOf(object, "__id").value_or(Value()).Get<std::string_view>();
  return {Value::String(id.ok() ? Cat(own->name, "@", *id) : own->name, arena),
          {}};
}

Checked<Value> ToKind(const Value& value, Kind to, std::string_view type,
                      const Classes& classes, Arena& arena) {
  const bool is_object = value.kind() == Kind::kObject;
  const bool is_primitive = !is_object && value.kind() != Kind::kArray;
  if (to == Kind::kArray && is_object &&
      IsA(value.class_name(), *classes.Find(php_internal::kXpCollection),
          classes)) {
    return Cast(MemberOf(value, "list").value_or(Value()), Kind::kArray, arena);
  }
  if (to == Kind::kString && is_object)
    return CallToString(value, classes, arena);
  if (to == Kind::kObject && is_primitive)
    return Invalid(value, type, "cast an array of members");
  if (to != Kind::kNull && to != Kind::kArray && to != Kind::kObject &&
      !is_primitive) {
    return Invalid(
        value, type,
        is_object ? "cast one of its members" : "cast one of its elements");
  }
  return Cast(value, to, arena);
}

}  // namespace

Checked<Value> CheckedCast(const Value& value, std::string_view type,
                           const Classes& classes, Arena& arena) {
  if (value.kind() == Kind::kNull) return {};
  // With a capital, that is XP's root class.
  if (const std::optional<Kind> kind = FindKind(type); kind && type != "Object")
    return ToKind(value, *kind, type, classes, arena);
  const ClassDeclaration* to = classes.Find(type);
  if (to == nullptr) {
    return Fail(Rule::kClassNotFound,
                Cat("there is no class ", text_internal::Quote(type)),
                "declare it, or give its qualified name if two share this one");
  }
  if (value.kind() == Kind::kObject) {
    const ClassDeclaration* from = classes.Find(value.class_name());
    if (from == nullptr ||
        (!IsA(from->name, *to, classes) && !IsA(to->name, *from, classes))) {
      return Fail(Rule::kClassCast,
                  Cat(DescribeKind(value), " cannot be cast to ",
                      text_internal::Excerpt(to->name)),
                  "cast it to an ancestor or a subclass of its own class");
    }
  } else if (value.kind() != Kind::kArray) {
    return Invalid(value, type, "cast an array of members");
  }
  const std::span<const Entry> members =
      Cast(value, Kind::kObject, arena)->entries();
  const std::string_view name = PhpAccess::Text(Value::String(to->name, arena));
  return {PhpAccess::NewTable(Kind::kObject, name, members.size(), arena,
                              [&](std::size_t i) { return members[i]; }),
          {}};
}

}  // namespace unomap::php
