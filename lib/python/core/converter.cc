#include "lib/python/core/converter.h"

#include <array>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <optional>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/dynamic/wording.h"

namespace unomap::python_internal {
namespace {

bool EqualInAnyCase(std::string_view a, std::string_view b) {
  return absl::EqualsIgnoreCase(ToAbsl(a), ToAbsl(b));
}

// Takes a sign off the start. True if it was a minus.
bool TakeSign(std::string_view& text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  return is_negative;
}

std::string_view Trimmed(std::string_view text) {
  const absl::string_view rest = absl::StripAsciiWhitespace(ToAbsl(text));
  return {rest.data(), rest.size()};
}

// As far as it has hex digits. Nothing unless it starts with 0x.
std::optional<Integer> ParseHex(std::string_view text) {
  Integer number = {TakeSign(text)};
  if (!absl::StartsWithIgnoreCase(ToAbsl(text), "0x")) return std::nullopt;
  text.remove_prefix(2);
  std::from_chars(text.begin(), text.end(), number.magnitude, 16);
  if (number.magnitude == 0 && text.find_first_not_of('0') != text.npos)
    return std::nullopt;
  return number;
}

double AsDouble(Integer number) {
  const auto magnitude = static_cast<double>(number.magnitude);
  return number.negative ? -magnitude : magnitude;
}

// What follows a number is passed over, unless that is zero.
std::optional<double> ParseLoosely(std::string_view text) {
  text = Trimmed(text);
  if (const std::optional<Integer> hex = ParseHex(text)) return AsDouble(*hex);
  const bool is_negative = TakeSign(text);
  double number = 0;
  if (!text.empty() && (absl::ascii_isdigit(text[0]) || text[0] == '.') &&
      std::from_chars(text.begin(), text.end(), number).ec ==
          std::errc::result_out_of_range &&
      text.find('-') == text.npos)
    number = HUGE_VAL;
  if (text.starts_with("INF") || text.starts_with("NaN")) number = HUGE_VAL;
  if (number == 0 && (text.find_first_not_of("0.") != text.npos ||
                      text.find('.') != text.rfind('.')))
    return std::nullopt;
  return is_negative ? -number : number;
}

// Of an integer, a boolean, a char or an enum.
Integer BitsOf(const Value& value) {
  if (const std::optional<Enumerator> member = value.TryGet<Enumerator>())
    return Integer::Of(member->value);
  return WithPrimitive(value.type().type_class(), [&]<typename T>(T) {
    if constexpr (std::is_integral_v<T>) return Integer::Of(*value.TryGet<T>());
    return Integer();
  });
}

class Conversion {
 public:
  Conversion(const Value& from, const TypeData& to, const Path& path)
      : from_(from), to_(to), path_(path) {}

  Integer ToInteger(TypeClass range) const {
    Integer number;
    if (is_whole()) {
      number = BitsOf(from_);
    } else if (const auto hex = ParseHex(Trimmed(text_.value_or("")))) {
      number = *hex;
    } else {
      if (text_ && text_->find_first_of("xX") != text_->npos)
        FailAsNumber("IS_NOT_NUMBER");
      const double rounded = std::round(AnyNumber());
      if (!(std::abs(rounded) < 0x1p64))
        FailAsNumber(text_ ? "IS_NOT_NUMBER" : "OUT_OF_RANGE");
      number = {rounded < 0, static_cast<std::uint64_t>(std::abs(rounded))};
    }
    if (!Fits(range, number)) FailAsNumber("OUT_OF_RANGE");
    return number;
  }

  double ToNumber(double largest = DBL_MAX) const {
    const double number = AnyNumber();
    if (!(std::abs(number) <= largest)) FailAsNumber("OUT_OF_RANGE");
    return number;
  }

  bool ToBoolean() const {
    if (source_ == TypeClass::kEnum) Fail("INVALID");
    if (!text_) return ToNumber() != 0;
    if (*text_ == "1" || EqualInAnyCase(*text_, "true")) return true;
    if (*text_ == "0" || EqualInAnyCase(*text_, "false")) return false;
    Fail("IS_NOT_BOOL");
  }

  char16_t ToChar() const {
    if (source_ == TypeClass::kEnum) Fail("INVALID");
    if (!text_)
      return static_cast<char16_t>(ToInteger(TypeClass::kChar).bits());
    const std::u16string units = ToUtf16(*text_).value_or(u"");
    if (units.size() != 1) Fail("INVALID");
    return units[0];
  }

  std::string ToText() const {
    if (const auto member = from_.TryGet<Enumerator>())
      return std::string(member->name);
    if (source_ == TypeClass::kBoolean)
      return BitsOf(from_).magnitude != 0 ? "true" : "false";
    if (source_ == TypeClass::kChar) {
      const auto unit = static_cast<char16_t>(BitsOf(from_).magnitude);
      const std::optional<std::string> text = ToUtf8({&unit, 1});
      if (!text) Fail("INVALID");
      return *text;
    }
    if (!is_whole()) return SpellAsOffice(ToNumber());
    const Integer number = BitsOf(from_);
    return Cat(number.negative ? "-" : "", number.magnitude);
  }

  std::int32_t ToEnum() const {
    const Type type = HandleOf(to_);
    std::optional<Enumerator> found;
    if (text_) {
      for (const Enumerator& each : type.enumerators()) {
        if (EqualInAnyCase(each.name, *text_) &&
            (!found || found->name != *text_))
          found = each;
      }
    } else if (source_ != TypeClass::kEnum && source_ != TypeClass::kBoolean &&
               source_ != TypeClass::kChar) {
      found = type.FindEnumerator(
          static_cast<std::int32_t>(ToInteger(TypeClass::kLong).bits()));
    }
    if (found) return found->value;
    Inconvertible fault =
        Inconvertible::Of(from_.type(), type, "IS_NOT_ENUM", path_);
    fault.message = WithHint(
        fault.message, SuggestAmong(text_.value_or(""), type.enumerators()));
    throw std::move(fault);
  }

