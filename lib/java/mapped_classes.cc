// The mapping of types: which Java class stands for each UNO type.

#include <algorithm>
#include <new>

#include "lib/java/class_table.h"
#include "lib/text/format.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"
#include "unomap/java_value.h"

namespace unomap::java_internal {
namespace {

constexpr std::string_view kEventListener = "java.util.EventListener";

struct PrimitiveNames {
  TypeClass type_class;
  TypeClass unsigned_class;
  std::string_view primitive;
  std::string_view box;
};

constexpr PrimitiveNames kPrimitives[] = {
    {TypeClass::kVoid, TypeClass::kVoid, "void", "Void"},
    {TypeClass::kChar, TypeClass::kChar, "char", "Character"},
    {TypeClass::kBoolean, TypeClass::kBoolean, "boolean", "Boolean"},
    {TypeClass::kByte, TypeClass::kByte, "byte", "Byte"},
    {TypeClass::kShort, TypeClass::kUnsignedShort, "short", "Short"},
    {TypeClass::kLong, TypeClass::kUnsignedLong, "int", "Integer"},
    {TypeClass::kHyper, TypeClass::kUnsignedHyper, "long", "Long"},
    {TypeClass::kFloat, TypeClass::kFloat, "float", "Float"},
    {TypeClass::kDouble, TypeClass::kDouble, "double", "Double"},
};

// The throwables of java.lang that fixtures are likely to name, with their
// superclasses. Any other needs a declaration.
constexpr std::pair<std::string_view, std::string_view> kThrowables[] = {
    {"Exception", "Throwable"},
    {"Error", "Throwable"},
    {"RuntimeException", "Exception"},
    {"ClassCastException", "RuntimeException"},
    {"IllegalArgumentException", "RuntimeException"},
    {"IllegalStateException", "RuntimeException"},
    {"IndexOutOfBoundsException", "RuntimeException"},
    {"NullPointerException", "RuntimeException"},
    {"UnsupportedOperationException", "RuntimeException"},
};

void LayOutFields(const TypeData& type, ClassData& cls) {
  cls.fields.clear();

  std::uint32_t end = 0;
  for (const Member& member : type.members) {
    const TypeData& data = DataOf(member.type);
    const bool primitive =
        !member.parameterized && IsPrimitive(data.type_class);
    const std::uint32_t alignment = primitive ? data.size : 8;
    end = (end + alignment - 1) / alignment * alignment;
    cls.fields.push_back({member.parameterized ? nullptr : &data, end,
                          static_cast<std::uint8_t>(primitive ? data.size : 0),
                          NullIsDefault(type, cls.fields.size())});
    end += primitive ? data.size : sizeof(java::Value);
  }
  cls.fields_size = (end + 7) / 8 * 8;
  cls.is_flat = type.type_class == TypeClass::kStruct &&
                std::all_of(cls.fields.begin(), cls.fields.end(),
                            [](const FieldSlot& field) {
                              return field.primitive_size != 0;
                            });
}

// The element type that an array of `component` denotes when it stands bare.
const TypeData* BareElement(const MappedClasses& classes,
                            const ClassData& component) {
  if (&component == classes.object || &component == classes.any) {
    return &SimpleType(TypeClass::kAny);
  }
  if (component.kind == ClassKind::kPrimitive) {
    return &SimpleType(component.primitive);
  }
  if (component.is_generated) {
    return IsTemplate(component) ? nullptr : component.uno;
  }
  const bool exact = component.kind == ClassKind::kArray ||
                     &component == classes.string || &component == classes.type;
  return exact ? component.bare : nullptr;
}

}  // namespace

MappedClasses::MappedClasses(Registry types)
    : registry(std::move(types)),
      mapping_count(TypeAccess::Table(registry).id_bound()),
      mappings(
          static_cast<Mapping*>(std::calloc(mapping_count, sizeof(Mapping))),
          &std::free) {
  if (mappings == nullptr) throw std::bad_alloc();
}

void MappedClasses::DefineBuiltIns() {
  const auto define = [&](std::string name, ClassKind kind,
                          const ClassData* superclass) -> ClassData& {
    ClassData& cls = root->Define(std::move(name), superclass);
    cls.kind = kind;
    return cls;
  };
  object = &define("java.lang.Object", ClassKind::kOpaque, nullptr);
  const ClassData& number =
      define("java.lang.Number", ClassKind::kOpaque, object);
  for (const PrimitiveNames& names : kPrimitives) {
    const bool is_void = names.type_class == TypeClass::kVoid;
    ClassData& box =
        define(Cat("java.lang.", names.box),
               is_void ? ClassKind::kOpaque : ClassKind::kBox,
               names.type_class >= TypeClass::kByte ? &number : object);
    ClassData& primitive =
        define(std::string(names.primitive), ClassKind::kPrimitive, nullptr);
    box.primitive = primitive.primitive = names.type_class;
    box.is_final = primitive.is_final = true;
    box.bare = is_void ? nullptr : &SimpleType(names.type_class);
    primitive.box = &box;
    primitives[static_cast<std::size_t>(names.type_class)] = &primitive;
    primitives[static_cast<std::size_t>(names.unsigned_class)] = &primitive;
  }
  ClassData& text = define("java.lang.String", ClassKind::kString, object);
  text.is_final = true;
  text.bare = &SimpleType(TypeClass::kString);
  string = &text;

  const auto reserve = [&](std::string name, ClassKind kind) -> ClassData& {
    ClassData& cls = define(std::move(name), kind, object);
    cls.is_reserved = true;
    return cls;
  };
  ClassData& type_class = reserve("com.sun.star.uno.Type", ClassKind::kType);
  type_class.bare = &SimpleType(TypeClass::kType);
  type = &type_class;
  any = &reserve("com.sun.star.uno.Any", ClassKind::kAny);
  uno_enum = &reserve("com.sun.star.uno.Enum", ClassKind::kOpaque);
  throwable = &reserve("java.lang.Throwable", ClassKind::kOpaque);
  for (const auto& [name, superclass] : kThrowables) {
    root->Define(Cat("java.lang.", name),
                 root->FindDefined(Cat("java.lang.", superclass)));
  }
  ClassData& map_interface = root->Define("java.util.Map", nullptr);
  map_interface.is_interface = true;
  map = &map_interface;
  for (const char* name : {"HashMap", "Hashtable", "Properties", "TreeMap",
                           "concurrent.ConcurrentHashMap"}) {
    root->Define(Cat("java.util.", name), object, {map});
  }
  root->Define("java.util.LinkedHashMap",
               root->FindDefined("java.util.HashMap"));
  root->Define(std::string(kEventListener), nullptr).is_interface = true;
  x_interface = &Generate(DataOf(registry.x_interface()));
}

const ClassData& MappedClasses::ArrayOf(const ClassData& component) {
  if (const ClassData* known =
          component.array.load(std::memory_order_acquire)) {
    return *known;
  }
  const std::lock_guard lock(mutex);
  if (const ClassData* known = component.array.load()) return *known;
  ClassData& array = component.table->Define(component.name + "[]", object);
  array.kind = ClassKind::kArray;
  array.is_final = true;
  array.component = &component;
  array.dimensions = component.dimensions + 1;
  if (const TypeData* element = BareElement(*this, component)) {
    // Past the registry's limits there is none, which the walk then reports.
    array.bare =
        TypeAccess::Table(registry).SequenceOf(*element).value_or(nullptr);
  }
  component.array.store(&array, std::memory_order_release);
  return array;
}

const Mapping* MappedClasses::Create(const TypeData& uno_type) {
  if (!registry.Owns(HandleOf(uno_type))) return nullptr;
  const std::lock_guard lock(mutex);
  Mapping& mapping = mappings[uno_type.id];
  if (mapping.type != nullptr) return &mapping;
  switch (uno_type.type_class) {
    case TypeClass::kString:
      mapping.declared = mapping.built = string;
      break;
    case TypeClass::kType:
      mapping.declared = mapping.built = type;
      break;
    case TypeClass::kAny:
      mapping.declared = mapping.built = object;
      break;
    case TypeClass::kSequence: {
      const Mapping& element = Of(*uno_type.element);
      const bool primitive = element.declared->kind == ClassKind::kPrimitive;
      mapping.declared = &ArrayOf(*element.declared);
      mapping.built = primitive ? mapping.declared : &ArrayOf(*element.built);
      break;
    }
    case TypeClass::kEnum:
    case TypeClass::kStruct:
    case TypeClass::kException:
    case TypeClass::kInterface:
      mapping.built = &Generate(uno_type);
      mapping.declared = mapping.built == x_interface ? object : mapping.built;
      break;
    default:
      mapping.declared = primitives[uno_type.id];
      mapping.built = mapping.declared->box;
  }
  std::atomic_ref(mapping.type).store(&uno_type, std::memory_order_release);
  return &mapping;
}

const ClassData& MappedClasses::Generate(const TypeData& uno_type) {
  const std::string_view name = WithoutTypeArguments(uno_type.name);
  if (const ClassData* known = root->FindDefined(name);
      known != nullptr && known->is_generated) {
    return *known;
  }
  std::vector<const ClassData*> bases;
  for (const Type base : uno_type.bases)
    bases.push_back(&Generate(DataOf(base)));
  // The specification does not say so, but LibreOffice's class has this base.
  if (name == "com.sun.star.lang.XEventListener" &&
      uno_type.type_class == TypeClass::kInterface) {
    bases.push_back(root->FindDefined(kEventListener));
  }
  const bool is_interface = uno_type.type_class == TypeClass::kInterface;
  const ClassData* superclass = bases.empty() ? object : bases.front();
  if (uno_type.type_class == TypeClass::kEnum) superclass = uno_enum;
  if (name == kRuntimeExceptionName) {
    superclass = root->FindDefined("java.lang.RuntimeException");
  } else if (uno_type.type_class == TypeClass::kException &&
             (bases.empty() || name == kExceptionName)) {
    superclass = root->FindDefined("java.lang.Exception");
  }
  ClassData& cls = is_interface
                       ? root->Define(std::string(name), nullptr, bases)
                       : root->Define(std::string(name), superclass);
  cls.is_generated = true;
  cls.uno = &uno_type;
  if (is_interface) {
    cls.is_interface = cls.implements_x_interface = true;
    cls.bare = &DataOf(registry.x_interface());
    return cls;
  }
  cls.bare = IsTemplate(cls) ? nullptr : &uno_type;
  cls.is_final = uno_type.type_class == TypeClass::kEnum;
  cls.kind = cls.is_final ? ClassKind::kEnum : ClassKind::kCompound;
  LayOutFields(uno_type, cls);
  return cls;
}

}  // namespace unomap::java_internal
