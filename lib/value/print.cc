#include "lib/value/print.h"

#include <array>
#include <charconv>

#include "lib/text/format.h"
#include "lib/text/unicode.h"
#include "lib/value/storage.h"

namespace unomap {
namespace value_internal {
namespace {

class Printer {
 public:
  explicit Printer(std::size_t max_size) : max_size_(max_size) {}

  std::string Run(const Value& value) && {
    Print(SimpleType(TypeClass::kAny), value, 0);
    return std::move(out_);
  }

 private:
  void Print(const TypeData& declared, const Value& value, std::size_t depth) {
    const TypeData& type = TypeOf(value);
    if (type.type_class == TypeClass::kVoid) return Append(out_, "void");
    if (declared.type_class == TypeClass::kAny)
      Append(out_, "(", Excerpt(type.name), ") ");
    switch (type.type_class) {
      case TypeClass::kString:
        return PrintText(LoadText(SlotOf(value)));
      case TypeClass::kType:
        return Append(out_, Excerpt(value.TryGet<Type>()->name()));
      case TypeClass::kEnum: {
        const auto [name, number] = *value.TryGet<Enumerator>();
        return name.empty() ? Append(out_, number) : Append(out_, name);
      }
      case TypeClass::kInterface:
        return LoadText(SlotOf(value)).empty()
                   ? Append(out_, "null")
                   : PrintText(LoadText(SlotOf(value)));
      case TypeClass::kSequence:
      case TypeClass::kStruct:
      case TypeClass::kException:
        return PrintParts(value, depth);
      default:
        Append(out_, SpellPrimitive(type.type_class, SlotOf(value)));
    }
  }

  void PrintText(std::string_view text) {
    constexpr std::size_t kAlwaysShown = 32;
    const std::size_t room = max_size_ - std::min(max_size_, out_.size());
    Append(out_, "\"", Shortened(text, std::max(room, kAlwaysShown)), "\"");
  }

  void PrintParts(const Value& value, std::size_t depth) {
    const TypeData& type = TypeOf(value);
    const bool is_sequence = type.element != nullptr;
    out_ += is_sequence ? '[' : '{';
    for (std::size_t i = 0; i < value.size(); ++i) {
      if (i > 0) out_ += ", ";
      if (out_.size() >= max_size_ || depth >= Limits().max_depth) {
        out_ += "...";
        break;
      }
      if (!is_sequence) Append(out_, type.members[i].name, ": ");
      Print(is_sequence ? *type.element : *type.slots[i].type, value[i],
            depth + 1);
    }
    out_ += is_sequence ? ']' : '}';
  }

  std::size_t max_size_;
  std::string out_;
};

}  // namespace

std::string SpellPrimitive(TypeClass type_class, const std::byte* slot) {
  return WithPrimitive(type_class, [&]<typename T>(T) -> std::string {
    const T value = Load<T>(slot);
    if constexpr (std::is_same_v<T, bool>) {
      return value ? "true" : "false";
    } else if constexpr (std::is_same_v<T, char16_t>) {
      const std::optional<std::string> text = ToUtf8({&value, 1});
      return text ? Cat("'", Printable(*text), "'")
                  : Cat("'\\u", absl::Hex(+value), "'");
    } else if constexpr (std::is_floating_point_v<T>) {
      std::array<char, 32> buffer;
      const std::string digits(
          buffer.data(),
          std::to_chars(buffer.begin(), buffer.end(), value).ptr);
      return Cat(digits,
                 digits.find_first_of(".en") == digits.npos ? ".0" : "");
    } else {
      return Cat(+value);
    }
  });
}

}  // namespace value_internal

std::string Value::ToString(std::size_t max_size) const {
  return value_internal::Printer(max_size).Run(*this);
}

}  // namespace unomap
