#include "lib/types/type_table.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/layout.h"
#include "lib/types/shelf.h"
#include "lib/types/type_name.h"

namespace unomap::types_internal {
namespace {

const StructDef* AsTemplate(const TypeTable::Entry& entry) {
  if (entry.source == nullptr) return nullptr;
  const auto* def = std::get_if<StructDef>(&entry.source->definition.body);
  return def != nullptr && !def->parameters.empty() ? def : nullptr;
}

absl::Status NotAType(const TypeTable::Entry& entry) {
  const Definition& definition = entry.source->definition;
  if (const StructDef* def = AsTemplate(entry)) {
    return absl::InvalidArgumentError(
        WithHint(Cat("the template ", definition.name, " takes ",
                     Count(def->parameters.size(), "type argument")),
                 Cat("write it like ", definition.name, "<long",
                     def->parameters.size() == 2 ? ",string" : "",
                     def->parameters.size() > 2 ? ",..." : "", ">")));
  }
  const bool constants = definition.kind() == "constants";
  return absl::InvalidArgumentError(WithHint(
      Cat(definition.name, " is a ",
          constants ? "constant group" : definition.kind(), ", not a type"),
      constants
          ? "use the type of its constants, which `unomap types show` prints"
          : "use one of its interfaces, which `unomap types show` prints"));
}

absl::Status CheckTypeArgument(const TypeData& argument) {
  const TypeClass inner = Innermost(argument).type_class;
  if (inner != TypeClass::kVoid && inner != TypeClass::kException &&
      !IsUnsigned(inner)) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      WithHint(Cat(argument.name, " cannot be a type argument"),
               IsUnsigned(inner) ? "use a signed type" : "use any"));
}

}  // namespace

TypeTable::TypeTable(const Limits& limits,
                     std::shared_ptr<DefinitionSource> source,
                     std::shared_ptr<const Shelf> shelf)
    : limits_(limits), source_(std::move(source)), shelf_(std::move(shelf)) {
  for (const TypeData& simple : kSimpleTypes) {
    entries_[simple.name].type = &simple;
  }
}

const TypeTable::Entry* TypeTable::FindEntry(std::string_view name) const {
  const Entry* known = FindKnown(name);
  if (known != nullptr || !learns()) return known;
  return Learn({std::string(name)}).ok() ? FindKnown(name) : nullptr;
}

const TypeTable::Entry* TypeTable::FindKnown(std::string_view name) const {
  const auto found = entries_.find(name);
  if (found != entries_.end()) return &found->second;
  if (!learns()) return nullptr;
  const std::lock_guard lock(mutex_);
  const auto learnt = learnt_.find(name);
  return learnt == learnt_.end() ? nullptr : &learnt->second;
}

TypeTable::Entry* TypeTable::KnownEntry(std::string_view name) const {
  if (const auto found = entries_.find(name); found != entries_.end())
    return &found->second;
  const auto found = learnt_.find(name);
  return found == learnt_.end() ? nullptr : &found->second;
}

TypeTable::Result TypeTable::Find(std::string_view name) const {
  // A known type, or sequences of one, needs no parsing.
  std::string_view inner = name;
  while (inner.starts_with("[]")) inner.remove_prefix(2);
  if (const Entry* entry = FindKnown(inner)) {
    const TypeData* type = entry->type;
    for (std::size_t i = inner.size(); i < name.size() && type; i += 2) {
      type = SequenceLink(*type).load(std::memory_order_acquire);
    }
    if (type != nullptr) return type;
  }
  UNOMAP_ASSIGN_OR_RETURN(const std::string canonical,
                          CanonicalTypeName(name, limits_.max_type_name));
  if (learns()) UNOMAP_RETURN_IF_ERROR(Learn({canonical}));
  const std::lock_guard lock(mutex_);
  return Resolve(canonical);
}

TypeTable::Result TypeTable::Undefined(std::string_view name,
                                       TypeClass type_class) const {
  const std::lock_guard lock(mutex_);
  if (const auto known = undefined_.find({name, type_class});
      known != undefined_.end())
    return known->second;
  UNOMAP_RETURN_IF_ERROR(CheckRoom(name.size(), 0));
  TypeData& type = NewType(type_class, Keep(name));
  type.undefined = true;
  // Placeholders keep each walk over such a type within its bounds.
  static constexpr Enumerator kNoMember;
  if (type_class == TypeClass::kEnum) type.enumerators = {&kNoMember, 1};
  if (type_class == TypeClass::kSequence)
    type.element = &SimpleType(TypeClass::kAny);
  if (type_class == TypeClass::kInterface) {
    const std::span<Type> ancestry = NewArray<Type>(2);
    ancestry[0] = HandleOf(*x_interface_);
    ancestry[1] = HandleOf(type);
    type.ancestry = ancestry;
    type.bases = ancestry.first(1);
    const auto methods = NewArray<Method>(x_interface_->methods.size());
    for (std::size_t id = 0; id < methods.size(); ++id) {
      methods[id] = TypeAccess::Bind(
          TypeAccess::Data(x_interface_->methods[id]), HandleOf(type), id);
    }
    type.methods = methods;
  }
  undefined_[{type.name, type_class}] = &type;
  return &type;
}

