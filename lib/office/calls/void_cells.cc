// A void in setDataArray becomes #N/A. Up to 7.4 a sheet has just the columns
// that have been used, and the office writes that error into one without
// looking.

#include "lib/office/calls/formulas.h"
#include "lib/office/calls/request.h"
#include "lib/office/live/clue.h"

namespace unomap::office_internal {
namespace {

constexpr Release kLastThatAborts = {7, 4};

// Whether the sheet shows a use of that column of the range, or of a later one.
// It is true if the office does not say.
bool IsInUse(const Clue& range, std::size_t column) {
  constexpr std::int16_t kAnyContent = 1 | 2 | 4 | 8 | 16;
  constexpr std::int32_t kLastColumn = 1023;
  constexpr std::int32_t kLastRow = (1 << 20) - 1;
  const Clue address =
      range.Ask("sheet.XCellRangeAddressable::getRangeAddress");
  const std::int64_t first =
      NumberIn(address.value()["StartColumn"]).value_or(0) +
      static_cast<std::int64_t>(column);
  if (first == 0) return true;
  const Clue rest = range.Ask("sheet.XSheetCellRange::getSpreadsheet")
                        .Ask("table.XCellRange::getCellRangeByPosition",
                             {first, 0, kLastColumn, kLastRow});
  return rest.Ask("sheet.XCellRangesQuery::queryContentCells", {kAnyContent})
                 .ElementCount() != 0 ||
         rest.Ask("sheet.XCellFormatRangesSupplier::getCellFormatRanges")
                 .ElementCount() != 1;
}

bool MayAbort(Inspection& check, std::size_t column) {
  if (!check.office() || *check.office() > kLastThatAborts) return false;
  return check.live() != nullptr ? !IsInUse(Clue::Called(*check.live()), column)
                                 : column > 0;
}

// A column that has been cleared looks unused, and is not.
bool HasClearedCells(Inspection& check) {
  const std::shared_ptr<Facts> document =
      check.live() != nullptr ? check.live()->FactsOfDocument() : nullptr;
  if (document == nullptr) return false;
  const std::lock_guard lock(document->mutex);
  return document->has_cleared_cells;
}

}  // namespace

void CheckVoidCells(Inspection& check, const Entry& grid) {
  if (IsInTextTable(check)) return;
  const auto report = [&](Severity severity, std::size_t row,
                          std::size_t column, std::string message) {
    Path of_row = grid.value_path.Step();
    of_row.index = row;
    Path of_cell = of_row.Step();
    of_cell.index = column;
    check.Report(
        severity, Rule::kBadValue, of_cell, std::move(message),
        "use an empty string for an empty cell, such as for a NULL of SQL");
  };
  std::optional<std::pair<std::size_t, std::size_t>> first;
  std::size_t used_columns = 0;
  for (std::size_t row = 0; row < grid.value->size(); ++row) {
    const Value cells = (*grid.value)[row];
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const bool is_void = cells[column].type() == Type();
      if (is_void && column >= used_columns && MayAbort(check, column)) {
        return report(ErrorIf(!HasClearedCells(check)), row, column,
                      "a void cell can abort this office, in a column that is "
                      "still unused");
      }
      if (is_void && !first) first = {row, column};
      if (TextIn(cells[column]) != "")
        used_columns = std::max(used_columns, column + 1);
    }
  }
  if (first)
    report(Severity::kWarning, first->first, first->second,
           "a void cell becomes #N/A");
}

}  // namespace unomap::office_internal
