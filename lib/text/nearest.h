#ifndef UNOMAP_LIB_TEXT_NEAREST_H_
#define UNOMAP_LIB_TEXT_NEAREST_H_

#include <cstddef>
#include <limits>
#include <string>
#include <string_view>

namespace unomap::text_internal {

// Insertions, deletions, replacements and swaps of neighbours, ignoring letter
// case. Any result above `bound` only means "too far".
std::size_t EditDistance(std::string_view a, std::string_view b,
                         std::size_t bound);

// Finds the name that a misspelt one most likely means. Of dotted names, the
// last part counts most, so that a wrong or missing module is found too.
class NearestName {
 public:
  explicit NearestName(std::string_view wrong) : wrong_(wrong) {}

  // `candidate` must outlive this object.
  void Consider(std::string_view candidate);

  // Empty if no candidate is close.
  std::string_view best() const { return best_; }
  // "did you mean X?", or empty.
  std::string Hint() const;

 private:
  std::string_view wrong_;
  std::string_view best_;
  std::size_t best_cost_ = std::numeric_limits<std::size_t>::max();
};

// The nearest `name` among `items`, or else a list of the first few.
template <typename Items>
std::string SuggestAmong(std::string_view wrong, const Items& items) {
  constexpr std::size_t kListed = 8;
  NearestName nearest(wrong);
  std::string list;
  std::size_t count = 0;
  for (const auto& item : items) {
    nearest.Consider(item.name);
    if (count < kListed) list.append(count ? ", " : "").append(item.name);
    if (count++ == kListed) list += ", ...";
    if (wrong.empty() && count > kListed) break;
  }
  if (!nearest.best().empty()) return nearest.Hint();
  return count == 0 ? "leave it out" : "use one of " + list;
}

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_NEAREST_H_
