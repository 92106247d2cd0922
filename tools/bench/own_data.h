#ifndef UNOMAP_TOOLS_BENCH_OWN_DATA_H_
#define UNOMAP_TOOLS_BENCH_OWN_DATA_H_

// The workloads as a bridge would hold them, and its ways into and out of
// unomap. They use the public API alone, as docs/values.md shows it.

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "unomap/binding.h"

namespace unomap::bench {

struct Point {
  std::int32_t x = 0;
  std::int32_t y = 0;
  bool operator==(const Point&) const = default;
};

struct Size {
  std::int32_t width = 0;
  std::int32_t height = 0;
  bool operator==(const Size&) const = default;
};

struct Option {
  std::string name;
  std::variant<bool, std::int32_t, std::string, Size> value;
  bool operator==(const Option&) const = default;
};

using Cell = std::variant<double, std::string>;

using Options = std::vector<Option>;
using Cells = std::vector<std::vector<Cell>>;
using Doubles = std::vector<double>;
using Points = std::vector<Point>;
using Strings = std::vector<std::string>;
using OwnData = std::variant<Options, Cells, Doubles, Points, Strings>;

// The types that a bridge looks up once.
struct OwnTypes {
  OwnTypes(const Registry& registry, const OwnData& data);

  Type whole;
  Type size;
};

void Build(Builder& builder, const OwnTypes& types, const OwnData& data);
Literal LiteralOf(const OwnTypes& types, const OwnData& data);

// Reads every leaf of a value that has the shape of `like`, and gives a sum of
// each number, and of each text's length and last byte.
std::uint64_t ReadLeaves(const Value& value, const OwnData& like);

}  // namespace unomap::bench

template <>
inline constexpr auto unomap::kUnoType<unomap::bench::Point> =
    Declare("com.sun.star.awt.Point", Field("X", &bench::Point::x),
            Field("Y", &bench::Point::y));
template <>
inline constexpr auto unomap::kUnoType<unomap::bench::Size> =
    Declare("com.sun.star.awt.Size", Field("Width", &bench::Size::width),
            Field("Height", &bench::Size::height));
template <>
inline constexpr auto unomap::kUnoType<unomap::bench::Option> = Declare(
    "com.sun.star.beans.PropertyValue", Field("Name", &bench::Option::name),
    Field("Value", &bench::Option::value));

#endif  // UNOMAP_TOOLS_BENCH_OWN_DATA_H_
