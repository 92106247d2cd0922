#include "tests/support/random_value.h"

#include <cmath>
#include <cstring>
#include <limits>
#include <map>

#include "tests/support/testing.h"

namespace unomap::test {

std::vector<Type> EveryType(const Registry& registry) {
  std::map<std::string_view, Type> by_name;
  const auto add = [&](Type type) { by_name.emplace(type.name(), type); };
  for (int i = 0; i <= static_cast<int>(TypeClass::kAny); ++i) {
    add(Type::Simple(static_cast<TypeClass>(i)));
  }
  for (const Definition* definition : registry.definitions()) {
    std::string name = definition->name;
    const auto* def = std::get_if<StructDef>(&definition->body);
    if (def != nullptr && !def->parameters.empty()) {
      name += "<[]long";
      for (std::size_t i = 1; i < def->parameters.size(); ++i) name += ",any";
      name += ">";
    }
    const absl::StatusOr<Type> type = registry.FindType(name);
    if (!type.ok()) continue;
    add(*type);
    for (const Member& member : type->members()) add(member.type);
    for (const Method& method : type->methods()) {
      add(method.return_type());
      for (const Parameter& each : method.parameters()) add(each.type);
    }
  }
  std::vector<Type> types;
  types.reserve(by_name.size());
  for (const auto& [name, type] : by_name) types.push_back(type);
  return types;
}

RandomValues::RandomValues(const Registry& registry, const Options& options)
    : registry_(registry),
      options_(options),
      random_(options.seed),
      types_(EveryType(registry)) {}

Type RandomValues::AnyType() {
  Type type = Below(2) == 0 ? Type::Simple(static_cast<TypeClass>(Below(15)))
                            : types_[Below(types_.size())];
  const bool has_sequences =
      type != Type() && type.type_class() != TypeClass::kException;
  while (has_sequences &&
         (type.type_class() == TypeClass::kAny || Below(4) == 0)) {
    type = Must(registry_.SequenceOf(type));
  }
  return type;
}

template <typename T>
Literal RandomValues::Number() {
  using Range = std::numeric_limits<T>;
  const T edges[] = {T{0},
                     T{1},
                     static_cast<T>(-T{0}),
                     Range::max(),
                     Range::min(),
                     Range::lowest(),
                     static_cast<T>(Range::max() / 2 + 1),
                     Range::infinity(),
                     Range::denorm_min()};
  if (Below(2) == 0) return edges[Below(std::size(edges))];
  const std::uint64_t bits = random_();
  T number;
  std::memcpy(&number, &bits, sizeof(T));
  if (!std::isnan(static_cast<double>(number))) return number;
  return options_.nans ? Range::quiet_NaN() : T{2};
}

std::string RandomValues::Text() {
  using namespace std::string_view_literals;
  constexpr std::string_view kPieces[] = {
      "a",    "Name", " ",      "\"", "\\",
      "\0"sv, "\n",   "\x7F",   "ö",  "߿",
      "ࠀ",    "日本", "\uFFFF", "😀",  "0123456789abcdefghijklmnopqrstu"};
  std::string text;
  for (auto left = Below(Below(16) == 0 ? 100 : 5); left > 0; --left) {
    text += kPieces[Below(std::size(kPieces))];
  }
  return text;
}

Literal RandomValues::Of(Type type, int depth) {
  switch (type.type_class()) {
    case TypeClass::kVoid:
      return {};
    case TypeClass::kBoolean:
      return Below(2) == 0;
    case TypeClass::kChar:
      return Number<char16_t>();
    case TypeClass::kByte:
      return Number<std::int8_t>();
    case TypeClass::kShort:
      return Number<std::int16_t>();
    case TypeClass::kUnsignedShort:
      return Number<std::uint16_t>();
    case TypeClass::kLong:
      return Number<std::int32_t>();
    case TypeClass::kUnsignedLong:
      return Number<std::uint32_t>();
    case TypeClass::kHyper:
      return Number<std::int64_t>();
    case TypeClass::kUnsignedHyper:
      return Number<std::uint64_t>();
    case TypeClass::kFloat:
      return Number<float>();
    case TypeClass::kDouble:
      return Number<double>();
    case TypeClass::kString:
      return Text();
    case TypeClass::kType:
      return AnyType();
    case TypeClass::kAny: {
      const Type held = depth > 4 ? Type() : AnyType();
      return Typed(held, Of(held, depth + 1));
    }
    case TypeClass::kEnum:
      return type.enumerators()[Below(type.enumerators().size())].name;
    case TypeClass::kSequence: {
      std::vector<Literal> elements(depth > 4 ? 0 : Below(4));
      for (Literal& element : elements)
        element = Of(*type.element(), depth + 1);
      return List(std::move(elements));
    }
    case TypeClass::kInterface:
      if (!options_.objects || Below(3) == 0) return nullptr;
      return Object("object;" + std::to_string(Below(600)));
    default: {
      std::vector<std::pair<std::string, Literal>> members;
      for (const Member& member : type.members()) {
        members.emplace_back(member.name, Of(member.type, depth + 1));
      }
      return Fields(std::move(members));
    }
  }
}

std::vector<Literal> RandomValues::Arguments(const Method& method,
                                             Phase phase) {
  std::vector<Literal> arguments;
  for (const Parameter& each : method.parameters()) {
    if (Travels(each.direction, phase)) arguments.push_back(Of(each.type, 2));
  }
  return arguments;
}

Call RandomValues::CallOf(const Method& method, Phase phase, Arena& arena) {
  const std::vector<Literal> arguments = Arguments(method, phase);
  if (phase == Phase::kRequest) {
    return Must(MakeRequest(method, arguments, arena));
  }
  if (phase == Phase::kReply) {
    return Must(
        MakeReply(method, Of(method.return_type(), 2), arguments, arena));
  }
  const Type thrown =
      method.raises().empty()
          ? Must(registry_.FindType("com.sun.star.uno.RuntimeException"))
          : method.raises()[Below(method.raises().size())];
  return Must(MakeException(method, Typed(thrown, Of(thrown, 2)), arena));
}

}  // namespace unomap::test
