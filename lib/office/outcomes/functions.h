#ifndef UNOMAP_LIB_OFFICE_OUTCOMES_FUNCTIONS_H_
#define UNOMAP_LIB_OFFICE_OUTCOMES_FUNCTIONS_H_

// Functions that a formula names, and the office lacks.

#include <string_view>

#include "absl/functional/function_ref.h"
#include "lib/office/outcomes/hindsight.h"

namespace unomap::office_internal {

// The office gives back in lower case each word that it does not know.
bool IsLowerCase(std::string_view word);

// For a formula that is in no cell.
void ReviewFunctions(const Hindsight& call, const Entry& formula);
// `read` is a cell's formula as the office gives it back.
bool ReviewFunctionsAsRead(const Hindsight& call, const Path& path,
                           std::string_view read);
// IFERROR, or a branch that is not taken, hides the cell's error.
bool ReviewHiddenFunction(const Hindsight& call, const Entry& formula,
                          absl::FunctionRef<Clue()> cell);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OUTCOMES_FUNCTIONS_H_
