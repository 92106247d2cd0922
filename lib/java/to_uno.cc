#include "lib/java/to_uno.h"

#include "lib/java/reports.h"
#include "lib/text/kernels.h"
#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "lib/value/rules.h"
#include "lib/value/text_run.h"

namespace unomap::java_internal {
namespace {

class ToUno {
 public:
  ToUno(BuildingWalk& walk, MappedClasses& classes)
      : walk_(walk), classes_(classes), string_(classes.string) {}

  // `type` is the registry's own. The commonest leaves need no call.
  [[gnu::always_inline]] void Map(TypeClass type_class, const TypeData& type,
                                  const java::Value& value, std::byte* slot,
                                  const Path& path) {
    const ClassData* cls = ClassOf(value);
    const bool is_any = type_class == TypeClass::kAny;
    if (cls == string_ && (is_any || type_class == TypeClass::kString)) {
      MapString(LoadText<char16_t>(PayloadOf(value)),
                is_any ? ValueAccess::Retype(AnyAt(slot),
                                             SimpleType(TypeClass::kString))
                       : slot,
                path);
    } else if (is_any && cls != nullptr && cls->kind == ClassKind::kBox) {
      std::memcpy(ValueAccess::Retype(AnyAt(slot), *cls->bare),
                  PayloadOf(value), 8);
    } else if (is_any) {
      MapOtherAny(value, slot, path);
    } else if (type_class == TypeClass::kEnum && cls != nullptr &&
               cls->bare == &type && cls->table == classes_.root) {
      // A real JVM's class may have a member that the registry lacks.
      const auto number = Load<std::int32_t>(PayloadOf(value));
      if (HasEnumValue(type, number)) [[likely]]
        return Store(slot, number);
      ReportEnumValue(walk_, type, number, path);
    } else {
      MapOther(type, value, slot, path);
    }
  }

 private:
  [[gnu::noinline]] void MapOther(const TypeData& type,
                                  const java::Value& value, std::byte* slot,
                                  const Path& path) {
    const Mapping& mapping = classes_.Of(type);
    if (ClassOf(value) == mapping.built || Accepts(mapping, value, path)) {
      MapInstance(type, value, slot, path);
    }
  }

  // For a value that is not of the very class that a bridge would build.
  [[gnu::noinline]] bool Accepts(const Mapping& mapping,
                                 const java::Value& value, const Path& path) {
    const TypeData& type = *mapping.type;
    const ClassData* cls = ClassOf(value);
    const bool is_interface = type.type_class == TypeClass::kInterface;
    if (cls == nullptr &&
        (is_interface || type.type_class == TypeClass::kVoid)) {
      return true;
    }
    if (cls == nullptr || (is_interface && cls->is_reserved) ||
        !IsAssignableFrom(is_interface ? *mapping.built : *mapping.declared,
                          *cls)) {
      ReportNotMapped(walk_, mapping, value, path);
      return false;
    }
    if (cls->kind == ClassKind::kCompound && !is_interface &&
        type.arguments.empty() && cls->uno != &type) {
      WarnSliced(walk_, type, *cls->uno, path);
    }
    if (cls->kind == ClassKind::kArray && cls != mapping.declared &&
        cls != row_class_ && !IsArrayOfAny(type, *cls)) {
      WarnCovariant(walk_, mapping, *cls, path);
    }
    return true;
  }

  // Any[] is as good as Object[] for []any.
  bool IsArrayOfAny(const TypeData& type, const ClassData& cls) const {
    return &BaseComponent(cls) == classes_.any && cls.bare == &type;
  }

  // `value` is good for `type`, as far as its class goes.
  void MapInstance(const TypeData& type, const java::Value& value,
                   std::byte* slot, const Path& path) {
    switch (type.type_class) {
      case TypeClass::kType:
        return Store(slot, Resolve(value, path));
      case TypeClass::kSequence:
        return MapArray(*type.element, value, slot, path);
      case TypeClass::kStruct:
      case TypeClass::kException:
        return MapFields(type, value, slot, path);
      case TypeClass::kInterface:
        if (value.is_null()) return StoreNull(slot);
        StoreOid(walk_, OidOf(value), slot, path);
        return;
      default:
        // An unsigned number wraps by keeping its bits.
        CopySmall(slot, PayloadOf(value), type.size);
    }
  }

  [[gnu::noinline]] void MapOtherAny(const java::Value& value, std::byte* slot,
                                     const Path& path) {
    const ClassData* cls = ClassOf(value);
    if (cls == nullptr) {
      ValueAccess::Retype(AnyAt(slot), *classes_.x_interface->uno);
    } else if (cls->kind == ClassKind::kString) {
      MapString(LoadText<char16_t>(PayloadOf(value)),
                ValueAccess::Retype(AnyAt(slot), *cls->bare), path);
    } else if (cls->kind == ClassKind::kAny) {
      const AnyObject& any = AnyOf(value);
      if (const TypeData* held = Resolve(any.type, path)) {
        MapHeld(*held, any.object, slot, path);
      }
    } else if (cls->bare != nullptr) {
      MapBare(*cls, value, slot, path);
    } else if (cls->kind == ClassKind::kType) {
      WarnTypeSubclass(walk_, *cls, path);
      MapHeld(SimpleType(TypeClass::kType), value, slot, path);
    } else {
      ReportBare(walk_, *cls, path);
    }
  }

