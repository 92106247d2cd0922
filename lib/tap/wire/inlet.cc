#include "lib/tap/wire/inlet.h"

#include "lib/text/format.h"

namespace unomap::tap_internal {
namespace {

// A list that a large message has made longer is not kept for the next.
constexpr std::size_t kLongestKeptList = 4096;
constexpr std::size_t kMostUnknownTypes = 256;

template <typename T>
void Empty(std::vector<T>& list) {
  if (list.capacity() > kLongestKeptList) list = std::vector<T>();
  list.clear();
}

template <typename Word>
Word WordAt(urp::Bytes bytes, std::size_t offset) {
  return Reordered(Load<Word>(bytes.data() + offset));
}

// The size of the first anys that hold a number or a short string, as cells do.
// It takes them off `count`, but for the last.
std::size_t SizeOfPlainAnys(urp::Bytes bytes, std::size_t& count) {
  // No such any is longer.
  constexpr std::size_t kLongest = 1 + kLongLength;
  std::size_t at = 0;
  for (; count > 1 && at + kLongest <= bytes.size(); --count) {
    const auto held = static_cast<TypeClass>(bytes[at]);
    const auto length = static_cast<std::uint8_t>(bytes[at + 1]);
    if (held < TypeClass::kString) {
      at += 1 + SimpleType(held).min_wire_size;
    } else if (held == TypeClass::kString && length != kLongLength) {
      at += 2 + length;
    } else {
      break;
    }
  }
  return at;
}

}  // namespace

const TypeData& ContextType(const Registry& registry) {
  return DataOf(registry.FindType("com.sun.star.uno.XCurrentContext")
                    .value_or(registry.x_interface()));
}

Inlet::Inlet(const Registry& registry, const Limits& limits)
    : context_type_(ContextType(registry)),
      skimming_(registry, limits),
      decoding_(registry, limits) {
  skimming_.takes_unknown = true;
  skimming_.on_mention = [this](const Mention& mention) { Note(mention); };
  decoding_.takes_unknown = true;
  decoding_.takes_undeclared = true;
  decoding_.oid_cache.resize(kCacheSize);
}

Inlet::Step Inlet::Next(FindRequest find_request, bool contexts_travel,
                        WireMessage& message) {
  message.bytes = {};
  message.count = 0;
  message.header_size = 0;
  Empty(message.uses);
  Empty(message.objects);
  Empty(levels_);
  if (is_between_blocks()) {
    if (const Step step = OpenBlock(); step != Step::kMessage) return step;
  }
  message_ = &message;
  message.bytes = input_.bytes().first(block_left_);
  WireReader reader(skimming_, message.bytes, unused_arena_);
  Read(reader, find_request, contexts_travel);
  if (messages_left_ == 1) reader.RequireEnd("block's last message");
  if (reader.ok()) {
    message.bytes = message.bytes.first(reader.offset());
    has_read_a_message_ = true;
  } else {
    Diagnostic fault = reader.walk().TakeDiagnostics().back();
    fault_ = std::move(fault.message);
    has_failed_lookup_ = fault.rule == Rule::kUnknownType;
  }
  message.count = reader.ok() ? 1 : messages_left_;
  messages_left_ -= message.count;
  block_left_ -= message.bytes.size();
  input_.Consume(message.bytes.size());
  return reader.ok() ? Step::kMessage : Step::kUnreadable;
}

Inlet::Step Inlet::OpenBlock() {
  input_.Shrink();
  const urp::Bytes bytes = input_.bytes();
  if (bytes.size() < kBlockHeader) return Step::kWait;
  const auto size = WordAt<std::uint32_t>(bytes, 0);
  const auto count = WordAt<std::uint32_t>(bytes, sizeof(size));
  if (size == 0 && count == 0) return Step::kUnreadable;
  // A peer that is known to speak URP may send as much as an office takes.
  const std::size_t most =
      has_read_a_message_ ? kMaxLength : skimming_.limits.max_block_bytes;
  if (count == 0 || count > size || size > most) {
    fault_ = Cat("a block claims ", Count(count, "message"), " in ",
                 Count(size, "byte"));
    return Step::kUnreadable;
  }
  if (bytes.size() - kBlockHeader < size) return Step::kWait;
  input_.Consume(kBlockHeader);
  block_left_ = size;
  messages_left_ = count;
  return Step::kMessage;
}

void Inlet::Read(WireReader& reader, FindRequest find_request,
                 bool contexts_travel) {
  WireMessage& message = *message_;
  listed_ = {};
  const Header header = ReadHeader(last_, reader);
  if (!reader.ok()) return;
  message.header_size = reader.offset();
  message.phase = header.phase;
  message.thread = header.thread;
  message.oid = header.oid;
  message.forces_reply = header.forces_reply;
  message.has_context = contexts_travel && MayHaveContext(header);
  const Method* method = header.phase == Phase::kRequest
                             ? &header.method
                             : find_request(header.thread);
  if (method == nullptr)
    return reader.Refuse(0, "a reply comes on a thread without a request");
  message.method = *method;

  // The header may be written anew, so the body relies on none of its uses.
  listed_ = {};
  if (message.has_context) Skim(reader, context_type_);
  if (header.phase == Phase::kException)
    return Skim(reader, SimpleType(TypeClass::kAny));
  if (header.phase == Phase::kReply)
    Skim(reader, DataOf(method->return_type()));
  for (const Parameter& each : method->parameters()) {
    if (Travels(each.direction, header.phase)) Skim(reader, DataOf(each.type));
  }
}

void Inlet::Skim(WireReader& reader, const TypeData& whole) {
  for (Enter(reader, whole); reader.ok() && !levels_.empty();) {
    Level& level = levels_.back();
    const TypeData& outer = *level.type;
    if (outer.element == &SimpleType(TypeClass::kAny))
      reader.Skip(SizeOfPlainAnys(reader.rest(), level.parts_left));
    const TypeData& part =
        outer.element != nullptr
            ? *outer.element
            : *outer.slots[outer.slots.size() - level.parts_left].type;
    if (--level.parts_left == 0) levels_.pop_back();
    Enter(reader, part);
  }
}

// Passes over a value that has no parts, or else adds its level.
void Inlet::Enter(WireReader& reader, const TypeData& declared) {
  const TypeData& type =
      declared.type_class == TypeClass::kAny ? reader.GetType() : declared;
  if (unknown_types_.size() > kMostUnknownTypes)
    reader.Refuse(0, "too many of its types are unknown");
  if (!reader.ok()) return;
  if (type.type_class == TypeClass::kInterface) {
    if (const std::string_view oid = reader.GetOid(); !oid.empty())
      message_->objects.push_back({HandleOf(type), std::string(oid)});
  } else if (type.undefined) {
    reader.Refuse(reader.offset(),
                  Cat("a value has the unknown type ", Excerpt(type.name)));
  } else if (type.type_class == TypeClass::kAny) {
    reader.Refuse(reader.offset(), "an any cannot hold an any");
  } else if (type.type_class == TypeClass::kString) {
    reader.Skip(reader.GetLength(1));
  } else if (type.type_class == TypeClass::kType) {
    reader.GetType();
  } else if (type.element != nullptr) {
    const std::size_t size = type.element->min_wire_size;
    const std::size_t count = reader.GetLength(size);
    if (IsPrimitive(type.element->type_class) ||
        type.element->number_width != 0 || count * size == 0) {
      reader.Skip(count * size);
    } else {
      levels_.push_back({&type, count});
    }
  } else if (!type.slots.empty()) {
    levels_.push_back({&type, type.slots.size()});
  } else {
    reader.Skip(type.min_wire_size);
  }
}

// A type is its class, its index and its name; an id is its text and its index.
void Inlet::Note(const Mention& mention) {
  constexpr std::size_t kSizeWithoutText = 3;
  const bool is_full = mention.end - mention.begin > kSizeWithoutText;
  const auto index = WordAt<std::uint16_t>(
      message_->bytes,
      mention.kind == kTypeCache ? mention.begin + 1 : mention.end - 2);
  if (mention.type != nullptr && mention.type->undefined)
    unknown_types_.insert(mention.type);
  if (index != kNotCached) {
    if (!is_full && listed_[mention.kind][index]) return;
    listed_[mention.kind][index] = true;
  }
  message_->uses.push_back({mention.kind, is_full, index, mention.begin,
                            mention.end, mention.type,
                            std::string(mention.id)});
}

urp::Bytes Inlet::TakeRest() {
  const urp::Bytes rest = input_.bytes();
  input_.Consume(rest.size());
  return rest;
}

Checked<Call> Inlet::Decode(const WireMessage& message, Arena& arena) {
  for (const CacheUse& use : message.uses) {
    if (use.is_full || use.begin < message.header_size) continue;
    if (use.kind == kTypeCache) decoding_.type_cache[use.index] = use.type;
    if (use.kind == kOidCache) decoding_.oid_cache[use.index] = use.id;
  }
  WireReader reader(decoding_, message.bytes.subspan(message.header_size),
                    arena);
  if (message.has_context) reader.GetOid();
  const Call call = reader.GetCall(message.method, message.phase);
  return reader.walk().Finish(call);
}

}  // namespace unomap::tap_internal
