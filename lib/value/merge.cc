#include "lib/value/merge.h"

#include <string>
#include <string_view>

#include "absl/container/flat_hash_set.h"

namespace unomap::value_internal {

std::vector<Diagnostic> MergePasses(std::vector<Diagnostic> first,
                                    std::vector<Diagnostic> second) {
  if (first.empty()) return second;
  absl::flat_hash_set<std::string> errors;
  std::vector<Diagnostic> distinct;
  for (std::vector<Diagnostic>* pass : {&first, &second}) {
    for (Diagnostic& each : *pass) {
      if (errors.contains(each.path) && each.rule != Rule::kLimitExceeded)
        continue;
      if (each.is_error()) errors.insert(each.path);
      distinct.push_back(std::move(each));
    }
  }
  std::erase_if(distinct, [&](const Diagnostic& each) {
    if (each.rule == Rule::kLimitExceeded) return false;
    for (std::string path = each.path; !path.empty();) {
      path.resize(path.rfind('/'));
      if (errors.contains(path)) return true;
    }
    return false;
  });
  return distinct;
}

}  // namespace unomap::value_internal
