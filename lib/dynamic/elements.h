#ifndef UNOMAP_LIB_DYNAMIC_ELEMENTS_H_
#define UNOMAP_LIB_DYNAMIC_ELEMENTS_H_

// An object's elements, as `object[key]` and a loop mean them in a script.
// Where a container has only names, a number stands for its digits.

#include <optional>
#include <string>
#include <vector>

#include "lib/dynamic/calls.h"

namespace unomap::dynamic_internal {

// Whether it has elements by index, by name or in an enumeration.
bool IsContainer(const Class& cls);
// Whether it takes a key such as "B2" or "A1:C3".
bool IsCellRange(const Class& cls);

Reply GetElement(const LiveObject& object, Key key, Caller call);
// Replaces it, or inserts one of a new name. Without a key, it appends.
Reply SetElement(const LiveObject& object, std::optional<Key> key, Caller call);
// For a key that the object has.
Reply RemoveElement(const LiveObject& object, Key key, Caller call);
// The result of these two is a boolean, and a hyper.
remote::Result HasElement(const LiveObject& object, Key key);
// An enumeration is kFailedPrecondition, since that would use it up.
remote::Result CountElements(const LiveObject& object);

// Goes through a container once.
class ElementCursor {
 public:
  // The same object each time. Nothing past the last, or after a failure.
  std::optional<Reply> Next(const LiveObject& object, Caller call);
  // Of the element that Next has given: its name if each has its own, and else
  // its position.
  Key key() const;

 private:
  enum class Way { kUndecided, kIndexes, kNames, kEnumeration, kEnded };

  remote::Result Start(const LiveObject& object);
  std::optional<Reply> NextInEnumeration(const LiveObject& object);

  Way way_ = Way::kUndecided;
  std::int64_t position_ = -1;
  std::int64_t count_ = 0;
  std::vector<std::string> names_;
  remote::Handle enumeration_;
};

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_ELEMENTS_H_
