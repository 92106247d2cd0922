// The wrong and the right example of the rule out-of-turn.

#include <iostream>

#include "unomap/builder.h"

int main() {
  const unomap::Type type = unomap::Type::Simple(unomap::TypeClass::kLong);
  unomap::Arena arena;
  {
    unomap::ValueBuilder builder(type, arena);
    // The page begins
    builder.Add(5).End();
    // The page ends
    std::cout << builder.Finish().ToString();
  }
  unomap::ValueBuilder builder(type, arena);
  // The page begins
  builder.Add(5);
  // The page ends
  return builder.Finish().ok() ? 0 : 1;
}
