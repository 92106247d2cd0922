// The objects among a call's values. Given an id with an interface that we do
// not hold, the office would take the object for one of ours.

#include "lib/remote/invocation.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/value/rules.h"

namespace unomap::remote_internal {
namespace {

bool MayHoldObjects(const TypeData& type) {
  const TypeData& inner = Innermost(type);
  return inner.type_class >= TypeClass::kAny &&
         inner.type_class != TypeClass::kEnum && inner.number_width == 0;
}

class ArgumentWalk {
 public:
  ArgumentWalk(Link& link, Deadline deadline)
      : link_(link), deadline_(deadline), walk_(link.limits()) {}

  void Visit(const TypeData& type, const std::byte* slot, const Path& path) {
    if (!MayHoldObjects(type) || !status.ok()) return;
    if (type.type_class == TypeClass::kAny)
      return Visit(TypeOf(AnyAt(slot)), SlotOf(AnyAt(slot)), path);
    if (type.type_class == TypeClass::kInterface)
      return VisitObject(HandleOf(type), LoadText(slot), path);
    if (!walk_.Enter(path)) return;
    Path step = path.Step();
    for (std::size_t i = 0; i < type.slots.size(); ++i) {
      step.name = &type.members[i].name;
      Visit(*type.slots[i].type, slot + type.slots[i].offset, step);
    }
    if (type.element == nullptr) return;
    const auto [slots, count] = LoadElements(slot);
    if (!walk_.Visit(count, path)) return;
    const TypeData& element = *type.element;
    for (std::size_t i = 0; i < count; ++i) {
      const std::byte* item = slots + i * element.size;
      if (element.type_class == TypeClass::kAny &&
          IsSimple(TypeOf(AnyAt(item)).type_class))
        continue;
      step.index = i;
      Visit(element, item, step);
    }
  }

  Walk& walk() { return walk_; }

  absl::Status status;
  bool exports = false;

 private:
  void VisitObject(Type type, std::string_view oid, const Path& path) {
    if (oid.empty()) return;
    const ObjectPointer object = link_.FindObject(oid);
    if (object == nullptr) {
      return walk_.Error(
          Rule::kBadInterface, path, "the connection holds no such object",
          "pass a handle of this connection, and keep the result "
          "that a Value comes from");
    }
    exports |= object->handler != nullptr;
    const absl::StatusOr<bool> has = Obtain(object, type, deadline_);
    status = has.status();
    if (has.value_or(true)) return;
    walk_.Error(Rule::kBadInterface, path,
                Cat("the object does not implement ", type.name()),
                "pass one that does, or null");
  }

  Link& link_;
  Deadline deadline_;
  Walk walk_;
};

}  // namespace

absl::StatusOr<std::vector<Diagnostic>> ObtainArguments(Link& link,
                                                        const Call& call,
                                                        Deadline deadline,
                                                        bool& exports) {
  ArgumentWalk arguments(link, deadline);
  ForEachSent(arguments.walk(), call,
              [&](const TypeData& type, const Value& value, const Path& path,
                  std::optional<std::size_t> /*index*/) {
                arguments.Visit(type, SlotOf(type, value), path);
              });
  UNOMAP_RETURN_IF_ERROR(arguments.status);
  exports = arguments.exports;
  return arguments.walk().TakeDiagnostics();
}

}  // namespace unomap::remote_internal
