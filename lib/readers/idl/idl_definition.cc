#include "lib/readers/idl/idl_definition.h"

#include <algorithm>
#include <limits>

#include "lib/readers/idl/idl_constant.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/types/keywords.h"

namespace unomap::readers_internal {

namespace {

// The words in square brackets before a member or a parameter.
class Flags {
 public:
  explicit Flags(IdlCursor& cursor) : cursor_(cursor), start_(cursor.token()) {
    if (!cursor.Take("[")) return;
    do {
      if (cursor.token().kind != TokenKind::kWord)
        cursor.FailExpecting("a flag");
      words_.emplace_back(cursor.token(), cursor.text());
      cursor.Next();
    } while (cursor.Take(","));
    cursor.Expect("]");
  }

  bool Take(std::string_view word) {
    const std::size_t count = std::erase_if(
        words_, [&](const auto& each) { return each.second == word; });
    if (count > 1)
      cursor_.WarnRefused(start_, Cat("the flag ", word, " twice"),
                          "leave one out");
    return count > 0;
  }

  // One that only older compilers know.
  bool TakeFormer(std::string_view word, std::string_view hint) {
    if (!Take(word)) return false;
    cursor_.WarnRefused(start_, Cat("the former flag ", word), hint);
    return true;
  }

  // Refuses any that is not taken.
  void End(std::string_view of) {
    if (!words_.empty())
      cursor_.Fail(words_[0].first,
                   Cat(Quote(words_[0].second), " is no flag of ", of));
  }

 private:
  IdlCursor& cursor_;
  Token start_;
  std::vector<std::pair<Token, std::string_view>> words_;
};

class DefinitionReader {
 public:
  explicit DefinitionReader(IdlCursor& cursor) : in_(cursor) {}

  IdlDeclaration Read() {
    constexpr std::string_view kKinds[] = {"enum",      "struct",   "exception",
                                           "interface", "typedef",  "constants",
                                           "service",   "singleton"};
    const bool deprecated = in_.token().deprecated;
    const bool published = in_.Take("published");
    if (!IndexOf(kKinds, in_.text())) {
      NearestName nearest(in_.text());
      for (const std::string_view known : kKinds) nearest.Consider(known);
      nearest.Consider("module");
      in_.FailExpecting("a definition",
                        in_.text() == "const"
                            ? "put it into a group: constants Name { ... };"
                            : nearest.Hint());
    }
    const std::string_view kind = in_.Next();
    IdlDeclaration read = kind == "typedef" ? Typedefs() : Named(kind);
    in_.Expect(";");
    for (Definition& each : read.definitions) {
      each.published = published;
      each.deprecated = deprecated;
    }
    return read;
  }

 private:
  IdlDeclaration Named(std::string_view kind) {
    name_ = in_.scope + in_.Identifier();
    IdlDeclaration read = {{}, kind == "interface" && in_.text() == ";"};
    if (read.is_forward && in_.mentioned != nullptr)
      in_.mentioned->insert(name_);
    read.definitions.push_back(
        {name_, read.is_forward ? InterfaceDef() : Body(kind)});
    return read;
  }

  // idlc takes several names, and an enum that is defined in place.
  IdlDeclaration Typedefs() {
    IdlDeclaration read;
    if (in_.Take("enum")) read = Named("enum");
    const std::string aliased =
        read.definitions.empty() ? in_.TypeName() : name_;
    do {
      read.definitions.push_back(
          {in_.scope + in_.Identifier(), TypedefDef{aliased}});
    } while (in_.Take(","));
    return read;
  }

  Definition::Body Body(std::string_view kind) {
    if (kind == "enum") return Enum();
    if (kind == "struct") return Struct();
    if (kind == "exception") return ExceptionDef{Base(), Members({})};
    if (kind == "interface") return Interface();
    if (kind == "constants") return Constants();
    if (kind == "singleton") return Singleton();
    if (in_.Take(":")) return InterfaceService();
    return Service();
  }

  std::string Base() {
    return in_.Take(":") ? in_.Unaliased(in_.BaseReference()) : "";
  }

