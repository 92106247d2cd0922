#ifndef UNOMAP_LIB_OFFICE_CALLS_FORMULAS_H_
#define UNOMAP_LIB_OFFICE_CALLS_FORMULAS_H_

// What can be told of a formula before the office has it.

#include <string_view>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

// Each is true if it has reported something.
//
// For text that setFormula gets.
bool CheckFormulaInCell(Inspection& check, std::string_view text,
                        const Path& path);
// For text that a cell stores as it is. `instead` names the method to call.
bool CheckTextInCell(Inspection& check, std::string_view text, const Path& path,
                     std::string_view instead);

TextFault StoredAsText(std::string_view instead);

bool IsSheetCell(Inspection& check);
// Whether the object is known to be a cell or a range of a text's table, whose
// formulas have a grammar of their own.
bool IsInTextTable(Inspection& check);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_FORMULAS_H_
