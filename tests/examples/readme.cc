// The library page's C++ example. docs_test holds the page to the marked
// lines.

#include <iostream>

#include "unomap/java_mapper.h"
#include "unomap/type_files.h"

int main() {
  // The page begins
  const unomap::Registry types = *unomap::LoadRegistry();
  const unomap::java::ClassLoader classes(types);
  unomap::Arena arena;
  const unomap::java::Heap heap(classes, arena);
  const auto any = heap.NewAny(*types.FindType("short"), heap.Box(5));
  const auto value =
      unomap::java::Mapper(classes).ToUno(*types.FindType("any"), any, arena);
  std::cout << value.ToString();  // error: expected a java.lang.Short ...
  // The page ends
}
