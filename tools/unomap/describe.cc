#include "tools/unomap/describe.h"

#include <algorithm>
#include <vector>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/difference.h"
#include "lib/types/keywords.h"
#include "tools/unomap/members.h"

namespace unomap::cli {
namespace {

using text_internal::Append;
using text_internal::Cat;

// "`before`a, b`after`", or nothing for no items.
template <typename Items, typename Name>
std::string Listed(std::string_view before, const Items& items, Name name,
                   std::string_view after = "") {
  std::string text;
  for (const auto& item : items)
    Append(text, text.empty() ? before : ", ", name(item));
  return text.empty() ? text : Cat(text, after);
}

constexpr auto kNameOf = [](const auto& item) { return item.name(); };
constexpr auto kItself = [](const auto& item) { return item; };

class Describer {
 public:
  explicit Describer(const java::ClassLoader& loader) : loader_(loader) {}

  std::string Take() { return std::move(text_); }

  void AddMethod(const Method& method, std::string_view indent) {
    const auto in_uno = [](const Parameter& p) {
      return Cat("[",
                 types_internal::kDirectionNames[static_cast<int>(p.direction)],
                 "] ", p.type.name(), " ", p.name);
    };
    const auto in_java = [&](const Parameter& p) {
      return Cat(loader_.ClassOf(p)->name(), " ", p.name);
    };
    Append(text_, indent, "UNO:        ", method.return_type().name(), " ",
           method.name(), "(", Listed("", method.parameters(), in_uno), ")",
           Listed(" raises (", method.raises(), kNameOf, ")"),
           method.kind() == Method::Kind::kMethod ? "" : ", an attribute's",
           "\n");
    Append(text_, indent, "Java:       ", JavaName(method.return_type()), " ",
           method.name(), "(", Listed("", method.parameters(), in_java), ")",
           Listed(" throws ", method.raises(), kNameOf), "\n");
    Append(text_, indent, "descriptor: ", *loader_.DescriptorOf(method), "\n");
    for (const Parameter& p : method.parameters()) {
      if (p.direction == Direction::kIn) continue;
      Append(text_, indent, "holder:     ", p.name, " is ",
             text_internal::WithArticle(loader_.ClassOf(p)->name()),
             " of length 1; element 0 ",
             p.direction == Direction::kOut ? "gets" : "gives and gets",
             " the value\n");
    }
  }

  void AddWholeMethod(const Method& method) {
    Append(text_, "method ", method.interface_type().name(),
           "::", method.name(), "\n");
    Append(text_, "  id:         ", method.function_id(), ", declared by ",
           method.declaring_type().name(), "\n");
    AddMethod(method, "  ");
  }

  void AddHeading(const Definition& definition) {
    Append(text_, definition.kind(), " ", definition.name,
           definition.deprecated ? " (deprecated)" : "", "\n");
  }

  void AddType(Type type, bool with_heading) {
    if (with_heading) Append(text_, "type ", type.name(), "\n");
    const java::Class cls = *loader_.ClassOf(type);
    Append(text_, Listed("  bases:      ", type.bases(), kNameOf, "\n"),
           "  Java:       ", cls.name());
    if (cls.is_interface()) {
      text_ += Listed(" extends ", cls.interfaces(), kNameOf);
    } else if (!type.members().empty() || !type.enumerators().empty()) {
      Append(text_, " extends ", cls.superclass()->name());
    }
    Append(text_, "\n  descriptor: ", cls.descriptor(), "\n");
    if (type != Type() && type.type_class() != TypeClass::kException) {
      Append(text_, "  holder:     ", cls.name(), "[]\n");
    }
    if (type.type_class() != TypeClass::kAny) {
      Append(text_,
             "  in an any:  ", loader_.HasShortcut(type) ? "bare, or " : "",
             "new Any(new Type(\"", type.name(), "\"), value)\n");
    }
    for (const Enumerator& member : type.enumerators()) {
      Row(Cat(member.name, " = ", member.value), "");
    }
    for (const Member& member : type.members()) {
      Row(Cat(member.type.name(), " ", member.name),
          member.parameterized
              ? Cat("java.lang.Object, holding ", BoxedName(member.type))
              : JavaName(member.type));
    }
    EndRows("members");
    for (const Method& method : type.methods()) {
      if (method.declaring_type() == loader_.registry().x_interface()) continue;
      Append(text_, "  method ", method.function_id(),
             method.declaring_type() == type
                 ? ""
                 : Cat(", from ", method.declaring_type().name()),
             ":\n");
      AddMethod(method, "    ");
    }
  }

