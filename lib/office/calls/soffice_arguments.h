#ifndef UNOMAP_LIB_OFFICE_CALLS_SOFFICE_ARGUMENTS_H_
#define UNOMAP_LIB_OFFICE_CALLS_SOFFICE_ARGUMENTS_H_

// The arguments of soffice that stand for a media descriptor.

#include <string_view>

#include "lib/office/inspection.h"

namespace unomap::office_internal {

void CheckConvertToArgument(Inspection& check, std::string_view argument);
void CheckInfilterArgument(Inspection& check, std::string_view argument);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_CALLS_SOFFICE_ARGUMENTS_H_
