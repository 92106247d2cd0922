#include "lib/java/reports.h"

#include "absl/strings/match.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/types/type_name.h"
#include "lib/types/type_table.h"
#include "lib/value/rules.h"

namespace unomap::java_internal {
namespace {

std::string Repeat(std::string_view text, std::size_t times) {
  std::string out;
  while (times-- > 0) out += text;
  return out;
}

// "new int[n][]".
std::string NewArrayExpression(const ClassData& array,
                               std::string_view length) {
  return Cat("new ", BaseComponent(array).name, "[", length, "]",
             Repeat("[]", array.dimensions - 1));
}

std::string Wrapped(std::string_view type_name) {
  return Cat("new Any(new Type(\"", type_name, "\"), value)");
}

// For a class that nobody declared: it may be a misspelt or unloaded UNO one.
std::string SuggestClass(const ClassData& base) {
  NearestName nearest(base.name);
  for (const Definition* definition :
       base.table->mapped().registry.definitions()) {
    const std::string_view kind = definition->kind();
    if (kind == "enum" || kind == "struct" || kind == "exception" ||
        kind == "interface") {
      nearest.Consider(definition->name);
    }
  }
  if (base.name.starts_with("com.sun.star.")) {
    if (!nearest.best().empty()) return nearest.Hint();
    return Cat("load the types that define it (--types",
               TypeAccess::Table(base.table->mapped().registry).has_office_api()
                   ? ")"
                   : " or --office)");
  }
  if (base.name.find('.') == std::string::npos && !nearest.best().empty()) {
    return nearest.Hint();
  }
  return "";
}

std::string UnknownClassHint(const ClassData& cls) {
  const ClassData& base = BaseComponent(cls);
  if (!base.is_unknown || base.name.starts_with("java")) return "";
  return base.table->mapped().hints.Get(base.name,
                                        [&] { return SuggestClass(base); });
}

std::string DefaultExpression(const Mapping& mapping) {
  const ClassData& built = *mapping.built;
  switch (mapping.type->type_class) {
    case TypeClass::kString:
      return "\"\"";
    case TypeClass::kType:
      return "Type.VOID";
    case TypeClass::kSequence:
      return NewArrayExpression(built, "0");
    case TypeClass::kEnum:
      return Cat("a member, such as ", built.name, ".",
                 mapping.type->enumerators.front().name);
    case TypeClass::kStruct:
    case TypeClass::kException:
      return Cat("new ", built.name, "()");
    default:
      return WithArticle(mapping.declared->name);
  }
}

std::string WrongClassHint(const ClassData& wanted, const ClassData& found) {
  if (wanted.name == found.name) {
    return "take all classes from one ClassLoader and its children";
  }
  if (std::string hint = UnknownClassHint(found); !hint.empty()) return hint;
  if (found.kind == ClassKind::kAny) {
    return Cat("only an any takes an Any: pass the ", wanted.name, " itself");
  }
  if (wanted.component != nullptr) {
    return Cat("copy the elements into a ", NewArrayExpression(wanted, "n"));
  }
  if (wanted.kind == ClassKind::kEnum) {
    return found.kind == ClassKind::kBox
               ? Cat("use ", wanted.name, ".fromInt(value)")
               : Cat("use a member, such as ", wanted.name, ".",
                     wanted.uno->enumerators.front().name);
  }
  if (wanted.kind == ClassKind::kBox && found.kind == ClassKind::kBox &&
      wanted.primitive >= TypeClass::kByte &&
      found.primitive >= TypeClass::kByte) {
    return Cat("cast it: (",
               wanted.table->mapped()
                   .primitives[static_cast<std::size_t>(wanted.primitive)]
                   ->name,
               ") value");
  }
  if (wanted.kind == ClassKind::kString) return "use String.valueOf(value)";
  return Cat("use ", WithArticle(wanted.name));
}

void ReportBadInterface(Walk& walk, const ClassData& wanted,
                        const ClassData& found, const Path& path) {
  if (found.is_reserved) {
    const ClassData* reserved = &found;
    while (reserved->superclass->is_reserved) reserved = reserved->superclass;
    return walk.Error(
        Rule::kBadInterface, path,
        Cat(WithArticle(found.name), " cannot be a UNO object",
            reserved == &found ? ""
                               : Cat(", since it extends ", reserved->name)),
        found.kind == ClassKind::kAny
            ? "pass the object inside the Any: AnyConverter.toObject gets it"
            : Cat("implement ", wanted.name, " in a class of its own"));
  }
  std::string hint = UnknownClassHint(found);
  for (const ClassData* base : found.all_interfaces) {
    if (hint.empty()) hint = UnknownClassHint(*base);
  }
  if (!hint.empty()) {
  } else if (found.implements_x_interface) {
    hint = Cat("use UnoRuntime.queryInterface(", wanted.name,
               ".class, object), or implement the interface");
  } else {
    hint = Cat("pass null or an object that implements ", wanted.name,
               found.is_unknown ? "; a fixture says so under \"classes\"" : "");
  }
  walk.Error(Rule::kBadInterface, path,
             Cat(found.name, " does not implement ", wanted.name),
             std::move(hint));
}

// The UNO type under which an object of `base`, or an array of them, can go in
// an Any; empty if the mapping has none.
std::string WrappableAs(const ClassData& base, bool in_array) {
  if (in_array && base.kind == ClassKind::kType) return "type";
  if (base.kind == ClassKind::kCompound) {
    if (!IsTemplate(base)) return std::string(base.uno->name);
    const std::string_view name = base.uno->name;
    return Cat(WithoutTypeArguments(name), "<...>");
  }
  if (!in_array || !HasOid(base)) return "";
  for (const ClassData* cls = &base; cls != nullptr; cls = cls->superclass) {
    for (const ClassData* direct : cls->interfaces) {
      if (direct->is_generated) return direct->name;
    }
  }
  return std::string(kXInterfaceName);
}

std::string NoUnoTypeHint(const ClassData& cls) {
  if (std::string hint = UnknownClassHint(cls); !hint.empty()) return hint;
  const ClassData& base = BaseComponent(cls);
  const std::string brackets = Repeat("[]", cls.dimensions);
  if (base.kind == ClassKind::kBox) {
    const ClassData& primitive =
        *cls.table->mapped()
             .primitives[static_cast<std::size_t>(base.primitive)];
    return Cat("use ", primitive.name, brackets, " for ", brackets,
               base.bare->name, ", or Object", brackets, " for ", brackets,
               "any");
  }
  if (cls.component != nullptr) {
    return Cat("use Object", brackets, " for ", brackets,
               "any, with elements that have a UNO type");
  }
  const std::string& name = cls.name;
  if (&cls == cls.table->mapped().object) return "use Any.VOID for no value";
  if (cls.is_map || absl::StrContains(name, "Map")) {
    return "copy it into a PropertyValue[] or a NamedValue[]";
  }
  if (absl::StrContains(name, "List") || absl::StrContains(name, "Set") ||
      absl::StrContains(name, "Vector")) {
    return "copy it into an array of the element type, with toArray";
  }
  if (name.starts_with("java.math."))
    return "use doubleValue(), or toString() to keep every digit";
  if (absl::StrContains(name, "Date") || name.starts_with("java.time.")) {
    return "use a com.sun.star.util.DateTime, Date or Time";
  }
  if (cls.is_reserved) return "use a UNO enum or a com.sun.star.uno.Exception";
  return "use a box, a String, a UNO struct or an array of those, or an object "
         "that implements a UNO interface";
}

}  // namespace

void ReportNotMapped(Walk& walk, const Mapping& mapping,
                     const java::Value& value, const Path& path) {
  const TypeData& type = *mapping.type;
  if (value.is_null()) {
    return ReportNull(walk, type, Cat("use ", DefaultExpression(mapping)),
                      path);
  }
  const ClassData& found = *ClassOf(value);
  if (type.type_class == TypeClass::kInterface) {
    return ReportBadInterface(walk, *mapping.built, found, path);
  }
  if (type.type_class == TypeClass::kVoid) {
    return walk.Error(
        Rule::kWrongClass, path,
        Cat("void has no value, but found ", WithArticle(found.name)),
        "leave the value out, or use its own type");
  }
  const ClassData& wanted = *mapping.built;
  walk.Error(Rule::kWrongClass, path,
             Cat("expected ", WithArticle(wanted.name),
                 wanted.name == type.name ? "" : Cat(" for ", type.name),
                 ", but found ", WithArticle(found.name)),
             WrongClassHint(wanted, found));
}

void ReportCannotStore(Walk& walk, const ClassData& declared,
                       const java::Value& value, const Path& path) {
  if (value.is_null()) {
    return walk.Error(Rule::kNullValue, path,
                      Cat(WithArticle(declared.name), " cannot be null"),
                      Cat("use ", WithArticle(declared.name)));
  }
  const ClassData& found = *ClassOf(value);
  if (declared.is_interface) {
    return ReportBadInterface(walk, declared, found, path);
  }
  walk.Error(Rule::kWrongClass, path,
             Cat("expected ", WithArticle(declared.name), ", but found ",
                 WithArticle(found.name)),
             WrongClassHint(declared.box != nullptr ? *declared.box : declared,
                            found));
}

void ReportBare(Walk& walk, const ClassData& cls, const Path& path) {
  MappedClasses& classes = cls.table->mapped();
  const ClassData& base = BaseComponent(cls);
  const std::string brackets = Repeat("[]", cls.dimensions);
  const ClassData* row = &cls;
  while (row->dimensions > 1) row = row->component;
  if (row != &cls && row->bare != nullptr) {
    // It has a type, which the registry's limits kept it from making.
    return walk.TypeError(
        classes.registry.FindType(brackets + Cat(row->bare->element->name))
            .status(),
        path);
  }
  if (const std::string type = WrappableAs(base, cls.dimensions > 0);
      !type.empty()) {
    return walk.Error(
        Rule::kAnyNeedsWrapper, path,
        Cat("a bare ", cls.name, " does not say which UNO type it is"),
        Cat("wrap it: ", Wrapped(brackets + type)));
  }
  if (cls.implements_x_interface) {
    return ReportBadInterface(walk, *classes.x_interface, cls, path);
  }
  walk.Error(Rule::kNoUnoType, path,
             Cat("a bare ", cls.name, " has no UNO type"), NoUnoTypeHint(cls));
}

void ReportLoneSurrogate(Walk& walk, char16_t unit, std::size_t index,
                         const Path& path) {
  walk.Error(Rule::kBadString, path,
             Cat("the string has the lone surrogate \\u",
                 absl::Hex(static_cast<int>(unit)), " at index ", index),
             "keep the two halves of a surrogate pair together, or send binary "
             "data as byte[]");
}

void ReportBadHolder(Walk& walk, const Parameter& parameter,
                     const ClassData& holder, const java::Value& value,
                     const Path& path) {
  std::string found = "null";
  if (!value.is_null()) {
    found = ClassOf(value) == &holder ? "an empty one"
                                      : WithArticle(ClassOf(value)->name);
  }
  const bool out = parameter.direction == Direction::kOut;
  walk.Error(Rule::kBadHolder, path,
             Cat(out ? "an out" : "an in-out", " argument needs ",
                 WithArticle(holder.name), " to hold it, but found ", found),
             Cat("pass ", NewArrayExpression(holder, "1"),
                 out ? ", and read" : ", with the value in", " element 0"));
}

void WarnCovariant(Walk& walk, const Mapping& mapping, const ClassData& cls,
                   const Path& path) {
  walk.Warn(Rule::kCovariantArray, path,
            Cat(WithArticle(cls.name), " stands for ", mapping.type->name,
                ", so a store into it may throw an ArrayStoreException"),
            Cat("use ", NewArrayExpression(*mapping.built, "n")));
}

void WarnTypeSubclass(Walk& walk, const ClassData& cls, const Path& path) {
  walk.Warn(
      Rule::kNotPortable, path,
      Cat("the real bridges fail on a bare ", cls.name, ", a subclass of Type"),
      Cat("wrap it: ", Wrapped("type")));
}

std::string HowToHold(const Mapping& mapping) {
  const TypeData& type = *mapping.type;
  if (type.type_class == TypeClass::kVoid) return "use Any.VOID";
  if (!mapping.HasShortcut()) return Cat("use ", Wrapped(type.name));
  return Cat("use ", WithArticle(mapping.built->name));
}

}  // namespace unomap::java_internal