TypeTable::Result TypeTable::SequenceOf(const TypeData& element) const {
  if (!Owns(element)) {
    return absl::InvalidArgumentError(
        Cat(element.name, " belongs to another registry"));
  }
  if (const TypeData* known =
          SequenceLink(element).load(std::memory_order_acquire)) {
    return known;
  }
  const std::lock_guard lock(mutex_);
  return InternSequence(element);
}

TypeTable::Result TypeTable::Resolve(std::string_view canonical) const {
  if (canonical.starts_with("[]")) {
    UNOMAP_ASSIGN_OR_RETURN(const TypeData* element,
                            Resolve(canonical.substr(2)));
    return InternSequence(*element);
  }
  if (canonical.ends_with('>')) return InternInstance(canonical);
  const Entry* entry = KnownEntry(canonical);
  if (entry == nullptr) return UnknownName(canonical, /*types_only=*/true);
  if (entry->type == nullptr) return NotAType(*entry);
  return entry->type;
}

std::string TypeTable::Suggest(std::string_view name, bool types_only) const {
  if (base_ != nullptr) return base_->Suggest(name, types_only);
  if (std::string hint = HintForForeignType(name); !hint.empty()) return hint;
  std::vector<std::string_view> names;
  for (const Definition* definition : sorted_) {
    const std::string_view kind = definition->kind();
    if (!types_only ||
        (kind != "service" && kind != "constants" && kind != "singleton")) {
      names.push_back(definition->name);
    }
  }
  if (shelf_ != nullptr) {
    const auto linked = std::ssize(names);
    for (const Shelf::Item& each : shelf_->items()) {
      // A definition that is linked may have displaced the shelf's.
      if ((!types_only || each.names_type) && !entries_.contains(each.name))
        names.push_back(each.name);
    }
    // Of two that are as near, the first wins.
    std::inplace_merge(names.begin(), names.begin() + linked, names.end());
  }
  NearestName nearest(name);
  for (const TypeData& simple : kSimpleTypes) nearest.Consider(simple.name);
  for (const std::string_view known : names) nearest.Consider(known);
  if (!nearest.best().empty()) return nearest.Hint();
  return Cat("load the file that defines it (--types)",
             has_office_api() ? "" : ", or the office's (--office)");
}

std::string TypeTable::HintWithin(const TypeData& type, std::string_view name,
                                  absl::FunctionRef<std::string()> make) const {
  return type.by_name.empty() ? make()
                              : part_hints_.Get(Cat(type.id, " ", name), make);
}

absl::Status TypeTable::UnknownName(std::string_view name,
                                    bool types_only) const {
  const std::string hint =
      (types_only ? type_hints_ : name_hints_).Get(name, [&] {
        return Suggest(name, types_only);
      });
  return absl::NotFoundError(WithHint(
      Cat(types_only ? "unknown type " : "unknown name ", Excerpt(name)),
      hint));
}

std::atomic<const TypeData*>& TypeTable::SequenceLink(
    const TypeData& element) const {
  return element.table == nullptr ? simple_sequences_[element.id]
                                  : element.sequence;
}

absl::Status TypeTable::CheckRoom(std::size_t name_size,
                                  std::size_t name_depth) const {
  if (name_size > limits_.max_type_name) {
    return TypeNameTooLong(name_size, limits_.max_type_name);
  }
  if (name_depth > kMaxTypeNameDepth) return TypeNameTooDeep();
  if (id_bound_ != 0 && next_id_ >= id_bound_) {
    return absl::ResourceExhaustedError(WithHint(
        Cat("the registry has made its limit of ", limits_.max_instances,
            " sequence types and template instances"),
        "raise max_instances (--max-instances)"));
  }
  return absl::OkStatus();
}

