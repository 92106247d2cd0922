#include "lib/office/name_advice.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

template <typename Keeps>
std::string Sieved(std::string_view text, Keeps keeps) {
  std::string kept;
  std::copy_if(text.begin(), text.end(), std::back_inserter(kept), keeps);
  return kept;
}

// Whether `wrong` is the UTF-8 of `right`, taken for Latin-1 or the like.
bool IsMisdecoded(std::string_view wrong, std::string_view right) {
  const auto is_ascii = [](char c) { return (c & 0x80) == 0; };
  const auto starts_character = [](char c) { return (c & 0xC0) != 0x80; };
  return wrong.size() > right.size() && wrong.size() <= 3 * right.size() &&
         static_cast<std::size_t>(std::count_if(
             wrong.begin(), wrong.end(), starts_character)) == right.size() &&
         Sieved(right, is_ascii) != right &&
         Sieved(wrong, is_ascii) == Sieved(right, is_ascii);
}

}  // namespace

bool IsSlip(std::string_view wrong, std::string_view right) {
  const std::size_t shorter = std::min(wrong.size(), right.size());
  const std::size_t bound = shorter >= 4 ? 1 : 0;
  const std::size_t distance = EditDistance(wrong, right, bound);
  if (distance == 0 || distance > bound) return distance == 0;
  const bool only_last_differs =
      wrong.size() == right.size() && !absl::ascii_islower(wrong.back()) &&
      wrong.starts_with(right.substr(0, right.size() - 1));
  return !only_last_differs && Sieved(wrong, absl::ascii_isdigit) ==
                                   Sieved(right, absl::ascii_isdigit);
}

NameAdvice::NameAdvice(std::string_view wrong,
                       std::span<const std::string> names) {
  constexpr std::size_t kListed = 8;
  NearestName nearest(wrong);
  for (const std::string& name : names) {
    nearest.Consider(name);
    if (!IsMisdecoded(wrong, name)) continue;
    is_near = is_slip = true;
    hint = Cat("did you mean ", Quote(name),
               "? Its UTF-8 was read as another encoding");
    return;
  }
  is_near = !nearest.best().empty();
  if (is_near) {
    is_slip = IsSlip(wrong, nearest.best());
    only_case_differs =
        absl::EqualsIgnoreCase(ToAbsl(wrong), ToAbsl(nearest.best()));
    hint = Cat("did you mean ", Quote(nearest.best()), "?",
               only_case_differs ? " Letter case matters" : "");
    return;
  }
  hint = "create it first";
  for (std::size_t i = 0; i < names.size() && i < kListed; ++i)
    Append(hint, i == 0 ? ", or use one of " : ", ", Quote(names[i]));
  if (names.size() > kListed) hint += ", ...";
}

}  // namespace unomap::office_internal
