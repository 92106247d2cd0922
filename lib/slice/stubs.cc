// PHP declarations for Slice's definitions.

#include <algorithm>
#include <set>

#include "lib/php/mapping/names.h"
#include "lib/php/stubs/source_writer.h"
#include "lib/php/values/access.h"
#include "lib/slice/model.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/keywords.h"

namespace unomap::slice_internal {

namespace {

constexpr std::string_view kPrelude = "\n"
#include "lib/slice/prelude.inc"
    ;

constexpr std::string_view kPreludeClasses[] = {
    "Ice_Exception",       "Ice_UserException", "Ice_LocalException",
    "Ice_Object",          "Ice_ObjectImpl",    "Ice_LocalObject",
    "Ice_LocalObjectImpl", "Ice_ObjectPrx",     "Ice_ObjectFactory",
    "Ice_Communicator"};

// The specification's own, beside the prelude's.
constexpr std::string_view kAlwaysDeclared[] = {"Identity",
                                                "UnknownException",
                                                "UnknownLocalException",
                                                "UnknownUserException",
                                                "RequestFailedException",
                                                "ObjectNotExistException",
                                                "FacetNotExistException",
                                                "OperationNotExistException",
                                                "ProtocolException",
                                                "MarshalException",
                                                "NoObjectFactoryException",
                                                "UnexpectedObjectException"};

class SliceStubs {
 public:
  // Also declares what it needs.
  void Add(const SliceEntity& wanted) {
    for (needed_ = {&wanted}; !needed_.empty();) {
      const SliceEntity* next = needed_.back();
      needed_.pop_back();
      for (const SliceEntity* each : next->ancestry) Declare(*each);
    }
  }

  absl::StatusOr<Checked<std::string>> Finish() {
    UNOMAP_ASSIGN_OR_RETURN(std::string text, out_.Finish());
    return Checked<std::string>(std::move(text), std::move(warnings_));
  }

 private:
  std::string DocType(const SliceType& type) {
    const SliceEntity& entity = *type.entity;
    if (type.is_proxy) return "Ice_ObjectPrx|null";
    if (entity.source != nullptr && !declared_.contains(&entity))
      needed_.push_back(&entity);
    switch (entity.kind) {
      case SliceKind::kBool:
      case SliceKind::kString:
        return entity.name;
      case SliceKind::kByte:
      case SliceKind::kShort:
      case SliceKind::kInt:
        return "int";
      case SliceKind::kLong:
        return "int|string";
      case SliceKind::kFloat:
      case SliceKind::kDouble:
        return "float";
      case SliceKind::kObject:
      case SliceKind::kValue:
        return "Ice_Object|null";
      case SliceKind::kLocalObject:
        return "Ice_LocalObject|null";
      case SliceKind::kEnum:
        return FlatName(entity.name) + "::*";
      case SliceKind::kStruct:
        return FlatName(entity.name);
      case SliceKind::kSequence:
        return "list<" + DocType(entity.fields[0].type) + ">|null";
      case SliceKind::kDictionary:
        return Cat("array<",
                   entity.fields[0].type.entity->kind == SliceKind::kString
                       ? "string"
                       : "int",
                   ", ", DocType(entity.fields[1].type), ">|null");
      default:
        return FlatName(entity.name) + "|null";
    }
  }

  static std::string Expression(const SliceEntity& type,
                                const php::Value& value) {
    if (type.kind != SliceKind::kEnum) return PhpLiteral(value);
    const auto named = std::find_if(type.fields.begin(), type.fields.end(),
                                    [&](const SliceField& each) {
                                      return each.initializer->value == value;
                                    });
    return FlatName(type.name) + "::" + PhpIdentifier(named->name);
  }

  StubMember MemberOf(const SliceField& field, bool in_exception) {
    StubMember member = {.name = PhpMemberName(field.name, in_exception),
                         .type = DocType(field.type),
                         .default_value = "null",
                         .is_protected = field.is_protected};
    const SliceEntity& type = *field.type.entity;
    if (field.initializer) {
      member.default_value = Expression(type, field.initializer->value);
    } else if (field.optional_tag) {
      member.default_value = "Ice_Unset";
    } else if (type.kind == SliceKind::kEnum) {
      member.default_value =
          Expression(type, type.fields[0].initializer->value);
    } else if (type.kind == SliceKind::kStruct) {
      member.constructs = FlatName(type.name);
    } else if (type.kind <= SliceKind::kString) {
      constexpr const char* kZeros[] = {"false", "0",   "0",   "0",
                                        "0",     "0.0", "0.0", "''"};
      member.default_value = kZeros[static_cast<int>(type.kind)];
    }
    return member;
  }

  void AddMembers(const SliceEntity& entity, StubClass& stub) {
    const bool is_exception = entity.kind == SliceKind::kException;
    if (is_exception) stub.members.push_back({"_message", "string", "''"});
    for (const SliceField* field : entity.Members())
      stub.members.push_back(MemberOf(*field, is_exception));
    stub.inherited = stub.members.size() - entity.fields.size();
  }

