#ifndef UNOMAP_LIB_OFFICE_NAME_ADVICE_H_
#define UNOMAP_LIB_OFFICE_NAME_ADVICE_H_

// What to say of a name that an object does not have.

#include <span>
#include <string>
#include <string_view>

#include "unomap/internal/layers.h"

namespace unomap::office_internal {

// Whether `wrong` can hardly be anything but a slip for `right`. One of a
// series, as Sheet2 is beside Sheet1, is none: a program may well try that.
bool IsSlip(std::string_view wrong, std::string_view right);

// The one of `names` that `wrong` was meant to be, or else a few of them.
struct NameAdvice {
  NameAdvice(std::string_view wrong, std::span<const std::string> names);

  std::string hint;
  bool is_near = false;
  bool is_slip = false;
  bool only_case_differs = false;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_NAME_ADVICE_H_
