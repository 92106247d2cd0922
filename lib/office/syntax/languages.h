#ifndef UNOMAP_LIB_OFFICE_SYNTAX_LANGUAGES_H_
#define UNOMAP_LIB_OFFICE_SYNTAX_LANGUAGES_H_

#include <string>
#include <string_view>

#include "lib/office/syntax/tokens.h"

namespace unomap::office_internal {

// Calc's filters give a language by its Windows number, and Writer's by its
// tag.
struct OfficeLanguage {
  int number;
  std::string_view tag;
  std::string_view name;
};

// From a number, a tag in any spelling, or an English name. It knows only
// common languages, as it serves hints alone; null for any other.
const OfficeLanguage* MeantLanguage(std::string_view text);

// For a token that Calc reads as a language's number.
void CorrectLanguageNumber(std::string& token, Corrections& corrections);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_SYNTAX_LANGUAGES_H_
