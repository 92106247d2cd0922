#include "lib/java/to_java.h"

#include <new>

#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "lib/value/rules.h"
#include "lib/value/text_run.h"

namespace unomap::java_internal {
namespace {

class ToJava {
 public:
  ToJava(BuildingWalk& walk, MappedClasses& classes, AnyStyle style)
      : walk_(walk), classes_(classes), style_(style) {}

  // `type` is the registry's own.
  [[gnu::always_inline]] void Map(TypeClass type_class, const TypeData& type,
                                  const std::byte* slot, java::Value& out,
                                  const Path& path) {
    switch (type_class) {
      case TypeClass::kAny:
        return MapAny(AnyAt(slot), out, path);
      case TypeClass::kString:
        return MapString(LoadText(slot), Reclass(out, *classes_.string), path);
      case TypeClass::kEnum:
        return CopySmall(Reclass(out, *classes_.Of(type).built), slot,
                         sizeof(std::int32_t));
      default:
        return MapAs(classes_.Of(type), slot, out, path);
    }
  }

 private:
  [[gnu::noinline]] void MapAs(const Mapping& mapping, const std::byte* slot,
                               java::Value& out, const Path& path) {
    const TypeData& type = *mapping.type;
    std::byte* payload = Reclass(out, *mapping.built);
    switch (type.type_class) {
      case TypeClass::kVoid:
        out = {};
        return;
      case TypeClass::kString:
        return MapString(LoadText(slot), payload, path);
      case TypeClass::kType:
        return StoreTypeObject(*Load<const TypeData*>(slot), payload);
      case TypeClass::kSequence:
        return MapSequence(*type.element, LoadElements(slot), payload, path);
      case TypeClass::kStruct:
      case TypeClass::kException:
        return MapMembers(type, *mapping.built, slot, payload, path);
      case TypeClass::kInterface:
        if (LoadText(slot).empty()) {
          out = {};
        } else if (std::byte* oid = walk_.New(sizeof(void*), path)) {
          Store(payload, oid);
          StoreString(walk_, LoadText(slot), oid, path);
        }
        return;
      default:
        CopySmall(payload, slot, type.size);
    }
  }

  [[gnu::always_inline]] void MapAny(const Value& value, java::Value& out,
                                     const Path& path) {
    const TypeClass held = TypeOf(value).type_class;
    const std::byte* payload = ValueAccess::Payload(value);
    if (style_ == AnyStyle::kShortcut && held == TypeClass::kString) {
      MapString(LoadText(payload), Reclass(out, *classes_.string), path);
    } else if (style_ == AnyStyle::kShortcut && IsPrimitive(held) &&
               !IsUnsigned(held)) {
      std::memcpy(Reclass(out, classes_.BoxOf(held)), payload, 8);
    } else {
      MapOtherAny(value, out, path);
    }
  }

  [[gnu::noinline]] void MapOtherAny(const Value& value, java::Value& out,
                                     const Path& path) {
    const TypeData& held = TypeOf(value);
    const Mapping* mapping = classes_.Find(held);
    if (mapping == nullptr) return ReportForeignType(walk_, held, path);
    if (HasMembers(held.type_class) && !walk_.Visit(held.weight, path)) return;
    if (style_ == AnyStyle::kShortcut && mapping->HasShortcut()) {
      const ClassData& cls = *mapping->built;
      return cls.is_flat
                 ? MapFlat(held, cls, SlotOf(value), Reclass(out, cls), path)
                 : MapAs(*mapping, SlotOf(value), out, path);
    }
    std::byte* memory = walk_.New(sizeof(AnyObject), path);
    if (memory == nullptr) return;
    auto* any = new (memory) AnyObject;
    Store(Reclass(out, *classes_.any), any);
    StoreTypeObject(held, Reclass(any->type, *classes_.type));
    MapAs(*mapping, SlotOf(value), any->object, path);
  }

  [[gnu::always_inline]] void MapString(std::string_view text,
                                        std::byte* payload, const Path& path) {
    if (text.empty()) return;
    char16_t* units = walk_.NewText<char16_t>(text.size(), payload, path);
    if (units == nullptr || (text.size() <= kShortText &&
                             CopyShortText(units, text.data(), text.size()))) {
      return;
    }
    const std::size_t size = WriteUtf16(text, units) - units;
    PlaceText<char16_t>(Load<std::byte*>(payload), size, payload);
  }

  [[gnu::noinline]] void MapSequence(const TypeData& element, Elements elements,
                                     std::byte* payload, const Path& path) {
    const auto [slots, count] = elements;
    if (!walk_.EnterSequence(element, count, path) || count == 0) return;
    const bool primitive = IsPrimitive(element.type_class);
    const std::size_t size =
        count * (primitive ? element.size : sizeof(java::Value));
    std::byte* memory = walk_.New(kSequenceHeader + size, path);
    if (memory == nullptr) return;
    std::byte* items = PlaceElements(memory, count, payload);
    if (primitive) {
      std::memcpy(items, slots, size);
      return;
    }
    const ClassData& cls = *classes_.Of(element).built;
    const TypeClass type_class = element.type_class;
    const std::size_t stride = element.size;
    Path step = path.Step();
    if ((cls.is_flat || HasOptionShape(element)) &&
        count * cls.fields_size <= walk_.budgets().bytes) {
      if (!walk_.Enter(step)) return;
      std::byte* fields = walk_.New(count * cls.fields_size, step);
      PlaceObjects(cls, fields, count, items);
      return cls.is_flat
                 ? CopyFlats(element, elements, fields, cls.fields_size)
                 : MapOptions(element, elements, fields, cls.fields_size, step);
    }
    for (std::size_t i = 0; i < count && !walk_.stopped(); ++i) {
      if (type_class == TypeClass::kString &&
          (i = MapStrings(slots, i, count, items)) == count)
        break;
      const std::byte* slot = slots + i * stride;
      java::Value& item = ReferenceAt(items + i * sizeof(java::Value));
      step.index = i;
      if (HasMembers(type_class)) {
        MapMembers(element, cls, slot, Reclass(item, cls), step);
      } else {
        Map(type_class, element, slot, item, step);
      }
    }
  }

