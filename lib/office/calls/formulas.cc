#include "lib/office/calls/formulas.h"

#include "absl/algorithm/container.h"
#include "lib/office/calls/subjects.h"
#include "lib/office/live/clue.h"
#include "lib/office/syntax/formula.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// False if the name may be a named range's. The cell will then tell.
bool SeemsToBeSheet(Inspection& check, std::string_view name) {
  if (check.live() == nullptr) return true;
  if (name.starts_with('$')) name.remove_prefix(1);
  if (name.size() > 2 && name.starts_with('\'') && name.ends_with('\''))
    name = name.substr(1, name.size() - 2);
  const Clue document = Clue::Document(*check.live());
  const Clue sheets = document.Ask("sheet.XSpreadsheetDocument::getSheets");
  return sheets.HasElement(name) == true &&
         document.Property("NamedRanges").HasElement(name) == false;
}

TextFaults FaultsOfFormula(Inspection& check, std::string_view formula) {
  TextFaults faults = CheckFormula(formula);
  const std::string_view sheet = SheetBeforeMark(formula);
  if (!sheet.empty() && SeemsToBeSheet(check, sheet))
    faults.push_back(SheetMarkFault(sheet));
  return faults;
}

// In a text's table, a formula names a cell as <A1>.
bool MayBeForTextTable(Inspection& check, std::string_view text) {
  if (!check.Services().empty()) return IsInTextTable(check);
  const std::size_t opening = text.find('<');
  return opening != text.npos && text.find('>', opening + 2) != text.npos;
}

}  // namespace

bool IsInTextTable(Inspection& check) {
  return absl::c_any_of(check.Services(), [](std::string_view service) {
    return service == "com.sun.star.text.CellProperties" ||
           service == "com.sun.star.text.Cell" ||
           service == "com.sun.star.text.CellRange" ||
           service == "com.sun.star.text.TextTable";
  });
}

bool CheckFormulaInCell(Inspection& check, std::string_view text,
                        const Path& path) {
  TextFaults faults;
  if (text.starts_with('=')) {
    faults = FaultsOfFormula(check, text);
  } else if (LooksLikeUnmarkedFormula(text)) {
    faults.push_back({Severity::kWarning,
                      "the office stores this formula as text",
                      text.starts_with('{')
                          ? "leave the braces out, and call setArrayFormula"
                          : "a formula's first character is ="});
  }
  if (faults.empty() || MayBeForTextTable(check, text)) return false;
  check.Report(std::move(faults), Rule::kBadFormula, path);
  return true;
}

TextFault StoredAsText(std::string_view instead) {
  return {Severity::kWarning, "the office stores this formula as text",
          Cat("call ", instead, " to have it calculated")};
}

bool IsSheetCell(Inspection& check) {
  return absl::c_linear_search(check.Services(),
                               "com.sun.star.sheet.SheetCell");
}

bool CheckTextInCell(Inspection& check, std::string_view text, const Path& path,
                     std::string_view instead) {
  if (!LooksLikeFormula(text) || IsInTextTable(check)) return false;
  check.Report({StoredAsText(instead)}, Rule::kBadFormula, path);
  return true;
}

void CheckCellFormula(const Request& request) {
  const Entry formula = request[0];
  if (formula.text())
    CheckFormulaInCell(request.check(), *formula.text(), formula.value_path);
}

void CheckCellText(const Request& request) {
  Inspection& check = request.check();
  const Entry text = request[0];
  // On an office, the review can tell whether it is a formula's label.
  if (check.live() == nullptr && LooksLikeFormula(text.text().value_or("")) &&
      IsSheetCell(check))
    CheckTextInCell(check, *text.text(), text.value_path, "setFormula");
}

void CheckTextParameter(const Request& request) {
  Inspection& check = request.check();
  const TextParameter* parameter = TextParameterOf(request.method());
  const Entry text = parameter != nullptr ? request[parameter->index] : Entry();
  if (!text.text()) return;
  const bool is_formula = parameter->grammar == Grammar::kFormula;
  if (is_formula && check.TakesLocalFormulas()) return;
  TextFaults faults = is_formula ? FaultsOfFormula(check, *text.text())
                                 : CheckFileUrl(*text.text(), Transfer::kLoad);
  // A name or a condition may never be used, and a link may be relative.
  if (parameter->method != "setArrayFormula") {
    for (TextFault& each : faults) each.severity = Severity::kWarning;
  }
  check.Report(std::move(faults),
               is_formula ? Rule::kBadFormula : Rule::kBadUrl, text.value_path);
}

}  // namespace unomap::office_internal
