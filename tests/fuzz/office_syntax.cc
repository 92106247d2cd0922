#include <string>

#include "lib/office/syntax/syntax.h"
#include "lib/text/format.h"
#include "tests/fuzz/fuzz.h"

namespace unomap::fuzz {
namespace {

using office_internal::TextFault;
using office_internal::TextFaults;
using office_internal::Transfer;
using text_internal::Cat;

// Faults are few and printable, give no password away, and the string that a
// hint offers has none.
template <typename Check>
void CheckGrammar(std::string_view input, const Check& check) {
  const TextFaults faults = check(input);
  Require(faults.size() <= 8, "too many faults");
  for (const TextFault& fault : faults) {
    Require(!fault.message.empty() && !fault.hint.empty(), "an empty text");
    const std::string said = Cat(fault.message, " ", fault.hint);
    CheckError(absl::UnknownError(said));
    Require(input.find("password=") == std::string_view::npos ||
                said.find('"') == std::string::npos,
            said);
  }
  if (faults.empty() || !faults[0].hint.starts_with("write")) return;
  const std::string& hint = faults[0].hint;
  const std::size_t start = hint.find('"') + 1;
  const TextFaults left =
      check(hint.substr(start, hint.find('"', start) - start));
  if (!left.empty()) Require(false, Cat(hint, " leaves: ", left[0].message));
}

}  // namespace

void Fuzz(std::string_view input) {
  for (const Transfer transfer : {Transfer::kStore, Transfer::kLoad}) {
    for (const auto check :
         {office_internal::CheckCsvOptions, office_internal::CheckTextOptions,
          office_internal::CheckWriterHtmlOptions,
          office_internal::CheckCalcHtmlOptions}) {
      for (const auto release : office_internal::kProvenReleases) {
        CheckGrammar(input, [&](std::string_view text) {
          return check(text, transfer, release);
        });
      }
    }
    CheckGrammar(input, [&](std::string_view text) {
      return office_internal::CheckDocumentUrl(text, transfer);
    });
  }
  CheckGrammar(input, office_internal::CheckPageRange);
  Require(office_internal::ExtensionOf(input).find_first_of("./\\") ==
              std::string::npos,
          "an extension of several parts");
}

}  // namespace unomap::fuzz
