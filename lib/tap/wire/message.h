#ifndef UNOMAP_LIB_TAP_WIRE_MESSAGE_H_
#define UNOMAP_LIB_TAP_WIRE_MESSAGE_H_

// A message as its sender wrote it, with what its bytes leave to the caches.
// It can so be passed on or decoded later, whatever comes in between.

#include <cstdint>
#include <string>
#include <vector>

#include "lib/urp/header.h"

namespace unomap::tap_internal {

enum Side : std::uint8_t { kClient, kOffice };
inline Side Other(Side side) { return side == kClient ? kOffice : kClient; }

// A type or an id among a message's bytes.
struct CacheUse {
  CacheKind kind;
  // Whether it is spelt out, and is not just the index.
  bool is_full;
  std::uint16_t index;
  std::size_t begin;
  std::size_t end;
  const TypeData* type;
  std::string id;
};

struct ObjectUse {
  Type type;
  std::string oid;
};

struct WireMessage {
  Header header() const { return {phase, thread, method, oid, forces_reply}; }
  // Makes `bytes` its own. It may then be moved, but not copied.
  void Keep() {
    kept.assign(bytes.begin(), bytes.end());
    bytes = kept;
  }

  Phase phase = Phase::kRequest;
  std::string thread;
  // A reply has its request's method, and no object.
  Method method;
  std::string oid;
  bool forces_reply = false;
  bool has_context = false;

  urp::Bytes bytes;
  // More than one only for bytes that cannot be read.
  std::uint32_t count = 1;
  // 0 if the header cannot be read.
  std::size_t header_size = 0;
  // In order. In the body, an index that was used before is not listed again.
  std::vector<CacheUse> uses;
  // One for each time that the body mentions an object.
  std::vector<ObjectUse> objects;
  std::vector<std::byte> kept;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WIRE_MESSAGE_H_
