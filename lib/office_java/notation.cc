#include "lib/office_java/notation.h"

#include "lib/java/objects.h"
#include "lib/java/reports.h"

namespace unomap::internal {

std::string JavaNotation::HowToHold(Type type) const {
  return internal::HowToHold(classes_.Of(DataOf(type)));
}

bool JavaNotation::MayImplement(Type /*reference*/, Type wanted,
                                const Path& path) const {
  const ClassData& cls = *ClassOf(ObjectAt(path));
  const ClassData& needed = *classes_.Of(DataOf(wanted)).built;
  return IsAssignableFrom(needed, cls) ||
         (cls.is_interface && IsAssignableFrom(cls, needed));
}

java::Value JavaNotation::ObjectAt(const Path& path) const {
  java::Value object = root_;
  if (path.parent != nullptr) {
    const java::Value parent = ObjectAt(*path.parent);
    object = *(path.name != nullptr ? parent.GetField(*path.name)
                                    : parent.GetElement(path.index));
  }
  return ClassOf(object)->kind == ClassKind::kAny ? AnyOf(object).object
                                                  : object;
}

}  // namespace unomap::internal
