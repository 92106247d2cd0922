#ifndef UNOMAP_LIB_JVM_SNAPSHOT_H_
#define UNOMAP_LIB_JVM_SNAPSHOT_H_

#include <optional>
#include <span>
#include <vector>

#include "lib/jvm/jni_calls.h"
#include "unomap/definition.h"
#include "unomap/java_value.h"

namespace unomap::jvm_internal {

// A copy of some real Java objects. Snapshot.java writes it, and describes the
// format. An object's id is its number in the Inquiry.
struct Snapshot {
  // What an XPropertySetInfo lists, if the question is about one.
  std::optional<std::vector<PropertyDef>> properties;
  std::span<java::Value> roots;
};

// What becomes of a Type whose name denotes no type.
enum class UnknownTypes { kStay, kBecomeVoid };

// Trusts its input. It does not recurse, however deep the objects nest.
Snapshot ReadSnapshot(const Jni& jni, jobject snapshot,
                      const java::ClassLoader& loader, Arena& arena,
                      UnknownTypes unknown_types);

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_SNAPSHOT_H_
