#ifndef UNOMAP_LIB_REMOTE_OFFICE_DEFINITION_READER_H_
#define UNOMAP_LIB_REMOTE_OFFICE_DEFINITION_READER_H_

#include <string_view>

#include "lib/remote/batch.h"
#include "unomap/definition.h"

namespace unomap::remote_internal {

// Asks what fills `definition` from one of the office's type descriptions. It
// must stay in place until the questions have run. Its name becomes empty if
// the description is of a module, a member or anything else that is no
// definition.
void ReadDefinition(Questions& questions, const remote::Handle& description,
                    Definition& definition);

// "com.sun.star.reflection.`method`".
std::string Reflected(std::string_view method);

}  // namespace unomap::remote_internal

#endif  // UNOMAP_LIB_REMOTE_OFFICE_DEFINITION_READER_H_
