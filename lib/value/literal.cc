#include "unomap/literal.h"

#include <cmath>

#include "absl/container/inlined_vector.h"
#include "lib/text/format.h"
#include "lib/text/secret_names.h"
#include "lib/value/literal_reader.h"
#include "lib/value/rules.h"

namespace unomap {
namespace value_internal {
namespace {

using NamedLiteral = std::pair<std::string, Literal>;

std::string HowToWrite(const TypeData& type) {
  switch (type.type_class) {
    case TypeClass::kAny:
      return "say what the any holds with Typed(type, ...)";
    case TypeClass::kEnum:
      return Cat("write a member's name, such as ",
                 Quote(type.enumerators.front().name));
    case TypeClass::kSequence:
      return "write List({...})";
    case TypeClass::kStruct:
    case TypeClass::kException:
      return "write Fields({...})";
    case TypeClass::kInterface:
      return "write Object(oid) or nullptr";
    default:
      return Cat("write ", WithArticle(type.name));
  }
}

// Nothing if that would change the number by more than a float's rounding.
std::optional<Literal> NumberAs(const Value& number, Type type) {
  const TypeClass from = number.type().type_class();
  const TypeClass to = type.type_class();
  if (!IsInteger(from) && !IsFloating(from)) return std::nullopt;
  const double given = WithPrimitive(from, [&]<typename T>(T) {
    return static_cast<double>(Load<T>(SlotOf(number)));
  });
  const bool is_whole = std::abs(given) <= 0x1p53 && given == std::trunc(given);
  if (to == TypeClass::kEnum) {
    for (const Enumerator& each : type.enumerators()) {
      if (each.value == given) return Typed(type, each.name);
    }
    return std::nullopt;
  }
  if (!IsInteger(to) && !IsFloating(to)) return std::nullopt;
  Arena unused;
  const Checked<Value> made = MakeValue(
      type,
      is_whole && IsInteger(to) ? Value::Of(static_cast<std::int64_t>(given))
                                : number,
      unused);
  return made.ok() ? std::optional<Literal>(*made) : std::nullopt;
}

}  // namespace

Literal LiteralAccess::Guided(const Literal& literal, Type type) {
  using enum Literal::Kind;
  if (literal.typing_ != Literal::Typing::kNone ||
      type.type_class() == TypeClass::kAny)
    return literal;
  if (literal.kind_ == kValue) {
    // The receiver widens a number by itself, and some take less than they
    // list.
    if (IsAssignable(type, literal.value_.type())) return literal;
    return NumberAs(literal.value_, type).value_or(literal);
  }
  const bool needs_type =
      literal.kind_ == kList || literal.kind_ == kFields ||
      literal.kind_ == kNull ||
      (literal.kind_ == kText && type.type_class() == TypeClass::kEnum);
  return needs_type ? Typed(type, literal) : literal;
}

Literal LiteralAccess::Reference(std::string oid, Type type,
                                 std::shared_ptr<const void> owner) {
  Literal literal = Owning({}, std::move(owner));
  literal.type_ = type;
  literal.kind_ = Literal::Kind::kObject;
  literal.text_ = std::move(oid);
  return literal;
}

Literal LiteralAccess::Owning(const Value& value,
                              std::shared_ptr<const void> owner) {
  Literal literal(value);
  literal.owner_ = std::move(owner);
  return literal;
}

Literal LiteralAccess::Failed(std::string reason) {
  Literal literal(std::move(reason));
  literal.kind_ = Literal::Kind::kFailed;
  return literal;
}

Value LiteralReader::ReadValue(const TypeData& type, const Literal& literal,
                               const Path& path) {
  Value value;
  WarnIfNotPortable(walk_, type, path);
  if (std::byte* slot = walk_.NewValue(type, value, path)) {
    Read(type, literal, slot, path);
  }
  return value;
}

template <typename Part>
std::span<const Part> LiteralReader::PartsOf(const Literal& literal) {
  // One that has been moved from has none.
  if (literal.owner_ == nullptr) return {};
  return *static_cast<const std::vector<Part>*>(literal.owner_.get());
}

void LiteralReader::Read(const TypeData& type, const Literal& literal,
                         std::byte* slot, const Path& path) {
  if (literal.kind_ == Literal::Kind::kFailed) {
    walk_.Error(
        Rule::kBadArguments, path,
        Cat("this comes from a call that failed: ", Excerpt(literal.text_)),
        "check that call's status");
  } else if (type.type_class == TypeClass::kAny) {
    ReadAny(literal, slot, path);
  } else if (literal.typing_ == Literal::Typing::kNone) {
    ReadContents(type, literal, slot, path);
  } else {
    Value value;
    const std::size_t errors = walk_.error_count();
    ReadAny(literal, reinterpret_cast<std::byte*>(&value), path);
    if (walk_.error_count() == errors) ReadGiven(type, value, slot, path);
  }
}

void LiteralReader::ReadContents(const TypeData& type, const Literal& literal,
                                 std::byte* slot, const Path& path) {
  using enum Literal::Kind;
  const TypeClass type_class = type.type_class;
  const Literal::Kind kind = literal.kind_;
  if (kind == kValue) {
    ReadGiven(type, literal.value_, slot, path);
  } else if (kind == kNull && type_class == TypeClass::kInterface) {
    StoreNull(slot);
  } else if (kind == kNull) {
    ReportNull(walk_, type, HowToWrite(type), path);
  } else if (kind == kObject && type_class == TypeClass::kInterface) {
    StoreOid(walk_, literal.text_, slot, path);
  } else if (kind == kText && type_class == TypeClass::kString) {
    StoreString(walk_, literal.text_, slot, path);
  } else if (kind == kText && type_class == TypeClass::kEnum) {
    StoreEnum(walk_, type, literal.text_, slot, path);
  } else if (kind == kList && type_class == TypeClass::kSequence) {
    ReadList(type, literal, slot, path);
  } else if (kind == kFields && HasMembers(type_class)) {
    ReadFields(type, literal, slot, path);
  } else if (kind == kBytes && type.element == &SimpleType(TypeClass::kByte)) {
    const std::span<const std::byte> bytes = PartsOf<std::byte>(literal);
    StorePacked(walk_, *type.element, bytes.data(), bytes.size(), slot, path);
  } else {
    WrongKind(type, literal, path);
  }
}

const TypeData* LiteralReader::HeldType(const Literal& literal,
                                        const Path& path) {
  if (literal.typing_ == Literal::Typing::kTypedTwice) {
    ReportAnyInAny(walk_, path);
    return nullptr;
  }
  if (literal.typing_ == Literal::Typing::kTyped || literal.type_ != Type())
    return &DataOf(literal.type_);
  if (literal.kind_ == Literal::Kind::kText)
    return &SimpleType(TypeClass::kString);
  const TypeData* held =
      literal.kind_ == Literal::Kind::kBytes
          ? SequenceBeside(whole_, SimpleType(TypeClass::kByte))
          : nullptr;
  if (held == nullptr) WrongKind(SimpleType(TypeClass::kAny), literal, path);
  return held;
}

void LiteralReader::ReadAny(const Literal& literal, std::byte* slot,
                            const Path& path) {
  if (literal.kind_ == Literal::Kind::kValue &&
      literal.typing_ == Literal::Typing::kNone)
    return Store(slot, literal.value_);
  const TypeData* held = HeldType(literal, path);
  if (held == nullptr) return;
  if (std::byte* inner = NewHeldValue(walk_, *held, slot, path)) {
    ReadContents(*held, literal, inner, path);
  }
}

void LiteralReader::ReadGiven(const TypeData& type, const Value& value,
                              std::byte* slot, const Path& path) {
  if (&TypeOf(value) != &type && ReadNumber(type, value, slot, path)) return;
  if (Conforms(walk_, type, value, path) && type.size != 0) {
    std::memcpy(slot, SlotOf(value), type.size);
  }
}

// False, with nothing reported, unless `type` takes that kind of number.
bool LiteralReader::ReadNumber(const TypeData& type, const Value& number,
                               std::byte* slot, const Path& path) {
  const TypeClass to = type.type_class;
  const TypeClass from = TypeOf(number).type_class;
  if (IsInteger(from) && IsInteger(to)) {
    WithPrimitive(from, [&]<typename T>(T) {
      if constexpr (std::is_integral_v<T>) {
        const T given = Load<T>(SlotOf(number));
        const Integer integer = Integer::Of(given);
        if (Fits(to, integer)) return StoreInteger(type, integer, slot);
        ReportOutOfRange(walk_, to, type.name, integer, Cat(+given), path);
      }
    });
    return true;
  }
  if (!IsFloating(to) || !(IsInteger(from) || IsFloating(from))) return false;
  const double given = WithPrimitive(from, [&]<typename T>(T) {
    return static_cast<double>(Load<T>(SlotOf(number)));
  });
  if (to == TypeClass::kDouble) {
    Store(slot, given);
  } else if (std::isfinite(given) && std::isinf(static_cast<float>(given))) {
    ReportFloatOutOfRange(walk_, type, ShortestDigits(given), path);
  } else {
    Store(slot, static_cast<float>(given));
  }
  return true;
}

void LiteralReader::ReadList(const TypeData& type, const Literal& literal,
                             std::byte* slot, const Path& path) {
  const TypeData& element = *type.element;
  const std::span<const Literal> items = PartsOf<Literal>(literal);
  const std::size_t count = items.size();
  std::byte* slots = walk_.NewSequence(element, count, slot, path);
  for (Path step = path.Step(); step.index < count && !walk_.stopped();
       ++step.index) {
    Read(element, items[step.index], slots + step.index * element.size, step);
  }
}

void LiteralReader::ReadFields(const TypeData& type, const Literal& literal,
                               std::byte* slot, const Path& path) {
  if (!walk_.Enter(path)) return;
  StoreDefault(type, slot);
  absl::InlinedVector<bool, 64> given(type.slots.size());
  std::size_t next = 0;
  const std::size_t earlier = walk_.diagnostic_count();
  for (const auto& [given_name, item] : PartsOf<NamedLiteral>(literal)) {
    const std::string_view name = given_name;
    const Path step = path.Step(&name);
    const std::optional<std::size_t> index =
        next < type.members.size() && type.members[next].name == name
            ? next
            : FindMember(walk_, type, name, step);
    if (!index) continue;
    next = *index + 1;
    if (given[*index]) {
      walk_.Error(Rule::kBadMember, step, "the member is given twice",
                  "leave one out");
      continue;
    }
    given[*index] = true;
    const MemberSlot& member = type.slots[*index];
    Read(*member.type, item, slot + member.offset, step);
  }
  if (walk_.diagnostic_count() == earlier) return;
  for (const auto& [name, item] : PartsOf<NamedLiteral>(literal)) {
    if (name == "Name" && NamesSecret(item.text_)) walk_.Conceal(earlier);
  }
}

void LiteralReader::WrongKind(const TypeData& type, const Literal& literal,
                              const Path& path) {
  constexpr std::string_view kFound[] = {
      "a value", "null", "a string", "a List", "Fields", "an Object", "bytes"};
  ReportWrongKind(walk_, type, kFound[static_cast<int>(literal.kind_)],
                  HowToWrite(type), path);
}

}  // namespace value_internal

Literal Literal::OfBytes(std::span<const std::byte> bytes) {
  Literal literal;
  literal.kind_ = Kind::kBytes;
  literal.owner_ =
      std::make_shared<std::vector<std::byte>>(bytes.begin(), bytes.end());
  return literal;
}

Literal List(std::vector<Literal> elements) {
  Literal literal;
  literal.kind_ = Literal::Kind::kList;
  literal.owner_ = std::make_shared<std::vector<Literal>>(std::move(elements));
  return literal;
}

Literal Fields(std::vector<std::pair<std::string, Literal>> members) {
  Literal literal;
  literal.kind_ = Literal::Kind::kFields;
  literal.owner_ = std::make_shared<std::vector<value_internal::NamedLiteral>>(
      std::move(members));
  return literal;
}

Literal Object(std::string oid) {
  Literal literal(std::move(oid));
  literal.kind_ = Literal::Kind::kObject;
  return literal;
}

Literal Typed(Type type, Literal literal) {
  using enum Literal::Typing;
  literal.typing_ = literal.typing_ == kNone ? kTyped : kTypedTwice;
  literal.type_ = type;
  return literal;
}

Checked<Value> MakeValue(Type type, const Literal& literal, Arena& arena,
                         const Limits& limits) {
  value_internal::BuildingWalk walk(limits, arena);
  const types_internal::TypeData& data = types_internal::DataOf(type);
  return walk.Finish(value_internal::LiteralReader(walk, data)
                         .ReadValue(data, literal, value_internal::kRoot));
}

template <Primitive T>
Checked<Value> MakeSequence(Type type, std::span<const T> elements,
                            Arena& arena, const Limits& limits) {
  using value_internal::kRoot;
  value_internal::BuildingWalk walk(limits, arena);
  const types_internal::TypeData& data = types_internal::DataOf(type);
  const types_internal::TypeData& element =
      types_internal::SimpleType(types_internal::kTypeClassOf<T>);
  Value value;
  if (data.element != &element) {
    ReportWrongKind(walk, data, text_internal::Cat("a []", element.name),
                    "pass elements of the sequence's own type", kRoot);
  } else {
    StorePacked(walk, element, elements.data(), elements.size(),
                walk.NewValue(data, value, kRoot), kRoot);
  }
  return walk.Finish(value);
}

// NOLINTBEGIN(bugprone-macro-parentheses): T is a type.
#define UNOMAP_INSTANTIATE(T, type_class)                                   \
  template Checked<Value> MakeSequence<T>(Type, std::span<const T>, Arena&, \
                                          const Limits&);
// NOLINTEND(bugprone-macro-parentheses)
UNOMAP_PRIMITIVES(UNOMAP_INSTANTIATE)
#undef UNOMAP_INSTANTIATE

}  // namespace unomap