  void AddMethods(const SliceEntity& entity, StubClass& stub) {
    for (const SliceOperation& operation : entity.operations) {
      StubMethod method = {
          PhpIdentifier(operation.name),
          operation.result ? DocType(operation.result->type) : "void"};
      for (const SliceField& each : operation.parameters)
        method.parameters.push_back(
            {PhpIdentifier(each.name), DocType(each.type), each.is_out});
      for (const SliceType& thrown : operation.throws) {
        method.throws.push_back(FlatName(thrown.entity->name));
        needed_.push_back(thrown.entity);
      }
      stub.methods.push_back(std::move(method));
    }
  }

  // Slice lets a base be named twice, and PHP does not.
  static std::vector<std::string> DistinctNames(
      const std::vector<SliceType>& bases) {
    std::vector<std::string> names;
    for (const SliceType& base : bases) {
      std::string name = FlatName(base.entity->name);
      if (std::count(names.begin(), names.end(), name) == 0)
        names.push_back(std::move(name));
    }
    return names;
  }

  static void AddBases(const SliceEntity& entity, StubClass& stub) {
    stub.extends = DistinctNames(entity.bases);
    stub.implements = DistinctNames(entity.interfaces);
    const bool has_operations = std::any_of(
        entity.ancestry.begin(), entity.ancestry.end(),
        [](const SliceEntity* each) { return !each->operations.empty(); });
    if (has_operations) stub.keyword = "abstract class";
    if (entity.kind == SliceKind::kInterface) stub.keyword = "interface";
    if (!stub.extends.empty() || entity.kind < SliceKind::kException) return;
    if (entity.kind == SliceKind::kException) {
      stub.extends = {entity.is_local ? "Ice_LocalException"
                                      : "Ice_UserException"};
    } else {
      stub.extends = {Cat(entity.is_local ? "Ice_LocalObject" : "Ice_Object",
                          entity.kind == SliceKind::kClass ? "Impl" : "")};
    }
  }

  void WarnOfKey(const SliceEntity& dictionary) {
    const SliceEntity& key = *dictionary.fields[0].type.entity;
    if (IsPhpKey(key.kind)) return;
    warnings_.push_back({Severity::kWarning, Rule::kNotPortable, "",
                         Cat(dictionary.source->Place(dictionary.token.offset),
                             ": the PHP mapping has no keys of ",
                             key.SliceName(), " for ", dictionary.SliceName()),
                         "use a bool, an integer or a string as the key"});
  }

  void Declare(const SliceEntity& entity) {
    StubClass stub = {.name = FlatName(entity.name),
                      .origin = entity.SliceName(),
                      .deprecated = entity.is_deprecated};
    if (!declared_.insert(&entity).second || !entity.is_defined ||
        IndexOf(kPreludeClasses, stub.name))
      return;
    if (entity.kind == SliceKind::kDictionary) return WarnOfKey(entity);
    if (entity.kind == SliceKind::kSequence) return;
    if (entity.kind == SliceKind::kConst) {
      const SliceField& value = entity.fields[0];
      // An enum's class must come first.
      if (value.type.entity->kind == SliceKind::kEnum)
        Declare(*value.type.entity);
      return out_.Define(
          ConstantName(entity.name), stub.origin, DocType(value.type),
          Expression(*value.type.entity, value.initializer->value));
    }
    if (entity.kind == SliceKind::kEnum) {
      for (const SliceField& each : entity.fields)
        stub.constants.emplace_back(PhpIdentifier(each.name),
                                    PhpAccess::Int(each.initializer->value));
    } else {
      AddBases(entity, stub);
      AddMembers(entity, stub);
      AddMethods(entity, stub);
    }
    out_.Add(stub);
  }

  SourceWriter out_{kPrelude, kPreludeClasses};
  std::set<const SliceEntity*> declared_;
  std::vector<const SliceEntity*> needed_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace

}  // namespace unomap::slice_internal

namespace unomap::slice {

absl::StatusOr<Checked<std::string>> Definitions::Stubs(
    std::span<const std::string> names) const {
  slice_internal::SliceStubs stubs;
  for (const std::string_view name : slice_internal::kAlwaysDeclared)
    stubs.Add(model_->entities.at(text_internal::Cat("Ice.", name)));
  const auto add_matching = [&](const std::string& dotted) {
    bool found = false;
    for (const auto& [name, entity] : model_->entities) {
      if (entity.source == nullptr ||
          !(dotted.empty() || name == dotted || name.starts_with(dotted + ".")))
        continue;
      stubs.Add(entity);
      found = true;
    }
    return found;
  };
  if (names.empty()) add_matching("");
  for (const std::string& name : names) {
    const std::string dotted = slice_internal::DottedSliceName(name);
    if (add_matching(dotted)) continue;
    return absl::NotFoundError(text_internal::WithHint(
        "unknown Slice name " + text_internal::Excerpt(name),
        model_->Suggest(dotted)));
  }
  return stubs.Finish();
}

}  // namespace unomap::slice
