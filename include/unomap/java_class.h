#ifndef UNOMAP_JAVA_CLASS_H_
#define UNOMAP_JAVA_CLASS_H_

// Java's classes, as far as the mapping can tell them apart. No JVM is needed.

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/registry.h"
#include "unomap/type.h"

namespace unomap {

namespace java_internal {
struct ClassData;
class ClassTable;
struct JavaAccess;
}  // namespace java_internal

namespace java {

struct Field;

// A class, an interface, an array type or a primitive type: a handle, compared
// by identity, that lives as long as the ClassLoader that gave it.
class Class {
 public:
  // As in source code: "int[]", "java.lang.String".
  std::string_view name() const;
  // As in a class file: "[I", "Ljava/lang/String;".
  std::string descriptor() const;

  bool is_primitive() const;
  bool is_interface() const;
  std::optional<Class> component() const;
  std::optional<Class> superclass() const;
  // Those that it names directly.
  std::vector<Class> interfaces() const;
  // Those that stand for UNO members, inherited ones first. An exception's
  // message counts as the field "Message".
  std::vector<Field> fields() const;

  // As java.lang.Class.isAssignableFrom.
  bool IsAssignableFrom(Class other) const;

  friend bool operator==(Class, Class) = default;

 private:
  friend struct java_internal::JavaAccess;
  explicit Class(const java_internal::ClassData* data) : data_(data) {}

  const java_internal::ClassData* data_;
};

struct Field {
  std::string_view name;
  Class type;
};

// An application's class.
struct ClassDeclaration {
  std::string name;
  // Empty for java.lang.Object.
  std::string extends = {};
  // For an interface, the ones that it extends.
  std::vector<std::string> implements = {};
  bool is_interface = false;
};

// The classes of one registry's types, and the application's. Thread-safe.
// Copies are cheap and denote the same loader, which keeps its registry alive.
class ClassLoader {
 public:
  explicit ClassLoader(Registry registry);

  // A loader that has this one's classes and keeps new ones to itself.
  ClassLoader Child() const;

  const Registry& registry() const;

  // The classes may refer to each other in any order. Fails with
  // kInvalidArgument for a name that this loader has, a cycle, a final
  // superclass, or a class in an interface's place; those before it stay.
  absl::Status Declare(std::span<const ClassDeclaration> classes);

  // Takes the source spelling, where "java.lang." and "com.sun.star.uno." may
  // be left off. An unknown name becomes a direct subclass of Object that
  // implements nothing, so only a malformed or overlong name fails.
  absl::StatusOr<Class> Load(std::string_view name) const;

  // The mapped Java type of a member, a parameter or a result. That of
  // XInterface is java.lang.Object. These fail for another registry's type.
  absl::StatusOr<Class> ClassOf(Type type) const;
  // For an out or in-out parameter, its holder: an array of the mapped type.
  absl::StatusOr<Class> ClassOf(const Parameter& parameter) const;
  // Whether an any of that type may be its bare value, without an Any.
  bool HasShortcut(Type type) const;
  // The method's descriptor in a class file: "([[BI)I".
  absl::StatusOr<std::string> DescriptorOf(const Method& method) const;

 private:
  friend struct java_internal::JavaAccess;
  explicit ClassLoader(std::shared_ptr<java_internal::ClassTable> table);

  std::shared_ptr<java_internal::ClassTable> table_;
};

}  // namespace java
}  // namespace unomap

#endif  // UNOMAP_JAVA_CLASS_H_