TypeTable::Result TypeTable::InternSequence(const TypeData& element) const {
  std::atomic<const TypeData*>& link = SequenceLink(element);
  if (const TypeData* known = link.load()) return known;
  if (IsOfBase(element)) {
    UNOMAP_ASSIGN_OR_RETURN(const TypeData* shared, base_->SequenceOf(element));
    link.store(shared, std::memory_order_release);
    return shared;
  }
  if (element.type_class == TypeClass::kVoid) {
    return absl::InvalidArgumentError(
        WithHint("UNO has no sequence of void",
                 "use []any, whose elements may be void"));
  }
  UNOMAP_RETURN_IF_ERROR(
      CheckRoom(element.name.size() + 2, element.name_depth + 1));
  TypeData& type = NewType(TypeClass::kSequence, Keep(Cat("[]", element.name)));
  type.element = &element;
  type.name_depth = element.name_depth + 1;
  type.undefined = element.undefined;
  type.exception_sequence =
      Innermost(element).type_class == TypeClass::kException;
  link.store(&type, std::memory_order_release);
  return &type;
}

TypeTable::Result TypeTable::InternInstance(std::string_view canonical) const {
  if (const auto known = instances_.find(canonical);
      known != instances_.end()) {
    return known->second;
  }
  const InstanceName parts = SplitInstanceName(canonical);
  const Entry* entry = KnownEntry(parts.template_name);
  if (entry == nullptr) {
    return UnknownName(parts.template_name, /*types_only=*/true);
  }
  const StructDef* def = AsTemplate(*entry);
  if (def == nullptr) {
    return absl::InvalidArgumentError(
        WithHint(Cat(parts.template_name, " is not a template"),
                 "leave out the type arguments"));
  }
  if (def->parameters.size() != parts.arguments.size()) return NotAType(*entry);

  // Typedefs among the arguments make the name differ from `canonical`.
  std::string name(parts.template_name);
  std::vector<Type> arguments;
  std::uint16_t name_depth = 0;
  for (const std::string_view argument_name : parts.arguments) {
    UNOMAP_ASSIGN_OR_RETURN(const TypeData* argument, Resolve(argument_name));
    UNOMAP_RETURN_IF_ERROR(CheckTypeArgument(*argument));
    Append(name, arguments.empty() ? "<" : ",", argument->name);
    arguments.push_back(HandleOf(*argument));
    name_depth = std::max<std::uint16_t>(name_depth, argument->name_depth + 1);
  }
  name += '>';
  if (const auto known = instances_.find(name); known != instances_.end()) {
    return known->second;
  }
  if (entry->is_of_base &&
      std::all_of(arguments.begin(), arguments.end(),
                  [&](Type each) { return IsOfBase(DataOf(each)); }))
    return base_->Find(name);
  UNOMAP_RETURN_IF_ERROR(CheckRoom(name.size(), name_depth));

  TypeData& type = NewType(TypeClass::kStruct, Keep(name));
  type.name_depth = name_depth;
  const std::span<Type> kept = NewArray<Type>(arguments.size());
  std::copy(arguments.begin(), arguments.end(), kept.begin());
  type.arguments = kept;
  if (linking_) {
    unfinished_.emplace_back(entry, &type);
  } else {
    FillInstance(*entry, type);
    UNOMAP_RETURN_IF_ERROR(
        InContext(type.name,
                  LayOut(type, NewArray<MemberSlot>(type.members.size() + 1))));
  }
  instances_.emplace(type.name, &type);
  return &type;
}

void TypeTable::FillInstance(const Entry& entry, TypeData& instance) const {
  const StructDef& def = *AsTemplate(entry);
  const std::span<Member> members = NewArray<Member>(def.members.size());
  for (std::size_t i = 0; i < members.size(); ++i) {
    members[i].name = def.members[i].name;
    if (const TypeData* fixed = entry.template_members[i]) {
      members[i].type = HandleOf(*fixed);
      continue;
    }
    const auto parameter = std::find(def.parameters.begin(),
                                     def.parameters.end(), def.members[i].type);
    members[i].type = instance.arguments[parameter - def.parameters.begin()];
    members[i].parameterized = true;
  }
  instance.members = members;
  instance.by_name = NewIndex(instance.members, kByName);
}

TypeData& TypeTable::NewType(TypeClass type_class,
                             std::string_view name) const {
  TypeData& type = NewArray<TypeData>(1).front();
  type.type_class = type_class;
  type.name = name;
  type.id = next_id_++;
  type.table = this;
  SetFixedLayout(type);
  return type;
}

std::string_view TypeTable::Keep(std::string_view text) const {
  const std::span<char> kept = NewArray<char>(text.size());
  std::copy(text.begin(), text.end(), kept.begin());
  return {kept.data(), kept.size()};
}

}  // namespace unomap::types_internal
