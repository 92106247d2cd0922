// What the office has made of a formula.

#include "lib/office/calls/formulas.h"
#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "lib/office/outcomes/functions.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/office/syntax/formula.h"
#include "lib/text/format.h"
#include "lib/text/secret_names.h"

namespace unomap::office_internal {
namespace {

// Of com.sun.star.sheet.FormulaResult.
constexpr std::int32_t kErrorResults = 4;

constexpr std::int32_t kUnknownName = 525;

// The errors of reading a formula. All others are of calculating it.
constexpr std::pair<std::int32_t, std::string_view> kReadingErrors[] = {
    {501, "it has a character that does not belong"},
    {507, "a bracket is out of place"},
    {508, "a parenthesis is out of place"},
    {509, "an operator is missing"},
    {510, "an operator follows another"},
    {511, "a function has too few arguments"},
    {512, "it is too long"},
    {520, "an operand is missing"},
    {kUnknownName, "it does not know a name in it"},
    {539, "an array in braces is malformed"}};

// Whether the error may have come from a cell that it refers to.
bool MayBeHandedOn(const Clue& cell) {
  const Clue areas =
      cell.Ask("sheet.XFormulaQuery::queryPrecedents", {false})
          .Ask("sheet.XCellRangesQuery::queryFormulaCells", {kErrorResults})
          .Ask("sheet.XSheetCellRanges::getRangeAddresses");
  // The precedents include the cell itself.
  const Value first = areas.value()[std::size_t{0}];
  return areas.value().size() != 1 || first["StartRow"] != first["EndRow"] ||
         first["StartColumn"] != first["EndColumn"];
}

std::vector<std::string_view> UnknownWordsIn(std::string_view read) {
  std::vector<std::string_view> words = WordsIn(read);
  std::erase_if(words, [](std::string_view word) {
    return !IsLowerCase(word) ||
           word.find_first_not_of("0123456789.$") == word.npos;
  });
  return words;
}

bool MayNameRange(std::string_view word) {
  return !absl::ascii_isdigit(word[0]) &&
         word.find_first_of(".$'") == word.npos;
}

bool ReviewTableCell(const Hindsight& call, const Entry& formula) {
  const std::string_view text = *formula.text();
  const bool has_bare_range =
      text.find(':') != text.npos && text.find('<') == text.npos;
  return (has_bare_range || text.find_first_of(",;") != text.npos) &&
         IsInTextTable(call.check()) &&
         call.Say(Rule::kBadFormula, formula.value_path,
                  "the text's table cannot read this formula",
                  "there a cell is written <A1>, a range <A1:A3>, and | "
                  "separates arguments");
}

bool ReviewCell(const Hindsight& call, const Clue& cell, const Entry& formula) {
  const std::int32_t code =
      cell.Ask("table.XCell::getError").number().value_or(0);
  if (code == 1) return ReviewTableCell(call, formula);
  const auto* const error = absl::c_find_if(
      kReadingErrors, [&](const auto& each) { return each.first == code; });
  if (error == std::end(kReadingErrors) ||
      formula.text()->find("#NAME?") != std::string_view::npos)
    return false;
  const Path& path = formula.value_path;
  const Clue read = cell.Ask("table.XCell::getFormula");
  if (ReviewFunctionsAsRead(call, path, read.text())) return true;
  const std::string_view sheet = SheetBeforeMark(read.text());
  if (!sheet.empty() && IsLowerCase(sheet) && code == kUnknownName) {
    call.check().Report({SheetMarkFault(SheetBeforeMark(*formula.text()))},
                        Rule::kBadFormula, path);
    return true;
  }
  const std::vector<std::string_view> unknown = UnknownWordsIn(read.text());
  // It may come through INDIRECT or a name, which the precedents do not show.
  const bool has_open_quote = absl::c_count(read.text(), '"') % 2 != 0;
  if ((code == kUnknownName && unknown.empty() && !has_open_quote) ||
      MayBeHandedOn(cell))
    return false;
  std::string message =
      Cat("the office cannot read this formula: ", error->second, " (",
          code == kUnknownName ? "#NAME?" : Cat("Err:", code), ")");
  std::string hint =
      Cat(MayHoldUrlPassword(read.text()) || MentionsSecret(read.text())
              ? "getFormula() gives it"
              : "it has read " + Quote(read.text()),
          ", with unknown words in lower case; text goes in double quotes, "
          "and a sheet must exist and is written like 'My sheet'.A1");
  if (code != kUnknownName || unknown.empty() ||
      !absl::c_all_of(unknown, MayNameRange))
    return call.Say(Rule::kBadFormula, path, std::move(message),
                    std::move(hint));
  // The office reads it again when a range gets a name.
  call.Defer(Rule::kBadFormula, path, std::move(message), std::move(hint),
             {"addNewByName", "addNewFromTitles"});
  return true;
}

// Formulas that differ only in their numbers fare alike, so one stands for all.
class Samples {
 public:
  bool Takes(const Entry& formula) {
    std::string shape(formula.text().value_or(""));
    if (!shape.starts_with('=')) return false;
    std::erase_if(shape, absl::ascii_isdigit);
    return shapes_.insert(std::move(shape)).second;
  }
  bool is_full() const { return shapes_.size() == kMost; }

 private:
  static constexpr std::size_t kMost = 5;

