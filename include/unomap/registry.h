#ifndef UNOMAP_REGISTRY_H_
#define UNOMAP_REGISTRY_H_

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/definition.h"
#include "unomap/limits.h"
#include "unomap/type.h"

namespace unomap {

namespace types_internal {
class Shelf;
class TypeTable;
struct SourcedDefinition;
}  // namespace types_internal

// Where a registry asks for the definitions that it lacks, such as a running
// office. It is called from any thread, and must not use that registry.
class DefinitionSource {
 public:
  virtual ~DefinitionSource() = default;

  // Those of `names` that it has.
  virtual absl::StatusOr<std::vector<Definition>> Fetch(
      std::span<const std::string> names) = 0;
  // The names of all that it has.
  virtual absl::StatusOr<std::vector<std::string>> Names() = 0;
  // If it is a running office: its version, or empty if it does not say.
  virtual std::optional<std::string> OfficeVersion() { return std::nullopt; }
};

// Something to tell the user about definitions that have loaded.
struct LoadRemark {
  // A warning is about a fault in a type file. Any other remark is a note.
  bool is_warning = true;
  // It starts with the file and the place, if it has them.
  std::string message;
  std::string hint = {};
  bool operator==(const LoadRemark&) const = default;
};

// A checked set of definitions, safe to share among threads. What it has handed
// out never changes. Copies are cheap and denote the same types, which live
// until the last copy is gone.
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
  // Sorted by name, with types in the wire's spelling and typedefs kept. With
  // a source, it first fetches all of that one's, unless that fails.
  std::span<const Definition* const> definitions() const;

  // Up to 200 of them, and then one that says so.
  std::span<const LoadRemark> remarks() const;

  // com.sun.star.uno.XInterface, which every registry has.
  Type x_interface() const;

  // Whether `type` is a simple one or belongs to this registry.
  bool Owns(Type type) const;

 private:
  friend class RegistryBuilder;
  friend struct types_internal::TypeAccess;
  explicit Registry(std::shared_ptr<const types_internal::TypeTable> table);

  std::shared_ptr<const types_internal::TypeTable> table_;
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

  // The registry then learns each name that no added definition has when that
  // is first needed. A lookup may wait for the source, and fail as it does.
  // A running office also overrules the added definitions, if some of those are
  // com.sun.star's and are not known to be of its version.
  RegistryBuilder& SetSource(std::shared_ptr<DefinitionSource> source);

  const Limits& limits() const { return limits_; }

  // Merges definitions that are equal but for `published` and `deprecated`,
  // and takes the larger constant group if it has all of the other's. Refuses
  // conflicting ones, unknown or misused names, inheritance cycles and structs
  // that contain themselves. Leaves the builder empty.
  absl::StatusOr<Registry> Build();

 private:
  friend struct types_internal::TypeAccess;

  absl::StatusOr<Registry> BuildWithReserve();

  Limits limits_;
  std::vector<std::unique_ptr<types_internal::SourcedDefinition>> definitions_;
  std::shared_ptr<DefinitionSource> source_;
  std::shared_ptr<types_internal::Shelf> shelf_;
  std::vector<LoadRemark> remarks_;
  std::string office_version_;
  // If set, it adds fallbacks for a second try when a definition is lacking.
  std::function<absl::Status(RegistryBuilder&)> reserve_;
};

}  // namespace unomap

#endif  // UNOMAP_REGISTRY_H_
