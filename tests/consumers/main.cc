// What each consumer builds: it validates a Java value, and converts a good
// one.

#include <iostream>

#include "unomap/java_mapper.h"

int main() {
  const unomap::Registry types = *unomap::RegistryBuilder().Build();
  const unomap::java::Mapper mapper{unomap::java::ClassLoader(types)};
  unomap::Arena arena;
  const unomap::java::Heap heap(mapper.loader(), arena);
  const unomap::Type type = *types.FindType("unsigned short");
  std::cout
      << *mapper.ToUno(type, heap.Box(std::int16_t{-1}), arena)
              ->Get<std::uint16_t>()
      << " "
      << RuleName(
             mapper.ToUno(type, heap.Box(1), arena).diagnostics().at(0).rule)
      << "\n";
}
