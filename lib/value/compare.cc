// Equality of values. It keeps its own stack, since it has no limits to obey.

#include <cmath>
#include <vector>

#include "lib/text/format.h"
#include "lib/value/storage.h"
#include "unomap/value.h"

namespace unomap {
namespace value_internal {
namespace {

template <typename Float>
bool SameFloat(const std::byte* a, const std::byte* b) {
  return std::memcmp(a, b, sizeof(Float)) == 0 ||
         (std::isnan(Load<Float>(a)) && std::isnan(Load<Float>(b)));
}

class Comparison {
 public:
  std::optional<std::string> Run(const Value& a, const Value& b) {
    bool same = Open(SimpleType(TypeClass::kAny),
                     reinterpret_cast<const std::byte*>(&a),
                     reinterpret_cast<const std::byte*>(&b));
    while (same && !open_.empty()) {
      Container& top = open_.back();
      if (top.next == top.count) {
        open_.pop_back();
        continue;
      }
      const std::size_t i = top.next++;
      const TypeData* element = top.type->element;
      const std::size_t offset =
          element != nullptr ? i * element->size : top.type->slots[i].offset;
      same = Open(element != nullptr ? *element : *top.type->slots[i].type,
                  top.a + offset, top.b + offset);
    }
    if (same) return std::nullopt;
    std::string path;
    for (const Container& container : open_) {
      const std::size_t i = container.next - 1;
      Append(path, "/",
             container.type->element != nullptr
                 ? Cat(i)
                 : Cat(container.type->members[i].name));
    }
    return path;
  }

 private:
  struct Container {
    const TypeData* type;
    const std::byte* a;
    const std::byte* b;
    std::size_t count;
    std::size_t next = 0;
  };

  // False if the slots differ on their face. Leaves their children for later.
  bool Open(const TypeData& type, const std::byte* a, const std::byte* b) {
    if (a == b) return true;
    switch (type.type_class) {
      case TypeClass::kAny:
        return AnyAt(a).type() == AnyAt(b).type() &&
               Open(TypeOf(AnyAt(a)), SlotOf(AnyAt(a)), SlotOf(AnyAt(b)));
      case TypeClass::kFloat:
        return SameFloat<float>(a, b);
      case TypeClass::kDouble:
        return SameFloat<double>(a, b);
      case TypeClass::kString:
      case TypeClass::kInterface:
        return LoadText(a) == LoadText(b);
      case TypeClass::kSequence:
        return OpenSequence(type, LoadElements(a), LoadElements(b));
      case TypeClass::kStruct:
      case TypeClass::kException:
        open_.push_back({&type, a, b, type.slots.size()});
        return true;
      default:
        return std::memcmp(a, b, type.size) == 0;
    }
  }

  bool OpenSequence(const TypeData& type, Elements a, Elements b) {
    if (a.count != b.count) return false;
    const bool same_bytes =
        a.slots == b.slots ||
        (type.element->number_width != 0 &&
         std::memcmp(a.slots, b.slots, a.count * type.element->size) == 0);
    if (!same_bytes) open_.push_back({&type, a.slots, b.slots, a.count});
    return true;
  }

  std::vector<Container> open_;
};

}  // namespace
}  // namespace value_internal

std::optional<std::string> FirstDifference(const Value& a, const Value& b) {
  return value_internal::Comparison().Run(a, b);
}

bool operator==(const Value& a, const Value& b) {
  return !FirstDifference(a, b).has_value();
}

}  // namespace unomap
