// Checking a C++ type against the registry, and the faults of reading one.

#include <algorithm>
#include <map>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/value/rules.h"
#include "unomap/internal/binding_plan.h"

namespace unomap::value_internal {
namespace {

// What to declare in C++ for a `type`.
std::string NativeNameOf(Type type) {
  switch (type.type_class()) {
#define UNOMAP_NAME(T, type_class) \
  case TypeClass::type_class:      \
    return #T;
    UNOMAP_PRIMITIVES(UNOMAP_NAME)
#undef UNOMAP_NAME
    case TypeClass::kString:
      return "std::string";
    case TypeClass::kType:
      return "unomap::Type";
    case TypeClass::kSequence:
      return Cat("std::vector<", NativeNameOf(*type.element()), ">");
    case TypeClass::kEnum:
    case TypeClass::kStruct:
    case TypeClass::kException:
      return Cat("your type for ", type.name());
    default:
      return "unomap::Value";
  }
}

bool Takes(const Plan& plan, Type given) {
  const bool is_variant =
      plan.type.type_class() == TypeClass::kAny && !plan.parts.empty();
  return is_variant ? std::any_of(
                          plan.parts.begin(), plan.parts.end(),
                          [&](const Plan* part) { return Takes(*part, given); })
                    : IsAssignable(plan.type, given);
}

class Planner {
 public:
  explicit Planner(Registry registry) : registry_(std::move(registry)) {}

  // `place` is the type of the member or element that it stands for. The plan
  // has another type if it does not fit there.
  absl::StatusOr<const Plan*> PlanFor(Describer describe, Type place) {
    const auto [known, is_new] = plans_.try_emplace({describe, &DataOf(place)});
    Plan& plan = known->second;
    if (!is_new && plan.type != Type()) return &plan;
    const NativeType native = describe();
    switch (native.kind) {
      case NativeType::Kind::kSimple:
        plan.type = Type::Simple(native.simple_class);
        plan.is_packed = DataOf(plan.type).number_width != 0;
        break;
      case NativeType::Kind::kValue:
        plan.type = place;
        break;
      case NativeType::Kind::kVector:
        UNOMAP_RETURN_IF_ERROR(PlanVector(native, place, plan));
        break;
      case NativeType::Kind::kVariant:
        UNOMAP_RETURN_IF_ERROR(PlanVariant(native, plan));
        break;
      default:
        UNOMAP_RETURN_IF_ERROR(PlanDeclared(native, plan));
    }
    return &plan;
  }

 private:
  // A vector's type is not known while its element is planned. An element that
  // leads back here plans it once more, and ends at a struct or a variant.
  absl::Status PlanVector(const NativeType& native, Type place, Plan& plan) {
    UNOMAP_ASSIGN_OR_RETURN(const Plan* element,
                            PlanFor(native.parts.front().describe,
                                    place.element().value_or(AnyType())));
    plan.parts = {element};
    UNOMAP_ASSIGN_OR_RETURN(plan.type, registry_.SequenceOf(element->type));
    return absl::OkStatus();
  }

  absl::Status PlanVariant(const NativeType& native, Plan& plan) {
    plan.type = AnyType();
    for (const NativeType::Part& part : native.parts) {
      UNOMAP_ASSIGN_OR_RETURN(const Plan* alternative,
                              PlanFor(part.describe, AnyType()));
      plan.parts.push_back(alternative);
    }
    return absl::OkStatus();
  }

  absl::Status PlanDeclared(const NativeType& native, Plan& plan) {
    UNOMAP_ASSIGN_OR_RETURN(plan.type, registry_.FindType(native.name));
    const TypeData& type = DataOf(plan.type);
    const bool is_enum = native.kind == NativeType::Kind::kEnum;
    if (is_enum ? type.type_class != TypeClass::kEnum
                : !HasMembers(type.type_class)) {
      return absl::InvalidArgumentError(
          Cat(type.name, " is declared for a C++ ",
              is_enum ? "enum, and is no enum"
                      : "struct, and is no struct or exception"));
    }
    plan.field_of_member.assign(type.members.size(), Plan::kNoField);
    bool is_packed = type.number_width != 0 && native.plain_size == type.size &&
                     native.parts.size() == type.members.size();
    for (const NativeType::Part& field : native.parts) {
      UNOMAP_RETURN_IF_ERROR(PlanField(field, plan));
      const MemberSlot& slot = type.slots[plan.member_of_field.back()];
      is_packed = is_packed && plan.parts.back()->is_packed &&
                  field.offset == slot.offset;
    }
    plan.is_packed = is_packed;
    return absl::OkStatus();
  }

