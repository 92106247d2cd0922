#ifndef UNOMAP_TOOLS_UNOMAP_TAP_SUMMARY_H_
#define UNOMAP_TOOLS_UNOMAP_TAP_SUMMARY_H_

#include <array>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "lib/tap/observer.h"

namespace unomap::cli {

namespace tap = tap_internal;

inline constexpr std::string_view kLoss =
    "the office has hung up during this call";

// What the tap has seen, in bounded memory. Not thread-safe.
class TapSummary {
 public:
  // Each of these two is true if nothing like it has been added before.
  bool AddFinding(const tap::SeenCall& call, const tap::Finding& finding);
  bool AddThrowWithoutReason(const tap::SeenCall& call,
                             std::string_view thrown);
  void AddLoss(const tap::SeenCall& call);
  void AddCall(const tap::SeenCall& call, double seconds);
  void AddLoop(const tap::CellLoop& loop);

  bool has_error() const { return errors_ > 0; }
  std::string ToString() const;

 private:
  struct Remark {
    std::string text;
    std::size_t count = 0;
  };
  struct Total {
    std::size_t count = 0;
    double seconds = 0;
  };

  // `kind` stands for the text once there are too many of that kind, or in all.
  bool AddRemark(const std::string& kind, std::string text);
  std::string CallTable() const;

  std::vector<Remark> remarks_;
  absl::flat_hash_map<std::string, std::size_t> remark_indexes_;
  absl::flat_hash_map<std::string, std::size_t> remarks_of_kind_;
  absl::flat_hash_map<std::string, Total> calls_;
  // Read, and written.
  std::array<Total, 2> looped_cells_ = {};
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
};

// "412 ms".
std::string Duration(double seconds);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_TAP_SUMMARY_H_
