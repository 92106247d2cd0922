#ifndef UNOMAP_LIB_TAP_WIRE_BYTE_QUEUE_H_
#define UNOMAP_LIB_TAP_WIRE_BYTE_QUEUE_H_

#include <algorithm>
#include <cstddef>
#include <memory>

#include "unomap/urp.h"

namespace unomap::tap_internal {

// Memory beyond this is given back as soon as a large message is through.
inline constexpr std::size_t kMostKeptMemory = std::size_t{8} << 20;

// A buffer that shrinks again.
class ByteQueue {
 public:
  // Valid until the next Append or Shrink.
  urp::Bytes bytes() const { return buffer_->bytes(); }
  void Append(urp::Bytes more) {
    buffer_->Append(more);
    peak_ = std::max(peak_, bytes().size());
  }
  void Consume(std::size_t size) { buffer_->Consume(size); }

  void Shrink() {
    if (peak_ <= kMostKeptMemory || bytes().size() > kMostKeptMemory / 8)
      return;
    auto smaller = std::make_unique<urp::Buffer>();
    smaller->Append(bytes());
    buffer_ = std::move(smaller);
    peak_ = 0;
  }

 private:
  std::unique_ptr<urp::Buffer> buffer_ = std::make_unique<urp::Buffer>();
  std::size_t peak_ = 0;
};

}  // namespace unomap::tap_internal

#endif  // UNOMAP_LIB_TAP_WIRE_BYTE_QUEUE_H_
