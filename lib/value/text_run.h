#ifndef UNOMAP_LIB_VALUE_TEXT_RUN_H_
#define UNOMAP_LIB_VALUE_TEXT_RUN_H_

#include "lib/text/short_text.h"
#include "lib/value/walk.h"

namespace unomap::value_internal {

// The texts of a sequence lie in a row, and the processor does not look past a
// page's end by itself.
inline void PrefetchAhead(const void* address) {
  constexpr std::uintptr_t kDistance = 2048;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): it may lie outside any object.
  __builtin_prefetch(reinterpret_cast<const void*>(
      reinterpret_cast<std::uintptr_t>(address) + kDistance));
}

// Copies the strings of a sequence into the arena, as `Char`s, from `index` on
// and for as long as they are short and in ASCII. Returns the index of the
// first that is left to the caller. The arena's cursor stays in a register
// meanwhile.
//
// `peek(index)` gives a text, or an empty one to stop. `take(index, size)`
// gives the slot for a text that has been copied.
template <typename Char, typename Peek, typename Take>
[[gnu::always_inline]] inline std::size_t CopyTextRun(BuildingWalk& walk,
                                                      std::size_t index,
                                                      std::size_t count,
                                                      Peek peek, Take take) {
  constexpr std::size_t kMost =
      ArenaAccess::Rounded(kTextHeader + kShortText * sizeof(Char));
  const std::size_t room = walk.spare_size();
  std::byte* const start = walk.Spare(0);
  std::size_t used = 0;
  std::size_t spent = 0;
  for (; index < count && used + kMost < room; ++index) {
    const auto text = peek(index);
    if (text.size() - 1 >= kShortText) [[unlikely]]
      break;
    std::byte* memory = start + used;
    PrefetchAhead(text.data());
    PrefetchAhead(memory);
    const std::size_t size = kTextHeader + text.size() * sizeof(Char);
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    if (!CopyShortText(reinterpret_cast<Char*>(memory + kTextHeader),
                       text.data(), text.size())) [[unlikely]]
      break;
    PlaceText<Char>(memory, text.size(), take(index, text.size()));
    used += ArenaAccess::Rounded(size);
    spent += size;
  }
  walk.TakeSpare(used, spent);
  return index;
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_TEXT_RUN_H_
