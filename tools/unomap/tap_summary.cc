#include "tools/unomap/tap_summary.h"

#include <algorithm>
#include <cmath>

#include "lib/office/display/value_text.h"
#include "lib/tap/watch/objects.h"
#include "lib/text/format.h"

namespace unomap::cli {

using text_internal::Append;
using text_internal::Cat;
using text_internal::Count;

namespace {

// "aArray[3][1]" as "aArray[][]".
std::string WithoutIndexes(std::string_view place) {
  std::string text;
  for (const char c : place) {
    if (!text.ends_with('[') || c < '0' || c > '9') text += c;
  }
  return text;
}

std::string RightAligned(std::string text) {
  constexpr std::size_t kColumn = 9;
  return text.insert(0, kColumn - std::min(kColumn, text.size()), ' ');
}

}  // namespace

std::string Duration(double seconds) {
  const bool is_long = seconds >= 1;
  const double number = is_long ? seconds : seconds * 1000;
  const double scale = number >= 100 ? 1 : number >= 10 ? 10 : 100;
  return Cat(std::round(number * scale) / scale, is_long ? " s" : " ms");
}

bool TapSummary::AddFinding(const tap::SeenCall& call,
                            const tap::Finding& finding) {
  const Diagnostic& found = finding.diagnostic;
  ++(found.is_error() ? errors_ : warnings_);
  const std::string head =
      Cat(found.is_error() ? "error: " : "warning: ", call.method.name(), ": ");
  const std::string rule = Cat(" [", RuleName(found.rule), "]");
  return AddRemark(Cat(head, "others", rule),
                   Cat(head, WithoutIndexes(finding.place),
                       finding.place.empty() ? "" : ": ", found.message, rule));
}

bool TapSummary::AddThrowWithoutReason(const tap::SeenCall& call,
                                       std::string_view thrown) {
  const std::string head = Cat("note: ", call.method.name(), ": ");
  return AddRemark(Cat(head, "others"),
                   Cat(head, "the office threw ", thrown, " without a reason"));
}

void TapSummary::AddLoss(const tap::SeenCall& call) {
  ++errors_;
  const std::string text = Cat("error: ", call.method.name(), ": ", kLoss);
  AddRemark(text, text);
}

bool TapSummary::AddRemark(const std::string& kind, std::string text) {
  constexpr std::size_t kMostOfAKind = 100;
  constexpr std::size_t kMostInAll = 10'000;
  if (!remark_indexes_.contains(text) &&
      (++remarks_of_kind_[kind] > kMostOfAKind || remarks_.size() > kMostInAll))
    text = kind;
  const auto [found, is_new] =
      remark_indexes_.try_emplace(text, remarks_.size());
  if (is_new) remarks_.push_back({std::move(text)});
  ++remarks_[found->second].count;
  return is_new;
}

void TapSummary::AddCall(const tap::SeenCall& call, double seconds) {
  Total& total = calls_[call.is_introspection
                            ? "the bridges' own, such as queryInterface"
                            : Cat(office_internal::LastPartOf(
                                      call.method.declaring_type().name()),
                                  "::", call.method.name(),
                                  call.is_callback ? ", called back" : "")];
  ++total.count;
  total.seconds += seconds;
}

void TapSummary::AddLoop(const tap::CellLoop& loop) {
  looped_cells_[loop.writes].count += loop.cells;
  looped_cells_[loop.writes].seconds += loop.seconds;
}

// Those that took longest come first.
std::string TapSummary::CallTable() const {
  constexpr std::size_t kMostRows = 20;
  std::vector<std::pair<std::string, Total>> rows(calls_.begin(), calls_.end());
  std::sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
    return a.second.seconds > b.second.seconds;
  });
  if (rows.size() > kMostRows + 1) {
    rows[kMostRows].first = Cat(rows.size() - kMostRows, " other methods");
    for (; rows.size() > kMostRows + 1; rows.pop_back()) {
      rows[kMostRows].second.count += rows.back().second.count;
      rows[kMostRows].second.seconds += rows.back().second.seconds;
    }
  }
  std::string text =
      Cat("\n", RightAligned("Calls"), RightAligned("Time"), "  Method\n");
  for (const auto& [name, total] : rows) {
    Append(text, RightAligned(Cat(total.count)),
           RightAligned(Duration(total.seconds)), "  ", name, "\n");
  }
  return text;
}

std::string TapSummary::ToString() const {
  std::string text = calls_.empty() ? "" : CallTable();
  if (!remarks_.empty())
    Append(text, "\n", RightAligned("Times"), "  Finding\n");
  for (const auto& [remark, count] : remarks_)
    Append(text, RightAligned(Cat(count)), "  ", remark, "\n");
  if (!text.empty()) text += '\n';
  for (const bool writes : {false, true}) {
    const auto [cells, seconds] = looped_cells_[writes];
    if (cells == 0) continue;
    Append(text, "note: ", cells, " cells were ", writes ? "written" : "read",
           " one by one, which took ", Duration(seconds), "; one ",
           writes ? "setDataArray" : "getDataArray",
           " on their range does it in a single call\n");
  }
  std::size_t calls = 0;
  for (const auto& [name, total] : calls_) calls += total.count;
  return Cat(text, Count(calls, "call"), ": ", Count(errors_, "error"), ", ",
             Count(warnings_, "warning"), "\n");
}

}  // namespace unomap::cli
