#ifndef UNOMAP_LIB_TYPES_WIDE_INDEX_H_
#define UNOMAP_LIB_TYPES_WIDE_INDEX_H_

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>

#include "unomap/type.h"

namespace unomap::types_internal {

// Up to this many items, a scan is as quick as an index.
inline constexpr std::size_t kFewItems = 64;

inline std::string_view NameKey(const Member& item) { return item.name; }
inline std::string_view NameKey(const Enumerator& item) { return item.name; }
inline std::string_view NameKey(const Method& item) { return item.name(); }

inline constexpr auto kByName = [](const auto& item) { return NameKey(item); };
inline constexpr auto kByValue = [](const Enumerator& item) {
  return item.value;
};

// Fills `index`, which is as long as `items`.
template <typename Item, typename Key>
void SortIndex(std::span<std::uint32_t> index, std::span<const Item> items,
               Key key) {
  std::iota(index.begin(), index.end(), 0);
  std::stable_sort(index.begin(), index.end(), [&](auto a, auto b) {
    return key(items[a]) < key(items[b]);
  });
}

// The first item from `start` on with that key, or `items.size()`. `index` is
// empty, or sorted by the same key.
template <typename Item, typename Key, typename Wanted>
std::size_t FindItem(std::span<const std::uint32_t> index,
                     std::span<const Item> items, Key key, Wanted wanted,
                     std::size_t start = 0) {
  if (index.size() != items.size()) {
    while (start < items.size() && key(items[start]) != wanted) ++start;
    return start;
  }
  const auto found =
      std::partition_point(index.begin(), index.end(), [&](std::size_t i) {
        return std::pair(key(items[i]), i) < std::pair(wanted, start);
      });
  return found != index.end() && key(items[*found]) == wanted ? *found
                                                              : items.size();
}

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_WIDE_INDEX_H_
