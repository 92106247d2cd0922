#include "tools/bench/workloads.h"

#include <numeric>
#include <string>
#include <vector>

#include "unomap/literal.h"

namespace unomap::bench {
namespace {

template <typename Make>
Literal ListOf(std::size_t count, Make make) {
  std::vector<Literal> elements;
  elements.reserve(count);
  for (int i = 0; elements.size() < count; ++i) elements.push_back(make(i));
  return List(std::move(elements));
}

std::string Digits(int number, std::size_t count) {
  const std::string digits = std::to_string(number);
  return std::string(count - digits.size(), '0') + digits;
}

}  // namespace

Value MakeWorkload(const Registry& registry, std::string_view name,
                   std::size_t scale, Arena& arena) {
  const auto make = [&](const char* type, const Literal& literal) {
    return *MakeValue(*registry.FindType(type), literal, arena);
  };
  if (name == "props") {
    return make(
        "[]com.sun.star.beans.PropertyValue", ListOf(16 * scale, [&](int i) {
          const Literal values[] = {
              true, i, "writer_pdf_Export",
              make("com.sun.star.awt.Size",
                   Fields({{"Width", 21000}, {"Height", i}}))};
          return Fields({{"Name", "Property" + std::to_string(1000 + i)},
                         {"Value", values[i % 4]}});
        }));
  }
  if (name == "cells") {
    return make("[][]any", ListOf(1000 * scale, [&](int row) {
                  return make("[]any", ListOf(100, [&](int column) -> Literal {
                                if (column % 2 == 0)
                                  return row + column / 128.0;
                                return "cell " + Digits(100 * row + column, 7);
                              }));
                }));
  }
  if (name == "doubles") {
    std::vector<double> numbers(1'000'000 * scale);
    std::iota(numbers.begin(), numbers.end(), 0.5);
    return *MakeSequence<double>(*registry.FindType("[]double"), numbers,
                                 arena);
  }
  if (name == "points") {
    return make("[]com.sun.star.awt.Point", ListOf(100'000 * scale, [](int i) {
                  return Fields({{"X", i}, {"Y", -i}});
                }));
  }
  return make("[]string", ListOf(100'000 * scale, [](int i) {
                return (i % 10 == 0 ? "größe 日本語 text" : "plain old text") +
                       Digits(i, 10);
              }));
}

}  // namespace unomap::bench
