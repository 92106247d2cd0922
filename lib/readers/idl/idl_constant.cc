#include "lib/readers/idl/idl_constant.h"

#include <cmath>
#include <limits>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"

namespace unomap::readers_internal {

namespace {

// Holds both hyper and unsigned hyper.
using Whole = __int128;
using Number = std::variant<Whole, double, bool>;

constexpr Whole kLargest = std::numeric_limits<std::uint64_t>::max();
constexpr Whole kSmallest = std::numeric_limits<std::int64_t>::min();

// The binary operators, from the loosest. A shift is its symbol twice.
constexpr std::string_view kLevels[] = {"|", "^", "&", "<>", "+-", "*/%"};

Number FromConstant(const ConstantDef::Value& constant) {
  return std::visit(
      []<typename T>(T value) -> Number {
        if constexpr (std::is_same_v<T, bool>) {
          return value;
        } else if constexpr (std::is_integral_v<T>) {
          return Whole{value};
        } else {
          return double{value};
        }
      },
      constant);
}

double AsDouble(const Number& number) {
  return std::visit([](auto value) { return static_cast<double>(value); },
                    number);
}

class Evaluator {
 public:
  Evaluator(IdlCursor& cursor, TypeClass type, const EarlierConstants& earlier)
      : cursor_(cursor), type_(SimpleType(type)), earlier_(earlier) {}

  ConstantDef::Value Read() {
    const std::size_t start = cursor_.index();
    const ConstantDef::Value exact = Evaluate();
    if (!refusal_) return exact;
    cursor_.Rewind(start);
    as_idlc_ = true;
    const ConstantDef::Value lenient = Evaluate();
    if (!cursor_.ok()) {
      cursor_.Rewind(start);
      cursor_.Fail(refusal_->first, refusal_->second);
    }
    return lenient;
  }

 private:
  ConstantDef::Value Evaluate() {
    const Token start = cursor_.token();
    Number number = Binary(0, 0);
    if (as_idlc_) number = Coerce(start, number, type_.type_class);
    const std::optional<ConstantDef::Value> value = Convert(number);
    if (!value)
      RefuseUnlikeIdlc(
          start, Cat("the value does not fit in ", WithArticle(type_.name)));
    return value.value_or(false);
  }

  // idlc turns any kind of number into any other, as C does.
  Number Coerce(const Token& at, const Number& number, TypeClass to) {
    const double real = AsDouble(number);
    if (to == TypeClass::kBoolean) return real != 0;
    if (IsFloating(to)) return real;
    if (std::holds_alternative<Whole>(number) || !(std::abs(real) < 1e20))
      return number;
    if (real != std::trunc(real)) {
      cursor_.Warn(at,
                   Cat(ShortestDigits(real), " is cut to ",
                       ShortestDigits(std::trunc(real)), ", as by idlc"),
                   "write a whole number");
    }
    return static_cast<Whole>(real);
  }

  Number RefuseUnlikeIdlc(const Token& at, std::string_view fault) {
    if (as_idlc_ || !cursor_.ok() || cursor_.drafts == nullptr)
      return Refuse(at, fault);
    if (!refusal_) refusal_.emplace(at, fault);
    return Whole{0};
  }

  // In the first pass names have no values yet, so only syntax can be wrong.
  Number Refuse(const Token& at, std::string_view fault) {
    if (cursor_.drafts != nullptr && (as_idlc_ || !refusal_))
      cursor_.Fail(at, fault);
    return Whole{0};
  }