  void MapBare(const ClassData& cls, const java::Value& value, std::byte* slot,
               const Path& path) {
    const TypeData& held = *cls.bare;
    if (cls.kind != ClassKind::kCompound || !cls.is_generated ||
        cls.table != classes_.root)
      return MapHeld(held, value, slot, path);
    if (std::byte* block = walk_.NewValue(held, AnyAt(slot), path))
      MapFields(held, value, block, path);
  }

  [[gnu::noinline]] void MapHeld(const TypeData& held, const java::Value& value,
                                 std::byte* slot, const Path& path) {
    if (classes_.Find(held) == nullptr) {
      return ReportForeignType(walk_, held, path);
    }
    row_class_ = nullptr;
    if (std::byte* inner = NewHeldValue(walk_, held, slot, path)) {
      Map(held.type_class, held, value, inner, path);
    }
  }

  const TypeData* Resolve(const java::Value& type_object, const Path& path) {
    const TypeData* type = ResolvedType(type_object);
    if (type == nullptr)
      walk_.TypeError(UnresolvedTypeError(type_object), path);
    return type;
  }

  [[gnu::always_inline]] void MapString(std::u16string_view text,
                                        std::byte* slot, const Path& path) {
    if (text.empty()) return StoreNull(slot);
    // Room for ASCII, which most text is.
    char* out = walk_.NewText(text.size(), slot, path);
    if (out == nullptr) return;
    if (text.size() <= kShortText
            ? !CopyShortText(out, text.data(), text.size())
            : BestKernels().narrow_ascii(out, text.data(), text.size()) <
                  text.size()) {
      MapOtherString(text, slot, path);
    }
  }

  [[gnu::noinline]] void MapOtherString(std::u16string_view text,
                                        std::byte* slot, const Path& path) {
    const std::size_t room =
        text.size() <= kShortText ? 3 * text.size() : Utf8SizeBound(text);
    char* out = walk_.NewText(room, slot, path);
    if (out == nullptr) return;
    const auto [end, read] = WriteUtf8(text, out);
    if (read < text.size())
      return ReportLoneSurrogate(walk_, text[read], read, path);
    PlaceText(Load<std::byte*>(slot), end - out, slot);
  }

  [[gnu::noinline]] void MapArray(const TypeData& element,
                                  const java::Value& array, std::byte* slot,
                                  const Path& path) {
    const auto [items, count] = LoadElements(PayloadOf(array));
    std::byte* slots = walk_.NewSequence(element, count, slot, path);
    if (slots == nullptr || count == 0) return;
    if (IsPrimitive(element.type_class)) {
      std::memcpy(slots, items, count * element.size);
      return;
    }
    const ClassData* component = ClassOf(array)->component;
    const ClassData* own_struct =
        HasMembers(element.type_class) ? classes_.Of(element).built : nullptr;
    const bool has_options = HasOptionShape(element);
    const TypeClass type_class = element.type_class;
    const std::size_t size = element.size;
    Path step = path.Step();
    for (std::size_t i = 0; i < count && !walk_.stopped(); ++i) {
      if (type_class == TypeClass::kString &&
          (i = MapStrings(items, i, count, slots)) == count)
        break;
      const java::Value& item = ReferenceAt(items + i * sizeof(java::Value));
      step.index = i;
      if (own_struct == nullptr || ClassOf(item) != own_struct) {
        row_class_ = component;
        Map(type_class, element, item, slots + i * size, step);
      } else if (has_options) {
        i = MapOptions(element, {items, count}, slots, step);
      } else if (own_struct->is_flat) {
        i = MapFlats(element, {items, count}, slots, step);
      } else {
        MapFields(element, item, slots + i * size, step);
      }
    }
    row_class_ = nullptr;
  }

  // Calls `map(fields, index)` for the item at `step`, and for those after it
  // as long as they are of its class. Returns the last one's index.
  template <typename Function>
  [[gnu::always_inline]] std::size_t MapRun(Elements items, const Path& step,
                                            Function map) {
    std::size_t i = step.index;
    if (!walk_.Enter(step)) return i;
    const java::Value* objects = &ReferenceAt(items.slots);
    const ClassData* cls = ClassOf(objects[i]);
    while (map(FieldsOf(objects[i]), i) && i + 1 < items.count &&
           ClassOf(objects[i + 1]) == cls)
      ++i;
    return i;
  }

