#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

#include "unomap/urp.h"

namespace unomap::urp {

Buffer::~Buffer() { std::free(data_); }

void Buffer::Append(Bytes more) {
  if (more.empty()) return;
  Reserve(more.size());
  std::memcpy(data_ + end_, more.data(), more.size());
  end_ += more.size();
}

void Buffer::Consume(std::size_t size) {
  begin_ += std::min(size, end_ - begin_);
  if (empty()) Clear();
}

void Buffer::Swap(Buffer& other) {
  std::swap(data_, other.data_);
  std::swap(begin_, other.begin_);
  std::swap(end_, other.end_);
  std::swap(capacity_, other.capacity_);
}

void Buffer::Grow(std::size_t size) {
  const std::size_t kept = end_ - begin_;
  // Moving no more than was consumed keeps the cost linear.
  if (begin_ >= kept && begin_ > 0) {
    std::memcpy(data_, data_ + begin_, kept);
    begin_ = 0;
    end_ = kept;
    if (capacity_ - end_ >= size) return;
  }
  const std::size_t capacity =
      std::max({end_ + size, capacity_ + capacity_ / 2, std::size_t{1024}});
  void* grown = std::realloc(data_, capacity);
  if (grown == nullptr) throw std::bad_alloc();
  data_ = static_cast<std::byte*>(grown);
  capacity_ = capacity;
}

}  // namespace unomap::urp
