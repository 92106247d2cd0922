#include "lib/office_java/notation.h"

#include "lib/java/objects.h"
#include "lib/java/reports.h"

namespace unomap::office_java_internal {

std::string JavaNotation::HowToHold(Type type) const {
  return java_internal::HowToHold(classes_.Of(DataOf(type)));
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
  const std::span<const Parameter> parameters = call_.method.parameters();
  if (path.parent == &kRoot && !parameters.empty()) {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].name != *path.name) continue;
      object = parameters[i].direction == Direction::kIn
                   ? call_.arguments[i]
                   : *call_.arguments[i].GetElement(0);
    }
  } else if (path.parent != nullptr) {
    const java::Value parent = ObjectAt(*path.parent);
    object = *(path.name != nullptr ? parent.GetField(*path.name)
                                    : parent.GetElement(path.index));
  }
  return ClassOf(object)->kind == ClassKind::kAny ? AnyOf(object).object
                                                  : object;
}

}  // namespace unomap::office_java_internal
