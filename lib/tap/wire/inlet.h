#ifndef UNOMAP_LIB_TAP_WIRE_INLET_H_
#define UNOMAP_LIB_TAP_WIRE_INLET_H_

#include <array>
#include <bitset>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/functional/function_ref.h"
#include "lib/tap/wire/byte_queue.h"
#include "lib/tap/wire/message.h"

namespace unomap::tap_internal {

// Splits what one peer sends into messages. It builds no values, so neither a
// limit nor a wrong value makes it lose its place.
class Inlet {
 public:
  enum class Step { kWait, kMessage, kUnreadable };
  // The method that a reply on that thread answers, or null.
  using FindRequest = absl::FunctionRef<const Method*(std::string_view thread)>;

  Inlet(const Registry& registry, const Limits& limits);
  Inlet(const Inlet&) = delete;
  Inlet& operator=(const Inlet&) = delete;

  void Receive(urp::Bytes bytes) { input_.Append(bytes); }
  // The message's bytes are valid until the next Receive, or the next kWait.
  // After kUnreadable they are the rest of their block, if one has begun, and
  // Next must not be called again.
  Step Next(FindRequest find_request, bool contexts_travel,
            WireMessage& message);

  bool has_read_a_message() const { return has_read_a_message_; }
  bool is_between_blocks() const { return messages_left_ == 0; }
  // What the sender takes its receiver to remember.
  const ReceiveState& caches() const { return skimming_; }
  const LastHeader& last_header() const { return last_; }
  // Why it is unreadable. Empty for the block that ends a session.
  const std::string& fault() const { return fault_; }
  // Whether the fault lies with the source of types, and not with the bytes.
  bool has_failed_lookup() const { return has_failed_lookup_; }
  // What has been received and is in no message.
  urp::Bytes TakeRest();

  // The values of any inlet's message. The result does not point into it.
  Checked<Call> Decode(const WireMessage& message, Arena& arena);

 private:
  // A sequence or a struct that is being passed over.
  struct Level {
    const TypeData* type;
    std::size_t parts_left;
  };

  Step OpenBlock();
  void Read(WireReader& reader, FindRequest find_request, bool contexts_travel);
  void Skim(WireReader& reader, const TypeData& whole);
  void Enter(WireReader& reader, const TypeData& declared);
  void Note(const Mention& mention);

  const TypeData& context_type_;
  ReceiveState skimming_;
  // Its caches hold just what the message at hand needs.
  ReceiveState decoding_;
  LastHeader last_;
  ByteQueue input_;
  std::size_t block_left_ = 0;
  std::uint32_t messages_left_ = 0;
  bool has_read_a_message_ = false;
  std::string fault_;
  bool has_failed_lookup_ = false;
  // The registry keeps each for good, and all connections share it.
  absl::flat_hash_set<const TypeData*> unknown_types_;

  // For the message at hand.
  WireMessage* message_ = nullptr;
  std::array<std::bitset<kCacheSize>, kCacheKinds> listed_;
  std::vector<Level> levels_;
  Arena unused_arena_;
};

// com.sun.star.uno.XCurrentContext, or XInterface, which travels alike.
const TypeData& ContextType(const Registry& registry);

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WIRE_INLET_H_
