#ifndef UNOMAP_LIB_PYTHON_CORE_FINDINGS_H_
#define UNOMAP_LIB_PYTHON_CORE_FINDINGS_H_

// The checks' findings, on their way to unomap/_findings.py.

#include <span>
#include <string>

#include "lib/dynamic/session.h"
#include "lib/python/core/object.h"

namespace unomap::python_internal {

// A tuple of each one's severity, rule, path, message, hint and text.
Ref ToPython(std::span<const Diagnostic> diagnostics);

// Words the hints for Python.
class PythonNotation : public Notation {
 public:
  std::string HowToHold(Type type) const override;
  std::string HowToReplace(const Value& given, Type wanted) const override;
};

}  // namespace unomap::python_internal

#endif  // UNOMAP_LIB_PYTHON_CORE_FINDINGS_H_
