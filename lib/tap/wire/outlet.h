#ifndef UNOMAP_LIB_TAP_WIRE_OUTLET_H_
#define UNOMAP_LIB_TAP_WIRE_OUTLET_H_

#include <array>
#include <optional>
#include <string>

#include "lib/tap/wire/byte_queue.h"
#include "lib/tap/wire/inlet.h"

namespace unomap::tap_internal {

// What goes to one peer. A message keeps its bytes, unless that peer's caches
// differ from its sender's because the tap has added, dropped or delayed other
// messages. Then just what the peer lacks is spelt out.
class Outlet {
 public:
  explicit Outlet(const Registry& registry);

  // Adds to the open block, or opens one.
  void Forward(const WireMessage& message);
  void EndBlock();
  // A message of the tap's own, in a block of its own. It takes no cache entry.
  // False, with nothing written, if it cannot travel.
  bool Inject(const Header& header, bool contexts_travel, const Call& call);
  // Bytes that start at a block's start, or go on from the last such.
  void PassRaw(urp::Bytes bytes);

  // Whether the peer could take that sender's raw bytes to mean something else.
  // An entry that it merely lacks makes it hang up, if that is ever used.
  bool CouldMisread(const Inlet& sender) const;

  // These two need no block to be open.
  urp::Bytes pending() const { return output_.bytes(); }
  void Consume(std::size_t size);

 private:
  void AddToBlock(std::uint32_t count);
  // Returns how many of the message's bytes it has dealt with.
  std::size_t MendHeader(const WireMessage& message);
  bool IsCached(const CacheUse& use) const;
  void SpellOut(const CacheUse& use);
  void Cache(const CacheUse& use);
  void AppendScratch();

  const TypeData& context_type_;
  SendState sending_;
  urp::Buffer scratch_;
  ByteQueue output_;
  // Where the open block starts among the pending bytes.
  std::optional<std::size_t> block_start_;
  std::uint32_t block_count_ = 0;

  // What the peer remembers.
  LastHeader last_;
  std::array<const TypeData*, kCacheSize> types_ = {};
  std::array<std::string, kCacheSize> oids_;
  std::array<std::string, kCacheSize> threads_;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WIRE_OUTLET_H_
