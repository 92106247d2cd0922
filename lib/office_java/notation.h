#ifndef UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_
#define UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_

#include <string>

#include "lib/java/class_table.h"
#include "lib/office/checker.h"
#include "unomap/properties.h"

namespace unomap::internal {

class JavaNotation : public Notation {
 public:
  JavaNotation(MappedClasses& classes, const java::Value& root)
      : classes_(classes), root_(root) {}

  std::string HowToHold(Type type) const override;
  bool MayImplement(Type reference, Type wanted,
                    const Path& path) const override;

 protected:
  // For a path at which the mapping found no fault.
  java::Value ObjectAt(const Path& path) const;

 private:
  MappedClasses& classes_;
  java::Value root_;
};

// Maps `value`, which is the notation's root, as an any; then as
// CheckProperties.
Checked<Value> CheckJavaProperties(const PropertySet& set, PropertyName name,
                                   const java::Value& value,
                                   const JavaNotation& notation,
                                   const java::Mapper& mapper, Arena& arena);

}  // namespace unomap::internal

#endif  // UNOMAP_LIB_OFFICE_JAVA_NOTATION_H_
