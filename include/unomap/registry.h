#ifndef UNOMAP_REGISTRY_H_
#define UNOMAP_REGISTRY_H_

#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/definition.h"
#include "unomap/limits.h"
#include "unomap/type.h"

namespace unomap {

namespace internal {
class TypeTable;
struct SourcedDefinition;
}  // namespace internal

// A checked, immutable set of definitions, safe to share among threads. Copies
// are cheap and denote the same types, which live until the last copy is gone.
//
// An error's message may end in a second line, "  hint: ...".
class Registry {
 public:
  // Accepts the wire's spelling ("[]com.sun.star.awt.Point") and IDL's
  // ("sequence< ::com::sun::star::awt::Point >"), and resolves typedefs.
  // Fails with kNotFound for an unknown name, with kInvalidArgument for a type
  // that UNO forbids, and with kResourceExhausted past a limit.
  absl::StatusOr<Type> FindType(std::string_view name) const;
  // Fails likewise.
  absl::StatusOr<Type> SequenceOf(Type element) const;
  // Takes "com.sun.star.io.XInputStream::readBytes". Fails likewise.
  absl::StatusOr<Method> FindMethod(std::string_view name) const;

  // Any definition, be it a type or not. Fails with kNotFound.
  absl::StatusOr<const Definition*> FindDefinition(std::string_view name) const;
  // Sorted by name, with types in the wire's spelling and typedefs kept.
  std::span<const Definition* const> definitions() const;

  // com.sun.star.uno.XInterface, which every registry has.
  Type x_interface() const;

  // Whether `type` is a simple one or belongs to this registry.
  bool Owns(Type type) const;

 private:
  friend class RegistryBuilder;
  friend struct internal::TypeAccess;
  explicit Registry(std::shared_ptr<const internal::TypeTable> table);

  std::shared_ptr<const internal::TypeTable> table_;
};

// Collects definitions in any order, and checks them as a whole. It starts with
// XInterface, Exception and RuntimeException as fallbacks.
class RegistryBuilder {
 public:
  explicit RegistryBuilder(const Limits& limits = {});
  RegistryBuilder(RegistryBuilder&&) noexcept;
  RegistryBuilder& operator=(RegistryBuilder&&) noexcept;
  ~RegistryBuilder();

  // `origin` starts each error about the definition: "types.json:12:3".
  RegistryBuilder& Add(Definition definition, std::string origin = "");
  // Like Add, but gives way to any added definition of the same name.
  RegistryBuilder& AddFallback(Definition definition, std::string origin = "");

  const Limits& limits() const { return limits_; }

  // Merges definitions that are equal but for `published` and `deprecated`.
  // Refuses conflicting ones, unknown or misused names, inheritance cycles and
  // structs that contain themselves. Leaves the builder empty.
  absl::StatusOr<Registry> Build();

 private:
  friend struct internal::TypeAccess;

  Limits limits_;
  std::vector<std::unique_ptr<internal::SourcedDefinition>> definitions_;
};

}  // namespace unomap

#endif  // UNOMAP_REGISTRY_H_
