#ifndef UNOMAP_LIB_OFFICE_SYNTAX_FORMULA_H_
#define UNOMAP_LIB_OFFICE_SYNTAX_FORMULA_H_

// A spreadsheet's formulas, in the grammar of the API. Each function takes any
// bytes, with or without the leading =, and runs in linear time.

#include <string>
#include <string_view>
#include <vector>

#include "lib/office/syntax/syntax.h"

namespace unomap::office_internal {

// What the text alone shows to be wrong. An error is sure to be unreadable.
TextFaults CheckFormula(std::string_view formula);

// Its names, numbers and references, in order.
std::vector<std::string_view> WordsIn(std::string_view formula);
// The names before an opening parenthesis, in order.
std::vector<std::string_view> FunctionsIn(std::string_view formula);

// The first Name in Name!A1, with its quotes if it has them, or empty. That is
// Excel's way to name a sheet, but also the intersection with a named range.
std::string_view SheetBeforeMark(std::string_view formula);
// For such a name that is taken to be a sheet's.
TextFault SheetMarkFault(std::string_view sheet);

// Whether text that starts with = is meant as a formula, and is no mere label.
bool LooksLikeFormula(std::string_view text);
// Likewise for text that setFormula stores as it is, since it starts otherwise.
bool LooksLikeUnmarkedFormula(std::string_view text);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_SYNTAX_FORMULA_H_