  EnumDef Enum() {
    EnumDef def;
    EarlierConstants earlier = {name_};
    std::int64_t next = 0;
    in_.Expect("{");
    do {
      const Token start = in_.token();
      std::string name = in_.Identifier();
      if (in_.Take("=")) {
        const ConstantDef::Value value =
            ReadConstantExpression(in_, TypeClass::kLong, earlier);
        next = std::holds_alternative<std::int32_t>(value)
                   ? std::get<std::int32_t>(value)
                   : 0;
      }
      if (next > std::numeric_limits<std::int32_t>::max() &&
          in_.drafts != nullptr)
        in_.Fail(start, "an enum's value is a long");
      const auto value = static_cast<std::int32_t>(next++);
      earlier.values[name] = value;
      def.members.push_back({std::move(name), value, start.deprecated});
      if (in_.text() == "," && in_.text(1) == "}")
        in_.WarnRefused(in_.token(), "a comma after the last member",
                        "leave it out");
    } while (in_.Take(",") && in_.text() != "}");
    in_.Expect("}");
    return def;
  }

  ConstantsDef Constants() {
    ConstantsDef def;
    EarlierConstants earlier = {name_};
    for (in_.Expect("{"); in_.Before("}"); in_.Expect(";")) {
      const bool deprecated = in_.token().deprecated;
      in_.Expect("const");
      const TypeClass type = ConstantType();
      std::string name = in_.Identifier();
      in_.Expect("=");
      const ConstantDef::Value value =
          ReadConstantExpression(in_, type, earlier);
      earlier.values[name] = value;
      def.members.push_back({std::move(name), value, deprecated});
    }
    return def;
  }

  TypeClass ConstantType() {
    const Token start = in_.token();
    const std::string name = in_.Unaliased(in_.TypeName());
    for (const TypeData& simple : kSimpleTypes) {
      if (simple.name == name && IsPrimitive(simple.type_class) &&
          simple.type_class != TypeClass::kChar)
        return simple.type_class;
    }
    if (in_.drafts != nullptr || name != "?")
      in_.Fail(start, "a constant cannot be of this type",
               "use boolean or a number type");
    return TypeClass::kDouble;
  }

  StructDef Struct() {
    StructDef def;
    if (in_.Take("<")) {
      do {
        def.parameters.push_back(in_.Identifier());
        in_.Descend(def.parameters.size());
      } while (in_.Take(","));
      in_.Expect(">");
    }
    def.base = Base();
    def.members = Members(def.parameters);
    return def;
  }

  // "long a, b".
  std::vector<MemberDef> Declarators(
      bool deprecated, std::span<const std::string> parameters = {}) {
    const std::string type = in_.TypeName(parameters);
    std::vector<MemberDef> members;
    do {
      members.push_back({in_.Identifier(), type, deprecated});
    } while (in_.Take(","));
    return members;
  }

  std::vector<MemberDef> Members(std::span<const std::string> parameters) {
    std::vector<MemberDef> members;
    for (in_.Expect("{"); in_.Before("}"); in_.Expect(";")) {
      for (MemberDef& member : Declarators(in_.token().deprecated, parameters))
        members.push_back(std::move(member));
    }
    return members;
  }

  void Bases(Flags& flags, bool deprecated, std::vector<BaseDef>& bases,
             bool are_inherited = false) {
    const bool optional = flags.Take("optional");
    flags.End("a base");
    for (std::string& name : in_.References(are_inherited))
      bases.push_back({std::move(name), optional, deprecated});
  }

  InterfaceDef Interface() {
    InterfaceDef def;
    const bool has_sole_base = in_.text() == ":";
    if (has_sole_base) def.bases.push_back({Base()});
    for (in_.Expect("{"); in_.Before("}"); in_.Expect(";")) {
      const bool deprecated = in_.token().deprecated;
      Flags flags(in_);
      if (in_.Take("interface")) {
        if (has_sole_base)
          in_.WarnRefused(in_.token(), "a base beside the one after the colon",
                          "name them all within the braces");
        Bases(flags, deprecated, def.bases, /*are_inherited=*/true);
      } else if (flags.Take("attribute")) {
        def.attributes.push_back(Attribute(flags, deprecated));
      } else {
        flags.TakeFormer(
            "oneway", "leave it out: it has had no effect since LibreOffice 4");
        flags.End("a method");
        def.methods.push_back(Method(in_.TypeName(), deprecated));
      }
    }
    return def;
  }

