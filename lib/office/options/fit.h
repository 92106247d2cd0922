#ifndef UNOMAP_LIB_OFFICE_OPTIONS_FIT_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_FIT_H_

// Whether the office can take the type that it wants out of an any.

#include <string>
#include <string_view>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

// From best to worst.
enum class Fit { kGood, kNarrowing, kWrong, kUndeclared };

// An any, and the type that someone wants of it.
struct Extraction {
  const Notation& notation;
  const Value& value;
  const Path& path;
  Type wanted;
  bool may_be_void = false;

  // `listed` says that an object names the type, which it does less exactly
  // than IDL.
  Fit Judge(CalledObject& object, bool listed = false) const;
  // For a fit that is kNarrowing or kWrong. `taker` wants the value, and
  // `advice` adds to the hint.
  void Report(Inspection& check, Fit fit, Severity severity,
              std::string_view taker, std::string_view advice = "") const;
};

// Whether C++ in the office takes such a number out of an any. It does in a few
// cases where IsAssignable, which follows Java, does not.
bool OfficeWidens(Type to, Type from);

// "holds a long", "is void".
std::string DescribeHeld(const Value& value);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_FIT_H_
