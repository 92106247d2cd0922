#ifndef UNOMAP_LIB_JVM_LIVE_OBJECT_H_
#define UNOMAP_LIB_JVM_LIVE_OBJECT_H_

#include "absl/functional/function_ref.h"
#include "lib/jvm/snapshot.h"
#include "unomap/call_checker.h"

namespace unomap::jvm_internal {

// As in Target.java, which says what each takes and gives.
enum class Inquiry {
  kServices,
  kPropertyNames,
  kHeldType,
  kRangeSize,
  kElementType,
  kHasElement,
  kElementNames,
  kHasStyle,
  kStyleNames,
};

// An empty answer is "not known".
using Inquirer = absl::FunctionRef<std::vector<std::string>(
    Inquiry, std::string_view first, std::string_view second)>;

// The real Java object that a guard calls.
class LiveObject : public CalledObject {
 public:
  LiveObject(const Registry& registry, const Snapshot& snapshot, Inquirer ask)
      : registry_(registry), snapshot_(snapshot), ask_(ask) {}

  std::vector<std::string> Services() override;
  std::optional<std::vector<PropertyDef>> Properties(
      std::string_view name) override;
  std::optional<Type> HeldType(std::string_view property) override;
  std::optional<Extent> RangeSize() override;
  std::optional<Type> ElementType() override;
  std::optional<bool> HasElement(std::string_view name) override;
  std::vector<std::string> ElementNames() override;
  std::optional<bool> HasStyle(std::string_view family,
                               std::string_view name) override;
  std::vector<std::string> StyleNames(std::string_view family) override;

 private:
  std::vector<std::string> Ask(Inquiry inquiry, std::string_view first,
                               std::string_view second);
  std::optional<Type> AsType(const std::vector<std::string>& answer) const;

  const Registry& registry_;
  const Snapshot& snapshot_;
  Inquirer ask_;
};

}  // namespace unomap::jvm_internal

#endif  // UNOMAP_LIB_JVM_LIVE_OBJECT_H_
