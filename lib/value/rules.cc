#include "lib/value/rules.h"

#include <limits>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/unicode.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"
#include "lib/value/text_run.h"

namespace unomap::value_internal {
namespace {

struct Range {
  std::uint64_t below_zero;
  std::uint64_t above_zero;
};

Range RangeFor(TypeClass type_class) {
  const std::uint64_t all =
      ~std::uint64_t{0} >> (64 - 8 * SimpleType(type_class).size);
  if (IsUnsigned(type_class) || type_class == TypeClass::kChar) return {0, all};
  return {all / 2 + 1, all / 2};
}

}  // namespace

bool Fits(TypeClass type_class, Integer number) {
  const Range range = RangeFor(type_class);
  return !number.overflow &&
         number.magnitude <=
             (number.negative ? range.below_zero : range.above_zero);
}

void StoreInteger(const TypeData& type, Integer number, std::byte* slot) {
  WithPrimitive(type.type_class, [&]<typename T>(T) {
    Store(slot, static_cast<T>(number.bits()));
  });
}

void ReportOutOfRange(Walk& walk, TypeClass type_class,
                      std::string_view type_name, Integer number,
                      std::string_view spelling, const Path& path) {
  const Range range = RangeFor(type_class);
  std::string hint = Cat("use a number from ", range.below_zero == 0 ? "" : "-",
                         range.below_zero, " to ", range.above_zero);
  if (!number.overflow && number.negative && range.below_zero == 0 &&
      number.magnitude <= range.above_zero / 2 + 1) {
    Append(hint, "; Java's ", Excerpt(spelling), " stands for ",
           range.above_zero - number.magnitude + 1);
  } else if (!number.overflow && !number.negative && range.below_zero != 0 &&
             number.magnitude - range.below_zero <= range.above_zero) {
    Append(hint, "; the same bits are -",
           range.below_zero - (number.magnitude - range.below_zero));
  }
  walk.Error(
      Rule::kOutOfRange, path,
      Cat(Excerpt(spelling), " does not fit in ", WithArticle(type_name)),
      std::move(hint));
}

void ReportFloatOutOfRange(Walk& walk, const TypeData& type,
                           std::string_view spelling, const Path& path) {
  walk.Error(Rule::kOutOfRange, path,
             Cat(Excerpt(spelling), " does not fit in a ", type.name),
             Cat("use a number up to ",
                 type.type_class == TypeClass::kFloat ? "3.4e38" : "1.79e308",
                 " in size, or infinity"));
}

bool CheckString(Walk& walk, std::string_view utf8, const Path& path) {
  const std::optional<std::size_t> bad = FindIllFormedUtf8(utf8);
  if (bad) [[unlikely]] {
    walk.Error(Rule::kBadString, path,
               Cat("the string is not UTF-8 at byte ", *bad),
               "convert it to UTF-8, or send binary data as []byte");
  }
  return !bad;
}

bool StoreString(BuildingWalk& walk, std::string_view utf8, std::byte* slot,
                 const Path& path) {
  const auto peek = [utf8](std::size_t /*index*/) { return utf8; };
  const auto take = [slot](std::size_t /*index*/, std::size_t /*size*/) {
    return slot;
  };
  if (CopyTextRun<char>(walk, 0, 1, peek, take) == 1) return true;
  if (!CheckString(walk, utf8, path)) return false;
  if (utf8.empty()) {
    StoreNull(slot);
    return true;
  }
  char* text = walk.NewText(utf8.size(), slot, path);
  if (text != nullptr) utf8.copy(text, utf8.size());
  return text != nullptr;
}

void StorePacked(BuildingWalk& walk, const TypeData& element, const void* slots,
                 std::size_t count, std::byte* slot, const Path& path) {
  std::byte* copy = walk.NewSequence(element, count, slot, path);
  if (copy != nullptr && count != 0)
    std::memcpy(copy, slots, count * element.size);
}

bool CheckOid(Walk& walk, std::string_view oid, const Path& path) {
  if (!oid.empty() && IsAscii(oid)) return true;
  walk.Error(Rule::kBadString, path,
             oid.empty() ? "the object's id is empty"
                         : Cat("the object id ", Quote(oid), " is not ASCII"),
             "give the object an id in ASCII, or use null for no object");
  return false;
}

bool StoreOid(BuildingWalk& walk, std::string_view oid, std::byte* slot,
              const Path& path) {
  return CheckOid(walk, oid, path) && StoreString(walk, oid, slot, path);
}

namespace {

template <typename Parts>
std::string SuggestPart(const TypeData& type, std::string_view name,
                        const Parts& parts) {
  const auto make = [&] { return SuggestAmong(name, parts); };
  return type.table != nullptr ? type.table->HintWithin(type, name, make)
                               : make();
}

}  // namespace

bool StoreEnum(Walk& walk, const TypeData& type, std::string_view name,
               std::byte* slot, const Path& path) {
  if (const std::optional<Enumerator> found =
          HandleOf(type).FindEnumerator(name)) {
    Store(slot, found->value);
    return true;
  }
  walk.Error(Rule::kBadEnum, path,
             Cat(type.name, " has no member ", Quote(name)),
             SuggestPart(type, name, type.enumerators));
  return false;
}

void ReportEnumValue(Walk& walk, const TypeData& type, std::int32_t value,
                     const Path& path) {
  walk.Error(Rule::kBadEnum, path,
             Cat(type.name, " has no member with the value ", value),
             SuggestAmong("", type.enumerators));
}

std::optional<std::size_t> FindMember(Walk& walk, const TypeData& type,
                                      std::string_view name, const Path& path) {
  const std::optional<std::size_t> index = HandleOf(type).FindMember(name);
  if (!index) {
    walk.Error(
        Rule::kBadMember, path,
        Cat(WithoutTypeArguments(type.name), " has no member ", Quote(name)),
        SuggestPart(type, name, type.members));
  }
  return index;
}

void ReportWrongKind(Walk& walk, const TypeData& type, std::string_view found,
                     std::string hint, const Path& path) {
  walk.Error(Rule::kWrongKind, path,
             Cat("expected ", WithArticle(type.name), ", but found ", found),
             std::move(hint));
}

void ReportNull(Walk& walk, const TypeData& type, std::string hint,
                const Path& path) {
  walk.Error(Rule::kNullValue, path,
             Cat(WithArticle(type.name), " cannot be null"), std::move(hint));
}

void ReportForeignType(Walk& walk, const TypeData& type, const Path& path) {
  walk.Error(Rule::kUnknownType, path,
             Cat("this ", type.name, " belongs to another registry"),
             "look up all types in one Registry");
}

const TypeData* SequenceBeside(const TypeData& neighbour,
                               const TypeData& element) {
  // The neighbour may be a type that the overlay shares with its base.
  const bool is_overlaid =
      element.table != nullptr && element.table->is_overlay();
  const TypeTable* table = is_overlaid ? element.table : neighbour.table;
  if (table == nullptr) return nullptr;
  return table->SequenceOf(element).value_or(nullptr);
}

void ReportAnyInAny(Walk& walk, const Path& path) {
  walk.Error(Rule::kBadType, path, "an any cannot hold an any",
             "give it the type of the innermost value");
}

void WarnExceptionSequence(Walk& walk, const TypeData& type, const Path& path) {
  walk.Warn(Rule::kNotPortable, path,
            Cat("the office drops the connection on ", type.name,
                ", a sequence of exceptions"),
            "use []any, with an exception in each element");
}

void WarnSliced(Walk& walk, const TypeData& base, const TypeData& derived,
                const Path& path) {
  std::string dropped;
  for (const Member& member : derived.members.subspan(base.members.size())) {
    Append(dropped, dropped.empty() ? ", without " : ", ", member.name);
  }
  walk.Warn(Rule::kSlicedValue, path,
            Cat(WithArticle(derived.name), " is sent as its base ", base.name,
                Excerpt(dropped)),
            Cat("use ", WithArticle(base.name),
                " here; only an any keeps the derived type"));
}

bool ConformsAsDerived(Walk& walk, const TypeData& type, const Value& value,
                       const Path& path) {
  const TypeData& actual = TypeOf(value);
  if (value.type().IsA(HandleOf(type))) {
    if (HasMembers(type.type_class)) WarnSliced(walk, type, actual, path);
    return true;
  }
  if (actual.name == type.name) {
    ReportForeignType(walk, actual, path);
  } else if (type.type_class == TypeClass::kInterface &&
             actual.type_class == TypeClass::kInterface) {
    if (LoadText(SlotOf(value)).empty()) return true;
    walk.Error(
        Rule::kBadInterface, path,
        Cat("a reference to ", actual.name, " is not one to ", type.name),
        Cat("ask the object for ", type.name, " with queryInterface"));
  } else {
    ReportWrongKind(walk, type, WithArticle(actual.name),
                    IsAssignable(HandleOf(type), value.type())
                        ? "widen it with Extract"
                        : Cat("use ", WithArticle(type.name)),
                    path);
  }
  return false;
}

bool CheckHolds(Walk& walk, const TypeData& wanted, const Value& value,
                std::string hint, const Path& path) {
  if (&TypeOf(value) == &wanted) return true;
  walk.Error(Rule::kAnyWrongType, path,
             Cat("the any holds ", TypeOf(value).name, ", not ", wanted.name),
             std::move(hint));
  return false;
}

bool CheckArgumentCount(Walk& walk, const Method& method, std::size_t wanted,
                        std::size_t given) {
  if (wanted == given) return true;
  std::string list;
  for (const Parameter& parameter : method.parameters()) {
    constexpr std::string_view kPrefixes[] = {"", "[out] ", "[inout] "};
    Append(list, list.empty() ? "" : ", ",
           kPrefixes[static_cast<int>(parameter.direction)],
           parameter.type.name(), " ", parameter.name);
  }
  walk.Error(Rule::kBadArguments, kRoot,
             Cat(method.name(), " takes ", Count(wanted, "argument"),
                 " here, not ", given),
             Cat("it is declared ", method.name(), "(", list, ")"));
  return false;
}

void ReportMissingResult(Walk& walk, const Method& method) {
  walk.Error(
      Rule::kBadArguments, kRoot,
      Cat("the reply of ", method.name(), " lacks its result"),
      Cat("add \"return\", as ", WithArticle(method.return_type().name())));
}

bool CheckThrown(Walk& walk, const Method& method, const TypeData& thrown,
                 const Path& path) {
  if (MayRaise(method, HandleOf(thrown))) return true;
  ReportUndeclared(walk, method, thrown.name, path);
  return false;
}

void ReportUndeclared(Walk& walk, const Method& method, std::string_view thrown,
                      const Path& path) {
  std::string hint = "throw ";
  for (const Type declared : method.raises())
    Append(hint, declared.name(), ", ");
  Append(hint, method.raises().empty() ? "" : "or ", "a ",
         kRuntimeExceptionName);
  walk.Error(Rule::kUndeclaredException, path,
             Cat(method.name(), " may not throw ", thrown), std::move(hint));
}

}  // namespace unomap::value_internal
