#ifndef UNOMAP_LIB_JAVA_CLASS_TABLE_H_
#define UNOMAP_LIB_JAVA_CLASS_TABLE_H_

#include <array>
#include <atomic>
#include <cstdlib>
#include <deque>
#include <memory>
#include <mutex>
#include <span>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "absl/status/statusor.h"
#include "lib/java/class_data.h"
#include "lib/text/hint_cache.h"
#include "unomap/java_class.h"
#include "unomap/registry.h"

namespace unomap::java_internal {

// The Java side of one UNO type.
struct Mapping {
  // Set last, atomically: a Mapping is complete once this is its type.
  const TypeData* type;
  // The Java type of a slot: int for long, Object[] for []XInterface.
  const ClassData* declared;
  // The class of the objects that a bridge builds: Integer, XInterface[].
  const ClassData* built;

  // The shortcut is allowed just where the object's class names its type.
  bool HasShortcut() const { return built->bare == type; }
};

// The classes and mappings of one registry, which a loader and its children
// share. They are made on first use; from then on reading them takes no lock.
struct MappedClasses {
  explicit MappedClasses(Registry types);

  Registry registry;
  ClassTable* root = nullptr;
  std::recursive_mutex mutex;
  HintCache hints;
  // By type id. calloc leaves the pages of unused ids untouched.
  std::size_t mapping_count;
  std::unique_ptr<Mapping[], decltype(&std::free)> mappings;

  const ClassData* object = nullptr;
  const ClassData* string = nullptr;
  const ClassData* type = nullptr;
  const ClassData* any = nullptr;
  const ClassData* uno_enum = nullptr;
  const ClassData* throwable = nullptr;
  const ClassData* map = nullptr;
  const ClassData* x_interface = nullptr;
  // By TypeClass; an unsigned type has its signed one's.
  std::array<const ClassData*, kSimpleTypeCount> primitives = {};

  // Null for another registry's type.
  const Mapping* Find(const TypeData& uno_type) {
    if (uno_type.id < mapping_count) [[likely]] {
      Mapping& mapping = mappings[uno_type.id];
      if (std::atomic_ref(mapping.type).load(std::memory_order_acquire) ==
          &uno_type) [[likely]] {
        return &mapping;
      }
    }
    return Create(uno_type);
  }
  // For a type of this registry.
  const Mapping& Of(const TypeData& uno_type) { return *Find(uno_type); }

  const ClassData& BoxOf(TypeClass type_class) const {
    return *primitives[static_cast<std::size_t>(type_class)]->box;
  }
  const ClassData& DeclaredClass(const FieldSlot& field) {
    return field.type != nullptr ? *Of(*field.type).declared : *object;
  }
  // For a component of fewer than 255 dimensions that is not void.
  const ClassData& ArrayOf(const ClassData& component);

  // Fills in the root table.
  void DefineBuiltIns();

 private:
  const Mapping* Create(const TypeData& uno_type);
  const ClassData& Generate(const TypeData& uno_type);
};

// The classes that one ClassLoader owns.
class ClassTable {
 public:
  explicit ClassTable(Registry registry);
  explicit ClassTable(std::shared_ptr<ClassTable> parent);

  MappedClasses& mapped() const { return mapped_; }

  absl::StatusOr<const ClassData*> Load(std::string_view name);
  absl::Status Declare(std::span<const java::ClassDeclaration> classes);

  // The class that stands for one of a running JVM: the known one of exactly
  // that name, or else a new one. Two may share a name, as in Java.
  absl::StatusOr<const ClassData*> Mirror(
      std::string_view name, const ClassData* superclass,
      std::vector<const ClassData*> interfaces);

  // These need the mutex. A class must be complete before the mutex is
  // released.
  ClassData& Define(std::string name, const ClassData* superclass,
                    std::vector<const ClassData*> interfaces = {});
  const ClassData* FindDefined(std::string_view name) const;

 private:
  class Declarer;

  // Null if the name is unknown.
  absl::StatusOr<const ClassData*> FindKnown(std::string_view name);
  absl::StatusOr<const ClassData*> FindGenerated(std::string_view name);
  ClassData& DefineUnknown(std::string_view name);

  std::shared_ptr<ClassTable> parent_;
  std::unique_ptr<MappedClasses> owned_;
  MappedClasses& mapped_;
  std::deque<ClassData> classes_;
  absl::flat_hash_map<std::string_view, const ClassData*> by_name_;
};

}  // namespace unomap::java_internal

#endif  // UNOMAP_LIB_JAVA_CLASS_TABLE_H_