  absl::Status PlanField(const NativeType::Part& field, Plan& plan) {
    const std::optional<std::size_t> index = plan.type.FindMember(field.name);
    if (!index) {
      return absl::NotFoundError(
          WithHint(Cat(plan.type.name(), " has no member ", Quote(field.name)),
                   SuggestAmong(field.name, plan.type.members())));
    }
    const Type place = plan.type.members()[*index].type;
    const std::string name =
        Cat("the member ", field.name, " of ", plan.type.name());
    if (std::exchange(plan.field_of_member[*index], plan.parts.size()) !=
        Plan::kNoField)
      return absl::InvalidArgumentError(Cat(name, " has two fields"));
    UNOMAP_ASSIGN_OR_RETURN(const Plan* part, PlanFor(field.describe, place));
    if (part->type != place && place != AnyType()) {
      return absl::InvalidArgumentError(
          WithHint(Cat(name, " is ", WithArticle(place.name()),
                       ", and its field ", WithArticle(part->type.name())),
                   Cat("make the field ", NativeNameOf(place))));
    }
    plan.parts.push_back(part);
    plan.member_of_field.push_back(*index);
    return absl::OkStatus();
  }

  static Type AnyType() { return Type::Simple(TypeClass::kAny); }

  Registry registry_;
  std::map<std::pair<Describer, const TypeData*>, Plan> plans_;
};

}  // namespace

absl::StatusOr<std::shared_ptr<const Plan>> MakePlan(const Registry& registry,
                                                     Describer describe) {
  const auto planner = std::make_shared<Planner>(registry);
  UNOMAP_ASSIGN_OR_RETURN(
      const Plan* plan,
      planner->PlanFor(describe, Type::Simple(TypeClass::kAny)));
  return std::shared_ptr<const Plan>(planner, plan);
}

Checked<> Unpacking::Run(Function unpack, const Plan& plan, Value value,
                         void* data, const Limits& limits) {
  Walk walk(limits);
  Unpacking unpacking(walk);
  unpack(unpacking, plan, value, data);
  return walk.Finish();
}

bool Unpacking::Convert(const Plan& plan, Value& value) {
  if (IsAssignable(plan.type, value.type())) {
    value = *Extract(plan.type, value);
    return true;
  }
  if (value.type().name() == plan.type.name()) {
    ReportForeignType(walk_, TypeOf(value), kRoot);
  } else {
    ReportWrongKind(walk_, DataOf(plan.type), WithArticle(value.type().name()),
                    Cat("read it as ", NativeNameOf(value.type())), kRoot);
  }
  return false;
}

bool Unpacking::Choose(const Plan& plan, Value value, std::size_t& index) {
  std::string names;
  for (index = 0; index < plan.parts.size(); ++index) {
    if (Takes(*plan.parts[index], value.type())) return true;
  }
  for (const Plan* part : plan.parts)
    Append(names, names.empty() ? "" : ", ", part->type.name());
  walk_.Error(Rule::kAnyWrongType, kRoot,
              Cat("the any holds ", value.type().name(),
                  ", and the variant has only ", names),
              Cat("add ",
                  value.type() == Type() ? "std::monostate"
                                         : NativeNameOf(value.type()),
                  " to the variant"));
  return false;
}

bool Unpacking::EnterSequence(Value sequence) {
  return walk_.EnterSequence(*TypeOf(sequence).element, sequence.size(),
                             {.depth = depth_++});
}

bool Unpacking::Beneath(Value container, std::size_t index) {
  const TypeData& type = TypeOf(container);
  type.element != nullptr ? walk_.Beneath(index)
                          : walk_.Beneath(type.members[index].name);
  return false;
}

}  // namespace unomap::value_internal
