#include "lib/types/remarks.h"

#include <algorithm>

namespace unomap::types_internal {

void Remarks::Add(LoadRemark remark) const {
  if (full() || std::find(list_.begin(), list_.end(), remark) != list_.end())
    return;
  if (list_.size() == kMost)
    remark = {false, "further remarks on the type files are left out"};
  list_.push_back(std::move(remark));
}

}  // namespace unomap::types_internal
