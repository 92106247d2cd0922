#ifndef UNOMAP_LIB_OFFICE_RELEASE_H_
#define UNOMAP_LIB_OFFICE_RELEASE_H_

// Versions of LibreOffice, and whose facts a call is judged by.

#include <array>
#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/internal/layers.h"

namespace unomap::office_internal {

struct Release {
  // Takes "7.4", and anything after a second dot.
  static std::optional<Release> Parse(std::string_view text);
  // The same for what a user has written, with an error that says how to.
  static absl::StatusOr<Release> Read(std::string_view text);
  std::string ToString() const;
  // NOLINTNEXTLINE(modernize-use-nullptr): the compiler compares with 0.
  auto operator<=>(const Release&) const = default;

  int series = 0;
  int step = 0;
};

// The offices that tests/proofs is run against, the oldest first.
inline constexpr std::array<Release, 3> kProvenReleases = {
    {{7, 4}, {25, 2}, {26, 8}}};

bool IsProven(Release release);

// The newest first: the office's own if that is proven, its two proven
// neighbours, or all three if it is not known. Past the newest, that one
// serves. Before the oldest, the office's own does, so that what came later is
// not taken for granted.
std::vector<Release> ReleasesToJudgeBy(std::optional<Release> office);

// `version`, if an office of that name counts its versions as LibreOffice does,
// and else empty.
std::string LibreOfficeVersion(std::string_view product,
                               std::string_view version);

// The releases for which a fact holds. Both ends belong to it.
struct Span {
  bool Has(Release release) const {
    return release >= since.value_or(release) &&
           release <= until.value_or(release);
  }
  // "since 7.5", "up to 7.4", both, or empty.
  std::string ToString() const;

  std::optional<Release> since = {};
  std::optional<Release> until = {};
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_RELEASE_H_
