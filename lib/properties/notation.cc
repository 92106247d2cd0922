#include "lib/properties/notation.h"

#include "lib/java/objects.h"
#include "lib/java/reports.h"
#include "lib/text/format.h"

namespace unomap::internal {

std::string Notation::HowToHold(Type type) const {
  return Cat("give the any the type ", type.name());
}

bool Notation::MayImplement(Type reference, Type wanted,
                            const Path& /*path*/) const {
  // The receiver asks the object, of which a base interface says too little.
  return wanted.IsA(reference);
}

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
