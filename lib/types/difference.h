#ifndef UNOMAP_LIB_TYPES_DIFFERENCE_H_
#define UNOMAP_LIB_TYPES_DIFFERENCE_H_

#include <string>
#include <string_view>
#include <vector>

#include "unomap/definition.h"

namespace unomap::types_internal {

// Both take definitions that are normalized, and pass over their annotations.

// "it has the member hyper Height where that has the member long Height".
// The two must differ.
std::string DescribeDifference(const Definition& it, const Definition& that);

// If both are constant groups, and `larger` has all that `smaller` has: the
// names of the first few others. Otherwise empty.
std::string AddedConstants(const Definition& smaller, const Definition& larger);

// As IDL would have them.
std::string SpellValue(const ConstantDef::Value& value);
std::vector<std::string_view> SpellFlags(const PropertyDef& property);

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_DIFFERENCE_H_
