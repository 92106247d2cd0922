#include "lib/types/linker.h"

#include <algorithm>
#include <limits>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/difference.h"
#include "lib/types/drafts.h"
#include "lib/types/layout.h"
#include "lib/types/normalize.h"
#include "lib/types/shelf.h"

namespace unomap::types_internal {
namespace {

std::optional<TypeClass> TypeClassOf(const Definition::Body& body) {
  if (std::holds_alternative<EnumDef>(body)) return TypeClass::kEnum;
  if (std::holds_alternative<ExceptionDef>(body)) return TypeClass::kException;
  if (std::holds_alternative<InterfaceDef>(body)) return TypeClass::kInterface;
  const auto* def = std::get_if<StructDef>(&body);
  if (def != nullptr && def->parameters.empty()) return TypeClass::kStruct;
  return std::nullopt;
}

// The walks and the wire rely on the shape of these.
absl::Status CheckRoot(const Definition& definition) {
  if (definition.name == kXInterfaceName) {
    const auto* def = std::get_if<InterfaceDef>(&definition.body);
    if (def == nullptr || !def->attributes.empty() ||
        def->methods.size() != 3) {
      return absl::InvalidArgumentError(
          "it must be the interface with queryInterface, acquire and release");
    }
  } else if ((definition.name == kExceptionName ||
              definition.name == kRuntimeExceptionName) &&
             definition.kind() != "exception") {
    return absl::InvalidArgumentError("it must be an exception");
  }
  return absl::OkStatus();
}

// Of the definitions of one name, the first is the one that is kept.
void PutLargestGroupsFirst(Sources& sources) {
  const auto size = [](const auto& source) {
    return std::get<ConstantsDef>(source->definition.body).members.size();
  };
  absl::flat_hash_map<std::string_view, std::size_t> first_at;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    const Definition& each = sources[i]->definition;
    if (sources[i]->fallback ||
        !std::holds_alternative<ConstantsDef>(each.body))
      continue;
    auto& first = sources[first_at.try_emplace(each.name, i).first->second];
    if (size(sources[i]) > size(first)) std::swap(first, sources[i]);
  }
}

}  // namespace

absl::Status Linker::Link(Sources sources, std::vector<LoadRemark> remarks) {
  table_.remarks_ = std::move(remarks);
  PutLargestGroupsFirst(sources);
  UNOMAP_RETURN_IF_ERROR(Drafts::CompleteAll(sources, remarks_));
  table_.entries_.reserve(sources.size() + kSimpleTypeCount);
  UNOMAP_RETURN_IF_ERROR(DeclareAll(std::move(sources)));
  table_.sorted_ = declared_;
  table_.x_interface_ = table_.KnownEntry(kXInterfaceName)->type;
  UNOMAP_RETURN_IF_ERROR(ResolveAll());
  table_.id_bound_ =
      table_.next_id_ + std::min(table_.limits_.max_instances, kMostInstances);
  // Room for the shelf's types, and for the sequence types that they use.
  if (table_.shelf_ != nullptr)
    table_.id_bound_ += 2 * table_.shelf_->items().size();
  Review();
  return absl::OkStatus();
}

void Linker::Review() {
  for (const auto& source : table_.sources_) {
    const std::string& name = source->definition.name;
    if (source->declared_only) {
      ++table_.declared_only_;
      remarks_.Note(
          Cat(source->origin, ": the interface ", name,
              " is declared but not defined, so its methods are not known"),
          "to call them, load what defines it");
    } else if (source->review != nullptr && !remarks_.full()) {
      source->review(*source, table_, remarks_);
    }
  }
}

absl::Status Linker::Extend(Sources sources) {
  absl::Status status = DeclareAll(std::move(sources));
  if (status.ok()) status = ResolveAll();
  if (status.ok()) return status;
  for (const Definition* each : declared_) table_.learnt_.erase(each->name);
  for (const auto& [entry, instance] : table_.unfinished_)
    table_.instances_.erase(instance->name);
  table_.unfinished_.clear();
  table_.linking_ = false;
  return status;
}

