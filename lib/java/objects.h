#ifndef UNOMAP_LIB_JAVA_OBJECTS_H_
#define UNOMAP_LIB_JAVA_OBJECTS_H_

// How Java objects lie in memory. A java::Value's payload is, by ClassKind:
//
//   box, enum    the primitive, or the member's number
//   String       a text of UTF-16 units, as in storage.h
//   Type         a pointer to a TypeObject, or a TypeData pointer plus 1
//   Any          a pointer to an AnyObject
//   array        elements as in storage.h: primitives, or java::Values
//   otherwise    a pointer to the fields, and then the object id if it has one

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"
#include "lib/java/class_data.h"
#include "lib/java/class_table.h"
#include "lib/value/option_shape.h"
#include "lib/value/storage.h"
#include "unomap/java_class.h"
#include "unomap/java_value.h"

namespace unomap::java_internal {

struct JavaAccess {
  static const ClassData& Data(java::Class cls) { return *cls.data_; }
  static java::Class Handle(const ClassData& cls) { return java::Class(&cls); }
  static ClassTable& Table(const java::ClassLoader& loader) {
    return *loader.table_;
  }
  static const ClassData* ClassOf(const java::Value& value) {
    return value.class_;
  }
  static const std::byte* Payload(const java::Value& value) {
    return value.payload_;
  }
  // Sets the class, and returns the zeroed payload.
  static std::byte* Reclass(java::Value& value, const ClassData& cls) {
    value.class_ = &cls;
    Store<std::uint64_t>(value.payload_, 0);
    return value.payload_;
  }
};

// These overload the same two for types.
using types_internal::DataOf;
using types_internal::HandleOf;
inline const ClassData& DataOf(java::Class cls) {
  return JavaAccess::Data(cls);
}
inline java::Class HandleOf(const ClassData& cls) {
  return JavaAccess::Handle(cls);
}
inline MappedClasses& MappedBy(const java::ClassLoader& loader) {
  return JavaAccess::Table(loader).mapped();
}
// Null for null.
inline const ClassData* ClassOf(const java::Value& value) {
  return JavaAccess::ClassOf(value);
}
inline const std::byte* PayloadOf(const java::Value& value) {
  return JavaAccess::Payload(value);
}
inline std::byte* Reclass(java::Value& value, const ClassData& cls) {
  return JavaAccess::Reclass(value, cls);
}
inline java::Value& ReferenceAt(std::byte* slot) {
  return *reinterpret_cast<java::Value*>(slot);
}

// For a text of no more than kMaxLength units.
template <typename Char>
void CopyText(std::basic_string_view<Char> text, Arena& arena,
              std::byte* slot) {
  std::byte* memory = Allocate(arena, kTextHeader + text.size() * sizeof(Char));
  text.copy(PlaceText<Char>(memory, text.size(), slot), text.size());
}

// A com.sun.star.uno.Type whose name denotes no type.
struct TypeObject {
  std::string_view name;
};

inline void StoreTypeObject(const TypeData& type, std::byte* payload) {
  Store(payload, reinterpret_cast<const std::byte*>(&type) + 1);
}

// Null if the Type object's name denotes no type.
inline const TypeData* ResolvedType(const java::Value& type_object) {
  const auto* pointer = Load<const std::byte*>(PayloadOf(type_object));
  if (reinterpret_cast<std::uintptr_t>(pointer) % 2 == 0) return nullptr;
  return reinterpret_cast<const TypeData*>(pointer - 1);
}

inline std::string_view NameOfTypeObject(const java::Value& type_object) {
  const TypeData* type = ResolvedType(type_object);
  return type != nullptr
             ? type->name
             : Load<const TypeObject*>(PayloadOf(type_object))->name;
}

// An object of `cls`, which is Type or a subclass. With `exact`, only the
// wire's spelling denotes a type, as for a real bridge.
java::Value NewTypeObject(const ClassData& cls, std::string_view name,
                          bool exact, Arena& arena);

// Why ResolvedType is null.
absl::Status UnresolvedTypeError(const java::Value& type_object);

struct AnyObject {
  java::Value type;
  java::Value object;
};

inline const AnyObject& AnyOf(const java::Value& any) {
  return *Load<const AnyObject*>(PayloadOf(any));
}

inline std::byte* FieldsOf(const java::Value& object) {
  return Load<std::byte*>(PayloadOf(object));
}

using OptionFields = OptionOffsets<sizeof(java::Value), sizeof(java::Value)>;

// Whether objects of the class carry an id.
inline bool HasOid(const ClassData& cls) {
  return cls.implements_x_interface && !cls.is_reserved;
}

inline std::string_view OidOf(const java::Value& object) {
  return LoadText(FieldsOf(object) + ClassOf(object)->fields_size);
}

// An object of a compound or opaque class, whose fields are null or zero.
java::Value NewBlankObject(const ClassData& cls, std::string_view oid,
                           Arena& arena);

// Bytes in a field or an array element of that class.
inline std::size_t SlotSize(const ClassData& declared) {
  return declared.kind == ClassKind::kPrimitive
             ? SimpleType(declared.primitive).size
             : sizeof(java::Value);
}

// A primitive is boxed.
java::Value LoadSlot(const ClassData& declared, const std::byte* slot);
// Whether Java would store `value` in a slot of that class.
bool CanStore(const ClassData& declared, const java::Value& value);
// For a value that CanStore.
void StoreSlot(const ClassData& declared, const java::Value& value,
               std::byte* slot);

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_OBJECTS_H_
