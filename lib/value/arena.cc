#include "unomap/arena.h"

#include <algorithm>
#include <new>
#include <utility>

#include "lib/value/assembly.h"
#include "lib/value/storage.h"

namespace unomap {

struct alignas(16) Arena::Block {
  Block* previous;
};

Arena::~Arena() {
  EvictBuilders();
  FreeBlocks();
}

void Arena::EvictBuilders() {
  while (builders_ != nullptr) value_internal::Assembly(*builders_).Evict();
}

void Arena::FreeBlocks() {
  while (blocks_ != nullptr) {
    ::operator delete(std::exchange(blocks_, blocks_->previous));
  }
  next_ = end_ = begin_ = nullptr;
}

void Arena::Reset() {
  EvictBuilders();
  if (blocks_ != nullptr && blocks_->previous != nullptr) {
    // The next block is one that holds everything, with room to spare.
    const std::size_t needed = used() + used() / 8;
    next_block_size_ = std::max<std::size_t>(needed, end_ - begin_);
    FreeBlocks();
  }
  retired_ = 0;
  next_ = begin_;
  value_internal::PoisonMemory(begin_, end_ - begin_);
}

void Arena::Grow(std::size_t size) {
  constexpr std::size_t kLargestStep = std::size_t{16} << 20;
  const std::size_t capacity = std::max(size, next_block_size_);
  blocks_ = new (::operator new(sizeof(Block) + capacity)) Block{blocks_};
  retired_ = used();
  next_ = begin_ = reinterpret_cast<std::byte*>(blocks_ + 1);
  end_ = begin_ + capacity;
  next_block_size_ = std::min(2 * next_block_size_, kLargestStep);
  value_internal::PoisonMemory(begin_, capacity);
}

}  // namespace unomap
