#include "lib/text/nearest.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/text/format.h"

namespace unomap::text_internal {
namespace {

constexpr std::size_t kLongestCompared = 127;

bool SameLetter(char a, char b) {
  return absl::ascii_tolower(a) == absl::ascii_tolower(b);
}

std::string_view LastPart(std::string_view name) {
  return name.substr(name.rfind('.') + 1);
}

std::string_view Module(std::string_view name) {
  return name.substr(0, name.rfind('.') + 1);
}

bool AreAlikeButForSpaces(std::string_view a, std::string_view b) {
  const auto packed = [](std::string_view name) {
    std::string kept(name);
    std::erase(kept, ' ');
    return kept;
  };
  return packed(a) == packed(b);
}

}  // namespace

std::size_t EditDistance(std::string_view a, std::string_view b,
                         std::size_t bound) {
  if (a.size() > b.size()) std::swap(a, b);
  if (b.size() - a.size() > bound || b.size() > kLongestCompared) {
    return bound + 1;
  }
  std::array<std::array<std::uint8_t, kLongestCompared + 1>, 3> rows;
  for (std::size_t j = 0; j <= b.size(); ++j) rows[0][j] = j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    std::size_t least = row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      int cost = std::min({above[j] + 1, row[j - 1] + 1,
                           above[j - 1] + !SameLetter(a[i - 1], b[j - 1])});
      if (i > 1 && j > 1 && SameLetter(a[i - 1], b[j - 2]) &&
          SameLetter(a[i - 2], b[j - 1])) {
        cost = std::min(cost, rows[(i + 1) % 3][j - 2] + 1);
      }
      least = std::min<std::size_t>(least, row[j] = cost);
    }
    if (least > bound) return bound + 1;
  }
  return rows[a.size() % 3][b.size()];
}

void NearestName::Consider(std::string_view candidate) {
  const std::string_view wrong = LastPart(wrong_);
  const std::string_view right = LastPart(candidate);
  const std::size_t bound =
      std::min<std::size_t>(3, std::max(wrong.size(), right.size()) / 3);
  std::size_t distance = EditDistance(wrong, right, bound);
  if (distance > bound) {
    const bool cut_short =
        wrong.size() >= 4 &&
        absl::StartsWithIgnoreCase(ToAbsl(right), ToAbsl(wrong));
    if (!cut_short) return;
    distance = 4;
  }
  constexpr std::size_t kFarModule = 3;
  const std::size_t module_distance = std::min(
      kFarModule, EditDistance(Module(wrong_), Module(candidate), kFarModule));
  const std::size_t cost =
      4 * distance + 2 * module_distance + !AreAlikeButForSpaces(wrong, right);
  if (cost < best_cost_) {
    best_cost_ = cost;
    best_ = candidate;
  }
}

std::string NearestName::Hint() const {
  if (best_.empty()) return "";
  const bool only_case = absl::EqualsIgnoreCase(ToAbsl(best_), ToAbsl(wrong_));
  return Cat("did you mean ", best_, "?",
             only_case ? " Letter case matters" : "");
}

}  // namespace unomap::text_internal
