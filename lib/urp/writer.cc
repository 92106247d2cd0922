#include "lib/urp/writer.h"

#include <algorithm>
#include <cstring>

#include "lib/text/format.h"
#include "lib/text/short_text.h"
#include "lib/value/rules.h"
#include "lib/value/text_run.h"

namespace unomap::urp_internal {
namespace {

std::byte* WriteIndex(std::uint16_t index, std::byte* out) {
  Store(out, Reordered(index));
  return out + 2;
}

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

}  // namespace

WireWriter::WireWriter(SendState& state, urp::Buffer& buffer)
    : state_(state), buffer_(buffer), walk_(state.limits) {
  state.type_cache.Begin();
  state.oid_cache.Begin();
  state.thread_cache.Begin();
  at_ = Grow(start(), 0);
}

WireWriter::~WireWriter() {
  if (kept_) return;
  state_.type_cache.Undo();
  state_.oid_cache.Undo();
  state_.thread_cache.Undo();
}

std::byte* WireWriter::Grow(std::byte* out, std::size_t size) {
  const std::size_t used = out - start();
  const std::size_t most = state_.limits.max_bytes;
  if (used + size > most && !walk_.Spend(used + size, kRoot)) return nullptr;
  // For a moment the buffer counts what is written, so as to keep it.
  buffer_.end_ += used;
  try {
    buffer_.Reserve(size + kSlack);
  } catch (...) {
    buffer_.end_ -= used;
    throw;
  }
  buffer_.end_ -= used;
  limit_ = start() + std::min(buffer_.capacity_ - buffer_.end_ - kSlack, most);
  return start() + used;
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

[[gnu::always_inline]] inline std::byte* WireWriter::WriteAny(
    const Value& value, std::byte* out, std::size_t depth) {
  const TypeData& held = TypeOf(value);
  const TypeClass type_class = held.type_class;
  if (type_class < TypeClass::kType) [[likely]] {
    *out = static_cast<std::byte>(type_class);
    return WriteAs(type_class, held, ValueAccess::Payload(value), out + 1,
                   depth);
  }
  out = WriteHeldType(held, out);
  if (out == nullptr || (out = Room(out)) == nullptr) return nullptr;
  if (!HasMembers(type_class)) return Write(held, SlotOf(value), out, depth);
  return walk_.Visit(held.weight, kRoot)
             ? WriteStruct(held, SlotOf(value), out, depth)
             : nullptr;
}

[[gnu::noinline]] std::byte* WireWriter::Write(const TypeData& type,
                                               const std::byte* slot,
                                               std::byte* out,
                                               std::size_t depth) {
  if (type.type_class == TypeClass::kAny)
    return WriteAny(AnyAt(slot), out, depth);
  return WriteAs(type.type_class, type, slot, out, depth);
}

template <Shape kShape>
[[gnu::always_inline]] inline std::byte* WireWriter::WriteMembers(
    const TypeData& type, const std::byte* slot, std::byte* out,
    std::size_t depth) {
  EachMember<kShape>(
      type, [&](std::size_t index, TypeClass type_class,
                const MemberSlot& member) __attribute__((always_inline)) {
        const std::byte* from = slot + member.offset;
        if ((out = Room(out)) != nullptr) [[likely]] {
          out = type_class == TypeClass::kAny
                    ? WriteAny(AnyAt(from), out, depth + 1)
                    : WriteAs(type_class, *member.type, from, out, depth + 1);
        }
        if (out == nullptr) [[unlikely]]
          walk_.Beneath(type.members[index].name);
        return out != nullptr;
      });
  return out;
}

[[gnu::noinline]] std::byte* WireWriter::WriteStruct(const TypeData& type,
                                                     const std::byte* slot,
                                                     std::byte* out,
                                                     std::size_t depth) {
  if (!walk_.EnterAt(depth)) return nullptr;
  if (type.number_width == 0)
    return WriteMembers<Shape::kOther>(type, slot, out, depth);
  if ((out = Room(out, type.size)) == nullptr) return nullptr;
  CopyNumbers(out, slot, type.size, type.number_width);
  return out + type.size;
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
      if (HasOptionShape(element)) {
        return each([&](const std::byte* item) __attribute__((always_inline)) {
          return WriteMembers<Shape::kOption>(element, item, out, depth + 1);
        });
      }
      return each([&](const std::byte* item) __attribute__((always_inline)) {
        return WriteMembers<Shape::kOther>(element, item, out, depth + 1);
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
