// The README's C++ example. docs_test holds the page to the marked lines.

#include <cstdio>
#include <iostream>

#include "unomap/type_files.h"
#include "unomap/urp.h"

int main() {
  using unomap::Fields;
  // The page begins
  const unomap::Registry types = *unomap::LoadRegistry();
  const unomap::Type point = *types.FindType("com.sun.star.awt.Point");
  unomap::Arena arena;
  std::cout << MakeValue(point, Fields({{"y", 2}}), arena).ToString();

  const auto value = MakeValue(point, Fields({{"X", 1}, {"Y", -1}}), arena);
  unomap::urp::Buffer wire;
  if (unomap::urp::Encoder(types).Encode(point, *value, wire).ok())
    for (const std::byte each : wire.bytes()) std::printf("%02x", int(each));
  // The page ends
  std::cout << "\n";
}
