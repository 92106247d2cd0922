#ifndef UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_
#define UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_

#include <string>

#include "lib/java/class_table.h"
#include "lib/office/calls/request.h"
#include "unomap/properties.h"

namespace unomap::office_java_internal {

class JavaNotation : public Notation {
 public:
  JavaNotation(MappedClasses& classes, const java::Value& root)
      : classes_(classes), root_(root) {}
  // For paths that start with a parameter's name.
  JavaNotation(MappedClasses& classes, const java::Call& call)
      : classes_(classes), call_(call) {}

  std::string HowToHold(Type type) const override;
  bool MayImplement(Type reference, Type wanted,
                    const Path& path) const override;

 private:
  // For a path at which the mapping found no fault.
  java::Value ObjectAt(const Path& path) const;

  MappedClasses& classes_;
  java::Value root_;
  java::Call call_;
};

// Maps `value`, which is the notation's root, as an any, and checks it as
// CheckProperties does. `object` is asked about the objects in it.
Checked<Value> CheckJavaProperties(const Knowledge& knowledge,
                                   const Description& description,
                                   PropertyName name, const java::Value& value,
                                   const JavaNotation& notation,
                                   const java::Mapper& mapper, Arena& arena,
                                   CalledObject* object = nullptr);

}  // namespace unomap::office_java_internal

#endif  // UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_
