#ifndef UNOMAP_ARENA_H_
#define UNOMAP_ARENA_H_

#include <cstddef>

namespace unomap {

namespace value_internal {
struct ArenaAccess;
struct BuilderState;
}  // namespace value_internal

// Holds values until it is reset or destroyed. Not thread-safe, though the
// values in it may be read from any thread.
class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  // Ends the life of every value in the arena. Keeps the memory, so that work
  // of the same size needs no further heap allocation.
  void Reset();

  // Bytes that values have taken since the last Reset.
  std::size_t used() const { return retired_ + (next_ - begin_); }

 private:
  friend struct value_internal::ArenaAccess;
  struct Block;

  // Makes the current block one with room for `size` bytes.
  void Grow(std::size_t size);
  void FreeBlocks();
  void EvictBuilders();

  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
  std::byte* begin_ = nullptr;
  Block* blocks_ = nullptr;
  std::size_t retired_ = 0;
  std::size_t next_block_size_ = 4096;
  // Those that are open, as a list.
  value_internal::BuilderState* builders_ = nullptr;
};

}  // namespace unomap

#endif  // UNOMAP_ARENA_H_