  AttributeDef Attribute(Flags& flags, bool deprecated) {
    std::string type = in_.TypeName();
    AttributeDef def = {.name = in_.Identifier(),
                        .type = std::move(type),
                        .readonly = flags.Take("readonly"),
                        .bound = flags.Take("bound"),
                        .deprecated = deprecated};
    flags.End("an attribute");
    if (!in_.Take("{")) return def;
    for (; in_.Before("}"); in_.Expect(";")) {
      std::vector<std::string>& raises =
          in_.text() == "get" ? def.get_raises : def.set_raises;
      if (!raises.empty()) in_.Fail(in_.token(), "the accessor is given twice");
      if (!in_.Take("get") && !in_.Take("set")) in_.FailExpecting("get or set");
      raises = Raises();
      if (raises.empty())
        in_.WarnRefused(in_.token(), "an accessor that raises nothing",
                        "leave it out");
    }
    return def;
  }

  MethodDef Method(std::string returns, bool deprecated) {
    MethodDef def = {.name = in_.Identifier(),
                     .returns = std::move(returns),
                     .deprecated = deprecated};
    for (in_.Expect("("); in_.Before(")");) {
      if (!def.parameters.empty()) in_.Expect(",");
      def.parameters.push_back(Parameter());
    }
    def.raises = Raises();
    return def;
  }

  ParameterDef Parameter() {
    const std::optional<std::size_t> direction =
        IndexOf(kDirectionNames, in_.text(1));
    if (in_.text() != "[" || !direction)
      in_.FailExpecting("[in], [out] or [inout]");
    in_.Next();
    in_.Next();
    in_.Expect("]");
    std::string type = in_.TypeName();
    const bool rest = in_.Take("...");
    return {in_.Identifier(), std::move(type),
            static_cast<Direction>(direction.value_or(0)), rest};
  }

  std::vector<std::string> Raises() {
    if (!in_.Take("raises")) return {};
    in_.Expect("(");
    std::vector<std::string> names = in_.References();
    in_.Expect(")");
    return names;
  }

  InterfaceServiceDef InterfaceService() {
    InterfaceServiceDef def = {in_.Reference(), !in_.Take("{")};
    for (; !def.default_constructor && in_.Before("}"); in_.Expect(";")) {
      def.constructors.push_back(Method("void", in_.token().deprecated));
    }
    return def;
  }

  ServiceDef Service() {
    ServiceDef def;
    for (in_.Expect("{"); in_.Before("}"); in_.Expect(";")) {
      const bool deprecated = in_.token().deprecated;
      Flags flags(in_);
      if (flags.Take("property")) {
        Properties(flags, deprecated, def.properties);
      } else if (in_.Take("interface")) {
        Bases(flags, deprecated, def.interfaces);
      } else if (in_.Take("service")) {
        Bases(flags, deprecated, def.services);
      } else if (in_.Take("needs") || in_.Take("observes")) {
        // These two were only ever documentation.
        in_.References();
      } else {
        in_.FailExpecting("[property], interface or service");
      }
    }
    return def;
  }

  void Properties(Flags& flags, bool deprecated,
                  std::vector<PropertyDef>& properties) {
    std::uint16_t bits = flags.TakeFormer("removeable", "write removable")
                             ? PropertyDef::kRemovable
                             : 0;
    for (std::size_t bit = 0; bit < kPropertyFlagNames.size(); ++bit) {
      if (flags.Take(kPropertyFlagNames[bit])) bits |= 1 << bit;
    }
    flags.End("a property");
    for (MemberDef& each : Declarators(deprecated))
      properties.push_back(
          {std::move(each.name), std::move(each.type), bits, deprecated});
  }

  SingletonDef Singleton() {
    if (in_.Take(":")) return {.interface_name = in_.Reference()};
    in_.Expect("{");
    in_.Expect("service");
    SingletonDef def = {.service_name = in_.Reference()};
    in_.Expect(";");
    in_.Expect("}");
    return def;
  }

  IdlCursor& in_;
  std::string name_;
};

}  // namespace

IdlDeclaration ReadIdlDeclaration(IdlCursor& cursor) {
  return DefinitionReader(cursor).Read();
}

}  // namespace unomap::readers_internal