absl::Status Linker::DeclareAll(Sources sources) {
  table_.linking_ = true;
  pending_.reserve(sources.size());
  finished_.reserve(sources.size());
  const std::size_t first = table_.sources_.size();
  std::move(sources.begin(), sources.end(),
            std::back_inserter(table_.sources_));
  for (const bool fallback : {false, true}) {
    for (const auto& source : std::span(table_.sources_).subspan(first)) {
      if (source->fallback != fallback) continue;
      UNOMAP_RETURN_IF_ERROR(Blame(*source, Declare(*source)));
    }
  }
  // A merge sort, since a registry's names come in long sorted runs.
  std::stable_sort(declared_.begin(), declared_.end(),
                   [](auto* a, auto* b) { return a->name < b->name; });
  return absl::OkStatus();
}

absl::Status Linker::ResolveAll() {
  std::vector<Entry*> entries;
  entries.reserve(declared_.size());
  for (const Definition* definition : declared_)
    entries.push_back(table_.KnownEntry(definition->name));
  for (Entry* entry : entries) UNOMAP_RETURN_IF_ERROR(ResolveTypedef(*entry));
  for (Entry* entry : entries) {
    UNOMAP_RETURN_IF_ERROR(Blame(*entry->source, ResolveReferences(*entry)));
  }
  for (const auto& [entry, instance] : table_.unfinished_) {
    const Pending pending = {instance, entry->source};
    UNOMAP_RETURN_IF_ERROR(
        CountFlattened(pending, entry->template_members.size()));
    table_.FillInstance(*entry, *instance);
    pending_[instance] = {instance, entry->source, instance->members};
  }
  for (const Entry* entry : entries) {
    const auto pending = pending_.find(entry->type);
    UNOMAP_RETURN_IF_ERROR(pending != pending_.end()
                               ? Complete(pending->second)
                               : CheckServiceBases(*entry->source));
  }
  for (const auto& [entry, instance] : table_.unfinished_) {
    UNOMAP_RETURN_IF_ERROR(Complete(pending_.at(instance)));
  }
  table_.unfinished_.clear();
  table_.linking_ = false;
  return absl::OkStatus();
}

absl::Status Linker::Blame(const SourcedDefinition& source,
                           const absl::Status& status) {
  if (status.ok()) return status;
  return InContext(source.origin,
                   InContext(Excerpt(source.definition.name), status));
}

absl::Status Linker::Once(std::string_view name,
                          const SourcedDefinition& source,
                          std::string_view cycle,
                          absl::FunctionRef<absl::Status()> work) {
  const auto [state, is_new] = finished_.try_emplace(name.data(), false);
  if (state->second) return absl::OkStatus();
  if (!is_new) {
    std::string chain;
    for (auto link = std::find(in_progress_.begin(), in_progress_.end(), name);
         link != in_progress_.end(); ++link) {
      Append(chain, *link, " -> ");
    }
    return Blame(source,
                 absl::InvalidArgumentError(Cat(cycle, ": ", chain, name)));
  }
  if (in_progress_.size() > kMaxDefinitionDepth) {
    return Blame(source, DefinitionTooDeep());
  }
  in_progress_.push_back(name);
  UNOMAP_RETURN_IF_ERROR(work());
  in_progress_.pop_back();
  finished_[name.data()] = true;
  return absl::OkStatus();
}

