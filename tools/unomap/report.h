#ifndef UNOMAP_TOOLS_UNOMAP_REPORT_H_
#define UNOMAP_TOOLS_UNOMAP_REPORT_H_

// A case's result, for people and for programs.

#include <string>

#include "tools/unomap/console.h"
#include "unomap/fixture.h"

namespace unomap::cli {

// What the case did not expect, and what it expected in vain, in the style of
// `stream`.
std::string FindingsAsText(const fixture::CaseResult& result,
                           const Stream& stream);

// The members of its JSON object, without the braces.
std::string DiagnosticMembers(const Diagnostic& diagnostic);

// One line, with its newline.
std::string ResultAsJson(const fixture::CaseResult& result);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_REPORT_H_
