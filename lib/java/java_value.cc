#include "unomap/java_value.h"

#include "lib/java/objects.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"

namespace unomap {
namespace java_internal {

java::Value NewTypeObject(const ClassData& cls, std::string_view name,
                          bool exact, Arena& arena) {
  java::Value object;
  std::byte* payload = Reclass(object, cls);
  const absl::StatusOr<Type> type = cls.table->mapped().registry.FindType(name);
  if (type.ok() && (!exact || type->name() == name)) {
    StoreTypeObject(DataOf(*type), payload);
    return object;
  }
  char* kept = reinterpret_cast<char*>(Allocate(arena, name.size()));
  name.copy(kept, name.size());
  Store(payload, new (Allocate(arena, sizeof(TypeObject)))
                     TypeObject{{kept, name.size()}});
  return object;
}

absl::Status UnresolvedTypeError(const java::Value& type_object) {
  const std::string_view name = NameOfTypeObject(type_object);
  UNOMAP_ASSIGN_OR_RETURN(
      const Type meant,
      ClassOf(type_object)->table->mapped().registry.FindType(name));
  return absl::NotFoundError(WithHint(
      Cat("the bridges resolve no typedef and no other spelling of a type, "
          "such as ",
          Quote(name)),
      Cat("use new Type(\"", meant.name(), "\")")));
}

java::Value LoadSlot(const ClassData& declared, const std::byte* slot) {
  if (declared.kind != ClassKind::kPrimitive) return Load<java::Value>(slot);
  java::Value box;
  CopySmall(Reclass(box, *declared.box), slot, SlotSize(declared));
  return box;
}

bool CanStore(const ClassData& declared, const java::Value& value) {
  if (declared.kind == ClassKind::kPrimitive) {
    return ClassOf(value) == declared.box;
  }
  return value.is_null() || IsAssignableFrom(declared, *ClassOf(value));
}

void StoreSlot(const ClassData& declared, const java::Value& value,
               std::byte* slot) {
  if (declared.kind != ClassKind::kPrimitive) return Store(slot, value);
  CopySmall(slot, PayloadOf(value), SlotSize(declared));
}

}  // namespace java_internal

namespace java {

using java_internal::ClassData;
using java_internal::ClassKind;
using java_internal::ClassOf;
using text_internal::Cat;
using text_internal::WithArticle;

static_assert(sizeof(Value) == 16 && std::is_trivially_copyable_v<Value>);

namespace {

std::string Describe(const Value& value) {
  return value.is_null() ? "null" : WithArticle(ClassOf(value)->name);
}

bool Is(const Value& value, ClassKind kind) {
  return !value.is_null() && ClassOf(value)->kind == kind;
}

absl::Status NotA(const Value& value, std::string_view wanted) {
  return absl::FailedPreconditionError(
      Cat("the value is ", Describe(value), ", not ", wanted));
}

struct Slot {
  const ClassData* declared;
  std::byte* memory;
};

absl::StatusOr<Slot> ElementSlot(const Value& array, std::size_t index) {
  if (!Is(array, ClassKind::kArray)) return NotA(array, "an array");
  const auto [slots, count] =
      types_internal::LoadElements(java_internal::PayloadOf(array));
  if (index >= count) {
    return absl::OutOfRangeError(
        Cat("the index ", index, " is out of bounds for length ", count));
  }
  const ClassData& component = *ClassOf(array)->component;
  return Slot{&component, slots + index * SlotSize(component)};
}

absl::StatusOr<Slot> FieldSlot(const Value& object, std::string_view name) {
  if (!Is(object, ClassKind::kCompound)) {
    return NotA(object, "a struct or an exception");
  }
  const ClassData& cls = *ClassOf(object);
  const std::optional<std::size_t> index = HandleOf(*cls.uno).FindMember(name);
  if (!index) {
    return absl::NotFoundError(text_internal::WithHint(
        Cat(cls.name, " has no field ", text_internal::Quote(name)),
        text_internal::SuggestAmong(name, cls.uno->members)));
  }
  const java_internal::FieldSlot& field = cls.fields[*index];
  return Slot{&cls.table->mapped().DeclaredClass(field),
              java_internal::FieldsOf(object) + field.offset};
}

absl::StatusOr<Value> Read(const absl::StatusOr<Slot>& slot) {
  if (!slot.ok()) return slot.status();
  return LoadSlot(*slot->declared, slot->memory);
}

absl::Status Write(const absl::StatusOr<Slot>& slot, const Value& value) {
  if (!slot.ok()) return slot.status();
  if (!CanStore(*slot->declared, value)) {
    return absl::InvalidArgumentError(
        Cat("cannot store ", Describe(value), " as ", slot->declared->name));
  }
  StoreSlot(*slot->declared, value, slot->memory);
  return absl::OkStatus();
}

}  // namespace

std::optional<Class> Value::GetClass() const {
  if (is_null()) return std::nullopt;
  return HandleOf(*class_);
}

template <typename T>
requires Primitive<T> || value_internal::OneOf<T, std::u16string_view, Type>
    absl::StatusOr<T> Value::Get()
const {
  if constexpr (std::is_same_v<T, std::u16string_view>) {
    if (!Is(*this, ClassKind::kString)) return NotA(*this, "a String");
    return types_internal::LoadText<char16_t>(payload_);
  } else if constexpr (std::is_same_v<T, Type>) {
    if (!Is(*this, ClassKind::kType)) return NotA(*this, "a Type");
    const types_internal::TypeData* type = java_internal::ResolvedType(*this);
    if (type == nullptr) return java_internal::UnresolvedTypeError(*this);
    return HandleOf(*type);
  } else {
    if (!Is(*this, ClassKind::kBox) ||
        class_->primitive != types_internal::kTypeClassOf<T>) {
      return NotA(*this, "the box of that primitive");
    }
    return types_internal::Load<T>(payload_);
  }
}

template <Primitive T>
absl::StatusOr<std::span<T>> Value::GetElements() const {
  if (!Is(*this, ClassKind::kArray) ||
      class_->component->kind != ClassKind::kPrimitive ||
      class_->component->primitive != types_internal::kTypeClassOf<T>) {
    return NotA(*this, "an array of that primitive");
  }
  const auto [slots, count] = types_internal::LoadElements(payload_);
  return std::span(reinterpret_cast<T*>(slots), count);
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define UNOMAP_INSTANTIATE(T, type_class)           \
  template absl::StatusOr<T> Value::Get<T>() const; \
  template absl::StatusOr<std::span<T>> Value::GetElements<T>() const;
// NOLINTEND(bugprone-macro-parentheses)
UNOMAP_SIGNED_PRIMITIVES(UNOMAP_INSTANTIATE)
#undef UNOMAP_INSTANTIATE
template absl::StatusOr<std::u16string_view> Value::Get<std::u16string_view>()
    const;
template absl::StatusOr<Type> Value::Get<Type>() const;

absl::StatusOr<Enumerator> Value::GetEnum() const {
  if (!Is(*this, ClassKind::kEnum)) return NotA(*this, "a UNO enum");
  return EnumeratorOf(*class_->uno,
                      types_internal::Load<std::int32_t>(payload_));
}

absl::StatusOr<std::string_view> Value::GetOid() const {
  if (is_null() || !HasOid(*class_)) return NotA(*this, "a UNO object");
  return java_internal::OidOf(*this);
}

absl::StatusOr<Type> Value::GetAnyType() const {
  if (!Is(*this, ClassKind::kAny)) return NotA(*this, "an Any");
  return java_internal::AnyOf(*this).type.Get<Type>();
}

absl::StatusOr<Value> Value::GetAnyObject() const {
  if (!Is(*this, ClassKind::kAny)) return NotA(*this, "an Any");
  return java_internal::AnyOf(*this).object;
}

absl::StatusOr<std::span<const std::pair<Value, Value>>> Value::GetEntries()
    const {
  if (is_null() || !class_->is_map) return NotA(*this, "a Map");
  const auto [slots, count] =
      types_internal::LoadElements(java_internal::FieldsOf(*this));
  return std::span(reinterpret_cast<const std::pair<Value, Value>*>(slots),
                   count);
}

std::size_t Value::size() const {
  return Is(*this, ClassKind::kArray)
             ? types_internal::LoadElements(payload_).count
             : 0;
}

absl::StatusOr<Value> Value::GetElement(std::size_t index) const {
  return Read(ElementSlot(*this, index));
}

absl::Status Value::SetElement(std::size_t index, const Value& element) const {
  return Write(ElementSlot(*this, index), element);
}

absl::StatusOr<Value> Value::GetField(std::string_view name) const {
  return Read(FieldSlot(*this, name));
}

absl::Status Value::SetField(std::string_view name, const Value& field) const {
  return Write(FieldSlot(*this, name), field);
}

}  // namespace java
}  // namespace unomap