absl::Status Linker::Merge(const SourcedDefinition& first,
                           const SourcedDefinition& second) {
  if (first.definition == second.definition ||
      SameButForAnnotations(first.definition, second.definition))
    return absl::OkStatus();
  const auto where = [](const SourcedDefinition& source) {
    return source.origin.empty() ? "another call of Add" : source.origin;
  };
  const std::string added = AddedConstants(second.definition, first.definition);
  if (!added.empty()) {
    remarks_.Warn(Cat(first.origin, first.origin.empty() ? "" : ": ",
                      first.definition.name, " has more constants than in ",
                      where(second), ": ", added),
                  "the larger group is used, so an office with the smaller one "
                  "may not know these");
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(WithHint(
      Cat("conflicts with its definition in ",
          first.origin.empty() ? "an earlier call of Add" : first.origin, ": ",
          DescribeDifference(second.definition, first.definition)),
      "load only one of the two, or make them equal"));
}

absl::Status Linker::Declare(SourcedDefinition& source) {
  Definition& definition = source.definition;
  UNOMAP_RETURN_IF_ERROR(Normalize(definition, table_.limits_));
  UNOMAP_RETURN_IF_ERROR(CheckRoot(definition));
  if (const Entry* known = table_.KnownEntry(definition.name))
    return source.fallback ? absl::OkStatus() : Merge(*known->source, source);
  const bool is_built = table_.id_bound_ != 0;
  if (is_built) UNOMAP_RETURN_IF_ERROR(table_.CheckRoom(0, 0));
  Entry& entry = is_built ? table_.learnt_[definition.name]
                          : table_.entries_[definition.name];
  entry.source = &source;
  declared_.push_back(&definition);
  if (const std::optional<TypeClass> type_class =
          TypeClassOf(definition.body)) {
    TypeData& type = table_.NewType(*type_class, definition.name);
    entry.type = &type;
    pending_[&type] = {&type, &source};
  }
  return absl::OkStatus();
}

absl::Status Linker::ResolveTypedef(Entry& entry) {
  if (entry.source == nullptr) return absl::OkStatus();
  const Definition& definition = entry.source->definition;
  const auto* def = std::get_if<TypedefDef>(&definition.body);
  if (def == nullptr || entry.type != nullptr) return absl::OkStatus();
  return Once(definition.name, *entry.source, "it is defined by itself", [&] {
    // The typedefs that its target mentions come first.
    for (std::string_view rest = def->type; !rest.empty();) {
      const std::string_view name = rest.substr(0, rest.find_first_of("[]<,>"));
      rest.remove_prefix(std::min(rest.size(), name.size() + 1));
      if (Entry* used = table_.KnownEntry(name))
        UNOMAP_RETURN_IF_ERROR(ResolveTypedef(*used));
    }
    const TypeTable::Result target = ResolveAs(Role::kData, def->type);
    entry.type = target.value_or(nullptr);
    return Blame(*entry.source, target.status());
  });
}

TypeTable::Result Linker::ResolveAs(Role role, std::string_view name) {
  UNOMAP_ASSIGN_OR_RETURN(const TypeData* type, table_.Resolve(name));
  const auto unless = [&](bool fits,
                          std::string_view fault) -> TypeTable::Result {
    if (fits) return type;
    return absl::InvalidArgumentError(Cat(name, fault));
  };
  const TypeClass type_class = type->type_class;
  switch (role) {
    case Role::kStruct:
      return unless(type_class == TypeClass::kStruct && type->arguments.empty(),
                    " is not a plain struct");
    case Role::kException:
      return unless(type_class == TypeClass::kException,
                    " is not an exception");
    case Role::kInterface:
      return unless(type_class == TypeClass::kInterface,
                    " is not an interface");
    case Role::kData:
      if (type_class == TypeClass::kVoid) {
        return unless(false, " is only a return type");
      }
      break;
    case Role::kResult:
      break;
  }
  return unless(Innermost(*type).type_class != TypeClass::kException,
                " cannot stand here: an exception is raised or held in an any");
}

absl::Status Linker::ResolveReferences(Entry& entry) {
  return std::visit(
      [&]<typename Def>(const Def& def) {
        if constexpr (std::is_same_v<Def, TypedefDef> ||
                      std::is_same_v<Def, ConstantsDef>) {
          return absl::OkStatus();
        } else {
          return Resolve(entry, def);
        }
      },
      entry.source->definition.body);
}

absl::Status Linker::Resolve(Entry& entry, const EnumDef& def) {
  const auto enumerators = table_.NewArray<Enumerator>(def.members.size());
  for (std::size_t i = 0; i < enumerators.size(); ++i) {
    enumerators[i] = {def.members[i].name, def.members[i].value};
  }
  TypeData& type = *pending_.at(entry.type).type;
  type.enumerators = enumerators;
  type.by_name = table_.NewIndex(type.enumerators, kByName);
  type.by_value = table_.NewIndex(type.enumerators, kByValue);
  for (const Enumerator& enumerator : enumerators) {
    if (std::cmp_not_equal(enumerator.value, type.counted_enumerators)) break;
    ++type.counted_enumerators;
  }
  return absl::OkStatus();
}

absl::Status Linker::Resolve(Entry& entry, const StructDef& def) {
  if (def.parameters.empty()) {
    return ResolveCompound(entry, def.base, Role::kStruct, def.members);
  }
  entry.template_members = table_.NewArray<const TypeData*>(def.members.size());
  for (std::size_t i = 0; i < def.members.size(); ++i) {
    const MemberDef& member = def.members[i];
    if (std::count(def.parameters.begin(), def.parameters.end(), member.type)) {
      continue;
    }
    const TypeTable::Result type = ResolveAs(Role::kData, member.type);
    if (!type.ok()) return InContext(member.name, type.status());
    entry.template_members[i] = *type;
  }
  return absl::OkStatus();
}

absl::Status Linker::Resolve(Entry& entry, const ExceptionDef& def) {
  return ResolveCompound(entry, def.base, Role::kException, def.members);
}

absl::Status Linker::ResolveCompound(const Entry& entry,
                                     const std::string& base, Role base_role,
                                     const std::vector<MemberDef>& members) {
  Pending& pending = pending_.at(entry.type);
  if (!base.empty()) {
    const TypeTable::Result type = ResolveAs(base_role, base);
    if (!type.ok()) return InContext("base", type.status());
    const std::span<Type> bases = table_.NewArray<Type>(1);
    bases[0] = HandleOf(**type);
    pending.type->bases = bases;
  }
  const std::span<Member> own = table_.NewArray<Member>(members.size());
  for (std::size_t i = 0; i < own.size(); ++i) {
    const TypeTable::Result type = ResolveAs(Role::kData, members[i].type);
    if (!type.ok()) return InContext(members[i].name, type.status());
    own[i] = {members[i].name, HandleOf(**type)};
  }
  pending.own_members = own;
  return absl::OkStatus();
}

absl::Status Linker::Resolve(Entry& entry, const InterfaceDef& def) {
  Pending& pending = pending_.at(entry.type);
  const std::span<Type> bases = table_.NewArray<Type>(def.bases.size());
  std::size_t mandatory = 0;
  for (const BaseDef& base : def.bases) {
    const TypeTable::Result type = ResolveAs(Role::kInterface, base.name);
    if (!type.ok()) return InContext("base", type.status());
    // Its methods come before this one's, in the function ids.
    if (table_.KnownEntry((*type)->name)->source->declared_only) {
      return absl::NotFoundError(WithHint(
          Cat("its base ", (*type)->name, " is declared, but not defined"),
          "load what defines it, with --types, -I or --office"));
    }
    if (!base.optional) bases[mandatory++] = HandleOf(**type);
  }
  pending.type->bases = bases.first(mandatory);

  // Function ids go to attributes first, whatever the order in the IDL.
  const std::span<MethodData> methods = table_.NewArray<MethodData>(
      2 * def.attributes.size() + def.methods.size());
  std::size_t count = 0;
  for (const AttributeDef& attribute : def.attributes) {
    const auto accessors = methods.subspan(count, attribute.readonly ? 1 : 2);
    UNOMAP_RETURN_IF_ERROR(
        InContext(attribute.name, ResolveAttribute(attribute, accessors)));
    count += accessors.size();
  }
  for (const MethodDef& method : def.methods) {
    UNOMAP_RETURN_IF_ERROR(
        InContext(method.name, ResolveMethod(method, methods[count++])));
  }
  for (MethodData& method : methods) method.declaring_type = pending.type;
  pending.type->own_methods = methods.first(count);
  return absl::OkStatus();
}

absl::Status Linker::ResolveAttribute(const AttributeDef& def,
                                      std::span<MethodData> accessors) {
  UNOMAP_ASSIGN_OR_RETURN(const TypeData* type,
                          ResolveAs(Role::kData, def.type));
  MethodData& getter = accessors.front();
  getter = {.name = table_.Keep(Cat("get", def.name)),
            .kind = Method::Kind::kGetter,
            .return_type = type};
  UNOMAP_ASSIGN_OR_RETURN(getter.raises, ResolveRaises(def.get_raises));
  if (def.readonly) return absl::OkStatus();
  const std::span<Parameter> parameter = table_.NewArray<Parameter>(1);
  parameter[0] = {def.name, HandleOf(*type)};
  MethodData& setter = accessors.back();
  setter = {.name = table_.Keep(Cat("set", def.name)),
            .kind = Method::Kind::kSetter,
            .return_type = &SimpleType(TypeClass::kVoid),
            .parameters = parameter};
  UNOMAP_ASSIGN_OR_RETURN(setter.raises, ResolveRaises(def.set_raises));
  return absl::OkStatus();
}

absl::Status Linker::ResolveMethod(const MethodDef& def, MethodData& method) {
  method.name = def.name;
  UNOMAP_ASSIGN_OR_RETURN(method.return_type,
                          ResolveAs(Role::kResult, def.returns));
  const auto parameters = table_.NewArray<Parameter>(def.parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const ParameterDef& parameter = def.parameters[i];
    const TypeTable::Result type = ResolveAs(Role::kData, parameter.type);
    if (!type.ok()) return InContext(parameter.name, type.status());
    parameters[i] = {parameter.name, HandleOf(**type), parameter.direction};
  }
  method.parameters = parameters;
  UNOMAP_ASSIGN_OR_RETURN(method.raises, ResolveRaises(def.raises));
  return absl::OkStatus();
}

absl::StatusOr<std::span<const Type>> Linker::ResolveRaises(
    const std::vector<std::string>& names) {
  const std::span<Type> raises = table_.NewArray<Type>(names.size());
  for (std::size_t i = 0; i < raises.size(); ++i) {
    UNOMAP_ASSIGN_OR_RETURN(const TypeData* type,
                            ResolveAs(Role::kException, names[i]));
    raises[i] = HandleOf(*type);
  }
  return raises;
}

absl::Status Linker::RequireService(std::string_view name, bool old_style) {
  const Entry* entry = table_.KnownEntry(name);
  if (entry == nullptr) return table_.UnknownName(name, /*types_only=*/false);
  if (entry->source != nullptr) {
    const Definition& definition = entry->source->definition;
    if (old_style ? std::holds_alternative<ServiceDef>(definition.body)
                  : definition.kind() == "service") {
      return absl::OkStatus();
    }
  }
  return absl::InvalidArgumentError(
      Cat(name, " is not ", old_style ? "an old-style" : "a", " service"));
}

absl::Status Linker::Resolve(Entry& /*entry*/, const ServiceDef& def) {
  for (const BaseDef& base : def.services) {
    UNOMAP_RETURN_IF_ERROR(RequireService(base.name, /*old_style=*/false));
  }
  for (const BaseDef& base : def.interfaces) {
    UNOMAP_RETURN_IF_ERROR(ResolveAs(Role::kInterface, base.name).status());
  }
  for (const PropertyDef& property : def.properties) {
    UNOMAP_RETURN_IF_ERROR(InContext(
        property.name, ResolveAs(Role::kData, property.type).status()));
  }
  return absl::OkStatus();
}

absl::Status Linker::Resolve(Entry& /*entry*/, const InterfaceServiceDef& def) {
  for (const MethodDef& constructor : def.constructors) {
    MethodData checked;
    UNOMAP_RETURN_IF_ERROR(
        InContext(constructor.name, ResolveMethod(constructor, checked)));
  }
  return ResolveAs(Role::kInterface, def.interface_name).status();
}

absl::Status Linker::Resolve(Entry& /*entry*/, const SingletonDef& def) {
  return def.service_name.empty()
             ? ResolveAs(Role::kInterface, def.interface_name).status()
             : RequireService(def.service_name, /*old_style=*/true);
}

}  // namespace unomap::types_internal
