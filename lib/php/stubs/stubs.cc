// PHP declarations for UNO's definitions.

#include "lib/php/stubs/stubs.h"
#include "absl/strings/str_replace.h"

#include "absl/container/flat_hash_set.h"
#include "lib/php/mapping/names.h"
#include "lib/php/mapping/to_php.h"
#include "lib/php/mapping/uno_names.h"
#include "lib/php/stubs/source_writer.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/constructors.h"
#include "lib/types/type_name.h"
#include "lib/value/constant.h"
#include "unomap/php_mapper.h"

namespace unomap::php_internal {

namespace {

constexpr std::string_view kPrelude =
#include "lib/php/stubs/prelude.inc"
    ;
constexpr std::string_view kFunctions =
#include "lib/php/stubs/functions.inc"
    ;

// Only the extension throws its exceptions, so like its functions they are for
// editors. Each class that stubs can instantiate has a UNO value.
std::string OwnDeclarations() {
  return absl::StrReplaceAll(
      Cat(PhpPrelude(), kFunctions.substr(kPhpTag.size())),
      {{"!class_exists('unomap_Exception', false)", "false"}});
}

constexpr std::string_view kOwnClasses[] = {kAnyClass,
                                            kLiveObjectClass,
                                            kContainerClass,
                                            kCellRangeClass,
                                            kServiceClass,
                                            "unomap_Exception",
                                            "unomap_ConnectionException",
                                            "unomap_TimeoutException",
                                            "unomap_MappingException"};

class UnoStubs {
 public:
  explicit UnoStubs(const Registry& registry) : registry_(registry) {}

  absl::StatusOr<std::string> Write(
      std::span<const Definition* const> definitions) {
    for (const Definition* each : definitions) {
      UNOMAP_ASSIGN_OR_RETURN(const Definition* own,
                              registry_.FindDefinition(each->name));
      Declare(*own);
    }
    // What a member merely names waits, so that recursion follows only bases.
    while (!needed_.empty()) {
      const Definition* next = needed_.back();
      needed_.pop_back();
      Declare(*next);
    }
    return Finish();
  }

  absl::StatusOr<std::string> WriteAlone(const Definition& definition) {
    alone_ = &definition;
    Declare(definition);
    return Finish();
  }

 private:
  // A service comes last, since it gives way to a type of the same PHP name.
  absl::StatusOr<std::string> Finish() {
    for (const Definition* each : services_) {
      StubClass stub = {.keyword = "abstract class",
                        .name = FlatName(each->name),
                        .origin = each->name,
                        .deprecated = each->deprecated,
                        .extends = {std::string(kServiceClass)}};
      UNOMAP_ASSIGN_OR_RETURN(const auto constructors,
                              Constructor::AllOf(registry_, *each));
      for (const Constructor& constructor : constructors)
        stub.static_methods.push_back(DocSignature(constructor));
      if (!out_.HasClass(stub.name)) Add(*each, stub);
    }
    return out_.Finish();
  }

  static std::string DocSignature(const Constructor& constructor) {
    std::string text = Cat(PhpClassOf(constructor.gives), " ", constructor.name,
                           "(com_sun_star_uno_XComponentContext $context");
    for (const Parameter& each : constructor.parameters) {
      Append(text, ", ", DocType(each.type),
             constructor.has_rest ? " ...$" : " $", PhpIdentifier(each.name));
    }
    return text + ")";
  }

  const Definition& DefinitionOf(Type type) const {
    return **registry_.FindDefinition(WithoutTypeArguments(type.name()));
  }

  Type Named(std::string_view name) const {
    return registry_.FindType(name).value_or(Type::Simple(TypeClass::kAny));
  }

  static std::string DocType(Type type) {
    switch (type.type_class()) {
      case TypeClass::kVoid:
        return "void";
      case TypeClass::kBoolean:
        return "bool";
      case TypeClass::kUnsignedLong:
      case TypeClass::kHyper:
      case TypeClass::kUnsignedHyper:
        return "int|string";
      case TypeClass::kFloat:
      case TypeClass::kDouble:
        return "float";
      case TypeClass::kChar:
      case TypeClass::kString:
      case TypeClass::kType:
        return "string";
      case TypeClass::kAny:
        return "mixed";
      case TypeClass::kEnum:
        return PhpClassOf(type) + "::*";
      case TypeClass::kSequence:
        return "list<" + DocType(*type.element()) + ">";
      case TypeClass::kStruct:
      case TypeClass::kException:
        return PhpClassOf(type);
      case TypeClass::kInterface:
        return PhpClassOf(type) + "|null";
      default:
        return "int";
    }
  }

  std::string LiteralOf(const Value& scalar) {
    const php::MapperOptions options;
    BuildingWalk walk(options.limits, arena_);
    return PhpLiteral(UnoToPhp(walk, options, TypeOf(scalar), scalar, kRoot));
  }

  // A value of the type cannot be built without its class. An interface would
  // draw in most of the API.
  void Need(Type type) {
    const TypeData& inner = Innermost(DataOf(type));
    if (inner.type_class == TypeClass::kEnum || HasMembers(inner.type_class))
      needed_.push_back(&DefinitionOf(HandleOf(inner)));
  }