  template <std::size_t kIndex = 0>
  std::optional<ConstantDef::Value> Convert(const Number& number) const {
    using T = std::variant_alternative_t<kIndex, ConstantDef::Value>;
    if constexpr (kIndex + 1 < std::variant_size_v<ConstantDef::Value>) {
      if (ConstantDef{"", T{}}.type() != HandleOf(type_))
        return Convert<kIndex + 1>(number);
    }
    if (std::holds_alternative<bool>(number) != std::is_same_v<T, bool>)
      return std::nullopt;
    if constexpr (std::is_same_v<T, bool>) {
      return std::get<bool>(number);
    } else if constexpr (std::is_integral_v<T>) {
      const Whole* whole = std::get_if<Whole>(&number);
      // idlc takes a byte up to 255, and keeps its bits.
      const Whole largest =
          sizeof(T) == 1 ? 255 : Whole{std::numeric_limits<T>::max()};
      if (whole == nullptr || *whole < std::numeric_limits<T>::min() ||
          *whole > largest)
        return std::nullopt;
      return static_cast<T>(*whole);
    } else {
      const auto value = static_cast<T>(AsDouble(number));
      return std::isfinite(value) ? std::optional<ConstantDef::Value>(value)
                                  : std::nullopt;
    }
  }

  Number Binary(std::size_t level, std::size_t depth) {
    // Precedence climbing takes a frame for each operator, not for each level.
    Number left = Unary(depth);
    while (true) {
      const Token at = cursor_.token();
      const std::string_view symbol = cursor_.text();
      std::size_t own = level;
      while (own < std::size(kLevels) &&
             (symbol.size() != 1 ||
              kLevels[own].find(symbol) == std::string_view::npos))
        ++own;
      if (own == std::size(kLevels)) return left;
      cursor_.Next();
      if (symbol == "<" || symbol == ">") cursor_.Expect(symbol);
      left = Apply(at, symbol[0], left, Binary(own + 1, depth + 1));
    }
  }

  Number Apply(const Token& at, char symbol, const Number& left,
               const Number& right) {
    if (std::holds_alternative<bool>(left) ||
        std::holds_alternative<bool>(right))
      return Refuse(at, "a boolean takes no operator");
    if ((symbol == '/' || symbol == '%') && AsDouble(right) == 0)
      return Refuse(at, "division by zero");
    if (std::holds_alternative<Whole>(left) &&
        std::holds_alternative<Whole>(right)) {
      const Whole result =
          ApplyToWhole(symbol, std::get<Whole>(left), std::get<Whole>(right));
      // idlc shifts in 32 bits, so a bit may land on the sign.
      if (as_idlc_ && symbol == '<' && result >> 31 == 1)
        return Whole{static_cast<std::int32_t>(result)};
      return InRange(at, result);
    }
    switch (symbol) {
      case '+':
        return AsDouble(left) + AsDouble(right);
      case '-':
        return AsDouble(left) - AsDouble(right);
      case '*':
        return AsDouble(left) * AsDouble(right);
      case '/':
        return AsDouble(left) / AsDouble(right);
      default:
        break;
    }
    const Number a = as_idlc_ ? Coerce(at, left, TypeClass::kHyper) : left;
    const Number b = as_idlc_ ? Coerce(at, right, TypeClass::kHyper) : right;
    if (std::holds_alternative<Whole>(a) && std::holds_alternative<Whole>(b))
      return Apply(at, symbol, a, b);
    return RefuseUnlikeIdlc(at, "this operator takes only integers");
  }

  // A result past 64 bits may be any such number.
  static Whole ApplyToWhole(char symbol, Whole a, Whole b) {
    constexpr Whole kTooLarge = kLargest + 1;
    const bool good_shift = b >= 0 && b < 64;
    switch (symbol) {
      case '|':
        return a | b;
      case '^':
        return a ^ b;
      case '&':
        return a & b;
      case '<':
        return good_shift ? a << b : kTooLarge;
      case '>':
        return good_shift ? a >> b : kTooLarge;
      case '+':
        return a + b;
      case '-':
        return a - b;
      case '*':
        return std::abs(static_cast<double>(a) * static_cast<double>(b)) < 1e30
                   ? a * b
                   : kTooLarge;
      case '/':
        return a / b;
      default:
        return a % b;
    }
  }

  Number InRange(const Token& at, Whole whole) {
    return whole < kSmallest || whole > kLargest
               ? Refuse(at, "the number does not fit in 64 bits")
               : whole;
  }

