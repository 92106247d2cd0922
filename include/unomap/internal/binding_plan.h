#ifndef UNOMAP_INTERNAL_BINDING_PLAN_H_
#define UNOMAP_INTERNAL_BINDING_PLAN_H_

// Not part of the API: a C++ type as the library sees it, and its plan.

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "unomap/registry.h"
#include "unomap/value.h"

namespace unomap::value_internal {

class Walk;

// Types may contain each other, so a part is described only on demand.
struct NativeType;
using Describer = NativeType (*)();

struct NativeType {
  enum class Kind { kSimple, kValue, kEnum, kStruct, kVector, kVariant };
  struct Part {
    Describer describe = nullptr;
    // These two are for a field.
    std::string_view name = {};
    std::size_t offset = 0;
  };

  Kind kind = Kind::kSimple;
  TypeClass simple_class = TypeClass::kVoid;
  std::string_view name = {};
  // Its size if it may be copied as bytes, and else 0.
  std::size_t plain_size = 0;
  // The fields, the element or the alternatives.
  std::vector<Part> parts = {};
};

// One C++ type as one UNO type.
struct Plan {
  static constexpr std::size_t kNoField = ~std::size_t{0};

  Type type;
  // Whether the C++ object is a slot of `type`, and has only numbers.
  bool is_packed = false;
  // As in NativeType.
  std::vector<const Plan*> parts;
  std::vector<std::size_t> member_of_field;
  std::vector<std::size_t> field_of_member;
};

// The result owns all of its parts.
absl::StatusOr<std::shared_ptr<const Plan>> MakePlan(const Registry& registry,
                                                     Describer describe);

// What FromUno leaves to the library. Each that gives false has reported why.
class Unpacking {
 public:
  using Function = bool (*)(Unpacking&, const Plan&, Value, void* data);
  static Checked<> Run(Function unpack, const Plan& plan, Value value,
                       void* data, const Limits& limits);

  // For a value of another type than the plan's.
  bool Convert(const Plan& plan, Value& value);
  // The index of the variant's alternative, when none has the value's own type.
  bool Choose(const Plan& plan, Value value, std::size_t& index);
  bool EnterSequence(Value sequence);
  void LeaveSequence() { --depth_; }
  // Adds the step to the fault's path, on the way back.
  bool Beneath(Value container, std::size_t index);

 private:
  explicit Unpacking(Walk& walk) : walk_(walk) {}

  Walk& walk_;
  std::size_t depth_ = 0;
};

}  // namespace unomap::value_internal

#endif  // UNOMAP_INTERNAL_BINDING_PLAN_H_
