// setDataArray and setFormulaArray.

#include "lib/office/calls/formulas.h"
#include "lib/office/calls/request.h"
#include "lib/office/options/fit.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kOtherCellsHint =
    "a cell takes a double or a string: convert it to one; a date is the "
    "number of days since 1899-12-30";

bool IsCell(Type type) {
  switch (type.type_class()) {
    case TypeClass::kVoid:
    case TypeClass::kString:
    case TypeClass::kDouble:
      return true;
    case TypeClass::kSequence:
      return type.name() == "[]com.sun.star.sheet.FormulaToken";
    default:
      return OfficeWidens(Type::Simple(TypeClass::kDouble), type);
  }
}

std::string CellHint(const Notation& notation, const Value& cell) {
  const TypeClass type_class = cell.type().type_class();
  const auto hold = [&](TypeClass wanted) {
    return notation.HowToHold(Type::Simple(wanted));
  };
  if (IsInteger(type_class)) return hold(TypeClass::kDouble);
  if (type_class == TypeClass::kBoolean) return "use the number 1 or 0";
  if (type_class == TypeClass::kChar) return hold(TypeClass::kString);
  if (type_class == TypeClass::kInterface && cell.GetOid()->empty())
    return "use an empty string for an empty cell";
  return std::string(kOtherCellsHint);
}

// The cells of one array, row by row. It tells of the first formula that is at
// fault, since a column of them has one cause.
class CellChecker {
 public:
  explicit CellChecker(Inspection& check) : check_(check) {}

  bool has_void() const { return has_void_; }

  void CheckRow(const Value& row, const Path& path) {
    if (row.type().element() == Type::Simple(TypeClass::kString))
      return CheckFormulas(row, path);
    if (row.type().element() != Type::Simple(TypeClass::kAny)) return;
    const auto [slots, count] = LoadElements(SlotOf(row));
    for (Path step = path.Step();
         step.index < count && !check_.walk().stopped(); ++step.index) {
      if (Diagnostic* refusal = check_.Refused(step)) {
        // The mapping's hint may name a type that no cell takes.
        if (refusal->rule == Rule::kNoUnoType &&
            refusal->hint.find("doubleValue()") == std::string::npos)
          refusal->hint = kOtherCellsHint;
      } else {
        CheckCell(AnyAt(slots + step.index * sizeof(Value)), step);
      }
    }
  }

 private:
  void CheckFormulas(const Value& row, const Path& path) {
    for (Path step = path.Step(); step.index < row.size() && !has_told_formula_;
         ++step.index) {
      if (!check_.Refused(step)) {
        has_told_formula_ =
            CheckFormulaInCell(check_, *TextIn(row[step.index]), step);
      }
    }
  }

  void CheckCell(const Value& cell, const Path& path) {
    const TypeClass type_class = cell.type().type_class();
    has_void_ |= type_class == TypeClass::kVoid;
    if (type_class == TypeClass::kString) {
      const std::string_view text = *cell.TryGet<std::string_view>();
      if (text.starts_with('=') && !has_told_formula_)
        has_told_formula_ =
            CheckTextInCell(check_, text, path, "setFormulaArray");
    } else if (!IsCell(cell.type())) {
      check_.Report(Severity::kError, Rule::kAnyWrongType, path,
                    Cat("a cell takes a double or a string, but the any ",
                        DescribeHeld(cell)),
                    CellHint(check_.notation(), cell));
    }
  }

  Inspection& check_;
  bool has_told_formula_ = false;
  bool has_void_ = false;
};

}  // namespace

void CheckCellArray(const Request& request) {
  Inspection& check = request.check();
  const Entry grid = request[0];
  if (!grid.value || !grid.value->type().element().value_or(Type()).element())
    return;
  const std::size_t rows = grid.value->size();
  // That of the first row, unless it was refused.
  std::optional<std::size_t> columns;
  const std::size_t errors = check.walk().error_count();
  bool whole = true;
  CellChecker cells(check);
  for (Path step = grid.value_path.Step();
       step.index < rows && !check.walk().stopped(); ++step.index) {
    if (check.Refused(step)) {
      whole = false;
      continue;
    }
    const Value row = *grid.value->At(step.index);
    if (!columns) columns = row.size();
    if (row.size() != columns) {
      check.Report(Severity::kError, Rule::kBadShape, step,
                   Cat("this row has ", Count(row.size(), "cell"),
                       ", and the first has ", *columns),
                   "give each row as many cells as the range has columns; an "
                   "empty string leaves a cell empty");
    } else {
      cells.CheckRow(row, step);
    }
  }
  // A finding on the whole would hide those within it.
  if (!whole || check.walk().error_count() != errors) return;
  const std::optional<CalledObject::Extent> range = check.object().RangeSize();
  if (!range || (range->rows == rows && range->columns == columns)) {
    if (cells.has_void()) CheckVoidCells(check, grid);
    return;
  }
  const auto shape = [](std::size_t down, std::size_t across) {
    return Cat(Count(down, "row"), " of ", Count(across, "cell"));
  };
  const std::string wanted = shape(range->rows, range->columns);
  check.Report(Severity::kError, Rule::kBadShape, grid.value_path,
               Cat("the range has ", wanted, ", but the array has ",
                   shape(rows, columns.value_or(0))),
               Cat("pass ", wanted, ", or call a range of the array's size"));
}

}  // namespace unomap::office_internal
