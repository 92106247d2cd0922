#include "lib/urp/header.h"

#include "lib/text/format.h"
#include "lib/urp/negotiation.h"

namespace unomap::urp_internal {
namespace {

// The first byte of a short request.
constexpr std::uint8_t kFunctionId14 = 0x40;
constexpr std::uint8_t kShortIdMask = 0x3F;
// The first byte of any other message.
constexpr std::uint8_t kLongHeader = 0x80;
constexpr std::uint8_t kRequest = 0x40;
constexpr std::uint8_t kNewType = 0x20;
constexpr std::uint8_t kException = 0x20;
constexpr std::uint8_t kNewOid = 0x10;
constexpr std::uint8_t kNewThread = 0x08;
constexpr std::uint8_t kFunctionId16 = 0x04;
constexpr std::uint8_t kMoreFlags = 0x01;
// The second byte: "must reply" and "synchronous", which go together.
constexpr std::uint8_t kForcedReply = 0xC0;

std::uint8_t If(bool condition, std::uint8_t flag) {
  return condition ? flag : 0;
}

}  // namespace

bool NeedsReply(const Header& header) {
  const std::uint16_t id = header.method.function_id();
  return header.phase == Phase::kRequest &&
         (header.forces_reply || (id != kAcquireId && id != kReleaseId));
}

bool MayHaveContext(const Header& header) {
  return header.phase == Phase::kRequest &&
         header.method.function_id() != kReleaseId &&
         header.oid != kProtocolOid;
}

void LastHeader::Remember(const Header& header) {
  thread = header.thread;
  if (header.phase != Phase::kRequest) return;
  type = header.method.interface_type();
  oid = header.oid;
}

void WriteHeader(const Header& header, const LastHeader& last,
                 WireWriter& writer) {
  std::uint8_t flags = If(header.thread != last.thread, kNewThread);
  if (header.phase != Phase::kRequest) {
    writer.Put<std::uint8_t>(kLongHeader | flags |
                             If(header.phase == Phase::kException, kException));
    if (flags != 0) writer.PutThread(header.thread);
    return;
  }
  const Type type = header.method.interface_type();
  const std::uint16_t id = header.method.function_id();
  flags |= If(type != last.type, kNewType) |
           If(header.oid != last.oid, kNewOid) |
           If(header.forces_reply, kMoreFlags);
  if (flags == 0 && id <= kShortIdMask) return writer.Put<std::uint8_t>(id);
  if (flags == 0 && id >> 8 <= kShortIdMask) {
    return writer.Put<std::uint16_t>(kFunctionId14 << 8 | id);
  }
  writer.Put<std::uint8_t>(kLongHeader | kRequest | flags |
                           If(id > 0xFF, kFunctionId16));
  if (header.forces_reply) writer.Put(kForcedReply);
  if (id > 0xFF) writer.Put<std::uint8_t>(id >> 8);
  writer.Put<std::uint8_t>(id & 0xFF);
  if (flags & kNewType) writer.PutType(DataOf(type));
  if (flags & kNewOid) writer.PutOid(header.oid);
  if (flags & kNewThread) writer.PutThread(header.thread);
}

Header ReadHeader(LastHeader& last, WireReader& reader) {
  const std::size_t start = reader.offset();
  const auto next_byte = [&] { return reader.Get<std::uint8_t>("header"); };
  const std::uint8_t flags = next_byte();
  Header header;
  std::size_t id = 0;
  if (!(flags & kLongHeader)) {
    id = flags & kShortIdMask;
    if (flags & kFunctionId14) id = id << 8 | next_byte();
  } else if (flags & kRequest) {
    const std::uint8_t more =
        flags & kMoreFlags ? next_byte() & kForcedReply : 0;
    header.forces_reply = more == kForcedReply;
    if (more != 0 && !header.forces_reply) {
      reader.Refuse(start + 1, "the flags MUSTREPLY and SYNCHRONOUS differ");
    }
    id = next_byte();
    if (flags & kFunctionId16) id = id << 8 | next_byte();
    if (flags & kNewType) last.type = HandleOf(reader.GetType());
    if (flags & kNewOid) last.oid = reader.GetOid();
  } else {
    header.phase = flags & kException ? Phase::kException : Phase::kReply;
  }
  if (flags & kLongHeader && flags & kNewThread)
    last.thread = reader.GetThread();

  header.thread = last.thread;
  if (header.thread.empty()) reader.Refuse(start, "a message has no thread id");
  if (header.phase != Phase::kRequest) return header;
  header.oid = last.oid;
  if (header.oid.empty()) reader.Refuse(start, "a request has no object id");
  if (id < last.type.methods().size()) {
    header.method = last.type.methods()[id];
  } else {
    reader.Refuse(
        start,
        Cat(last.type.name(), " has no method with the function id ", id),
        "load the types of the sender's own version");
  }
  return header;
}

}  // namespace unomap::urp_internal
