#include "tools/bench/own_data.h"

#include <bit>

namespace unomap::bench {
namespace {

void AddAll(Builder& builder, const OwnTypes& types, const Options& options) {
  builder.BeginSequence(options.size());
  for (const Option& option : options) {
    builder.BeginStruct().Add(option.name).AddDefault();
    std::visit(
        [&]<typename T>(const T& value) {
          if constexpr (std::is_same_v<T, Size>) {
            builder.BeginStruct(types.size)
                .Add(value.width)
                .Add(value.height)
                .End();
          } else {
            builder.Add(value);
          }
        },
        option.value);
    builder.AddDefault().End();
  }
  builder.End();
}

void AddAll(Builder& builder, const OwnTypes& /*types*/, const Cells& rows) {
  builder.BeginSequence(rows.size());
  for (const std::vector<Cell>& row : rows) {
    builder.BeginSequence(row.size());
    for (const Cell& cell : row)
      std::visit([&](const auto& value) { builder.Add(value); }, cell);
    builder.End();
  }
  builder.End();
}

void AddAll(Builder& builder, const OwnTypes& /*types*/,
            const Doubles& numbers) {
  builder.AddSequence(numbers);
}

void AddAll(Builder& builder, const OwnTypes& /*types*/, const Points& points) {
  builder.BeginSequence(points.size());
  for (const Point& point : points)
    builder.BeginStruct().Add(point.x).Add(point.y).End();
  builder.End();
}

void AddAll(Builder& builder, const OwnTypes& /*types*/, const Strings& texts) {
  builder.BeginSequence(texts.size());
  for (const std::string& text : texts) builder.Add(text);
  builder.End();
}

struct Describe {
  Literal operator()(const Point& point) const {
    return Fields({{"X", point.x}, {"Y", point.y}});
  }
  Literal operator()(const Size& size) const {
    return Typed(types.size,
                 Fields({{"Width", size.width}, {"Height", size.height}}));
  }
  Literal operator()(const Option& option) const {
    return Fields({{"Name", option.name}, {"Value", (*this)(option.value)}});
  }
  template <typename... Ts>
  Literal operator()(const std::variant<Ts...>& held) const {
    return std::visit(*this, held);
  }
  template <typename T>
  Literal operator()(const std::vector<T>& items) const {
    std::vector<Literal> elements;
    elements.reserve(items.size());
    for (const T& item : items) elements.push_back((*this)(item));
    return List(std::move(elements));
  }
  template <typename T>
  Literal operator()(const T& leaf) const {
    return leaf;
  }

  const OwnTypes& types;
};

std::uint64_t OfText(std::string_view text) {
  return text.empty() ? 0
                      : text.size() + static_cast<unsigned char>(text.back());
}

std::uint64_t OfLongs(const Value& pair) {
  std::uint64_t sum = 0;
  for (const auto [name, member] : pair.members())
    sum += member.TryGet<std::int32_t>().value_or(0);
  return sum;
}

std::uint64_t OfOptions(const Value& options) {
  std::uint64_t sum = 0;
  for (const Value option : options.elements()) {
    for (const auto [name, member] : option.members()) {
      if (const auto text = member.TryGet<std::string_view>()) {
        sum += OfText(*text);
      } else if (const auto number = member.TryGet<std::int32_t>()) {
        sum += *number;
      } else if (const auto flag = member.TryGet<bool>()) {
        sum += *flag ? 1 : 0;
      } else if (const auto state = member.TryGet<Enumerator>()) {
        sum += state->value;
      } else {
        sum += OfLongs(member);
      }
    }
  }
  return sum;
}

std::uint64_t OfCells(const Value& rows) {
  std::uint64_t sum = 0;
  for (const Value row : rows.elements()) {
    for (const Value cell : row.elements()) {
      if (const auto number = cell.TryGet<double>()) {
        sum += std::bit_cast<std::uint64_t>(*number);
      } else {
        sum += OfText(cell.TryGet<std::string_view>().value_or(""));
      }
    }
  }
  return sum;
}

}  // namespace

OwnTypes::OwnTypes(const Registry& registry, const OwnData& data)
    : whole(std::visit(
          [&]<typename T>(const T&) { return Bind<T>(registry)->type(); },
          data)),
      size(*registry.FindType("com.sun.star.awt.Size")) {}

void Build(Builder& builder, const OwnTypes& types, const OwnData& data) {
  std::visit([&](const auto& items) { AddAll(builder, types, items); }, data);
}

Literal LiteralOf(const OwnTypes& types, const OwnData& data) {
  return Describe{types}(data);
}

std::uint64_t ReadLeaves(const Value& value, const OwnData& like) {
  if (std::holds_alternative<Options>(like)) return OfOptions(value);
  if (std::holds_alternative<Cells>(like)) return OfCells(value);
  std::uint64_t sum = 0;
  if (std::holds_alternative<Points>(like)) {
    for (const Value point : value.elements()) sum += OfLongs(point);
  } else if (std::holds_alternative<Strings>(like)) {
    for (const Value text : value.elements())
      sum += OfText(text.TryGet<std::string_view>().value_or(""));
  } else if (const auto numbers = value.GetElements<double>(); numbers.ok()) {
    for (const double number : *numbers)
      sum += std::bit_cast<std::uint64_t>(number);
  }
  return sum;
}

}  // namespace unomap::bench
