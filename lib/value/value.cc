#include "unomap/value.h"

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/value/path.h"
#include "lib/value/storage.h"

namespace unomap {

using text_internal::Cat;
using types_internal::DataOf;
using types_internal::Load;
using types_internal::SimpleType;
using types_internal::Store;
using types_internal::TypeData;
using value_internal::LoadValue;
using value_internal::SlotOf;
using value_internal::ValueAccess;

static_assert(sizeof(Value) == 16 && std::is_trivially_copyable_v<Value>);
static_assert(sizeof(Type) == sizeof(void*));

namespace {

absl::Status NotA(const Value& value, std::string_view wanted) {
  return absl::FailedPreconditionError(
      Cat("the value is ", text_internal::WithArticle(value.type().name()),
          ", not ", text_internal::WithArticle(wanted)));
}

}  // namespace

void value_internal::StoreDefault(const TypeData& type, std::byte* slot) {
  switch (type.type_class) {
    case TypeClass::kType:
      return Store(slot, Type());
    case TypeClass::kAny:
      return Store(slot, Value());
    case TypeClass::kEnum:
      return Store(slot, type.enumerators.front().value);
    case TypeClass::kStruct:
    case TypeClass::kException:
      for (const MemberSlot& member : type.slots) {
        StoreDefault(*member.type, slot + member.offset);
      }
      return;
    default:
      std::memset(slot, 0, type.size);
  }
}

Value Value::Of(Type type) {
  Value value;
  Store(ValueAccess::Retype(value, SimpleType(TypeClass::kType)), type);
  return value;
}

template <typename T>
requires Primitive<T> || value_internal::OneOf<T, std::string_view, Type>
    absl::StatusOr<T> Value::Get()
const {
  if (const std::optional<T> contents = TryGet<T>()) return *contents;
  return NotA(*this, SimpleType(types_internal::kTypeClassOf<T>).name);
}

template <Primitive T>
absl::StatusOr<std::span<const T>> Value::GetElements() const {
  const TypeData& wanted = SimpleType(types_internal::kTypeClassOf<T>);
  if (DataOf(type_).element != &wanted) {
    return NotA(*this, Cat("[]", wanted.name));
  }
  const auto [slots, count] = types_internal::LoadElements(payload_);
  return std::span(reinterpret_cast<const T*>(slots), count);
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define UNOMAP_INSTANTIATE(T, type_class)           \
  template absl::StatusOr<T> Value::Get<T>() const; \
  template absl::StatusOr<std::span<const T>> Value::GetElements<T>() const;
// NOLINTEND(bugprone-macro-parentheses)
UNOMAP_PRIMITIVES(UNOMAP_INSTANTIATE)
#undef UNOMAP_INSTANTIATE
template absl::StatusOr<std::string_view> Value::Get<std::string_view>() const;
template absl::StatusOr<Type> Value::Get<Type>() const;

absl::StatusOr<Enumerator> Value::GetEnum() const {
  if (type_.type_class() != TypeClass::kEnum) return NotA(*this, "enum");
  return EnumeratorOf(DataOf(type_), Load<std::int32_t>(payload_));
}

absl::StatusOr<std::string_view> Value::GetOid() const {
  if (type_.type_class() != TypeClass::kInterface) return NotA(*this, "object");
  return types_internal::LoadText(payload_);
}

absl::StatusOr<Value> Value::At(std::size_t index) const {
  const TypeData& type = DataOf(type_);
  if (type.element == nullptr && !types_internal::HasMembers(type.type_class)) {
    return NotA(*this, "sequence or a struct");
  }
  if (index >= size()) {
    return absl::OutOfRangeError(Cat("the index ", index,
                                     " is past the end of ", type.name,
                                     " of size ", size()));
  }
  return (*this)[index];
}

Value Value::operator[](std::string_view name_or_path) const {
  if (name_or_path.empty() || name_or_path.starts_with('/'))
    return At(name_or_path).value_or(Value());
  const std::optional<std::size_t> index = type_.FindMember(name_or_path);
  return index ? (*this)[*index] : Value();
}

absl::StatusOr<Value> Value::At(std::string_view name_or_path) const {
  if (name_or_path.empty() || name_or_path.starts_with('/')) {
    Value value = *this;
    for (const std::string& step : value_internal::SplitPath(name_or_path)) {
      const std::optional<std::size_t> index =
          value_internal::StepAsIndex(step);
      if (step.empty() || step.starts_with('/')) {
        return absl::NotFoundError("the path has a step that is no name");
      }
      UNOMAP_ASSIGN_OR_RETURN(value, index ? value.At(*index) : value.At(step));
    }
    return value;
  }
  if (!types_internal::HasMembers(type_.type_class()))
    return NotA(*this, "struct");
  if (const auto index = type_.FindMember(name_or_path)) return At(*index);
  return absl::NotFoundError(text_internal::WithHint(
      Cat(type_.name(), " has no member ", text_internal::Quote(name_or_path)),
      text_internal::SuggestAmong(name_or_path, type_.members())));
}

Value DefaultValue(Type type, Arena& arena) {
  const TypeData& data = DataOf(type);
  std::byte* slot = value_internal::Allocate(arena, data.size);
  value_internal::StoreDefault(data, slot);
  return LoadValue(data, slot);
}

absl::StatusOr<Value> Extract(Type type, const Value& value) {
  if (!IsAssignable(type, value.type())) return NotA(value, type.name());
  if (type == value.type() || type.type_class() == TypeClass::kAny)
    return value;
  if (!types_internal::IsPrimitive(type.type_class())) {
    return LoadValue(DataOf(type), SlotOf(value));
  }
  return value_internal::WithPrimitive(
      value.type().type_class(), [&]<typename From>(From) {
        return value_internal::WithPrimitive(
            type.type_class(), [&]<typename To>(To) {
              return Value::Of(static_cast<To>(Load<From>(SlotOf(value))));
            });
      });
}

}  // namespace unomap
