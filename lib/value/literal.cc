#include "unomap/literal.h"

#include <cmath>

#include "lib/text/format.h"
#include "lib/value/literal_reader.h"
#include "lib/value/rules.h"

namespace unomap {
namespace internal {
namespace {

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

}  // namespace

Literal LiteralAccess::Reference(std::string oid, Type type,
                                 std::shared_ptr<const void> owner) {
  Literal literal = Owning(Value::Of(type), std::move(owner));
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

void LiteralReader::Read(const TypeData& type, const Literal& literal,
                         std::byte* slot, const Path& path) {
  using enum Literal::Kind;
  const TypeClass type_class = type.type_class;
  const Literal::Kind kind = literal.kind_;
  if (kind == kFailed) {
    walk_.Error(
        Rule::kBadArguments, path,
        Cat("this comes from a call that failed: ", Excerpt(literal.text_)),
        "check that call's status");
  } else if (type_class == TypeClass::kAny) {
    ReadAny(literal, slot, path);
  } else if (kind == kValue) {
    ReadGiven(type, literal.value_, slot, path);
  } else if (kind == kTyped) {
    Value value;
    const std::size_t errors = walk_.error_count();
    ReadAny(literal, reinterpret_cast<std::byte*>(&value), path);
    if (walk_.error_count() == errors) ReadGiven(type, value, slot, path);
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
  } else {
    WrongKind(type, literal, path);
  }
}

void LiteralReader::ReadAny(const Literal& literal, std::byte* slot,
                            const Path& path) {
  const TypeData* held = &SimpleType(TypeClass::kString);
  const Literal* contents = &literal;
  if (literal.kind_ == Literal::Kind::kValue)
    return Store(slot, literal.value_);
  if (literal.kind_ == Literal::Kind::kTyped) {
    held = &DataOf(*literal.value_.Get<Type>());
    contents = &literal.items_.front();
    if (contents->kind_ == Literal::Kind::kTyped) {
      return ReportAnyInAny(walk_, path);
    }
  } else if (literal.kind_ == Literal::Kind::kObject &&
             literal.value_ != Value()) {
    held = &DataOf(*literal.value_.Get<Type>());
  } else if (literal.kind_ != Literal::Kind::kText) {
    return WrongKind(SimpleType(TypeClass::kAny), literal, path);
  }
  if (std::byte* inner = NewHeldValue(walk_, *held, slot, path)) {
    Read(*held, *contents, inner, path);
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
  const std::size_t count = literal.items_.size();
  std::byte* slots = walk_.NewSequence(element, count, slot, path);
  for (Path step = path.Step(); step.index < count && !walk_.stopped();
       ++step.index) {
    Read(element, literal.items_[step.index], slots + step.index * element.size,
         step);
  }
}

void LiteralReader::ReadFields(const TypeData& type, const Literal& literal,
                               std::byte* slot, const Path& path) {
  if (!walk_.Enter(path)) return;
  StoreDefault(type, slot);
  std::vector<bool> given(type.slots.size());
  for (std::size_t i = 0; i < literal.items_.size(); ++i) {
    const std::string_view name = literal.names_[i];
    const Path step = path.Step(&name);
    const std::optional<std::size_t> index =
        FindMember(walk_, type, name, step);
    if (!index) continue;
    if (given[*index]) {
      walk_.Error(Rule::kBadMember, step, "the member is given twice",
                  "leave one out");
      continue;
    }
    given[*index] = true;
    const MemberSlot& member = type.slots[*index];
    Read(*member.type, literal.items_[i], slot + member.offset, step);
  }
}

void LiteralReader::WrongKind(const TypeData& type, const Literal& literal,
                              const Path& path) {
  constexpr std::string_view kFound[] = {"a value", "null",   "a string",
                                         "a List",  "Fields", "an Object"};
  ReportWrongKind(walk_, type, kFound[static_cast<int>(literal.kind_)],
                  HowToWrite(type), path);
}

}  // namespace internal

Literal List(std::vector<Literal> elements) {
  Literal literal;
  literal.kind_ = Literal::Kind::kList;
  literal.items_ = std::move(elements);
  return literal;
}

Literal Fields(std::vector<std::pair<std::string, Literal>> members) {
  Literal literal;
  literal.kind_ = Literal::Kind::kFields;
  for (auto& member : members) {
    literal.names_.push_back(std::move(member.first));
    literal.items_.push_back(std::move(member.second));
  }
  return literal;
}

Literal Object(std::string oid) {
  Literal literal(std::move(oid));
  literal.kind_ = Literal::Kind::kObject;
  return literal;
}

Literal Typed(Type type, Literal literal) {
  Literal typed(type);
  typed.kind_ = Literal::Kind::kTyped;
  typed.items_.push_back(std::move(literal));
  return typed;
}

Checked<Value> MakeValue(Type type, const Literal& literal, Arena& arena,
                         const Limits& limits) {
  internal::BuildingWalk walk(limits, arena);
  return walk.Finish(internal::LiteralReader(walk).ReadValue(
      internal::DataOf(type), literal, internal::kRoot));
}

template <Primitive T>
Checked<Value> MakeSequence(Type type, std::span<const T> elements,
                            Arena& arena, const Limits& limits) {
  using internal::kRoot;
  internal::BuildingWalk walk(limits, arena);
  const internal::TypeData& data = internal::DataOf(type);
  const internal::TypeData& element =
      internal::SimpleType(internal::kTypeClassOf<T>);
  Value value;
  if (data.element != &element) {
    ReportWrongKind(walk, data, internal::Cat("a []", element.name),
                    "pass elements of the sequence's own type", kRoot);
  } else if (std::byte* slots =
                 walk.NewSequence(element, elements.size(),
                                  walk.NewValue(data, value, kRoot), kRoot)) {
    std::copy(elements.begin(), elements.end(), reinterpret_cast<T*>(slots));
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