  // Makes each item an object of `cls`, whose fields lie in a row.
  static void PlaceObjects(const ClassData& cls, std::byte* fields,
                           std::size_t count, std::byte* items) {
    const std::size_t size = cls.fields_size;
    for (std::size_t i = 0; i < count; ++i)
      Store(Reclass(ReferenceAt(items + i * sizeof(java::Value)), cls),
            fields + i * size);
  }

  static void CopyFlats(const TypeData& element, Elements elements,
                        std::byte* fields, std::size_t fields_size) {
    const std::size_t size = element.size;
    if (size == fields_size) {
      std::memcpy(fields, elements.slots, elements.count * size);
      return;
    }
    for (std::size_t i = 0; i < elements.count; ++i)
      CopyBlock(fields + i * fields_size, elements.slots + i * size, size);
  }

  [[gnu::noinline]] void MapOptions(const TypeData& option, Elements options,
                                    std::byte* fields, std::size_t fields_size,
                                    Path& step) {
    const ClassData& string = *classes_.string;
    const ClassData& states =
        *classes_.Of(*option.slots[kOptionState].type).built;
    const Path name = step.Step(&option.members[kOptionName].name);
    const Path value = step.Step(&option.members[kOptionValue].name);
    const std::byte* slots = options.slots;
    for (std::size_t i = 0; i < options.count && !walk_.stopped();
         ++i, slots += kOptionSize, fields += fields_size) {
      step.index = i;
      MapString(LoadText(slots + OptionSlots::kName),
                Reclass(ReferenceAt(fields + OptionFields::kName), string),
                name);
      CopySmall(fields + OptionFields::kHandle, slots + OptionSlots::kHandle,
                sizeof(std::int32_t));
      MapAny(AnyAt(slots + OptionSlots::kValue),
             ReferenceAt(fields + OptionFields::kValue), value);
      CopySmall(Reclass(ReferenceAt(fields + OptionFields::kState), states),
                slots + OptionSlots::kState, sizeof(std::int32_t));
    }
  }

  [[gnu::noinline]] std::size_t MapStrings(const std::byte* slots,
                                           std::size_t first, std::size_t count,
                                           std::byte* items) {
    return CopyTextRun<char16_t>(
        walk_, first, count,
        [slots](std::size_t i) { return LoadText(slots + i * sizeof(void*)); },
        [items, string = classes_.string](std::size_t i, std::size_t /*size*/) {
          return Reclass(ReferenceAt(items + i * sizeof(java::Value)), *string);
        });
  }

  // Null past a limit.
  [[gnu::always_inline]] std::byte* NewFields(const ClassData& cls,
                                              std::byte* payload,
                                              const Path& path) {
    std::byte* fields =
        walk_.Enter(path) ? walk_.New(cls.fields_size, path) : nullptr;
    Store(payload, fields);
    return fields;
  }

  [[gnu::always_inline]] void MapFlat(const TypeData& type,
                                      const ClassData& cls,
                                      const std::byte* slot, std::byte* payload,
                                      const Path& path) {
    if (std::byte* fields = NewFields(cls, payload, path))
      CopyBlock(fields, slot, type.size);
  }

  [[gnu::always_inline]] void MapMembers(const TypeData& type,
                                         const ClassData& cls,
                                         const std::byte* slot,
                                         std::byte* payload, const Path& path) {
    if (cls.is_flat) return MapFlat(type, cls, slot, payload, path);
    std::byte* fields = NewFields(cls, payload, path);
    if (fields == nullptr) return;
    Path step = path.Step();
    const std::span<const MemberSlot> members = type.slots;
    const FieldSlot* const layout = cls.fields.data();
    for (std::size_t i = 0; i < members.size(); ++i) {
      const MemberSlot& member = members[i];
      const FieldSlot& field = layout[i];
      if (field.primitive_size != 0) {
        CopySmall(fields + field.offset, slot + member.offset,
                  field.primitive_size);
      } else {
        step.name = &type.members[i].name;
        Map(member.type_class, *member.type, slot + member.offset,
            ReferenceAt(fields + field.offset), step);
      }
    }
  }

  BuildingWalk& walk_;
  MappedClasses& classes_;
  AnyStyle style_;
};

}  // namespace

java::Value MapToJava(BuildingWalk& walk, MappedClasses& classes,
                      AnyStyle style, const TypeData& type, const Value& value,
                      const Path& path) {
  java::Value result;
  if (classes.Find(type) == nullptr) {
    ReportForeignType(walk, type, path);
  } else {
    ToJava(walk, classes, style)
        .Map(type.type_class, type, SlotOf(type, value), result, path);
  }
  return result;
}

}  // namespace unomap::java_internal
