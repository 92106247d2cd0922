#ifndef UNOMAP_LIB_DYNAMIC_CLASSES_H_
#define UNOMAP_LIB_DYNAMIC_CLASSES_H_

#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/container/node_hash_map.h"
#include "lib/remote/link/deadline.h"
#include "unomap/remote.h"

namespace unomap::dynamic_internal {

class Classes;

// What the objects with one list of interfaces have in common. Thread-safe.
class Class {
 public:
  // An attribute's, or else the methods getName and setName.
  struct Accessors {
    std::optional<Method> getter;
    std::optional<Method> setter;
    bool is_attribute = false;
    // Whether the name has turned out to be a property's too.
    std::optional<bool> is_property;
  };

  Class(Classes& table, std::span<const Type> interfaces);

  const Registry& types() const;
  // Where two have a method of one name, the earlier is preferred.
  const std::vector<Type>& interfaces() const { return interfaces_; }
  bool Has(Type interface) const;
  // `name` follows com.sun.star.
  bool Has(std::string_view name) const;
  // The class that has `interface` too.
  const Class& With(Type interface) const;

  // `name` may be "Interface::method". A bare one is found in any letter case,
  // and the very spelling comes first.
  std::span<const Method> MethodsNamed(std::string_view name) const;
  // As kNotFound. `advice` is the hint if no name is near.
  absl::Status NoSuchMethod(std::string_view name,
                            std::string_view advice = "") const;

  Accessors AccessorsOf(std::string_view name) const;
  void NoteIsProperty(std::string_view name, bool is_property) const;

 private:
  std::vector<Method> Search(std::string_view name) const;
  std::optional<Method> FindAccessor(const std::string& name,
                                     std::size_t parameters) const;

  Classes& table_;
  const std::vector<Type> interfaces_;
  // With their bases, and without com.sun.star.
  absl::flat_hash_set<std::string_view> names_;

  mutable std::mutex mutex_;
  mutable absl::node_hash_map<std::string, std::vector<Method>> methods_;
  mutable absl::flat_hash_map<std::string, Accessors> accessors_;
};

// The classes of one registry's objects, which live as long as this does.
// Thread-safe.
class Classes {
 public:
  explicit Classes(Registry types) : types_(std::move(types)) {}

  const Registry& types() const { return types_; }
  const Class& Of(std::span<const Type> interfaces);

 private:
  const Registry types_;
  std::mutex mutex_;
  absl::flat_hash_map<std::vector<Type>, std::unique_ptr<Class>> classes_;
};

// An office's object, for one operation.
struct LiveObject {
  // With its connection's timeout, unless one is given.
  LiveObject(remote::Handle object, const Class& of,
             remote::Timeout timeout = {});

  remote::Handle handle;
  const Class& cls;
  Deadline deadline;
};

// That of an object which has come as `type`. It asks the object once, and the
// cells of a range once for all. It lives as long as the handle does.
absl::StatusOr<const Class*> ClassOf(const remote::Handle& handle, Type type,
                                     remote::Timeout timeout = {});

// False for acquire and release, since the connection counts references itself.
bool IsCallable(const Method& method);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_CLASSES_H_
