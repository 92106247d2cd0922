#ifndef UNOMAP_LIB_OFFICE_OPTIONS_ALLOWED_VALUES_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_ALLOWED_VALUES_H_

// Which values of the right type an option takes.

#include <string>
#include <string_view>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

// Of the faults that CheckAllowed finds.
Rule RuleOfValue(const Option& option);

// It may ask the object for its document's styles.
TextFaults CheckAllowed(Inspection& check, const Option& option,
                        const Scalar& value);

// "0 (none), or a number from 1 to 100". Empty if it takes any value.
std::string DescribeAllowed(const Registry& registry, const Option& option);

// For an office whose release is outside `span`.
struct SpanAdvice {
  SpanAdvice(const Span& span, Release own);

  // "since LibreOffice 7.5, and this office is 7.4".
  std::string when;
  // "a newer office".
  std::string office;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_ALLOWED_VALUES_H_