  void AddInheritedProperties(const Definition& service) {
    for (const Definition* each :
         WithIncludedServices(loader_.registry(), service)) {
      if (each == &service) continue;
      for (const PropertyDef& property :
           std::get<ServiceDef>(each->body).properties)
        AddProperty(property);
      EndRows("properties from " + each->name);
    }
  }

  // A property, a method or an inherited one of those.
  absl::Status AddMemberOfService(const Definition& service,
                                  std::string_view name) {
    const Registry& registry = loader_.registry();
    text_internal::NearestName nearest(name);
    for (const Definition* each : WithIncludedServices(registry, service)) {
      const auto& def = std::get<ServiceDef>(each->body);
      for (const PropertyDef& property : def.properties) {
        nearest.Consider(property.name);
        if (property.name != name) continue;
        Append(text_, "property ", service.name, "::", name, "\n  declared by ",
               each->name, "\n  UNO:        ", Declaration(property),
               "\n  Java:       ", BoxedName(*registry.FindType(property.type)),
               "\n");
        return absl::OkStatus();
      }
      for (const BaseDef& base : def.interfaces) {
        const Type type = registry.FindType(base.name).value_or(Type());
        for (const Method& method : type.methods()) {
          nearest.Consider(method.name());
          if (method.name() != name) continue;
          AddWholeMethod(method);
          return absl::OkStatus();
        }
      }
    }
    return absl::NotFoundError(text_internal::WithHint(
        Cat(service.name, " declares no property or method ",
            text_internal::Quote(name)),
        text_internal::EitherHint(
            nearest.Hint(),
            "an object may have more, which `unomap inspect` shows")));
  }

  // The definitions that are not types.
  void operator()(const StructDef& def) {
    Append(text_, Listed("  parameters: ", def.parameters, kItself, "\n"),
           "  in an any:  always in an Any that names the type arguments\n");
    for (const MemberDef& member : def.members) {
      const bool parameterized =
          std::count(def.parameters.begin(), def.parameters.end(),
                     member.type) > 0;
      Row(Cat(member.type, " ", member.name),
          parameterized ? "java.lang.Object" : JavaName(member.type));
    }
    EndRows("members");
  }
  void operator()(const ConstantsDef& def) {
    for (const ConstantDef& constant : def.members) {
      const std::string value = types_internal::SpellValue(constant.value);
      Row(Cat(constant.type().name(), " ", constant.name, " = ", value),
          JavaName(constant.type()));
    }
    EndRows("constants");
  }
  void operator()(const ServiceDef& def) {
    for (const BaseDef& base : def.services) Row(base.name, Optional(base));
    EndRows("services");
    for (const BaseDef& base : def.interfaces) Row(base.name, Optional(base));
    EndRows("interfaces");
    for (const PropertyDef& property : def.properties) AddProperty(property);
    EndRows("properties");
  }
  void operator()(const InterfaceServiceDef& def) {
    Append(text_, "  interface:  ", def.interface_name, "\n");
    if (def.default_constructor) Row("create()", "");
    const auto declare = [](const ParameterDef& p) {
      return Cat(p.type, p.rest ? "... " : " ", p.name);
    };
    for (const MethodDef& each : def.constructors) {
      Row(Cat(each.name, "(", Listed("", each.parameters, declare), ")",
              Listed(" raises (", each.raises, kItself, ")")),
          "");
    }
    EndRows("constructors");
  }
  void operator()(const SingletonDef& def) {
    Append(text_,
           def.service_name.empty() ? "  interface:  " : "  service:    ",
           def.interface_name, def.service_name, "\n");
  }
  void operator()(const auto& /*type*/) {}

