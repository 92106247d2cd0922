#include "lib/java/to_uno.h"

#include "lib/java/reports.h"
#include "lib/text/kernels.h"
#include "lib/text/short_text.h"
#include "lib/text/unicode.h"
#include "lib/value/rules.h"

namespace unomap::internal {
namespace {

class ToUno {
 public:
  ToUno(BuildingWalk& walk, MappedClasses& classes)
      : walk_(walk), classes_(classes) {}

  // `type` is the registry's own.
  void Map(const TypeData& type, const java::Value& value, std::byte* slot,
           const Path& path) {
    if (type.type_class == TypeClass::kAny) return MapAny(value, slot, path);
    const Mapping& mapping = classes_.Of(type);
    if (ClassOf(value) == mapping.built || Accepts(mapping, value, path)) {
      MapInstance(type, value, slot, path);
    }
  }

 private:
  // For a value that is not of the very class that a bridge would build.
  bool Accepts(const Mapping& mapping, const java::Value& value,
               const Path& path) {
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
      case TypeClass::kString:
        return MapString(LoadText<char16_t>(PayloadOf(value)), slot, path);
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

  void MapAny(const java::Value& value, std::byte* slot, const Path& path) {
    const ClassData* cls = ClassOf(value);
    if (cls == nullptr) {
      ValueAccess::Retype(AnyAt(slot), *classes_.x_interface->uno);
    } else if (cls->kind == ClassKind::kBox) {
      std::memcpy(ValueAccess::Retype(AnyAt(slot), *cls->bare),
                  PayloadOf(value), 8);
    } else if (cls->kind == ClassKind::kString) {
      MapString(LoadText<char16_t>(PayloadOf(value)),
                ValueAccess::Retype(AnyAt(slot), *cls->bare), path);
    } else if (cls->kind == ClassKind::kAny) {
      const AnyObject& any = AnyOf(value);
      if (const TypeData* held = Resolve(any.type, path)) {
        MapHeld(*held, any.object, slot, path);
      }
    } else if (cls->bare != nullptr) {
      MapHeld(*cls->bare, value, slot, path);
    } else if (cls->kind == ClassKind::kType) {
      WarnTypeSubclass(walk_, *cls, path);
      MapHeld(SimpleType(TypeClass::kType), value, slot, path);
    } else {
      ReportBare(walk_, *cls, path);
    }
  }

  void MapHeld(const TypeData& held, const java::Value& value, std::byte* slot,
               const Path& path) {
    if (classes_.Find(held) == nullptr) {
      return ReportForeignType(walk_, held, path);
    }
    row_class_ = nullptr;
    if (std::byte* inner = NewHeldValue(walk_, held, slot, path)) {
      Map(held, value, inner, path);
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

  void MapArray(const TypeData& element, const java::Value& array,
                std::byte* slot, const Path& path) {
    const auto [items, count] = LoadElements(PayloadOf(array));
    std::byte* slots = walk_.NewSequence(element, count, slot, path);
    if (slots == nullptr || count == 0) return;
    if (IsPrimitive(element.type_class)) {
      std::memcpy(slots, items, count * element.size);
      return;
    }
    const ClassData* component = ClassOf(array)->component;
    for (Path step = path.Step(); step.index < count && !walk_.stopped();
         ++step.index) {
      row_class_ = component;
      Map(element, ReferenceAt(items + step.index * sizeof(java::Value)),
          slots + step.index * element.size, step);
    }
    row_class_ = nullptr;
  }

  void MapFields(const TypeData& type, const java::Value& object,
                 std::byte* slot, const Path& path) {
    if (!walk_.Enter(path)) return;
    row_class_ = nullptr;
    // A base's fields come first in each subclass.
    const FieldSlot* field = ClassOf(object)->fields.data();
    std::byte* fields = FieldsOf(object);
    Path step = path.Step();
    for (std::size_t i = 0; i < type.slots.size(); ++i, ++field) {
      const MemberSlot& member = type.slots[i];
      std::byte* from = fields + field->offset;
      std::byte* to = slot + member.offset;
      if (field->primitive_size != 0) {
        CopySmall(to, from, field->primitive_size);
      } else if (field->null_is_default && ReferenceAt(from).is_null() &&
                 member.type->type_class != TypeClass::kAny) {
        // In an any it stays a null object, as in the Java URP bridge.
        StoreDefault(*member.type, to);
      } else {
        step.name = &type.members[i].name;
        Map(*member.type, ReferenceAt(from), to, step);
      }
    }
  }

  BuildingWalk& walk_;
  MappedClasses& classes_;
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
    ToUno(walk, classes).Map(type, value, slot, path);
  }
  return result;
}

}  // namespace unomap::internal
