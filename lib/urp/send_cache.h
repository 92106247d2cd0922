#ifndef UNOMAP_LIB_URP_SEND_CACHE_H_
#define UNOMAP_LIB_URP_SEND_CACHE_H_

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "lib/types/type_data.h"
#include "lib/urp/wire.h"

namespace unomap::urp_internal {

// What the peer's cache holds. Indexes are given out from 0, and then taken
// from the least recently used key. Changes since Begin can be undone.
template <typename Key, typename View = Key>
class SendCache {
 public:
  SendCache() { heads_.fill(kNotCached); }

  void Begin() {
    begun_ = clock_;
    size_when_begun_ = size_;
    changed_count_ = 0;
  }

  // The key's index, now the most recently used; or kNotCached.
  std::uint16_t Find(View key) {
    std::uint16_t index = heads_[Bucket(key)];
    while (index != kNotCached && keys_[index] != key) index = next_[index];
    if (index != kNotCached) Touch(index);
    return index;
  }

  // For a key that Find does not have.
  std::uint16_t Add(View key) {
    std::uint16_t index = size_;
    if (size_ < kCacheSize) {
      ++size_;
    } else {
      index = std::min_element(used_.begin(), used_.end()) - used_.begin();
      std::uint16_t* link = &heads_[Bucket(keys_[index])];
      while (*link != index) link = &next_[*link];
      *link = next_[index];
    }
    Touch(index);
    if (!std::exchange(before_[index].replaced, true)) {
      std::swap(before_[index].key, keys_[index]);
    }
    keys_[index] = key;
    Link(index);
    return index;
  }

  void Undo() {
    for (std::size_t i = 0; i < changed_count_; ++i) {
      const std::uint8_t index = changed_[i];
      used_[index] = before_[index].used;
      if (before_[index].replaced) std::swap(before_[index].key, keys_[index]);
    }
    size_ = size_when_begun_;
    heads_.fill(kNotCached);
    for (std::uint16_t index = 0; index < size_; ++index) Link(index);
    Begin();
  }

 private:
  static constexpr std::size_t kBuckets = 2 * kCacheSize;

  struct Before {
    std::uint64_t used;
    bool replaced;
    Key key;
  };

  static std::size_t Bucket(const TypeData* type) {
    return type->id % kBuckets;
  }
  static std::size_t Bucket(std::string_view id) {
    return std::hash<std::string_view>()(id) % kBuckets;
  }

  void Touch(std::uint16_t index) {
    if (used_[index] <= begun_) {
      before_[index].used = used_[index];
      before_[index].replaced = false;
      changed_[changed_count_++] = static_cast<std::uint8_t>(index);
    }
    used_[index] = ++clock_;
  }

  void Link(std::uint16_t index) {
    next_[index] = std::exchange(heads_[Bucket(keys_[index])], index);
  }

  std::uint64_t clock_ = 0;
  std::uint64_t begun_ = 0;
  std::uint16_t size_ = 0;
  std::uint16_t size_when_begun_ = 0;
  std::size_t changed_count_ = 0;
  std::array<std::uint16_t, kBuckets> heads_;
  std::array<std::uint16_t, kCacheSize> next_ = {};
  std::array<std::uint64_t, kCacheSize> used_ = {};
  std::array<Key, kCacheSize> keys_ = {};
  // The entries touched since Begin, and what they were.
  std::array<std::uint8_t, kCacheSize> changed_ = {};
  std::array<Before, kCacheSize> before_ = {};
};

using TypeSendCache = SendCache<const TypeData*>;
using IdSendCache = SendCache<std::string, std::string_view>;

}  // namespace unomap::urp_internal

#endif  // UNOMAP_LIB_URP_SEND_CACHE_H_
