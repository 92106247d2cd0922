#ifndef UNOMAP_JAVA_VALUE_H_
#define UNOMAP_JAVA_VALUE_H_

// Java's values, without a JVM. They can be wrong for UNO in each way that real
// ones can: null, of another class, cyclic, or with lone surrogates.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include <utility>
#include "absl/status/statusor.h"
#include "unomap/arena.h"
#include "unomap/java_class.h"
#include "unomap/value.h"

namespace unomap::java {

// The C++ types of Java's char, boolean, byte, short, int, long, float, double.
template <typename T>
concept Primitive =
    value_internal::OneOf<T, char16_t, bool, std::int8_t, std::int16_t,
                          std::int32_t, std::int64_t, float, double>;

// A Java reference. A primitive travels as its box, as in java.lang.reflect.
// Copies refer to the same object, which lives as long as its Arena and its
// ClassLoader. Writing to an object is not thread-safe.
//
// Where Java would throw, a method fails and changes nothing: with kOutOfRange
// for an index, kNotFound for a field, kInvalidArgument for a store of the
// wrong class, and kFailedPrecondition for null or another kind of object.
class Value {
 public:
  // Null.
  Value() = default;

  bool is_null() const { return class_ == nullptr; }
  // The run-time class; nothing for null.
  std::optional<Class> GetClass() const;

  // T is a Primitive for its box, std::u16string_view for a String, or Type for
  // a com.sun.star.uno.Type (which fails if its name denotes no type).
  template <typename T>
  requires Primitive<T> || value_internal::OneOf<T, std::u16string_view, Type>
      absl::StatusOr<T> Get()
  const;
  absl::StatusOr<Enumerator> GetEnum() const;
  // Of an object that implements XInterface.
  absl::StatusOr<std::string_view> GetOid() const;
  // The two halves of a com.sun.star.uno.Any.
  absl::StatusOr<Type> GetAnyType() const;
  absl::StatusOr<Value> GetAnyObject() const;

  // An array's length; 0 for any other object.
  std::size_t size() const;
  absl::StatusOr<Value> GetElement(std::size_t index) const;
  absl::Status SetElement(std::size_t index, const Value& element) const;
  // A primitive array's elements, in place.
  template <Primitive T>
  absl::StatusOr<std::span<T>> GetElements() const;

  absl::StatusOr<Value> GetField(std::string_view name) const;
  absl::Status SetField(std::string_view name, const Value& field) const;

  // A java.util.Map's keys and values, in its order.
  absl::StatusOr<std::span<const std::pair<Value, Value>>> GetEntries() const;

 private:
  friend struct java_internal::JavaAccess;

  const java_internal::ClassData* class_ = nullptr;
  alignas(8) std::byte payload_[8] = {};
};

// Java's `new`. Both arguments must outlive the Heap. A method that takes a
// Class fails with kInvalidArgument if that has no such objects.
class Heap {
 public:
  Heap(const ClassLoader& loader, Arena& arena)
      : loader_(loader), arena_(arena) {}
  Heap(ClassLoader&&, Arena&) = delete;

  template <Primitive T>
  Value Box(T primitive) const;
  // Fails only past Java's greatest length.
  absl::StatusOr<Value> NewString(std::u16string_view text) const;
  Value NewType(Type type) const;
  // As in Java, the name is not checked. `of` is Type or a subclass.
  absl::StatusOr<Value> NewType(Class of, std::string_view name) const;
  Value NewAny(Type type, const Value& object) const;
  // `of` is Any or a subclass, and `type` a com.sun.star.uno.Type.
  absl::StatusOr<Value> NewAny(Class of, const Value& type,
                               const Value& object) const;
  absl::StatusOr<Value> NewEnum(Class of, std::string_view member) const;
  // `of` is the array's class. Its elements are null or zero.
  absl::StatusOr<Value> NewArray(Class of, std::size_t length) const;
  // As the default constructor leaves it. With an interface for `of`, it is a
  // proxy. An object that implements XInterface needs an `oid` to be valid.
  absl::StatusOr<Value> NewObject(Class of, std::string_view oid = "") const;

  // `of` implements java.util.Map. The keys are taken to be distinct.
  absl::StatusOr<Value> NewMap(Class of,
                               std::span<const std::pair<Value, Value>> entries,
                               std::string_view oid = "") const;

 private:
  const ClassLoader& loader_;
  Arena& arena_;
};

}  // namespace unomap::java

#endif  // UNOMAP_JAVA_VALUE_H_