  Number Unary(std::size_t depth) {
    const Token at = cursor_.token();
    if (!cursor_.Descend(depth)) return {};
    if (cursor_.Take("+")) return Apply(at, '*', Whole{1}, Unary(depth + 1));
    if (cursor_.Take("-")) return Apply(at, '*', Whole{-1}, Unary(depth + 1));
    if (cursor_.Take("~")) {
      const Whole ones =
          IsUnsigned(type_.type_class) ? kLargest >> (64 - 8 * type_.size) : -1;
      return Apply(at, '^', ones, Unary(depth + 1));
    }
    if (cursor_.Take("(")) {
      const Number inner = Binary(0, depth + 1);
      cursor_.Expect(")");
      return inner;
    }
    if (cursor_.Take("TRUE") || cursor_.Take("True")) return true;
    if (cursor_.Take("FALSE") || cursor_.Take("False")) return false;
    if (const std::optional<Integer> whole = cursor_.TakeInteger())
      return InRange(at,
                     whole->overflow ? kLargest + 1 : Whole{whole->magnitude});
    if (const std::optional<std::string_view> digits = cursor_.TakeFloat()) {
      if (as_idlc_ && digits->find_first_of("eE") != std::string_view::npos)
        return Refuse(at, "idlc misreads an exponent in an integer");
      return ParseFloat<double>(*digits).value_or(HUGE_VAL);
    }
    if (at.kind != TokenKind::kWord && cursor_.text() != "::")
      cursor_.FailExpecting("a number, a boolean or a constant");
    return Named(cursor_.Name());
  }

  [[gnu::noinline]] Number Named(ScopedName name) {
    const std::size_t dot = name.dotted.rfind('.');
    const std::string member = name.dotted.substr(dot + 1);
    const Definition* owner = nullptr;
    if (dot != std::string::npos) {
      name.dotted.resize(dot);
      owner = cursor_.Resolve(name);
    }
    if (cursor_.drafts == nullptr || !cursor_.ok()) return {};
    if (owner == nullptr || owner->name == earlier_.owner) {
      if (const auto found = earlier_.values.find(member);
          found != earlier_.values.end())
        return FromConstant(found->second);
      return Refuse(name.token,
                    Cat(earlier_.owner, " has no earlier member ", member));
    }
    const absl::StatusOr<const Definition*> completed =
        cursor_.drafts->Completed(owner->name);
    if (absl::IsFailedPrecondition(completed.status()))
      return Refuse(name.token, std::string(completed.status().message()));
    if (!completed.ok()) {
      cursor_.Fail(completed.status());
      return {};
    }
    if (const auto* group = std::get_if<ConstantsDef>(&owner->body))
      return MemberOf(*group, cursor_.drafts->ValuesOf(*owner), name, member);
    if (const auto* enumeration = std::get_if<EnumDef>(&owner->body))
      return MemberOf(*enumeration, cursor_.drafts->ValuesOf(*owner), name,
                      member);
    return Refuse(name.token, Cat(owner->name, " has no constants"));
  }

  template <typename Def>
  Number MemberOf(const Def& def, Drafts::Values& index,
                  const ScopedName& owner, std::string_view member) {
    if (index.empty()) {
      for (const auto& each : def.members) index.emplace(each.name, each.value);
    }
    if (const auto found = index.find(member); found != index.end())
      return FromConstant(found->second);
    cursor_.Fail(owner.token, Cat(owner.dotted, " has no member ", member),
                 SuggestAmong(member, def.members));
    return {};
  }

  IdlCursor& cursor_;
  const TypeData& type_;
  const EarlierConstants& earlier_;
  // What has no exact value is read again, in idlc's way.
  std::optional<std::pair<Token, std::string>> refusal_;
  bool as_idlc_ = false;
};

}  // namespace

ConstantDef::Value ReadConstantExpression(IdlCursor& cursor, TypeClass type,
                                          const EarlierConstants& earlier) {
  return Evaluator(cursor, type, earlier).Read();
}

}  // namespace unomap::readers_internal
