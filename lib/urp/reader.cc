#include "lib/urp/reader.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"
#include "lib/value/option_shape.h"
#include "lib/value/rules.h"
#include "lib/value/text_run.h"

namespace unomap::urp_internal {
namespace {

using Cursor = const std::byte*;

std::size_t ByteAt(Cursor in) { return static_cast<std::uint8_t>(*in); }
Cursor CursorAt(const char* text) { return reinterpret_cast<Cursor>(text); }

bool IsCachedClass(TypeClass type_class) {
  return type_class == TypeClass::kEnum || HasMembers(type_class) ||
         type_class == TypeClass::kSequence ||
         type_class == TypeClass::kInterface;
}

bool IsNameOnTheWire(std::string_view name, TypeClass type_class) {
  return CanonicalTypeName(name, name.size()).value_or("") == name &&
         name.starts_with("[]") == (type_class == TypeClass::kSequence);
}

// Stands for no bytes, since a null cursor means a fault.
constexpr std::byte kNoBytes{};

}  // namespace

WireReader::WireReader(ReceiveState& state, urp::Bytes bytes, Arena& arena,
                       std::size_t base)
    : state_(state),
      walk_(state.limits, arena),
      base_(base),
      begin_(bytes.empty() ? &kNoBytes : bytes.data()),
      end_(begin_ + bytes.size()),
      at_(begin_) {}

// Refuses a length whose units the rest of the bytes cannot hold.
inline Cursor WireReader::ReadLength(Cursor in, std::size_t unit_size,
                                     std::size_t& length) {
  if (in == end_) return Truncated(in, "length");
  Cursor contents = in + 1;
  length = ByteAt(in);
  if (length == kLongLength) {
    if (end_ - contents < 4) return Truncated(in, "length");
    length = Reordered(Load<std::uint32_t>(contents));
    contents += 4;
  }
  if (length * unit_size > static_cast<std::size_t>(end_ - contents)) {
    return TooLong(in, length, contents);
  }
  return contents;
}

Cursor WireReader::ReadText(Cursor in, std::string_view& text) {
  std::size_t size = 0;
  if ((in = ReadLength(in, 1, size)) == nullptr) return nullptr;
  text = {reinterpret_cast<const char*>(in), size};
  return in + size;
}

[[gnu::noinline]] Cursor WireReader::CheckUtf8(std::string_view text) {
  if (const std::optional<std::size_t> bad = FindIllFormedUtf8(text)) {
    return Fail(
        CursorAt(text.data() + *bad), "a string is not UTF-8",
        "send text as UTF-8 without surrogates, and binary data as []byte");
  }
  return CursorAt(text.data() + text.size());
}

[[gnu::noinline]] Cursor WireReader::ReadOtherString(Cursor in,
                                                     std::byte* slot) {
  std::string_view text;
  if (ReadText(in, text) == nullptr || (in = CheckUtf8(text)) == nullptr)
    return nullptr;
  StoreNull(slot);
  if (text.empty()) return in;
  char* kept = walk_.NewText(text.size(), slot, kRoot);
  if (kept == nullptr) return nullptr;
  text.copy(kept, text.size());
  return in;
}

[[gnu::always_inline]] inline Cursor WireReader::ReadString(Cursor in,
                                                            std::byte* slot) {
  const std::size_t left = end_ - in;
  const std::size_t size = left == 0 ? 0 : ByteAt(in);
  if (size - 1 >= kShortText || size >= left) [[unlikely]]
    return ReadOtherString(in, slot);
  const auto* text = reinterpret_cast<const char*>(in + 1);
  char* kept = walk_.NewText(size, slot, kRoot);
  if (kept == nullptr) [[unlikely]]
    return nullptr;
  return CopyShortText(kept, text, size) ? in + 1 + size
                                         : CheckUtf8({text, size});
}

Cursor WireReader::ReadIndex(Cursor in, std::uint16_t& index) {
  if (end_ - in < 2) return Truncated(in, "cache index");
  index = Reordered(Load<std::uint16_t>(in));
  if (index < kCacheSize || index == kNotCached) return in + 2;
  return Fail(in, Cat("the cache index ", index, " is past the 256 entries"));
}

[[gnu::noinline]] Cursor WireReader::ReadOtherType(Cursor in,
                                                   const TypeData*& type) {
  if (in == end_) return Truncated(in, "type");
  const Cursor start = in;
  const auto type_class = static_cast<TypeClass>(ByteAt(in) & ~kNameFollows);
  const bool named = (ByteAt(in) & kNameFollows) != 0;
  if (IsSimple(type_class) && !named) {
    type = &SimpleType(type_class);
    return in + 1;
  }
  if (!IsCachedClass(type_class)) {
    return Fail(in, Cat("0x", absl::Hex(ByteAt(in), absl::kZeroPad2),
                        " starts no type"));
  }
  std::uint16_t index = 0;
  if ((in = ReadIndex(in + 1, index)) == nullptr) return nullptr;
  if (!named) {
    type = index == kNotCached ? nullptr : state_.type_cache[index];
    if (type == nullptr) return EmptyCacheEntry(start + 1, index);
  } else {
    std::string_view name;
    if ((in = ReadText(in, name)) == nullptr) return nullptr;
    const TypeTable& table = TypeAccess::Table(state_.registry);
    TypeTable::Result found = table.Find(name);
    if (absl::IsNotFound(found.status()) && state_.takes_unknown &&
        IsNameOnTheWire(name, type_class))
      found = table.Undefined(name, type_class);
    if (!found.ok()) return UnknownType(start, found.status());
    type = *found;
    if (type->name != name) {
      return Fail(start, Cat(Quote(name), " is not a type's name on the wire"),
                  Cat("write ", type->name));
    }
    if (type->exception_sequence) {
      return Fail(start,
                  Cat("URP cannot carry ", name, ", a sequence of exceptions"),
                  "use []any, with an exception in each element");
    }
  }
  if (type->type_class != type_class) {
    return Fail(start, Cat(type->name, " has the type class ",
                           static_cast<int>(type->type_class), ", not ",
                           static_cast<int>(type_class)));
  }
  if (index != kNotCached) state_.type_cache[index] = type;
  return in;
}

[[gnu::always_inline]] inline Cursor WireReader::ReadType(
    Cursor in, const TypeData*& type) {
  // No simple type is cached, so the classes match only for one that is.
  if (end_ - in >= 3 && ByteAt(in + 1) == 0) {
    type = state_.type_cache[ByteAt(in + 2)];
    if (type != nullptr && type->type_class == static_cast<TypeClass>(*in))
      return in + 3;
  }
  return ReadOtherType(in, type);
}

// Gives an empty id for the null reference.
Cursor WireReader::ReadId(IdReceiveCache& cache, Cursor in,
                          std::string_view& id) {
  std::uint16_t index = 0;
  const Cursor start = in;
  if ((in = ReadText(in, id)) == nullptr ||
      (in = ReadIndex(in, index)) == nullptr) {
    return nullptr;
  }
  if (&cache == &state_.oid_cache && !IsAscii(id)) {
    return Fail(start, Cat("the object id ", Quote(id), " is not ASCII"));
  }
  if (index == kNotCached) return in;
  if (index >= cache.size()) cache.resize(index + 1);
  if (!id.empty()) cache[index] = id;
  id = cache[index];
  return id.empty() ? EmptyCacheEntry(in - 2, index) : in;
}

Cursor WireReader::ReadObject(const TypeData& type, Cursor in,
                              std::byte* slot) {
  std::string_view oid;
  in = ReadId(state_.oid_cache, in, oid);
  if (in == nullptr || !StoreString(walk_, oid, slot, kRoot)) return nullptr;
  if (state_.references != nullptr && !oid.empty()) {
    state_.references->push_back({HandleOf(type), LoadText(slot)});
  }
  return in;
}

template <typename Word>
[[gnu::always_inline]] inline Cursor WireReader::ReadNumber(
    const TypeData& type, Cursor in, std::byte* slot) {
  if (static_cast<std::size_t>(end_ - in) < sizeof(Word)) [[unlikely]] {
    return Truncated(in, type.name);
  }
  CopyReordered<Word>(slot, in);
  return in + sizeof(Word);
}

[[gnu::always_inline]] inline Cursor WireReader::ReadStruct(
    const TypeData& type, Cursor in, std::byte* slot, std::size_t depth) {
  if (!walk_.EnterAt(depth)) return nullptr;
  const std::ptrdiff_t size = type.size;
  if (type.number_width == 0 || end_ - in < size)
    return ReadMembers(type, in, slot, depth);
  CopyNumbers(slot, in, size, type.number_width);
  return in + size;
}

// For any type but `any`.
[[gnu::always_inline]] inline Cursor WireReader::ReadAs(TypeClass type_class,
                                                        const TypeData& type,
                                                        Cursor in,
                                                        std::byte* slot,
                                                        std::size_t depth) {
  switch (type_class) {
    case TypeClass::kBoolean:
      if (in != end_ && ByteAt(in) > 1) [[unlikely]]
        return BadBoolean(in);
      [[fallthrough]];
    case TypeClass::kByte:
      return ReadNumber<std::uint8_t>(type, in, slot);
    case TypeClass::kChar:
    case TypeClass::kShort:
    case TypeClass::kUnsignedShort:
      return ReadNumber<std::uint16_t>(type, in, slot);
    case TypeClass::kLong:
    case TypeClass::kUnsignedLong:
    case TypeClass::kFloat:
      return ReadNumber<std::uint32_t>(type, in, slot);
    case TypeClass::kHyper:
    case TypeClass::kUnsignedHyper:
    case TypeClass::kDouble:
      return ReadNumber<std::uint64_t>(type, in, slot);
    case TypeClass::kEnum: {
      const Cursor next = ReadNumber<std::uint32_t>(type, in, slot);
      return next == nullptr || HasEnumValue(type, Load<std::int32_t>(slot))
                 ? next
                 : BadEnum(in, type);
    }
    case TypeClass::kString:
      return ReadString(in, slot);
    case TypeClass::kType:
      return ReadOtherType(in, *reinterpret_cast<const TypeData**>(slot));
    case TypeClass::kSequence:
      return ReadSequence(*type.element, in, slot, depth);
    case TypeClass::kStruct:
    case TypeClass::kException:
      return ReadStruct(type, in, slot, depth);
    case TypeClass::kInterface:
      return ReadObject(type, in, slot);
    default:
      return in;
  }
}

[[gnu::noinline]] Cursor WireReader::ReadOtherAny(Cursor in, Value& value,
                                                  std::size_t depth) {
  const TypeData* held = nullptr;
  const Cursor contents = ReadType(in, held);
  if (contents == nullptr) return nullptr;
  if (held->type_class == TypeClass::kAny)
    return Fail(in, "an any cannot hold an any");
  if (held->undefined && held->type_class != TypeClass::kInterface) [[unlikely]]
    return ValueOfUndefined(in, *held);
  std::byte* slot = walk_.NewValue(*held, value, kRoot);
  if (slot == nullptr) return nullptr;
  return HasMembers(held->type_class) ? ReadStruct(*held, contents, slot, depth)
                                      : Read(*held, contents, slot, depth);
}

[[gnu::always_inline]] inline Cursor WireReader::ReadAny(Cursor in,
                                                         Value& value,
                                                         std::size_t depth) {
  if (in == end_ || static_cast<TypeClass>(*in) >= TypeClass::kType) {
    return ReadOtherAny(in, value, depth);
  }
  const auto read = [&](TypeClass type_class) __attribute__((always_inline)) {
    const TypeData& held = SimpleType(type_class);
    return ReadAs(type_class, held, in + 1, ValueAccess::Retype(value, held),
                  depth);
  };
  // The commonest classes come first, each with its type as a constant.
  const auto type_class = static_cast<TypeClass>(*in);
  if (type_class == TypeClass::kString) return read(TypeClass::kString);
  if (type_class == TypeClass::kDouble) return read(TypeClass::kDouble);
  if (type_class == TypeClass::kLong) return read(TypeClass::kLong);
  if (type_class == TypeClass::kBoolean) return read(TypeClass::kBoolean);
  const TypeData& held = SimpleType(type_class);
  return Read(held, in + 1, ValueAccess::Retype(value, held), depth);
}

[[gnu::noinline]] Cursor WireReader::Read(const TypeData& type, Cursor in,
                                          std::byte* slot, std::size_t depth) {
  if (type.type_class == TypeClass::kAny)
    return ReadAny(in, AnyAt(slot), depth);
  return ReadAs(type.type_class, type, in, slot, depth);
}

[[gnu::noinline]] Cursor WireReader::ReadMembers(const TypeData& type,
                                                 Cursor in, std::byte* slot,
                                                 std::size_t depth) {
  const std::span<const MemberSlot> members = type.slots;
  for (const MemberSlot& member : members) {
    std::byte* to = slot + member.offset;
    in = member.type_class == TypeClass::kAny
             ? ReadAny(in, AnyAt(to), depth + 1)
             : ReadAs(member.type_class, *member.type, in, to, depth + 1);
    if (in == nullptr) [[unlikely]]
      return walk_.Beneath(type.members[&member - members.data()].name);
  }
  return in;
}

[[gnu::noinline]] Cursor WireReader::ReadOptions(const TypeData& option,
                                                 Cursor in, Elements options,
                                                 std::size_t depth) {
  const TypeData& states = *option.slots[kOptionState].type;
  std::byte* const end = options.slots + options.count * kOptionSize;
  for (std::byte* at = options.slots; at != end; at += kOptionSize) {
    const auto fail = [&](OptionMember member) __attribute__((always_inline)) {
      return BeneathOption(walk_, option, at - options.slots, member);
    };
    if ((in = ReadString(in, at + OptionSlots::kName)) == nullptr) [[unlikely]]
      return fail(kOptionName);
    if ((in = ReadNumber<std::uint32_t>(SimpleType(TypeClass::kLong), in,
                                        at + OptionSlots::kHandle)) == nullptr)
        [[unlikely]]
      return fail(kOptionHandle);
    if ((in = ReadAny(in, AnyAt(at + OptionSlots::kValue), depth + 1)) ==
        nullptr) [[unlikely]]
      return fail(kOptionValue);
    if ((in = ReadAs(TypeClass::kEnum, states, in, at + OptionSlots::kState,
                     depth + 1)) == nullptr) [[unlikely]]
      return fail(kOptionState);
  }
  return in;
}

[[gnu::noinline]] Cursor WireReader::ReadStrings(Cursor in, std::byte* slots,
                                                 std::size_t count) {
  const auto peek = [&in, end = end_](std::size_t /*index*/) {
    const bool is_whole =
        in != end && ByteAt(in) < static_cast<std::size_t>(end - in);
    return is_whole ? std::string_view(reinterpret_cast<const char*>(in + 1),
                                       ByteAt(in))
                    : std::string_view();
  };
  const auto take = [&in, slots](std::size_t index, std::size_t size) {
    in += 1 + size;
    return slots + index * sizeof(void*);
  };
  for (std::size_t i = 0;
       (i = CopyTextRun<char>(walk_, i, count, peek, take)) < count; ++i) {
    in = ReadString(in, slots + i * sizeof(void*));
    if (in == nullptr) [[unlikely]]
      return walk_.Beneath(i);
  }
  return in;
}

[[gnu::noinline]] Cursor WireReader::ReadSequence(const TypeData& element,
                                                  Cursor in, std::byte* slot,
                                                  std::size_t depth) {
  std::size_t count = 0;
  if ((in = ReadLength(in, element.min_wire_size, count)) == nullptr)
    return nullptr;
  std::byte* const slots =
      walk_.NewSequence(element, count, slot, {.depth = depth});
  if (slots == nullptr) return nullptr;
  if (count == 0) return in;

  const bool good_booleans = element.type_class == TypeClass::kBoolean &&
                             std::all_of(in, in + count, [](std::byte b) {
                               return b <= std::byte{1};
                             });
  if (element.number_width != 0 || good_booleans) {
    CopyNumbers(slots, in, count * element.size,
                std::max<std::size_t>(element.number_width, 1));
    return in + count * element.size;
  }
  // A loop of its own for each common kind of element.
  const auto each = [&](auto read) __attribute__((always_inline))->Cursor {
    const std::size_t size = element.size;
    const std::size_t total = count;
    for (std::size_t i = 0; i < total; ++i) {
      in = read(slots + i * size);
      if (in == nullptr) [[unlikely]]
        return walk_.Beneath(i);
    }
    return in;
  };
  switch (element.type_class) {
    case TypeClass::kString:
      return ReadStrings(in, slots, count);
    case TypeClass::kAny:
      return each([&](std::byte * item) __attribute__((always_inline)) {
        return ReadAny(in, AnyAt(item), depth + 1);
      });
    case TypeClass::kStruct:
      if (!walk_.EnterAt(depth + 1)) return walk_.Beneath(std::size_t{0});
      if (HasOptionShape(element))
        return ReadOptions(element, in, {slots, count}, depth + 1);
      return each([&](std::byte* item) {
        return ReadMembers(element, in, item, depth + 1);
      });
    default:
      return each(
          [&](std::byte* item) { return Read(element, in, item, depth + 1); });
  }
}

std::size_t WireReader::GetLength(std::size_t unit_size) {
  std::size_t length = 0;
  if (ok()) at_ = ReadLength(at_, unit_size, length);
  return ok() ? length : 0;
}

const TypeData& WireReader::GetType() {
  if (!ok()) return SimpleType(TypeClass::kVoid);
  const std::size_t begin = offset();
  const TypeData* type = nullptr;
  if ((at_ = ReadType(at_, type)) == nullptr)
    return SimpleType(TypeClass::kVoid);
  if (!IsSimple(type->type_class) && state_.on_mention)
    state_.on_mention({kTypeCache, begin, offset(), type, ""});
  return *type;
}

std::string_view WireReader::GetId(CacheKind kind, IdReceiveCache& cache) {
  if (!ok()) return "";
  const std::size_t begin = offset();
  std::string_view id;
  if ((at_ = ReadId(cache, at_, id)) == nullptr) return "";
  if (!id.empty() && state_.on_mention)
    state_.on_mention({kind, begin, offset(), nullptr, id});
  return id;
}

std::string_view WireReader::GetOid() {
  return GetId(kOidCache, state_.oid_cache);
}

std::string_view WireReader::GetThread() {
  return GetId(kThreadCache, state_.thread_cache);
}

Value WireReader::GetValue(const TypeData& type) {
  if (!ok()) return {};
  Value value;
  std::byte* slot = CanTravel(walk_, state_.registry, type)
                        ? walk_.NewValue(type, value, kRoot)
                        : nullptr;
  at_ = slot == nullptr ? nullptr : Read(type, at_, slot, 0);
  return ok() ? value : Value();
}

Call WireReader::GetCall(const Method& method, Phase phase) {
  const auto get = [&](Type type, std::string_view name) {
    if (!ok()) return Value();
    const Value value = GetValue(DataOf(type));
    if (!ok()) walk_.Beneath(name);
    return value;
  };
  Call call = {method, phase};
  if (phase == Phase::kException) {
    call.result = get(Type::Simple(TypeClass::kAny), kThrownStep);
    Walk check(walk_.limits());
    if (!ok() ||
        CheckThrown(check, method, TypeOf(call.result), CallStep(kThrownStep)))
      return call;
    std::vector<Diagnostic> undeclared = check.TakeDiagnostics();
    if (state_.takes_undeclared &&
        call.result.type().type_class() == TypeClass::kException) {
      undeclared.front().severity = Severity::kWarning;
    } else {
      at_ = nullptr;
    }
    walk_.Adopt(std::move(undeclared));
    return call;
  }
  if (phase == Phase::kReply)
    call.result = get(method.return_type(), kReturnStep);
  const std::span<const Parameter> parameters = method.parameters();
  const auto arguments = NewArray<Value>(walk_.arena(), parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!Travels(parameters[i].direction, phase)) continue;
    arguments[i] = get(parameters[i].type, parameters[i].name);
  }
  call.arguments = arguments;
  return call;
}

}  // namespace unomap::urp_internal