  absl::flat_hash_set<std::string> shapes_;
};

struct Area {
  std::int32_t left, top, right, bottom;
};

// Visits a sample of the array's formulas, each with a way to its cell, until
// `visit` is true of one.
bool AnyFormula(
    const Hindsight& call, const Area& area, Samples& samples,
    absl::FunctionRef<bool(const Entry&, absl::FunctionRef<Clue()>)> visit) {
  const Entry grid = call[0];
  for (std::int32_t row = area.top; row <= area.bottom; ++row) {
    Path row_path = grid.value_path.Step();
    row_path.index = row;
    for (std::int32_t column = area.left; column <= area.right; ++column) {
      if (samples.is_full()) return false;
      Entry formula = {{}, (*grid.value)[row][column], {}, row_path.Step()};
      formula.value_path.index = column;
      if (samples.Takes(formula) && visit(formula, [&] {
            return call.called().Ask("table.XCellRange::getCellByPosition",
                                     {column, row});
          }))
        return true;
    }
  }
  return false;
}

bool ReviewErrorsInArray(const Hindsight& call) {
  const Clue range = call.called();
  const Clue areas =
      range.Ask("sheet.XCellRangesQuery::queryFormulaCells", {kErrorResults})
          .Ask("sheet.XSheetCellRanges::getRangeAddresses");
  if (areas.value().size() == 0) return false;
  const Value corner =
      range.Ask("sheet.XCellRangeAddressable::getRangeAddress").value();
  const Entry grid = call[0];
  Samples samples;
  for (const Value area : areas.value().elements()) {
    const auto bound = [&](std::string_view end, std::string_view axis) {
      const std::int64_t offset =
          std::int64_t{NumberIn(area[Cat(end, axis)]).value_or(0)} -
          NumberIn(corner[Cat("Start", axis)]).value_or(0);
      const std::size_t size =
          (axis == "Row" ? *grid.value : (*grid.value)[std::size_t{0}]).size();
      return static_cast<std::int32_t>(
          std::clamp<std::int64_t>(offset, 0, static_cast<std::int64_t>(size)));
    };
    if (AnyFormula(call,
                   {bound("Start", "Column"), bound("Start", "Row"),
                    bound("End", "Column"), bound("End", "Row")},
                   samples, [&](const Entry& formula, auto cell) {
                     return ReviewCell(call, cell(), formula);
                   }))
      return true;
  }
  return false;
}

void ReviewFormulaArray(const Hindsight& call) {
  if (ReviewErrorsInArray(call)) return;
  const Value grid = *call[0].value;
  const auto last = [](const Value& list) {
    return static_cast<std::int32_t>(list.size()) - 1;
  };
  Samples samples;
  AnyFormula(call, {0, 0, last(grid[std::size_t{0}]), last(grid)}, samples,
             [&](const Entry& formula, auto cell) {
               return ReviewHiddenFunction(call, formula, cell);
             });
}

void ReviewOneFormula(const Hindsight& call, const Clue& cell,
                      const Entry& formula) {
  // FormulaLocal has the names that are on the screen.
  if (!ReviewCell(call, cell, formula) && formula.name != "FormulaLocal")
    ReviewHiddenFunction(call, formula, [&] { return cell; });
}

// Nothing unless the request puts one formula into the cell that is called.
std::optional<Entry> FormulaForCell(const Request& request) {
  std::optional<Entry> formula;
  if (KindOf(request.method()) == RequestKind::kCellFormula)
    formula = request[0];
  ForEachSetProperty(request, [&](const Entry& property) {
    if (property.name == "FormulaLocal") formula = property;
  });
  return formula && formula->text().value_or("").starts_with('=')
             ? formula
             : std::nullopt;
}

bool HasFormulaInArray(const Request& request) {
  if (KindOf(request.method()) != RequestKind::kFormulaArray) return false;
  for (const Value row : request[0].value->elements()) {
    for (const Value cell : row.elements()) {
      if (TextIn(cell).value_or("").starts_with('=')) return true;
    }
  }
  return false;
}

bool GivesFormulaAsText(const Request& request) {
  return KindOf(request.method()) == RequestKind::kText &&
         LooksLikeFormula(request[0].text().value_or(""));
}

// It is a label if the program also has it calculated.
void ReviewFormulaAsText(const Hindsight& call) {
  if (!IsSheetCell(call.check())) return;
  TextFault fault = StoredAsText("setFormula");
  call.Defer(Rule::kBadFormula, call[0].value_path, std::move(fault.message),
             std::move(fault.hint), {std::string(*call[0].text())});
}

}  // namespace

bool WantsFormulaReview(const Request& request) {
  bool has_formula = FormulaForCell(request) || HasFormulaInArray(request) ||
                     GivesFormulaAsText(request);
  ForEachText(request, Grammar::kFormula,
              [&](const Entry&) { has_formula = true; });
  return has_formula;
}

void ReviewFormulas(const Hindsight& call) {
  if (const std::optional<Entry> formula = FormulaForCell(call)) {
    ReviewOneFormula(call, call.called(), *formula);
  } else if (KindOf(call.method()) == RequestKind::kFormulaArray) {
    ReviewFormulaArray(call);
  } else if (call.Is("sheet.XArrayFormulaRange", "setArrayFormula")) {
    ReviewOneFormula(
        call, call.called().Ask("table.XCellRange::getCellByPosition", {0, 0}),
        call[0]);
  } else if (GivesFormulaAsText(call)) {
    ReviewFormulaAsText(call);
  } else if (!call.check().TakesLocalFormulas()) {
    ForEachText(call, Grammar::kFormula,
                [&](const Entry& each) { ReviewFunctions(call, each); });
  }
}

}  // namespace unomap::office_internal
