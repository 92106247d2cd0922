#include "unomap/definition.h"

#include <array>
#include <bit>

namespace unomap {

Type ConstantDef::type() const {
  return Type::Simple(static_cast<TypeClass>(
      static_cast<std::size_t>(TypeClass::kBoolean) + value.index()));
}

bool ConstantDef::operator==(const ConstantDef& other) const {
  if (name != other.name || deprecated != other.deprecated ||
      value.index() != other.value.index()) {
    return false;
  }
  return std::visit(
      [&]<typename T>(T number) {
        using Bytes = std::array<char, sizeof(T)>;
        return std::bit_cast<Bytes>(number) ==
               std::bit_cast<Bytes>(std::get<T>(other.value));
      },
      value);
}

std::string_view Definition::kind() const {
  constexpr std::array<std::string_view, std::variant_size_v<Body>> kKinds = {
      "enum",      "struct",  "exception", "interface", "typedef",
      "constants", "service", "service",   "singleton"};
  return kKinds[body.index()];
}

}  // namespace unomap
