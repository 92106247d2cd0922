#ifndef UNOMAP_LIB_VALUE_PATH_H_
#define UNOMAP_LIB_VALUE_PATH_H_

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace unomap::value_internal {

// Where a walk is: a chain of steps on the stack, spelt out only on failure. A
// loop makes one step, and sets its `index` or `name` for each child.
struct Path {
  // Null for the root, which is no step.
  const Path* parent = nullptr;
  const std::string_view* name = nullptr;
  std::size_t index = 0;
  std::size_t depth = 0;

  Path Step(const std::string_view* step_name = nullptr) const {
    return {this, step_name, 0, depth + 1};
  }
  // As a JSON Pointer.
  std::string ToString() const;
};

inline constexpr Path kRoot;
inline constexpr std::string_view kReturnStep = "return";
inline constexpr std::string_view kThrownStep = "thrown";

// The first step in a call, which is no level of nesting.
inline Path CallStep(const std::string_view& name) { return {&kRoot, &name}; }

// The unescaped steps of a JSON Pointer.
std::vector<std::string> SplitPath(std::string_view pointer);
std::optional<std::size_t> StepAsIndex(std::string_view step);

// "/1/Value" as "[1].Value", with the middle of a very long one left out.
std::string DisplayPath(std::string_view pointer);

}  // namespace unomap::value_internal

#endif  // UNOMAP_LIB_VALUE_PATH_H_
