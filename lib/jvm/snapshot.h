#ifndef UNOMAP_LIB_JVM_SNAPSHOT_H_
#define UNOMAP_LIB_JVM_SNAPSHOT_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "unomap/definition.h"
#include "unomap/java_value.h"

namespace unomap::jvm_internal {

// A copy of the shape of some real Java objects. Snapshot.java writes it, and
// describes the format. Only boxes keep their numbers, since no rule depends on
// others, and an object's id is its index in Snapshot.objects.
struct Snapshot {
  // What the object that is called says of its properties.
  std::vector<PropertyDef> properties;
  // A bit for each Inquiry that the object called may answer.
  std::uint16_t answerable = 0;
  bool has_properties = false;
  std::span<java::Value> roots;
};

// Trusts its input. It does not recurse, however deep the objects nest.
Snapshot ReadSnapshot(const std::int64_t* words, const char16_t* chars,
                      const java::ClassLoader& loader, Arena& arena);

// As UTF-8, with a question mark for each lone surrogate.
std::string NameFromJava(std::u16string_view name);

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_SNAPSHOT_H_
