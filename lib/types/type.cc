#include "unomap/type.h"

#include <algorithm>

#include "lib/types/type_data.h"
#include "lib/types/wide_index.h"

namespace unomap {
namespace types_internal {
namespace {

constexpr TypeData Simple(TypeClass type_class, std::string_view name,
                          std::uint8_t size, std::uint8_t min_wire_size,
                          std::uint8_t number_width = 0) {
  return {.type_class = type_class,
          .alignment = std::clamp<std::uint8_t>(size, 1, 8),
          .number_width = number_width,
          .size = size,
          .min_wire_size = min_wire_size,
          .id = static_cast<std::uint32_t>(type_class),
          .name = name};
}

constexpr TypeData Number(TypeClass type_class, std::string_view name,
                          std::uint8_t width) {
  return Simple(type_class, name, width, width, width);
}

}  // namespace

constinit const std::array<TypeData, kSimpleTypeCount> kSimpleTypes = {
    Simple(TypeClass::kVoid, "void", 0, 0),
    Number(TypeClass::kChar, "char", 2),
    Simple(TypeClass::kBoolean, "boolean", 1, 1),
    Number(TypeClass::kByte, "byte", 1),
    Number(TypeClass::kShort, "short", 2),
    Number(TypeClass::kUnsignedShort, "unsigned short", 2),
    Number(TypeClass::kLong, "long", 4),
    Number(TypeClass::kUnsignedLong, "unsigned long", 4),
    Number(TypeClass::kHyper, "hyper", 8),
    Number(TypeClass::kUnsignedHyper, "unsigned hyper", 8),
    Number(TypeClass::kFloat, "float", 4),
    Number(TypeClass::kDouble, "double", 8),
    Simple(TypeClass::kString, "string", 8, 1),
    Simple(TypeClass::kType, "type", 8, 1),
    Simple(TypeClass::kAny, "any", 16, 1),
};

Method TypeAccess::Bind(const MethodData& data, Type through,
                        std::uint16_t id) {
  Method method;
  method.data_ = &data;
  method.interface_ = through;
  method.function_id_ = id;
  return method;
}

bool MayRaise(const Method& method, Type thrown) {
  if (thrown.type_class() != TypeClass::kException) return false;
  for (Type type = thrown;; type = type.bases().front()) {
    if (type.name() == kRuntimeExceptionName) return true;
    if (type.bases().empty()) break;
  }
  const std::span<const Type> declared = method.raises();
  return std::any_of(declared.begin(), declared.end(),
                     [&](Type base) { return thrown.IsA(base); });
}

}  // namespace types_internal

namespace {

using types_internal::FindItem;
using types_internal::kByName;
using types_internal::kByValue;

constinit const types_internal::MethodData kNoMethod = {
    .name = "",
    .declaring_type = &types_internal::kSimpleTypes[0],
    .return_type = &types_internal::kSimpleTypes[0]};

// The conversions that com.sun.star.uno.AnyConverter makes.
bool Widens(TypeClass to, TypeClass from) {
  using enum TypeClass;
  switch (to) {
    case kShort:
      return from == kByte;
    case kLong:
      return from >= kByte && from <= kUnsignedShort;
    case kHyper:
      return from >= kByte && from <= kUnsignedLong;
    case kUnsignedLong:
      return from == kUnsignedShort;
    case kUnsignedHyper:
      return from == kUnsignedShort || from == kUnsignedLong;
    case kFloat:
      return from == kByte || from == kShort;
    case kDouble:
      return from == kByte || from == kShort || from == kLong || from == kFloat;
    default:
      return false;
  }
}

}  // namespace

Type Type::Simple(TypeClass type_class) {
  return types_internal::IsSimple(type_class)
             ? Type(&types_internal::SimpleType(type_class))
             : Type();
}

std::string_view Type::name() const { return data_->name; }
std::span<const Type> Type::bases() const { return data_->bases; }
std::span<const Type> Type::arguments() const { return data_->arguments; }
std::span<const Member> Type::members() const { return data_->members; }
std::span<const Method> Type::methods() const { return data_->methods; }
std::span<const Enumerator> Type::enumerators() const {
  return data_->enumerators;
}

std::optional<Type> Type::element() const {
  if (data_->element == nullptr) return std::nullopt;
  return Type(data_->element);
}

std::optional<Enumerator> Type::FindEnumerator(std::string_view name) const {
  const std::span<const Enumerator> all = data_->enumerators;
  const std::size_t at = FindItem(data_->by_name, all, kByName, name);
  return at < all.size() ? std::optional(all[at]) : std::nullopt;
}

std::optional<Enumerator> Type::FindEnumerator(std::int32_t value) const {
  const std::span<const Enumerator> all = data_->enumerators;
  const std::size_t at = FindItem(data_->by_value, all, kByValue, value);
  return at < all.size() ? std::optional(all[at]) : std::nullopt;
}

std::optional<std::size_t> Type::FindMember(std::string_view name) const {
  const std::size_t at = FindItem(data_->by_name, members(), kByName, name);
  return at < members().size() ? std::optional(at) : std::nullopt;
}

std::optional<Method> Type::FindMethod(std::string_view name) const {
  const std::span<const Method> all = data_->methods;
  std::optional<Method> accessor;
  for (std::size_t at = 0;; ++at) {
    at = FindItem(data_->by_name, all, kByName, name, at);
    if (at == all.size()) return accessor;
    if (all[at].kind() == Method::Kind::kMethod) return all[at];
    if (!accessor) accessor = all[at];
  }
}

bool Type::is_defined() const { return !data_->undefined; }

bool Type::IsA(Type base) const {
  if (data_->type_class == TypeClass::kInterface) {
    const std::span<const Type> ancestry = data_->ancestry;
    return std::find(ancestry.begin(), ancestry.end(), base) != ancestry.end();
  }
  for (Type type = *this; type != base; type = type.bases().front()) {
    if (type.bases().empty()) return false;
  }
  return true;
}

bool IsAssignable(Type to, Type from) {
  return to.type_class() == TypeClass::kAny || from.IsA(to) ||
         Widens(to.type_class(), from.type_class());
}

Method::Method() : data_(&kNoMethod) {}

std::string_view Method::name() const { return data_->name; }
Method::Kind Method::kind() const { return data_->kind; }
std::span<const Type> Method::raises() const { return data_->raises; }
std::span<const Parameter> Method::parameters() const {
  return data_->parameters;
}
Type Method::declaring_type() const {
  return types_internal::HandleOf(*data_->declaring_type);
}
Type Method::return_type() const {
  return types_internal::HandleOf(*data_->return_type);
}

}  // namespace unomap
