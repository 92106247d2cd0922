// Prints the seconds for one cast from the first argument's kind to the
// second's. casts.php is the same in PHP.

#include <chrono>
#include <iostream>
#include <vector>

#include "unomap/php_cast.h"

namespace {

using unomap::php::Kind;
using unomap::php::Value;

std::vector<Value> Inputs(unomap::Arena& arena, Kind kind) {
  std::vector<Value> values;
  for (int i = 0; i < 1000; ++i) {
    const Value number = Value::Int(i * 7919);
    const Value elements[] = {number, number, number};
    const unomap::php::Property properties[] = {
        {"a", number}, {"b", number}, {"c", number}};
    if (kind == Kind::kInt) values.push_back(number);
    if (kind == Kind::kFloat) values.push_back(Value::Float(i * 7919 / 7.0));
    if (kind == Kind::kString)
      values.push_back(Value::String(
          std::to_string(i * 7919) + (i % 2 == 0 ? "" : ".25"), arena));
    if (kind == Kind::kArray) values.push_back(Value::List(elements, arena));
    if (kind == Kind::kObject)
      values.push_back(Value::Object("stdClass", properties, arena));
  }
  return values;
}

}  // namespace

int main(int argc, char** argv) {
  constexpr int kRounds = 2000;
  const std::optional<Kind> from =
      argc == 3 ? unomap::php::FindKind(argv[1]) : std::nullopt;
  const std::optional<Kind> to =
      argc == 3 ? unomap::php::FindKind(argv[2]) : std::nullopt;
  if (!from || !to) return 2;
  unomap::Arena kept;
  unomap::Arena arena;
  const std::vector<Value> values = Inputs(kept, *from);
  bool good = true;
  const auto start = std::chrono::steady_clock::now();
  for (int round = 0; round < kRounds; ++round, arena.Reset()) {
    for (const Value& value : values)
      good &= Cast(value, *to, arena)->kind() == *to;
  }
  const std::chrono::duration<double> taken =
      std::chrono::steady_clock::now() - start;
  std::cout << taken.count() / kRounds / static_cast<double>(values.size())
            << "\n";
  return good ? 0 : 1;
}
