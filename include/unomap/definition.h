#ifndef UNOMAP_DEFINITION_H_
#define UNOMAP_DEFINITION_H_

// What a type file says, before its names are resolved: the input of
// RegistryBuilder. Every name is a full one. A type may be spelt in any way
// that Registry::FindType accepts.

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "unomap/type.h"

namespace unomap {

// A base interface or a base service.
struct BaseDef {
  std::string name;
  bool optional = false;
  bool deprecated = false;
  bool operator==(const BaseDef&) const = default;
};

struct EnumeratorDef {
  std::string name;
  std::int32_t value = 0;
  bool deprecated = false;
  bool operator==(const EnumeratorDef&) const = default;
};

struct EnumDef {
  std::vector<EnumeratorDef> members = {};
  bool operator==(const EnumDef&) const = default;
};

struct MemberDef {
  std::string name;
  std::string type;
  bool deprecated = false;
  bool operator==(const MemberDef&) const = default;
};

// A plain struct, or with `parameters` a polymorphic struct template. A
// template has no base, and a parameter may only be a member's whole type.
struct StructDef {
  std::string base = {};
  std::vector<std::string> parameters = {};
  std::vector<MemberDef> members = {};
  bool operator==(const StructDef&) const = default;
};

// The compilers take one without a base, though javamaker makes no class of it.
struct ExceptionDef {
  std::string base = {};
  std::vector<MemberDef> members = {};
  bool operator==(const ExceptionDef&) const = default;
};

struct AttributeDef {
  std::string name;
  std::string type;
  bool readonly = false;
  bool bound = false;
  std::vector<std::string> get_raises = {};
  std::vector<std::string> set_raises = {};
  bool deprecated = false;
  bool operator==(const AttributeDef&) const = default;
};

struct ParameterDef {
  std::string name;
  std::string type;
  Direction direction = Direction::kIn;
  // For a service constructor's last parameter: `any...`.
  bool rest = false;
  bool operator==(const ParameterDef&) const = default;
};

// A method, or a service constructor (which returns "void").
struct MethodDef {
  std::string name;
  std::string returns = "void";
  std::vector<ParameterDef> parameters = {};
  std::vector<std::string> raises = {};
  bool deprecated = false;
  bool operator==(const MethodDef&) const = default;
};

// With no mandatory base, an interface derives from XInterface.
struct InterfaceDef {
  std::vector<BaseDef> bases = {};
  std::vector<AttributeDef> attributes = {};
  std::vector<MethodDef> methods = {};
  bool operator==(const InterfaceDef&) const = default;
};

struct TypedefDef {
  std::string type;
  bool operator==(const TypedefDef&) const = default;
};

struct ConstantDef {
  // The alternatives are UNO's boolean to double, in the order of TypeClass.
  using Value =
      std::variant<bool, std::int8_t, std::int16_t, std::uint16_t, std::int32_t,
                   std::uint32_t, std::int64_t, std::uint64_t, float, double>;
  std::string name;
  Value value;
  bool deprecated = false;
  Type type() const;
  // Compares the values' bits, so that a NaN equals itself.
  bool operator==(const ConstantDef& other) const;
};

struct ConstantsDef {
  std::vector<ConstantDef> members = {};
  bool operator==(const ConstantsDef&) const = default;
};

struct PropertyDef {
  // The bits of com.sun.star.beans.PropertyAttribute.
  enum Flag : std::uint16_t {
    kMaybeVoid = 1,
    kBound = 2,
    kConstrained = 4,
    kTransient = 8,
    kReadOnly = 16,
    kMaybeAmbiguous = 32,
    kMaybeDefault = 64,
    kRemovable = 128,
    kOptional = 256,
  };
  std::string name;
  std::string type;
  std::uint16_t flags = 0;
  bool deprecated = false;
  bool operator==(const PropertyDef&) const = default;
};

// An old-style service, which gathers services, interfaces and properties.
struct ServiceDef {
  std::vector<BaseDef> services = {};
  std::vector<BaseDef> interfaces = {};
  std::vector<PropertyDef> properties = {};
  bool operator==(const ServiceDef&) const = default;
};

// A new-style service, which has one interface.
struct InterfaceServiceDef {
  std::string interface_name;
  // If set, `constructors` is empty.
  bool default_constructor = true;
  std::vector<MethodDef> constructors = {};
  bool operator==(const InterfaceServiceDef&) const = default;
};

// Exactly one of the two names is set.
struct SingletonDef {
  std::string interface_name = {};
  std::string service_name = {};
  bool operator==(const SingletonDef&) const = default;
};

struct Definition {
  using Body =
      std::variant<EnumDef, StructDef, ExceptionDef, InterfaceDef, TypedefDef,
                   ConstantsDef, ServiceDef, InterfaceServiceDef, SingletonDef>;
  std::string name;
  Body body;
  bool published = false;
  bool deprecated = false;

  // The IDL keyword: "enum", "struct", "exception", "interface", "typedef",
  // "constants", "service" or "singleton".
  std::string_view kind() const;
  bool operator==(const Definition&) const = default;
};

}  // namespace unomap

#endif  // UNOMAP_DEFINITION_H_