  StubMember MemberOf(std::string name, Type type) {
    StubMember member = {std::move(name), DocType(type), "null"};
    Need(type);
    if (type.type_class() == TypeClass::kEnum) {
      member.default_value = PhpClassOf(type) + "::" +
                             PhpIdentifier(type.enumerators().front().name);
    } else if (type.type_class() == TypeClass::kStruct) {
      member.constructs = PhpClassOf(type);
    } else if (type.element()) {
      member.default_value = "[]";
    } else if (IsSimple(type.type_class())) {
      member.default_value = LiteralOf(DefaultValue(type, arena_));
    }
    return member;
  }

  void AddMembers(Type type, StubClass& stub) {
    const std::vector<std::string> names = PhpMembersOf(type);
    for (std::size_t i = 0; i < names.size(); ++i)
      stub.members.push_back(MemberOf(names[i], type.members()[i].type));
    if (!type.bases().empty()) {
      stub.inherited = type.bases()[0].members().size();
    } else if (type.type_class() == TypeClass::kException) {
      stub.extends = {"Exception"};
      if (HasMessage(DataOf(type)))
        stub.parent_arguments = "(string) $" + names[0];
    }
  }

  void AddMethods(Type type, StubClass& stub) {
    for (const Method& method : type.methods()) {
      // As in Java, the bridge serves XInterface's own three.
      if (method.declaring_type() != type || type.bases().empty()) continue;
      StubMethod& added = stub.methods.emplace_back(StubMethod{
          PhpIdentifier(method.name()), DocType(method.return_type())});
      for (const Parameter& each : method.parameters())
        added.parameters.push_back({PhpIdentifier(each.name),
                                    DocType(each.type),
                                    each.direction != Direction::kIn});
      for (const Type thrown : method.raises())
        added.throws.push_back(PhpClassOf(thrown));
      Need(method.return_type());
      for (const Parameter& each : method.parameters()) Need(each.type);
      for (const Type thrown : method.raises()) Need(thrown);
    }
  }

  void DefineAll(const std::string& group, const ConstantsDef& def) {
    for (const ConstantDef& each : def.members) {
      const std::string name = group + "." + each.name;
      out_.Define(ConstantName(name), name, DocType(each.type()),
                  LiteralOf(ValueOf(each)));
    }
  }

  void Declare(const Definition& definition) {
    if (!declared_.insert(&definition).second) return;
    if (const auto* group = std::get_if<ConstantsDef>(&definition.body))
      return DefineAll(definition.name, *group);
    if (Constructor::AreIn(definition)) return services_.push_back(&definition);
    StubClass stub = {.name = FlatName(definition.name),
                      .origin = definition.name,
                      .deprecated = definition.deprecated};
    if (const auto* def = std::get_if<StructDef>(&definition.body);
        def != nullptr && !def->parameters.empty()) {
      for (const MemberDef& member : def->members) {
        const bool open = std::count(def->parameters.begin(),
                                     def->parameters.end(), member.type) > 0;
        stub.members.push_back(MemberOf(PhpIdentifier(member.name),
                                        Named(open ? "any" : member.type)));
      }
      return Add(definition, stub);
    }
    const Type type = Named(definition.name);
    if (type.name() != definition.name)
      return out_.Comment(Cat("The ", definition.kind(), " ", definition.name,
                              " has no class."));
    for (const Type base : type.bases()) {
      Declare(DefinitionOf(base));
      stub.extends.push_back(PhpClassOf(base));
    }
    if (type.type_class() == TypeClass::kInterface) stub.keyword = "interface";
    for (const Enumerator& each : type.enumerators())
      stub.constants.emplace_back(PhpIdentifier(each.name), each.value);
    AddMembers(type, stub);
    AddMethods(type, stub);
    Add(definition, stub);
  }

  // The bases are written in any case, since they decide which methods it has.
  void Add(const Definition& definition, const StubClass& stub) {
    if (&definition == alone_) out_.DropText();
    out_.Add(stub);
  }

  const Registry& registry_;
  SourceWriter out_{OwnDeclarations(), kOwnClasses,
                    SourceWriter::Existing::kKept};
  const Definition* alone_ = nullptr;
  absl::flat_hash_set<const Definition*> declared_;
  std::vector<const Definition*> needed_;
  std::vector<const Definition*> services_;
  Arena arena_;
};

}  // namespace

std::string_view PhpPrelude() { return kPrelude.substr(kPhpTag.size()); }

absl::StatusOr<std::string> PhpDeclarationOf(const Registry& registry,
                                             const Definition& definition) {
  return UnoStubs(registry).WriteAlone(definition);
}

}  // namespace unomap::php_internal

namespace unomap::php {

absl::StatusOr<std::string> Stubs(
    const Registry& registry, std::span<const Definition* const> definitions) {
  return php_internal::UnoStubs(registry).Write(definitions);
}

}  // namespace unomap::php
