// Copying a value to another arena.

#include "lib/value/walk.h"
#include "unomap/value.h"

namespace unomap {
namespace value_internal {
namespace {

// Takes slots that have been copied as bytes, and gives them their own copy of
// all that they point to.
class Detacher {
 public:
  explicit Detacher(BuildingWalk& walk) : walk_(walk) {}

  void DetachValue(Value& value, const Path& path) {
    const Value original = value;
    const TypeData& type = TypeOf(original);
    std::byte* slot = walk_.NewValue(type, value, path);
    if (slot == nullptr) return;
    std::memcpy(slot, SlotOf(original), type.size);
    Detach(type, slot, path);
  }

 private:
  void Detach(const TypeData& type, std::byte* slot, const Path& path) {
    switch (type.type_class) {
      case TypeClass::kAny:
        return DetachValue(AnyAt(slot), path);
      case TypeClass::kString:
      case TypeClass::kInterface:
        return DetachText(slot, path);
      case TypeClass::kSequence:
        return DetachElements(*type.element, slot, path);
      case TypeClass::kStruct:
      case TypeClass::kException:
        return DetachMembers(type, slot, path);
      default:
        return;
    }
  }

  void DetachText(std::byte* slot, const Path& path) {
    const std::string_view text = LoadText(slot);
    if (text.empty()) return;
    if (char* copy = walk_.NewText(text.size(), slot, path))
      text.copy(copy, text.size());
  }

  void DetachElements(const TypeData& element, std::byte* slot,
                      const Path& path) {
    const auto [originals, count] = LoadElements(slot);
    std::byte* slots = walk_.NewSequence(element, count, slot, path);
    if (slots == nullptr || count == 0) return;
    std::memcpy(slots, originals, count * element.size);
    if (element.number_width != 0) return;
    for (Path step = path.Step(); step.index < count && !walk_.stopped();
         ++step.index) {
      Detach(element, slots + step.index * element.size, step);
    }
  }

  void DetachMembers(const TypeData& type, std::byte* slot, const Path& path) {
    if (!walk_.Enter(path)) return;
    for (std::size_t i = 0; i < type.slots.size(); ++i) {
      Detach(*type.slots[i].type, slot + type.slots[i].offset,
             path.Step(&type.members[i].name));
    }
  }

  BuildingWalk& walk_;
};

}  // namespace
}  // namespace value_internal

Checked<Value> Value::CopyTo(Arena& arena, const Limits& limits) const {
  value_internal::BuildingWalk walk(limits, arena);
  Value copy = *this;
  value_internal::Detacher(walk).DetachValue(copy, value_internal::kRoot);
  return walk.Finish(copy);
}

}  // namespace unomap
