#ifndef UNOMAP_LIB_DYNAMIC_PORTRAIT_H_
#define UNOMAP_LIB_DYNAMIC_PORTRAIT_H_

// What an object is and has, for a person who looks at it.

#include <string>
#include <vector>

#include "lib/dynamic/classes.h"

namespace unomap::dynamic_internal {

// What the object does not say is left out. Each list is sorted by name.
struct Portrait {
  struct Property {
    std::string name;
    std::string type;
    // Void until ReadValues. It fails if the getter does.
    remote::Result value = {};
  };

  std::optional<std::string> implementation;
  // In the object's own order.
  std::vector<std::string> services;
  std::vector<std::string> interfaces;
  // But for the accessors of attributes.
  std::vector<Method> methods;
  // With the attributes, and with the methods such as getName.
  std::vector<Property> properties;
};

Portrait Portray(const LiveObject& object);
// That takes a call for each, and many lead to new objects.
void ReadValues(const LiveObject& object, Portrait& portrait);

std::vector<Portrait::Property> ListProperties(const LiveObject& object);

// "long readBytes([out] []byte aData, long nBytesToRead)".
std::string SignatureOf(const Method& method);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_PORTRAIT_H_
