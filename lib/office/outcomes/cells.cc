// Why a range has not given, or has not changed, some cells.

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "lib/office/name_advice.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

struct Place {
  std::int64_t column = 0;
  std::int64_t row = 0;
};

// Both count from 0. Nothing unless it is just like B2.
std::optional<Place> ParsePlace(std::string_view name) {
  Place place;
  std::size_t at = 0;
  for (; at < std::min<std::size_t>(name.size(), 3) &&
         absl::ascii_isupper(name[at]);
       ++at)
    place.column = place.column * 26 + (name[at] - 'A' + 1);
  std::int32_t row = 0;
  if (at == 0 || !absl::SimpleAtoi(ToAbsl(name.substr(at)), &row))
    return std::nullopt;
  return Place{place.column - 1, row - std::int64_t{1}};
}

// Its columns and its rows.
std::optional<Place> SizeOf(const Clue& cells) {
  for (const std::string_view owner :
       {"table.XColumnRowRange", "text.XTextTable"}) {
    const auto columns = cells.Ask(Cat(owner, "::getColumns")).ElementCount();
    const auto rows = cells.Ask(Cat(owner, "::getRows")).ElementCount();
    if (columns && rows) return Place{*columns, *rows};
  }
  return std::nullopt;
}

std::string Measures(const Place& size) {
  return Cat(Count(size.column, "column"), " and ", Count(size.row, "row"));
}

// A loop over the cells may end there.
bool IsJustPast(const Place& place, const Place& size) {
  return std::min(place.column, place.row) >= 0 &&
         ((place.column == size.column && place.row < size.row) ||
          (place.row == size.row && place.column < size.column));
}

// In a text's table with merged or split cells, each row has its own length.
// Programs learn that by trying.
bool ExplainUnevenRow(const Hindsight& call, const Place& place,
                      const Place& size) {
  const std::vector<std::string> names =
      call.called().Ask("text.XTextTable::getCellNames").texts();
  if (names.empty() || std::ssize(names) == size.column * size.row ||
      place.row < 0 || place.row >= size.row)
    return false;
  const auto count = absl::c_count_if(names, [&](std::string_view name) {
    return ParsePlace(name).value_or(Place{0, -1}).row == place.row;
  });
  return place.column >= count &&
         call.ExplainUnlessTried(
             call[0].value_path,
             Cat("there is no column ", place.column, ": row ", place.row,
                 " has ", Count(count, "cell")),
             "the table has merged or split cells; getCellNames() lists them",
             kGoingOn);
}

// The arguments are pairs of a column and a row.
bool ExplainPosition(const Hindsight& call) {
  const std::optional<Place> size = SizeOf(call.called());
  if (!size) return false;
  const auto at = [&](std::size_t i) -> std::int64_t {
    return call.Argument(i).number().value_or(0);
  };
  if (call.size() == 2 && IsJustPast({at(0), at(1)}, *size) &&
      call.check().MayBeProbe())
    return true;
  if (call.size() == 2 && ExplainUnevenRow(call, {at(0), at(1)}, *size))
    return true;
  for (std::size_t i = 0; i < call.size(); ++i) {
    const std::string_view axis = i % 2 == 0 ? "column " : "row ";
    if (at(i) < 0 || at(i) >= (i % 2 == 0 ? size->column : size->row)) {
      return call.Explain(
          call[i].value_path,
          Cat("there is no ", axis, at(i), ": the range has ", Measures(*size)),
          "the column comes before the row, and both count from 0 at the "
          "range's own corner");
    }
    if (i >= 2 && at(i) < at(i - 2)) {
      return call.Explain(call[i].value_path,
                          Cat("the range ends at ", axis, at(i),
                              ", before its start at ", at(i - 2)),
                          "pass left, top, right and bottom, and no size");
    }
  }
  return false;
}

bool ExplainTableCell(const Hindsight& call, std::string_view name,
                      const std::vector<std::string>& names) {
  const Path path = call[0].value_path;
  const std::optional<Place> size = SizeOf(call.called());
  const std::optional<Place> place = ParsePlace(name);
  if (call.method().name() == "getCellRangeByName" &&
      name.find(':') == name.npos) {
    return call.Explain(path, "a range of a text's table has two corners",
                        "write it like A1:B2, or call getCellByName");
  }
  std::unique_lock lock(call.interview().facts().mutex);
  const bool is_walk = call.interview().facts().lookups > 1;
  lock.unlock();
  // Merged cells leave gaps.
  if (is_walk && size && place && place->column <= size->column &&
      place->row <= size->row && call.check().MayBeProbe())
    return true;
  const NameAdvice advice(name, names);
  return call.Explain(
      path,
      Cat("the table has no ", name.find(':') == name.npos ? "cell " : "range ",
          Quote(name), size ? ": it has " + Measures(*size) : ""),
      advice.only_case_differs
          ? advice.hint
          : Cat("its cells are ", Excerpt(names.front()), " to ",
                Excerpt(names.back()), ", as getCellNames() lists them"));
}