  [[noreturn]] void Fail(std::string_view reason) const {
    throw Inconvertible::Of(from_.type(), HandleOf(to_), reason, path_);
  }

 private:
  bool is_whole() const {
    return source_ == TypeClass::kEnum ||
           (IsPrimitive(source_) && !IsFloating(source_));
  }

  double AnyNumber() const {
    if (is_whole()) return AsDouble(BitsOf(from_));
    if (const std::optional<float> number = from_.TryGet<float>())
      return *number;
    const std::optional<double> number =
        text_ ? ParseLoosely(*text_) : from_.TryGet<double>();
    if (!number) FailAsNumber(text_ ? "IS_NOT_NUMBER" : "TYPE_NOT_SUPPORTED");
    return *number;
  }

  // Here the office gives the source's class as the destination's.
  [[noreturn]] void FailAsNumber(std::string_view reason) const {
    Inconvertible fault =
        Inconvertible::Of(from_.type(), HandleOf(to_), reason, path_);
    fault.type_class = source_;
    throw std::move(fault);
  }

  const Value& from_;
  const TypeData& to_;
  const Path& path_;
  const TypeClass source_ = from_.type().type_class();
  const std::optional<std::string_view> text_ =
      from_.TryGet<std::string_view>();
};

// At most `count` of them, without zeros at the end, and the first one's power
// of ten. The office rounds the shortest digits, and not the number itself.
std::pair<std::string, int> RoundedDigits(double number, std::size_t count) {
  std::array<char, 32> buffer;
  std::string digits(buffer.data(),
                     std::to_chars(buffer.begin(), buffer.end(), number,
                                   std::chars_format::scientific)
                         .ptr);
  int exponent = std::stoi(digits.substr(digits.find('e') + 1));
  digits.resize(digits.find('e'));
  std::erase(digits, '.');
  if (digits.size() > count) {
    digits = Cat(std::stoull(digits.substr(0, count)) +
                 (digits[count] >= '5' ? 1 : 0));
    exponent += digits.size() > count ? 1 : 0;
    digits.resize(digits.find_last_not_of('0') + 1);
  }
  return {digits, exponent};
}

std::string NounFor(Type type) {
  if (type == Type()) return "None";
  if (IsInteger(type.type_class())) return "this int";
  if (type.type_class() == TypeClass::kInterface) return "this object";
  if (type.name() == "[]any") return "a tuple or a list";
  return type.type_class() == TypeClass::kDouble ? "this float"
                                                 : Cat("this ", type.name());
}

}  // namespace

Inconvertible Inconvertible::Of(Type from, Type to, std::string_view reason,
                                const Path& path) {
  const std::string place = DisplayPath(path.ToString());
  return {Cat(place, place.empty() ? "" : ": ", NounFor(from),
              reason == "OUT_OF_RANGE"        ? " is out of the range of "
              : reason == "NO_SUCH_INTERFACE" ? " does not implement "
                                              : " cannot be converted to ",
              to.name()),
          to.type_class(), reason};
}

bool IsWidening(Type from, Type to) {
  if (from.type_class() == TypeClass::kFloat)
    return IsFloating(to.type_class());
  return IsInteger(from.type_class()) &&
         (IsFloating(to.type_class()) ||
          (IsInteger(to.type_class()) && DataOf(from).size <= DataOf(to).size));
}

void StoreAsInteger(const Value& from, const TypeData& to, std::byte* slot) {
  StoreInteger(to, BitsOf(from), slot);
}

void ConvertSingle(const Value& from, const TypeData& to, BuildingWalk& walk,
                   std::byte* slot, const Path& path) {
  const Conversion conversion(from, to, path);
  switch (to.type_class) {
    case TypeClass::kBoolean:
      return Store(slot, conversion.ToBoolean());
    case TypeClass::kChar:
      return Store(slot, conversion.ToChar());
    case TypeClass::kFloat:
      return Store(slot, static_cast<float>(conversion.ToNumber(FLT_MAX)));
    case TypeClass::kDouble:
      return Store(slot, conversion.ToNumber());
    case TypeClass::kString:
      StoreString(walk, conversion.ToText(), slot, path);
      return;
    case TypeClass::kEnum:
      return Store(slot, conversion.ToEnum());
    default:
      if (!IsInteger(to.type_class)) conversion.Fail("INVALID");
      StoreInteger(to, conversion.ToInteger(to.type_class), slot);
  }
}

std::string SpellAsOffice(double number, bool is_float) {
  constexpr int kLeastPlain = -4;
  const int most_plain = is_float ? 6 : 16;
  if (std::isnan(number)) return "NaN";
  if (std::signbit(number)) return "-" + SpellAsOffice(-number, is_float);
  if (std::isinf(number)) return "INF";
  const auto [digits, exponent] = RoundedDigits(number, is_float ? 7 : 15);
  if (exponent < kLeastPlain || exponent > most_plain) {
    return Cat(digits.substr(0, 1), digits.size() > 1 ? "." : "",
               digits.substr(1), exponent < 0 ? "E-" : "E+",
               absl::Dec(std::abs(exponent), absl::kZeroPad3));
  }
  if (exponent < 0) return Cat("0.", std::string(-exponent - 1, '0'), digits);
  const std::size_t whole = exponent + 1;
  return digits.size() > whole
             ? Cat(digits.substr(0, whole), ".", digits.substr(whole))
             : digits + std::string(whole - digits.size(), '0');
}

}  // namespace unomap::python_internal
