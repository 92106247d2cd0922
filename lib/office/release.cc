#include "lib/office/release.h"

#include <algorithm>
#include <charconv>

#include "absl/algorithm/container.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::office_internal {

std::optional<Release> Release::Parse(std::string_view text) {
  Release release;
  const char* end = text.data() + text.size();
  const auto series = std::from_chars(text.data(), end, release.series);
  if (series.ec != std::errc() || series.ptr == end || *series.ptr != '.')
    return std::nullopt;
  const auto step = std::from_chars(series.ptr + 1, end, release.step);
  if (step.ec != std::errc() || (step.ptr != end && *step.ptr != '.') ||
      release.series < 0 || release.step < 0)
    return std::nullopt;
  return release;
}

absl::StatusOr<Release> Release::Read(std::string_view text) {
  if (const std::optional<Release> release = Parse(text)) return *release;
  return absl::InvalidArgumentError(
      WithHint(Cat(Quote(text), " is no version of an office"),
               R"(write it like "7.4" or "25.2")"));
}

std::string Release::ToString() const { return Cat(series, ".", step); }

bool IsProven(Release release) {
  return absl::c_linear_search(kProvenReleases, release);
}

std::vector<Release> ReleasesToJudgeBy(std::optional<Release> office) {
  if (!office) return {kProvenReleases.rbegin(), kProvenReleases.rend()};
  if (IsProven(*office) || *office < kProvenReleases.front()) return {*office};
  if (*office > kProvenReleases.back()) return {kProvenReleases.back()};
  const auto* next = absl::c_upper_bound(kProvenReleases, *office);
  return {next[0], next[-1]};
}

// Collabora's and others' builds have names of their own, and numbers such as
// 24.04 that fall beside their base's. OpenOffice has not got past 4.
std::string LibreOfficeVersion(std::string_view product,
                               std::string_view version) {
  constexpr Release kPastOpenOffice = {5, 0};
  const std::optional<Release> release = Release::Parse(version);
  const bool descends = product.starts_with("LibreOffice") ||
                        (release >= kPastOpenOffice &&
                         product.find("OpenOffice") == std::string_view::npos);
  return std::string(release && descends ? version : "");
}

std::string Span::ToString() const {
  return Cat(since ? Cat("since ", since->ToString()) : "",
             since && until ? " and " : "",
             until ? Cat("up to ", until->ToString()) : "");
}

}  // namespace unomap::office_internal
