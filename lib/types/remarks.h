#ifndef UNOMAP_LIB_TYPES_REMARKS_H_
#define UNOMAP_LIB_TYPES_REMARKS_H_

#include <string>
#include <utility>
#include <vector>

#include "unomap/registry.h"

namespace unomap::types_internal {

// Adds to a list of remarks: each once, and no more than anyone would read.
class Remarks {
 public:
  explicit Remarks(std::vector<LoadRemark>& list) : list_(list) {}

  // Whether there is no use in making another.
  bool full() const { return list_.size() > kMost; }

  void Warn(std::string message, std::string hint = "") const {
    Add({true, std::move(message), std::move(hint)});
  }
  void Note(std::string message, std::string hint = "") const {
    Add({false, std::move(message), std::move(hint)});
  }
  void Add(LoadRemark remark) const;

 private:
  static constexpr std::size_t kMost = 200;

  std::vector<LoadRemark>& list_;
};

}  // namespace unomap::types_internal

#endif  // UNOMAP_LIB_TYPES_REMARKS_H_
