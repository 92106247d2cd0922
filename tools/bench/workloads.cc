#include "tools/bench/workloads.h"

#include <string>
#include <vector>

namespace unomap::bench {
namespace {

template <typename Make>
auto VectorOf(std::size_t count, Make make) {
  std::vector<decltype(make(0))> elements;
  elements.reserve(count);
  for (int i = 0; elements.size() < count; ++i) elements.push_back(make(i));
  return elements;
}

std::string Digits(int number, std::size_t count) {
  const std::string digits = std::to_string(number);
  return std::string(count - digits.size(), '0') + digits;
}

}  // namespace

OwnData MakeOwnData(std::string_view name, std::size_t scale) {
  if (name == "props") {
    return VectorOf(16 * scale, [](int i) {
      const decltype(Option::value) values[] = {true, i, "writer_pdf_Export",
                                                Size{21000, i}};
      return Option{"Property" + std::to_string(1000 + i), values[i % 4]};
    });
  }
  if (name == "cells") {
    return VectorOf(1000 * scale, [](int row) {
      return VectorOf(100, [&](int column) -> Cell {
        if (column % 2 == 0) return row + column / 128.0;
        return "cell " + Digits(100 * row + column, 7);
      });
    });
  }
  if (name == "doubles")
    return VectorOf(1'000'000 * scale, [](int i) { return i + 0.5; });
  if (name == "points")
    return VectorOf(100'000 * scale, [](int i) { return Point{i, -i}; });
  return VectorOf(100'000 * scale, [](int i) {
    return (i % 10 == 0 ? "größe 日本語 text" : "plain old text") +
           Digits(i, 10);
  });
}

Value MakeWorkload(const Registry& registry, std::string_view name,
                   std::size_t scale, Arena& arena) {
  const OwnData data = MakeOwnData(name, scale);
  const OwnTypes types(registry, data);
  ValueBuilder builder(types.whole, arena);
  Build(builder, types, data);
  return *builder.Finish();
}

}  // namespace unomap::bench
