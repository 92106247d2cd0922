#ifndef UNOMAP_TOOLS_UNOMAP_OBJECT_PATH_H_
#define UNOMAP_TOOLS_UNOMAP_OBJECT_PATH_H_

// The PATH of `unomap inspect`: Sheets[0]['B2'], or Text.createTextCursor().

#include <string>
#include <string_view>
#include <vector>

#include "lib/dynamic/calls.h"

namespace unomap::cli {

class ObjectPath {
 public:
  // An error gives the column.
  static absl::StatusOr<ObjectPath> Parse(std::string_view text);

  struct End {
    remote::Result result;
    // Those on the way from the last object, which tell whether it is a
    // password.
    std::string names = {};
  };
  // An error has as much of the path as it could follow, and the nearest name.
  absl::StatusOr<End> Follow(remote::Result from) const;

  struct Step {
    enum class Kind { kName, kKeys, kCall };

    Kind kind = Kind::kName;
    std::string name = {};
    // Numbers, texts and booleans.
    std::vector<std::variant<std::int64_t, std::string, bool>> arguments = {};
    // The path before it.
    std::string before = {};
  };

 private:
  std::vector<Step> steps_;
};

// An object that a call has given, with its class.
absl::StatusOr<dynamic_internal::LiveObject> LiveObjectOf(
    const remote::Result& result);
// Its status, with what the checks have found.
absl::Status ExplainedStatus(const remote::Result& result);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_OBJECT_PATH_H_
