#ifndef UNOMAP_LIB_TYPES_TYPE_DATA_H_
#define UNOMAP_LIB_TYPES_TYPE_DATA_H_

// What the Type and Method handles point to. The walks over values read these
// directly, so that they neither look up a name nor make a call for each value.

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "unomap/internal/slots.h"
#include "unomap/type.h"

namespace unomap {
class DefinitionSource;
class Registry;
class RegistryBuilder;
}  // namespace unomap

namespace unomap::types_internal {

class Remarks;
class Shelf;
struct SourcedDefinition;

inline constexpr std::string_view kXInterfaceName =
    "com.sun.star.uno.XInterface";
inline constexpr std::string_view kExceptionName = "com.sun.star.uno.Exception";
inline constexpr std::string_view kRuntimeExceptionName =
    "com.sun.star.uno.RuntimeException";

struct MethodData {
  std::string_view name;
  Method::Kind kind = Method::Kind::kMethod;
  const TypeData* declaring_type = nullptr;
  const TypeData* return_type = nullptr;
  std::span<const Parameter> parameters = {};
  std::span<const Type> raises = {};
};

inline bool IsSimple(TypeClass type_class) {
  return type_class <= TypeClass::kAny;
}
// char, boolean and the numbers: what Java holds in a primitive.
inline bool IsPrimitive(TypeClass type_class) {
  return type_class >= TypeClass::kChar && type_class <= TypeClass::kDouble;
}
inline bool IsInteger(TypeClass type_class) {
  return type_class >= TypeClass::kByte &&
         type_class <= TypeClass::kUnsignedHyper;
}
inline bool IsUnsigned(TypeClass type_class) {
  return type_class == TypeClass::kUnsignedShort ||
         type_class == TypeClass::kUnsignedLong ||
         type_class == TypeClass::kUnsignedHyper;
}
inline bool IsFloating(TypeClass type_class) {
  return type_class == TypeClass::kFloat || type_class == TypeClass::kDouble;
}

// The element type beneath all levels of sequences.
inline const TypeData& Innermost(const TypeData& type) {
  const TypeData* inner = &type;
  while (inner->element != nullptr) inner = inner->element;
  return *inner;
}

struct TypeAccess {
  static Method Bind(const MethodData& data, Type through, std::uint16_t id);
  static const MethodData& Data(const Method& method) { return *method.data_; }
  static const TypeTable& Table(const Registry& registry);
  // As TypeTable's constructor for an overlay describes.
  static Registry Overlay(const Registry& base,
                          std::shared_ptr<DefinitionSource> source,
                          std::string office_version);
  static void SetOfficeVersion(RegistryBuilder& builder, std::string version);
  static void Add(RegistryBuilder& builder, SourcedDefinition source);
  static Remarks RemarksOf(RegistryBuilder& builder);
  static Shelf& ShelfOf(RegistryBuilder& builder);
  static void SetReserve(RegistryBuilder& builder,
                         std::function<absl::Status(RegistryBuilder&)> reserve);
};

// Any exception but one that has no base and starts otherwise.
inline bool HasMessage(const TypeData& type) {
  return type.type_class == TypeClass::kException && !type.members.empty() &&
         type.members[0].type.type_class() == TypeClass::kString;
}

// Whether null stands for the default of that member: an exception's message,
// or a template's parameterized member.
inline bool NullIsDefault(const TypeData& type, std::size_t member) {
  return type.members[member].parameterized ||
         (member == 0 && HasMessage(type));
}

// Whether `thrown` is a RuntimeException or is declared by `method`.
bool MayRaise(const Method& method, Type thrown);

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_TYPE_DATA_H_
