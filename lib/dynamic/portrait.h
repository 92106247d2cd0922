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
    // ReadValues sets these three. The value fails if the getter does.
    remote::Result value = {};
    // On one short line, or a stand-in such as <hidden>.
    std::string shown = {};
    // Whether it is void, a boolean, a number or a string, and all of it is
    // shown.
    bool is_plain = false;
  };

  std::optional<std::string> implementation;
  // In the object's own order.
  std::vector<std::string> services;
  std::vector<std::string> interfaces;
  // But for the accessors of attributes.
  std::vector<Method> methods;
  // With the attributes, and with the methods such as getName.
  std::vector<Property> properties;
  // A container's indexes and its first names, in its own order: [0] to [2],
  // ["Sheet1"].
  std::vector<std::string> elements;
};

Portrait Portray(const LiveObject& object);
// That takes a call for each, with the connection's timeout. It ends at the
// first that is cut short, whose status it gives.
absl::Status ReadValues(const LiveObject& object, Portrait& portrait);
// For a property of that name, whose value has been read.
void Show(Portrait::Property& property);
// What `unomap inspect` prints.
std::string TextOf(const Portrait& portrait);
// "float CharHeight = 12.0".
std::string LineOf(const Portrait::Property& property);

std::vector<Portrait::Property> ListProperties(const LiveObject& object);

// "long readBytes([out] []byte aData, long nBytesToRead)".
std::string SignatureOf(const Method& method);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_PORTRAIT_H_
