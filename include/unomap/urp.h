#ifndef UNOMAP_URP_H_
#define UNOMAP_URP_H_

// Values in the UNO Remote Protocol 1.0. unomap/urp_session.h has messages.
// Once buffers, arenas and caches have grown, nothing here allocates.

#include <cstddef>
#include <memory>
#include <span>

#include "unomap/arena.h"
#include "unomap/builder.h"
#include "unomap/call.h"
#include "unomap/diagnostic.h"
#include "unomap/limits.h"
#include "unomap/registry.h"
#include "unomap/value.h"

namespace unomap {

namespace urp_internal {
class WireWriter;
class EncoderState;
struct ReceiveState;
}  // namespace urp_internal

namespace urp {

using Bytes = std::span<const std::byte>;

// A queue of bytes that keeps its memory.
class Buffer {
 public:
  Buffer() = default;
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer();

  // Valid until the buffer next grows.
  Bytes bytes() const { return {data_ + begin_, end_ - begin_}; }
  bool empty() const { return begin_ == end_; }

  // `more` must lie outside this buffer.
  void Append(Bytes more);
  // Drops the first `size` bytes, or all if there are fewer.
  void Consume(std::size_t size);
  void Clear() { begin_ = end_ = 0; }

 private:
  friend class urp_internal::EncoderState;
  friend class urp_internal::WireWriter;

  // Makes room for `size` bytes after the last.
  void Reserve(std::size_t size) {
    if (capacity_ - end_ < size) Grow(size);
  }
  void Grow(std::size_t size);
  void Swap(Buffer& other);

  std::byte* data_ = nullptr;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::size_t capacity_ = 0;
};

// The sending half of a connection, with its caches of types and object ids.
// One Decoder must read all that it writes, in order. Not thread-safe.
class Encoder {
 public:
  explicit Encoder(Registry registry, const Limits& limits = {});
  Encoder(Encoder&&) noexcept;
  Encoder& operator=(Encoder&&) noexcept;
  ~Encoder();

  // Appends to `out`. After an error, `out` and the caches are as they were.
  // Beyond a value that is no `type`, it refuses what the office would drop the
  // connection for: a sequence of exceptions.
  Checked<> Encode(Type type, const Value& value, Buffer& out);
  // A call's body, without a header or a current context.
  Checked<> Encode(const Call& call, Buffer& out);

 private:
  friend class WireBuilder;

  std::unique_ptr<urp_internal::EncoderState> state_;
};

// A Builder that ends in the bytes that `encoder` would write for the value,
// and makes no Value on the way. If the encoder is used or destroyed before
// Finish, that is an error. So is a later WireBuilder on it.
class WireBuilder final : public Builder {
 public:
  WireBuilder(Type type, Encoder& encoder);

  // As Encoder::Encode. Without it, nothing is written.
  Checked<> Finish(Buffer& out);
};

// The receiving half. It takes any bytes, and stops at the first fault: that is
// `bad-wire` with the offset and the path, or `limit-exceeded`. The caches may
// then be out of step with the sender's. Not thread-safe.
class Decoder {
 public:
  explicit Decoder(Registry registry, const Limits& limits = {});
  Decoder(Decoder&&) noexcept;
  Decoder& operator=(Decoder&&) noexcept;
  ~Decoder();

  // `bytes` hold exactly one value. The result does not point into them.
  Checked<Value> Decode(Type type, Bytes bytes, Arena& arena);
  Checked<Call> Decode(const Method& method, Phase phase, Bytes bytes,
                       Arena& arena);
  // Likewise, but more may follow. On success `bytes` become the rest.
  Checked<Value> DecodePrefix(Type type, Bytes& bytes, Arena& arena);

 private:
  std::unique_ptr<urp_internal::ReceiveState> state_;
};

}  // namespace urp
}  // namespace unomap

#endif  // UNOMAP_URP_H_
