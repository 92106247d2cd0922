#include "lib/urp/writer.h"

#include <algorithm>
#include <cstring>

#include "lib/text/format.h"
#include "lib/text/short_text.h"
#include "lib/value/option_shape.h"
#include "lib/value/rules.h"
#include "lib/value/text_run.h"

namespace unomap::urp_internal {
namespace {

[[gnu::cold]] void ReportUndefined(Walk& walk, const TypeData& type) {
  walk.Error(Rule::kUnknownType, kRoot,
             Cat("only the name of ", type.name, " is known"),
             "load the file that defines it");
}

// An office sends such numbers, but drops the connection when it gets one.
[[gnu::cold]] std::byte* RefuseStray(Walk& walk, const TypeData& type,
                                     std::int32_t value) {
  walk.Error(Rule::kBadEnum, kRoot,
             Cat(type.name, " has no member with the value ", value),
             "send one of its members");
  return nullptr;
}

template <typename Word>
std::byte* WriteNumber(const std::byte* slot, std::byte* out) {
  CopyReordered<Word>(out, slot);
  return out + sizeof(Word);
}

// For a primitive of any size, without a branch. It spoils 8 bytes at `out`.
std::byte* WritePayload(const Value& value, std::byte* out) {
  const std::size_t size = TypeOf(value).size;
  auto bits = Load<std::uint64_t>(ValueAccess::Payload(value));
  if constexpr (std::endian::native == std::endian::little)
    bits = Reordered(bits << (64 - 8 * size));
  Store(out, bits);
  return out + size;
}

}  // namespace

WireWriter::WireWriter(SendState& state, urp::Buffer& buffer)
    : state_(state), buffer_(buffer), walk_(state.limits) {
  state.type_cache.Begin();
  state.oid_cache.Begin();
  state.thread_cache.Begin();
  buffer_.Reserve(kSlack);
  at_ = start();
  SetLimit();
}

WireWriter::~WireWriter() {
  if (kept_) return;
  state_.type_cache.Undo();
  state_.oid_cache.Undo();
  state_.thread_cache.Undo();
}

std::byte* WireWriter::Grow(std::byte* out, std::size_t size) {
  const std::size_t used = out - start();
  if (used + size > state_.limits.max_bytes && !walk_.Spend(used + size, kRoot))
    return nullptr;
  // For a moment the buffer counts what is written, so as to keep it.
  buffer_.end_ += used;
  try {
    buffer_.Reserve(size + kSlack);
  } catch (...) {
    buffer_.end_ -= used;
    throw;
  }
  buffer_.end_ -= used;
  SetLimit();
  return start() + used;
}

void WireWriter::SetLimit() {
  limit_ = start() + std::min(buffer_.capacity_ - buffer_.end_ - kSlack,
                              state_.limits.max_bytes);
}

std::span<std::byte> WireWriter::written() {
  if (at_ == nullptr || !walk_.ok()) return {};
  return {start(), at_};
}

Checked<> WireWriter::Finish() {
  const std::size_t size = written().size();
  kept_ = walk_.ok() && walk_.Spend(size, kRoot);
  if (kept_) buffer_.end_ += size;
  return walk_.Finish();
}

std::byte* WireWriter::WriteLongString(std::string_view text, std::byte* out) {
  out = Room(out, text.size());
  if (out == nullptr) return nullptr;
  out = WriteLength(text.size(), out);
  if (!text.empty()) std::memcpy(out, text.data(), text.size());
  return out + text.size();
}

[[gnu::always_inline]] inline std::byte* WireWriter::WriteString(
    std::string_view text, std::byte* out) {
  if (text.size() > kShortText) return WriteLongString(text, out);
  *out++ = static_cast<std::byte>(text.size());
  if (text.empty()) return out;
  CopyShortText(reinterpret_cast<char*>(out), text.data(), text.size());
  return out + text.size();
}

[[gnu::noinline]] std::byte* WireWriter::WriteNewType(const TypeData& type,
                                                      std::byte* out) {
  if (!CanTravel(walk_, state_.registry, type)) return nullptr;
  *out = static_cast<std::byte>(type.type_class) | std::byte{kNameFollows};
  out = WriteIndex(state_.fixed_indexes ? (*state_.fixed_indexes)[kTypeCache]
                                        : state_.type_cache.Add(&type),
                   out + 1);
  return WriteLongString(type.name, out);
}

[[gnu::always_inline]] inline std::byte* WireWriter::WriteType(
    const TypeData& type, std::byte* out) {
  *out = static_cast<std::byte>(type.type_class);
  if (IsSimple(type.type_class)) return out + 1;
  const std::uint16_t index = state_.type_cache.Find(&type);
  return index == kNotCached ? WriteNewType(type, out)
                             : WriteIndex(index, out + 1);
}

std::byte* WireWriter::WriteId(IdSendCache& cache, std::string_view id,
                               std::byte* out) {
  std::uint16_t index = id.empty() ? kNotCached : cache.Find(id);
  const bool is_new = index == kNotCached && !id.empty();
  const CacheKind kind = &cache == &state_.oid_cache ? kOidCache : kThreadCache;
  if (is_new)
    index =
        state_.fixed_indexes ? (*state_.fixed_indexes)[kind] : cache.Add(id);
  out = WriteLongString(is_new ? id : "", out);
  return out == nullptr ? nullptr : WriteIndex(index, out);
}

std::byte* WireWriter::WriteObject(const TypeData& type, std::string_view oid,
                                   std::byte* out) {
  if (state_.references != nullptr && !oid.empty()) {
    state_.references->push_back({HandleOf(type), oid});
  }
  return WriteId(state_.oid_cache, oid, out);
}

[[gnu::always_inline]] inline std::byte* WireWriter::WriteStruct(
    const TypeData& type, const std::byte* slot, std::byte* out,
    std::size_t depth) {
  if (!walk_.EnterAt(depth)) return nullptr;
  if (type.number_width == 0) return WriteMembers(type, slot, out, depth);
  const std::size_t size = type.size;
  if ((out = Room(out, size)) == nullptr) return nullptr;
  CopyNumbers(out, slot, size, type.number_width);
  return out + size;
}

// For any type but `any`, with the slack at hand.
[[gnu::always_inline]] inline std::byte* WireWriter::WriteAs(
    TypeClass type_class, const TypeData& type, const std::byte* slot,
    std::byte* out, std::size_t depth) {
  switch (type_class) {
    case TypeClass::kBoolean:
    case TypeClass::kByte:
      return WriteNumber<std::uint8_t>(slot, out);
    case TypeClass::kChar:
    case TypeClass::kShort:
    case TypeClass::kUnsignedShort:
      return WriteNumber<std::uint16_t>(slot, out);
    case TypeClass::kLong:
    case TypeClass::kUnsignedLong:
    case TypeClass::kFloat:
      return WriteNumber<std::uint32_t>(slot, out);
    case TypeClass::kEnum:
      if (!HasEnumValue(type, Load<std::int32_t>(slot))) [[unlikely]]
        return RefuseStray(walk_, type, Load<std::int32_t>(slot));
      return WriteNumber<std::uint32_t>(slot, out);
    case TypeClass::kHyper:
    case TypeClass::kUnsignedHyper:
    case TypeClass::kDouble:
      return WriteNumber<std::uint64_t>(slot, out);
    case TypeClass::kString:
      return WriteString(LoadText(slot), out);
    case TypeClass::kType:
      return WriteType(*Load<const TypeData*>(slot), out);
    case TypeClass::kSequence:
      return WriteSequence(*type.element, slot, out, depth);
    case TypeClass::kStruct:
    case TypeClass::kException:
      return WriteStruct(type, slot, out, depth);
    case TypeClass::kInterface:
      return WriteObject(type, LoadText(slot), out);
    default:
      return out;
  }
}

std::byte* WireWriter::WriteHeldType(const TypeData& held, std::byte* out) {
  if (held.undefined && held.type_class != TypeClass::kInterface) [[unlikely]] {
    ReportUndefined(walk_, held);
    return nullptr;
  }
  return WriteType(held, out);
}

[[gnu::noinline]] std::byte* WireWriter::WriteOtherAny(const Value& value,
                                                       std::byte* out,
                                                       std::size_t depth) {
  const TypeData& held = TypeOf(value);
  if (HasMembers(held.type_class) && !held.undefined) [[likely]] {
    out = WriteType(held, out);
    return out != nullptr && walk_.Visit(held.weight, kRoot)
               ? WriteStruct(held, SlotOf(value), out, depth)
               : nullptr;
  }
  out = WriteHeldType(held, out);
  if (out == nullptr || (out = Room(out)) == nullptr) return nullptr;
  return Write(held, SlotOf(value), out, depth);
}

[[gnu::always_inline]] inline std::byte* WireWriter::WriteAny(
    const Value& value, std::byte* out, std::size_t depth) {
  const TypeClass type_class = TypeOf(value).type_class;
  if (IsPrimitive(type_class)) {
    std::byte* end = WritePayload(value, out + 1);
    *out = static_cast<std::byte>(type_class);
    return end;
  }
  if (type_class != TypeClass::kString) return WriteOtherAny(value, out, depth);
  *out = static_cast<std::byte>(type_class);
  return WriteString(LoadText(ValueAccess::Payload(value)), out + 1);
}

[[gnu::noinline]] std::byte* WireWriter::Write(const TypeData& type,
                                               const std::byte* slot,
                                               std::byte* out,
                                               std::size_t depth) {
  if (type.type_class == TypeClass::kAny)
    return WriteAny(AnyAt(slot), out, depth);
  return WriteAs(type.type_class, type, slot, out, depth);
}

[[gnu::noinline]] std::byte* WireWriter::WriteMembers(const TypeData& type,
                                                      const std::byte* slot,
                                                      std::byte* out,
                                                      std::size_t depth) {
  const std::span<const MemberSlot> members = type.slots;
  for (const MemberSlot& member : members) {
    const std::byte* from = slot + member.offset;
    if ((out = Room(out)) != nullptr) [[likely]] {
      out =
          member.type_class == TypeClass::kAny
              ? WriteAny(AnyAt(from), out, depth + 1)
              : WriteAs(member.type_class, *member.type, from, out, depth + 1);
    }
    if (out == nullptr) [[unlikely]]
      return walk_.Beneath(type.members[&member - members.data()].name);
  }
  return out;
}

[[gnu::noinline]] std::byte* WireWriter::WriteOptions(const TypeData& option,
                                                      Elements options,
                                                      std::byte* out,
                                                      std::size_t depth) {
  const TypeData& states = *option.slots[kOptionState].type;
  const std::byte* const end = options.slots + options.count * kOptionSize;
  for (const std::byte* at = options.slots; at != end; at += kOptionSize) {
    const auto fail = [&](OptionMember member) __attribute__((always_inline)) {
      return BeneathOption(walk_, option, at - options.slots, member);
    };
    if ((out = Room(out)) == nullptr ||
        (out = WriteString(LoadText(at + OptionSlots::kName), out)) == nullptr)
        [[unlikely]]
      return fail(kOptionName);
    out = WriteNumber<std::uint32_t>(at + OptionSlots::kHandle, out);
    if ((out = WriteAny(AnyAt(at + OptionSlots::kValue), out, depth + 1)) ==
        nullptr) [[unlikely]]
      return fail(kOptionValue);
    if ((out = Room(out)) == nullptr ||
        (out = WriteAs(TypeClass::kEnum, states, at + OptionSlots::kState, out,
                       depth + 1)) == nullptr) [[unlikely]]
      return fail(kOptionState);
  }
  return out;
}

std::byte* WireWriter::WritePacked(const TypeData& element,
                                   const std::byte* slots, std::size_t count,
                                   std::byte* out) {
  const std::size_t size = count * element.size;
  if ((out = Room(out, size)) == nullptr) return nullptr;
  CopyNumbers(out, slots, size, std::max<std::size_t>(element.number_width, 1));
  return out + size;
}

[[gnu::noinline]] std::byte* WireWriter::WriteSequence(const TypeData& element,
                                                       const std::byte* slot,
                                                       std::byte* out,
                                                       std::size_t depth) {
  const Elements elements = LoadElements(slot);
  if (!walk_.EnterSequence(element, elements.count, {.depth = depth}))
    return nullptr;
  out = WriteLength(elements.count, out);
  if (elements.count == 0) return out;

  if (element.number_width != 0 || element.type_class == TypeClass::kBoolean)
    return WritePacked(element, elements.slots, elements.count, out);
  // A loop of its own for each common kind of element.
  const auto each = [&](auto write) __attribute__((always_inline))->std::byte* {
    const std::size_t size = element.size;
    for (std::size_t i = 0; i < elements.count; ++i) {
      if ((out = Room(out)) != nullptr) [[likely]]
        out = write(elements.slots + i * size);
      if (out == nullptr) [[unlikely]]
        return walk_.Beneath(i);
    }
    return out;
  };
  switch (element.type_class) {
    case TypeClass::kString:
      return each([&](const std::byte* item) __attribute__((always_inline)) {
        PrefetchAhead(Load<const void*>(item));
        PrefetchAhead(out);
        return WriteString(LoadText(item), out);
      });
    case TypeClass::kAny:
      return each([&](const std::byte* item) __attribute__((always_inline)) {
        return WriteAny(AnyAt(item), out, depth + 1);
      });
    case TypeClass::kStruct:
      if (!walk_.EnterAt(depth + 1)) return walk_.Beneath(std::size_t{0});
      if (HasOptionShape(element))
        return WriteOptions(element, elements, out, depth + 1);
      return each([&](const std::byte* item) {
        return WriteMembers(element, item, out, depth + 1);
      });
    default:
      return each([&](const std::byte* item) {
        return Write(element, item, out, depth + 1);
      });
  }
}

std::byte* WireWriter::WriteWhole(const TypeData& type, const Value& value,
                                  std::byte* out) {
  if (!CanTravel(walk_, state_.registry, type) || (out = Room(out)) == nullptr)
    return nullptr;
  return Write(type, SlotOf(type, value), out, 0);
}

void WireWriter::PutType(const TypeData& type) {
  if (at_ != nullptr) at_ = Room(at_);
  if (at_ != nullptr) at_ = WriteType(type, at_);
}

void WireWriter::PutOid(std::string_view oid) {
  if (at_ != nullptr) at_ = WriteId(state_.oid_cache, oid, at_);
}

void WireWriter::PutThread(std::string_view thread) {
  if (at_ != nullptr) at_ = WriteId(state_.thread_cache, thread, at_);
}

void WireWriter::PutObject(const TypeData& type, std::string_view oid) {
  if (at_ != nullptr) at_ = WriteObject(type, oid, at_);
}

void WireWriter::PutValue(const TypeData& type, const Value& value) {
  if (at_ != nullptr && Conforms(walk_, type, value, kRoot)) {
    at_ = WriteWhole(type, value, at_);
  }
}

void WireWriter::PutCall(const Call& call) {
  ForEachSent(walk_, call,
              [&](const TypeData& type, const Value& value, const Path& path,
                  std::optional<std::size_t> /*index*/) {
                if (at_ == nullptr) return;
                at_ = WriteWhole(type, value, at_);
                if (at_ == nullptr) walk_.Beneath(*path.name);
              });
}

}  // namespace unomap::urp_internal
