#ifndef UNOMAP_LIB_REMOTE_CALL_TEXT_H_
#define UNOMAP_LIB_REMOTE_CALL_TEXT_H_

#include <span>
#include <string>
#include <string_view>

#include "unomap/diagnostic.h"
#include "unomap/type.h"

namespace unomap::remote_internal {

// "com.sun.star.frame.XStorable::storeToURL", by the interface that declares
// it.
std::string QualifiedName(const Method& method);
// `subject` and its first errors, each on its own lines.
std::string RefusalText(std::string_view subject,
                        std::span<const Diagnostic> diagnostics);

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_CALL_TEXT_H_
