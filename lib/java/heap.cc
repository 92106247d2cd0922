#include <new>

#include "lib/java/objects.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "unomap/java_value.h"

namespace unomap::java {

using java_internal::ClassData;
using java_internal::ClassKind;
using java_internal::CopyText;
using java_internal::DataOf;
using java_internal::MappedBy;
using java_internal::Reclass;
using text_internal::Cat;
using types_internal::Store;
using types_internal::TypeData;
using value_internal::Allocate;

namespace {

absl::Status Require(bool holds, Class cls, std::string_view wanted) {
  if (holds) return absl::OkStatus();
  return absl::InvalidArgumentError(Cat(cls.name(), " is not ", wanted));
}

absl::Status CheckLength(std::size_t length) {
  if (length <= value_internal::kMaxLength) return absl::OkStatus();
  return absl::InvalidArgumentError(Cat("Java has no length of ", length));
}

// What a generated constructor puts in a reference field of that type.
Value InitialField(const Heap& heap, java_internal::MappedClasses& classes,
                   const TypeData& type) {
  const ClassData& declared = *classes.Of(type).declared;
  Value value;
  switch (type.type_class) {
    case TypeClass::kType:
      return heap.NewType(Type());
    case TypeClass::kAny:
      return heap.NewAny(Type(), Value());
    case TypeClass::kStruct:
      return *heap.NewObject(HandleOf(declared));
    case TypeClass::kEnum:
      Store(Reclass(value, declared), type.enumerators.front().value);
      break;
    case TypeClass::kString:
    case TypeClass::kSequence:
      Reclass(value, declared);
      break;
    default:
      break;
  }
  return value;
}

}  // namespace

template <Primitive T>
Value Heap::Box(T primitive) const {
  Value box;
  Store(Reclass(box, MappedBy(loader_).BoxOf(types_internal::kTypeClassOf<T>)),
        primitive);
  return box;
}

#define UNOMAP_INSTANTIATE(T, type_class) template Value Heap::Box<T>(T) const;
UNOMAP_SIGNED_PRIMITIVES(UNOMAP_INSTANTIATE)
#undef UNOMAP_INSTANTIATE

absl::StatusOr<Value> Heap::NewString(std::u16string_view text) const {
  UNOMAP_RETURN_IF_ERROR(CheckLength(text.size()));
  Value string;
  CopyText(text, arena_, Reclass(string, *MappedBy(loader_).string));
  return string;
}

Value Heap::NewType(Type type) const {
  Value object;
  java_internal::StoreTypeObject(DataOf(type),
                                 Reclass(object, *MappedBy(loader_).type));
  return object;
}

absl::StatusOr<Value> Heap::NewType(Class of, std::string_view name) const {
  UNOMAP_RETURN_IF_ERROR(
      Require(DataOf(of).kind == ClassKind::kType, of, "a Type"));
  return NewTypeObject(DataOf(of), name, /*exact=*/false, arena_);
}

Value Heap::NewAny(Type type, const Value& object) const {
  return *NewAny(HandleOf(*MappedBy(loader_).any), NewType(type), object);
}

absl::StatusOr<Value> Heap::NewAny(Class of, const Value& type,
                                   const Value& object) const {
  UNOMAP_RETURN_IF_ERROR(
      Require(DataOf(of).kind == ClassKind::kAny, of, "an Any"));
  if (type.is_null() ||
      java_internal::ClassOf(type)->kind != ClassKind::kType) {
    return absl::InvalidArgumentError("an Any's type must be a Type");
  }
  Value any;
  Store(Reclass(any, DataOf(of)),
        new (Allocate(arena_, sizeof(java_internal::AnyObject)))
            java_internal::AnyObject{type, object});
  return any;
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static)
absl::StatusOr<Value> Heap::NewEnum(Class of, std::string_view member) const {
  const ClassData& cls = DataOf(of);
  UNOMAP_RETURN_IF_ERROR(
      Require(cls.kind == ClassKind::kEnum, of, "a UNO enum"));
  const std::optional<Enumerator> found =
      HandleOf(*cls.uno).FindEnumerator(member);
  if (!found) {
    return absl::NotFoundError(text_internal::WithHint(
        Cat(cls.name, " has no member ", text_internal::Quote(member)),
        text_internal::SuggestAmong(member, cls.uno->enumerators)));
  }
  Value value;
  Store(Reclass(value, cls), found->value);
  return value;
}

absl::StatusOr<Value> Heap::NewArray(Class of, std::size_t length) const {
  const ClassData& cls = DataOf(of);
  UNOMAP_RETURN_IF_ERROR(
      Require(cls.component != nullptr, of, "an array class"));
  UNOMAP_RETURN_IF_ERROR(CheckLength(length));
  const std::size_t size = length * SlotSize(*cls.component);
  Value array;
  std::memset(value_internal::PlaceElements(
                  Allocate(arena_, types_internal::kSequenceHeader + size),
                  length, Reclass(array, cls)),
              0, size);
  return array;
}

absl::StatusOr<Value> Heap::NewObject(Class of, std::string_view oid) const {
  const ClassData& cls = DataOf(of);
  UNOMAP_RETURN_IF_ERROR(Require(
      cls.kind == ClassKind::kCompound || cls.kind == ClassKind::kOpaque, of,
      "a class with a default constructor"));
  UNOMAP_RETURN_IF_ERROR(CheckLength(oid.size()));
  const Value object = NewBlankObject(cls, oid, arena_);
  std::byte* fields = java_internal::FieldsOf(object);
  for (const java_internal::FieldSlot& field : cls.fields) {
    if (field.primitive_size != 0 || field.null_is_default) continue;
    Store(fields + field.offset,
          InitialField(*this, cls.table->mapped(), *field.type));
  }

  return object;
}

absl::StatusOr<Value> Heap::NewMap(
    Class of, std::span<const std::pair<Value, Value>> entries,
    std::string_view oid) const {
  UNOMAP_RETURN_IF_ERROR(
      Require(DataOf(of).is_map, of, "a class that implements java.util.Map"));
  UNOMAP_ASSIGN_OR_RETURN(const Value map, NewObject(of, oid));
  std::byte* memory =
      Allocate(arena_, types_internal::kSequenceHeader + entries.size_bytes());
  std::byte* slots = value_internal::PlaceElements(
      memory, entries.size(), java_internal::FieldsOf(map));
  std::uninitialized_copy(entries.begin(), entries.end(),
                          reinterpret_cast<std::pair<Value, Value>*>(slots));
  return map;
}

}  // namespace unomap::java

namespace unomap::java_internal {

java::Value NewBlankObject(const ClassData& cls, std::string_view oid,
                           Arena& arena) {
  const std::size_t size = cls.fields_size + (HasOid(cls) ? sizeof(void*) : 0);
  std::byte* fields = Allocate(arena, size);
  std::memset(fields, 0, size);
  if (HasOid(cls)) java::CopyText(oid, arena, fields + cls.fields_size);
  java::Value object;
  Store(Reclass(object, cls), fields);
  return object;
}

}  // namespace unomap::java_internal
