#ifndef UNOMAP_LIB_DYNAMIC_WORDING_H_
#define UNOMAP_LIB_DYNAMIC_WORDING_H_

// What a binding words its own messages with, so that they read like the rest.

// IWYU pragma: begin_exports
#include "lib/remote/call_text.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/secret_names.h"
#include "lib/text/status.h"
// IWYU pragma: end_exports

#endif  // UNOMAP_LIB_DYNAMIC_WORDING_H_
