#ifndef UNOMAP_LIB_JAVA_CLASS_DATA_H_
#define UNOMAP_LIB_JAVA_CLASS_DATA_H_

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

#include "lib/types/type_data.h"
#include "unomap/internal/layers.h"

namespace unomap::java_internal {

class ClassTable;

// What a class's objects hold. A subclass has its superclass's kind.
enum class ClassKind : std::uint8_t {
  kPrimitive,
  kBox,
  kString,
  kType,
  kAny,
  kEnum,
  kArray,
  // A UNO struct or exception.
  kCompound,
  // Anything else: at most an object id.
  kOpaque,
};

struct FieldSlot {
  // Null for a parameterized member, whose Java type is Object.
  const TypeData* type;
  std::uint32_t offset;
  // Not 0 for a primitive field; else the field is a java::Value.
  std::uint8_t primitive_size;
  // Whether null means the default: a message or a parameterized member.
  bool null_is_default;
};

struct ClassData {
  ClassKind kind = ClassKind::kOpaque;
  // For a primitive or a box: the signed UNO type of the same size.
  TypeClass primitive = TypeClass::kVoid;
  bool is_interface = false;
  bool is_final = false;
  // The mapping's own class for `uno`, and not an application's.
  bool is_generated = false;
  // Neither known nor declared.
  bool is_unknown = false;
  // Is or extends Any, Enum, Type or Throwable, and so is no UNO object.
  bool is_reserved = false;
  bool implements_x_interface = false;
  // An opaque class that implements java.util.Map. Its one field is an array of
  // keys and values in turn.
  bool is_map = false;
  // A generated struct of primitives alone, whose fields lie as its slots do.
  bool is_flat = false;

  std::uint16_t dimensions = 0;
  std::uint16_t depth = 0;
  // Bytes of an object's fields. Its id follows if it implements XInterface.
  std::uint32_t fields_size = 0;
  // The type of an any in which an object of this class stands bare, if the
  // mapping allows that.
  const TypeData* bare = nullptr;
  // The UNO type of this class or its nearest superclass. For a template, one
  // of its instances.
  const TypeData* uno = nullptr;
  const ClassData* component = nullptr;
  const ClassData* superclass = nullptr;
  // For a primitive, its box.
  const ClassData* box = nullptr;
  std::vector<FieldSlot> fields;
  std::vector<const ClassData*> interfaces;
  // Every interface that it implements, sorted by address.
  std::vector<const ClassData*> all_interfaces;
  std::string name;
  ClassTable* table = nullptr;
  mutable std::atomic<const ClassData*> array = nullptr;
};

bool IsAssignableFrom(const ClassData& to, const ClassData& from);

// The component beneath all dimensions.
inline const ClassData& BaseComponent(const ClassData& cls) {
  const ClassData* base = &cls;
  while (base->component != nullptr) base = base->component;
  return *base;
}

inline bool IsTemplate(const ClassData& cls) {
  return cls.uno != nullptr && !cls.uno->arguments.empty();
}

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_CLASS_DATA_H_
