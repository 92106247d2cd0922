#ifndef UNOMAP_LIB_VALUE_TEXT_RUN_H_
#define UNOMAP_LIB_VALUE_TEXT_RUN_H_

#include <algorithm>

#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "lib/value/walk.h"

namespace unomap::value_internal {

// The texts of a sequence lie in a row, and the processor does not look past a
// page's end by itself. Unless this is inline, g++ drops its calls as having no
// effect.
[[gnu::always_inline]] inline void PrefetchAhead(const void* address) {
  constexpr std::uintptr_t kDistance = 2048;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): it may lie outside any object.
  __builtin_prefetch(reinterpret_cast<const void*>(
      reinterpret_cast<std::uintptr_t>(address) + kDistance));
}

// Each of these follows a CopyShortText that has met other text than ASCII, and
// gives the units that are then at `to`, or 0 for an ill-formed text.
inline std::size_t FinishShortText(char* /*to*/, std::string_view text) {
  return FindIllFormedUtf8(text) ? 0 : text.size();
}
inline std::size_t FinishShortText(char16_t* to, std::string_view well_formed) {
  return WriteUtf16(well_formed, to) - to;
}
inline std::size_t FinishShortText(char* to, std::u16string_view text) {
  const auto [end, read] = WriteUtf8(text, to);
  return read < text.size() ? 0 : end - to;
}

// Copies the strings of a sequence into the arena, as `Char`s, from `index` on
// and for as long as they are short and well-formed. Returns the index of the
// first that is left to the caller. The arena's cursor stays in a register
// meanwhile.
//
// `peek(index)` gives a text, or an empty one to stop. `take(index, size)`
// gives the slot for a text of `size` units that has been copied.
template <typename Char, typename Peek, typename Take>
[[gnu::always_inline]] inline std::size_t CopyTextRun(BuildingWalk& walk,
                                                      std::size_t index,
                                                      std::size_t count,
                                                      Peek peek, Take take) {
  // A unit takes three bytes at most.
  constexpr std::size_t kMost =
      ArenaAccess::Rounded(kTextHeader + 3 * kShortText);
  const std::size_t end =
      std::min(count, index + walk.spare_size() / (kMost + 1));
  std::byte* const start = walk.Spare(0);
  std::byte* memory = start;
  std::size_t spent = 0;
  for (; index < end; ++index) {
    const auto text = peek(index);
    std::size_t size = text.size();
    if (size - 1 >= kShortText) [[unlikely]]
      break;
    PrefetchAhead(text.data());
    PrefetchAhead(memory);
    ASAN_UNPOISON_MEMORY_REGION(memory, kTextHeader + 3 * size);
    auto* units = reinterpret_cast<Char*>(memory + kTextHeader);
    if (!CopyShortText(units, text.data(), size)) [[unlikely]] {
      if ((size = FinishShortText(units, text)) == 0) break;
    }
    PlaceText<Char>(memory, size, take(index, text.size()));
    const std::size_t bytes = kTextHeader + size * sizeof(Char);
    memory += ArenaAccess::Rounded(bytes);
    spent += bytes;
  }
  walk.TakeSpare(memory - start, spent);
  return index;
}

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_TEXT_RUN_H_