  [[gnu::noinline]] std::size_t MapFlats(const TypeData& element,
                                         Elements items, std::byte* slots,
                                         const Path& step) {
    return MapRun(items, step,
                  [slots, size = std::size_t{element.size}](
                      const std::byte* fields, std::size_t i) {
                    CopyBlock(slots + i * size, fields, size);
                    return true;
                  });
  }

  [[gnu::noinline]] std::size_t MapOptions(const TypeData& option,
                                           Elements items, std::byte* slots,
                                           Path& step) {
    const TypeData& states = *option.slots[kOptionState].type;
    const Path name = step.Step(&option.members[kOptionName].name);
    const Path value = step.Step(&option.members[kOptionValue].name);
    const Path state = step.Step(&option.members[kOptionState].name);
    const ClassData* state_class = classes_.Of(states).built;
    row_class_ = nullptr;
    return MapRun(
        items, step,
        [&](std::byte * fields, std::size_t i) __attribute__((always_inline)) {
          std::byte* to = slots + i * kOptionSize;
          step.index = i;
          Map(TypeClass::kString, SimpleType(TypeClass::kString),
              ReferenceAt(fields + OptionFields::kName),
              to + OptionSlots::kName, name);
          CopySmall(to + OptionSlots::kHandle, fields + OptionFields::kHandle,
                    sizeof(std::int32_t));
          Map(TypeClass::kAny, SimpleType(TypeClass::kAny),
              ReferenceAt(fields + OptionFields::kValue),
              to + OptionSlots::kValue, value);
          const java::Value& given = ReferenceAt(fields + OptionFields::kState);
          if (ClassOf(given) == state_class) [[likely]] {
            CopySmall(to + OptionSlots::kState, PayloadOf(given),
                      sizeof(std::int32_t));
          } else {
            MapOther(states, given, to + OptionSlots::kState, state);
          }
          return !walk_.stopped();
        });
  }

  [[gnu::noinline]] std::size_t MapStrings(std::byte* items, std::size_t first,
                                           std::size_t count,
                                           std::byte* slots) {
    return CopyTextRun<char>(
        walk_, first, count,
        [items, string = string_](std::size_t i) {
          const java::Value& item =
              ReferenceAt(items + i * sizeof(java::Value));
          return ClassOf(item) == string ? LoadText<char16_t>(PayloadOf(item))
                                         : std::u16string_view();
        },
        [slots](std::size_t i, std::size_t /*size*/) {
          return slots + i * sizeof(void*);
        });
  }

  [[gnu::always_inline]] void MapFields(const TypeData& type,
                                        const java::Value& object,
                                        std::byte* slot, const Path& path) {
    if (!walk_.Enter(path)) return;
    const ClassData& cls = *ClassOf(object);
    if (cls.is_flat) return CopyBlock(slot, FieldsOf(object), type.size);
    MapEachField(type, cls, FieldsOf(object), slot, path);
  }

  [[gnu::noinline]] void MapEachField(const TypeData& type,
                                      const ClassData& cls, std::byte* fields,
                                      std::byte* slot, const Path& path) {
    row_class_ = nullptr;
    // A base's fields come first in each subclass.
    const FieldSlot* const layout = cls.fields.data();
    const std::span<const MemberSlot> members = type.slots;
    Path step = path.Step();
    for (std::size_t i = 0; i < members.size(); ++i) {
      const MemberSlot& member = members[i];
      const FieldSlot& field = layout[i];
      std::byte* from = fields + field.offset;
      std::byte* to = slot + member.offset;
      if (field.primitive_size != 0) {
        CopySmall(to, from, field.primitive_size);
      } else if (field.null_is_default && ReferenceAt(from).is_null() &&
                 member.type_class != TypeClass::kAny) [[unlikely]] {
        // In an any it stays a null object, as in the Java URP bridge.
        StoreDefault(*member.type, to);
      } else {
        step.name = &type.members[i].name;
        Map(member.type_class, *member.type, ReferenceAt(from), to, step);
      }
    }
  }

  BuildingWalk& walk_;
  MappedClasses& classes_;
  const ClassData* string_;
  // While an array's element is mapped, the array's component class. A row of
  // that very class is covariant only because the array is, which is reported.
  const ClassData* row_class_ = nullptr;
};

}  // namespace

Value MapToUno(BuildingWalk& walk, MappedClasses& classes, const TypeData& type,
               const java::Value& value, const Path& path) {
  Value result;
  if (classes.Find(type) == nullptr) {
    ReportForeignType(walk, type, path);
    return result;
  }
  WarnIfNotPortable(walk, type, path);
  if (std::byte* slot = walk.NewValue(type, result, path)) {
    ToUno(walk, classes).Map(type.type_class, type, value, slot, path);
  }
  return result;
}

}  // namespace unomap::java_internal