bool ExplainRangeName(const Hindsight& call, std::string_view name) {
  const auto explain = [&](std::string hint) {
    return call.Explain(call[0].value_path,
                        Cat("the range has no cells ", Quote(name)),
                        std::move(hint));
  };
  if (name.find_first_of("!.") != name.npos)
    return explain("get that sheet first, and ask it for a name such as A1:C3");
  if (name.find_first_of(";,") != name.npos)
    return explain("name one rectangle; a SheetCellRanges can hold several");
  const Clue named = call.document().Property("NamedRanges");
  if (named.HasElement(name) == true) {
    return explain(
        "that named range lies elsewhere: get it from the "
        "document's NamedRanges, and call getReferredCells()");
  }
  const Clue sheet = call.called().Ask("sheet.XSheetCellRange::getSpreadsheet");
  if (sheet.Ask("table.XCellRange::getCellRangeByName", {name}).has_object()) {
    return explain(
        "a name counts from the sheet's corner, and these cells "
        "lie outside this range; ask the sheet for them");
  }
  const NameAdvice advice(name, named.ElementNames());
  if (advice.is_slip) return explain(advice.hint);
  // A word may be a try for a named range.
  const bool is_address = name.find_first_of("0123456789:") != name.npos;
  if (is_address || !call.check().MayBeProbe())
    explain(R"(write a name such as "B2" or "A1:C3"; rows count from 1)");
  return true;
}

bool ExplainInitialization(const Hindsight& call) {
  const bool is_empty =
      call.Argument(0).number() < 1 || call.Argument(1).number() < 1;
  return call.Explain(
      kRoot,
      is_empty ? "a table has at least one row and one column"
               : "a table takes its size only before it is inserted",
      is_empty
          ? "pass the rows, and then the columns"
          : "call initialize first, or insert into getRows() and getColumns()");
}

bool StartsInArrayFormula(const Clue& range) {
  constexpr std::string_view kGet = "sheet.XArrayFormulaRange::getArrayFormula";
  return !range.Ask("table.XCellRange::getCellByPosition", {0, 0})
              .Ask(kGet)
              .text()
              .empty();
}

}  // namespace

bool ExplainCells(const Hindsight& call) {
  if (call.Is("table.XCellRange", "getCellByPosition") ||
      call.Is("table.XCellRange", "getCellRangeByPosition"))
    return ExplainPosition(call);
  if (call.Is("sheet.XCellRangesAccess", "getCellRangesByName")) {
    return call.Explain(
        call[0].value_path,
        Cat("the document has no cells ", Quote(call.Argument(0).text())),
        "write a sheet that exists, a dot and a range, such as Sheet1.A1:C3");
  }
  if (call.Is("text.XTextTable", "initialize"))
    return ExplainInitialization(call);
  if (!call.Is("text.XTextTable", "getCellByName") &&
      !call.Is("text.XTextTable", "createCursorByCellName") &&
      !call.Is("table.XCellRange", "getCellRangeByName"))
    return false;
  const std::string_view name = call.Argument(0).text();
  const std::vector<std::string> names =
      call.called().Ask("text.XTextTable::getCellNames").texts();
  return names.empty() ? ExplainRangeName(call, name)
                       : ExplainTableCell(call, name, names);
}

bool ExplainProtection(const Hindsight& call) {
  constexpr std::string_view kGetSheet =
      "sheet.XSheetCellRange::getSpreadsheet";
  constexpr std::string_view kIsProtected = "util.XProtectable::isProtected";
  const std::string_view verb = VerbOf(call.method());
  if (call.Is("util.XProtectable", "unprotect") &&
      call.Threw("IllegalArgumentException")) {
    return call.ExplainUnlessTried(kRoot, "the password is not the right one",
                                   "pass the one that it was protected with",
                                   "unprotect");
  }
  if (!call.Threw("RuntimeException") || verb == "get") return false;
  const Clue called = call.called();
  const std::string_view owner = call.method().declaring_type().name();
  const bool is_of_lines = owner == "com.sun.star.table.XTableRows" ||
                           owner == "com.sun.star.table.XTableColumns";
  const Clue sheet = (is_of_lines ? called.Element(0) : called).Ask(kGetSheet);
  if (sheet.Ask(kIsProtected).truth() == true) {
    return call.Explain(kRoot, "the sheet is protected",
                        "call its unprotect first");
  }
  if (sheet.has_object() &&
      call.document().Ask("frame.XStorable::isReadonly").truth() == true) {
    return call.Explain(kRoot, "the document was loaded read-only",
                        "that is so with ReadOnly = true, or if its file is "
                        "locked; AsTemplate = true loads a copy");
  }
  if (verb == "set" && StartsInArrayFormula(called)) {
    return call.Explain(kRoot, "an array formula lies in these cells",
                        "change or clear the whole array's range first");
  }
  return absl::c_linear_search(call.check().Services(),
                               "com.sun.star.sheet.Spreadsheets") &&
         call.document().Ask(kIsProtected).truth() == true &&
         call.Explain(kRoot, "the document's sheets are protected from this",
                      "call the document's unprotect first");
}

bool ExplainNumberFormat(const Hindsight& call) {
  if (!call.Is("util.XNumberFormats", "addNew") &&
      !call.Is("util.XNumberFormats", "addNewConverted"))
    return false;
  const Path path = call[0].value_path;
  if (call.Threw("MalformedNumberFormatException")) {
    return call.Explain(
        path,
        Cat("the office cannot read the format ",
            Quote(call.Argument(0).text())),
        "its letters and separators are those of the locale that is passed; "
        "put other text in double quotes");
  }
  const std::optional<std::int32_t> key =
      call.called()
          .Ask("util.XNumberFormats::queryKey",
               {call.Argument(0).value(), call.Argument(1).value(), false})
          .number();
  return key >= 0 &&
         call.ExplainUnlessTried(
             path, Cat("this format exists already, with the key ", *key),
             "call queryKey first, and add the format only if that "
             "gives -1",
             "queryKey");
}

}  // namespace unomap::office_internal