 private:
  static std::string Declaration(const PropertyDef& property) {
    return Cat(
        property.type, " ", property.name,
        Listed(" [", types_internal::SpellFlags(property), kItself, "]"));
  }
  void AddProperty(const PropertyDef& property) {
    Row(Declaration(property),
        BoxedName(*loader_.registry().FindType(property.type)));
  }

  static std::string Optional(const BaseDef& base) {
    return base.optional ? "(optional)" : "";
  }

  std::string JavaName(Type type) const {
    return std::string(loader_.ClassOf(type)->name());
  }
  std::string JavaName(const std::string& type) const {
    return JavaName(*loader_.registry().FindType(type));
  }
  std::string BoxedName(Type type) const {
    const bool boxed = loader_.ClassOf(type)->is_primitive();
    return Cat(boxed ? "boxed " : "", JavaName(type));
  }

  void Row(std::string uno, std::string java) {
    rows_.emplace_back(std::move(uno), std::move(java));
  }

  void EndRows(std::string_view title) {
    std::size_t width = 0;
    for (const auto& [uno, java] : rows_) width = std::max(width, uno.size());
    if (!rows_.empty()) Append(text_, "  ", title, ":\n");
    for (const auto& [uno, java] : std::exchange(rows_, {})) {
      Append(text_, "    ", uno,
             std::string(java.empty() ? 0 : width + 3 - uno.size(), ' '), java,
             "\n");
    }
  }

  const java::ClassLoader& loader_;
  std::string text_;
  std::vector<std::pair<std::string, std::string>> rows_;
};

}  // namespace

absl::StatusOr<std::string> Describe(const java::ClassLoader& loader,
                                     std::string_view name) {
  const Registry& registry = loader.registry();
  Describer describer(loader);
  const absl::StatusOr<const Definition*> definition =
      registry.FindDefinition(name);
  const absl::StatusOr<Type> type = registry.FindType(name);
  if (definition.ok()) describer.AddHeading(**definition);
  if (type.ok()) {
    describer.AddType(*type,
                      !definition.ok() || type->name() != (*definition)->name);
  } else if (definition.ok()) {
    std::visit(describer, (*definition)->body);
    if (std::holds_alternative<ServiceDef>((*definition)->body))
      describer.AddInheritedProperties(**definition);
  } else {
    // IDL's spelling of a type has "::" too, but no type stands before it.
    const std::string_view owner = name.substr(0, name.rfind("::"));
    const std::string_view member =
        name.substr(std::min(owner.size() + 2, name.size()));
    if (const Definition* whole =
            registry.FindDefinition(owner).value_or(nullptr)) {
      if (std::holds_alternative<ServiceDef>(whole->body)) {
        UNOMAP_RETURN_IF_ERROR(describer.AddMemberOfService(*whole, member));
        return describer.Take();
      }
      for (const MemberOfDefinition& each : MembersOf(*whole)) {
        if (each.name != member || each.kind == "method") continue;
        return Describe(loader, each.kind == "attribute"
                                    ? Cat(owner, "::get", member)
                                    : std::string(owner));
      }
    }
    const bool is_method =
        owner != name && (registry.FindType(owner).ok() ||
                          owner.find('.') != std::string_view::npos);
    if (!is_method) {
      return name.find_first_of("[<") == std::string_view::npos
                 ? definition.status()
                 : type.status();
    }
    const absl::StatusOr<Method> method = registry.FindMethod(name);
    if (!method.ok()) return method.status();
    describer.AddWholeMethod(*method);
  }
  return describer.Take();
}

}  // namespace unomap::cli
