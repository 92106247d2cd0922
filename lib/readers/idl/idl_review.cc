#include "lib/readers/idl/idl_review.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "lib/readers/idl/idl_cursor.h"
#include "lib/text/format.h"
#include "lib/types/keywords.h"
#include "lib/types/mentions.h"

namespace unomap::readers_internal {
namespace {

class Reviewer {
 public:
  Reviewer(const SourcedDefinition& source, const TypeTable& table,
           Remarks remarks)
      : source_(source),
        name_(source.definition.name),
        table_(table),
        remarks_(remarks) {}

  void Run() {
    ReviewName(std::string_view(name_).substr(name_.rfind('.') + 1));
    ReviewModules();
    std::visit(*this, source_.definition.body);
    if (source_.definition.published) ReviewPublished();
  }

  void operator()(const InterfaceDef& def) {
    ReviewNames(def.attributes);
    ReviewSignatures(def.methods);
    ReviewRepeats(def.bases, "the base ");
    ReviewInheritedBases(def);
    ReviewMemberNames(def);
  }

  void operator()(const TypedefDef& def) {
    if (def.type.ends_with('>') && !def.type.starts_with("[]"))
      Warn("a typedef of a template's instance",
           Cat("write ", def.type, " where it is used"));
  }

  void operator()(const ServiceDef& def) {
    ReviewNames(def.properties);
    ReviewRepeats(def.services, "the service ");
    ReviewRepeats(def.interfaces, "the interface ");
    for (const BaseDef& base : def.services) {
      if (!std::holds_alternative<ServiceDef>(DefinitionOf(base.name).body))
        Warn(Cat("the new-style service ", base.name, " as a base"),
             "name its interface instead");
    }
  }

  void operator()(const InterfaceServiceDef& def) {
    ReviewSignatures(def.constructors);
    absl::flat_hash_map<std::string, std::string_view> by_signature;
    for (const MethodDef& each : def.constructors) {
      std::string signature;
      for (const ParameterDef& parameter : each.parameters) {
        const std::string_view type = TypeNamed(parameter.type).name;
        Append(signature, type, parameter.rest ? "...;" : ";");
        if (parameter.rest && (type != "any" || each.parameters.size() > 1)) {
          Warn(Cat("the rest parameter ", parameter.name,
                   " of the constructor ", each.name),
               "it must be an any..., and the only parameter");
        }
      }
      const auto [first, is_new] = by_signature.emplace(signature, each.name);
      if (!is_new) {
        Warn(Cat("the constructor ", each.name, " with the parameter types of ",
                 first->second),
             "give them different ones");
      }
    }
  }

  void operator()(const StructDef& def) {
    ReviewNames(def.members);
    if (!def.parameters.empty()) return;
    for (const MemberDef& each : def.members) {
      if (HasArgument(TypeNamed(each.type), TypeNamed(name_)))
        Warn(Cat("the struct itself as a type argument in its member ",
                 each.name),
             "put that member or that argument in a sequence");
    }
  }

  void operator()(const SingletonDef& /*def*/) {}
  void operator()(const auto& def) { ReviewNames(def.members); }

 private:
  void Warn(std::string_view what, std::string hint) {
    remarks_.Warn(
        Cat(source_.origin, ": ", name_, ": ", kCompilersRefuse, what),
        std::move(hint));
  }

  // At any depth of templates, but not within a sequence.
  static bool HasArgument(const TypeData& type, const TypeData& wanted) {
    return std::any_of(
        type.arguments.begin(), type.arguments.end(), [&](Type each) {
          return each == HandleOf(wanted) || HasArgument(DataOf(each), wanted);
        });
  }

  // The Linker has resolved each name that these two get.
  const TypeData& TypeNamed(std::string_view name) const {
    return *table_.Find(name).value_or(&SimpleType(TypeClass::kVoid));
  }
  const Definition& DefinitionOf(std::string_view name) const {
    return table_.FindEntry(name)->source->definition;
  }
  const InterfaceDef& InterfaceOf(Type type) const {
    return std::get<InterfaceDef>(DefinitionOf(type.name()).body);
  }

  void ReviewName(std::string_view name) {
    constexpr std::string_view kKeywords[] = {"attribute", "property", "TRUE",
                                              "True",      "FALSE",    "False"};
    if (IndexOf(kKeywords, name) || IndexOf(kDirectionNames, name) ||
        IndexOf(kPropertyFlagNames, name))
      Warn(Cat("the keyword ", name, " as a name"), "rename it");
    if (name.ends_with('_') || name.find("__") != std::string_view::npos)
      Warn(Cat("the name ", name),
           "an underscore stands alone, and not at the end");
  }

  template <typename Items>
  void ReviewNames(const Items& items) {
    for (const auto& each : items) ReviewName(each.name);
  }

  void ReviewSignatures(const std::vector<MethodDef>& methods) {
    ReviewNames(methods);
    for (const MethodDef& each : methods) ReviewNames(each.parameters);
  }

  void ReviewModules() {
    const std::span<const Definition* const> all = table_.added_definitions();
    const std::string module = name_ + ".";
    const auto next = std::partition_point(
        all.begin(), all.end(),
        [&](const Definition* each) { return each->name < module; });
    if (next != all.end() && (*next)->name.starts_with(module))
      Warn("a definition with a module's name", "rename one of the two");
  }

  // unoidl-write takes one both as optional and as not, in a service.
  void ReviewRepeats(const std::vector<BaseDef>& bases, std::string_view noun) {
    const bool is_service = source_.definition.kind() == "service";
    absl::flat_hash_set<std::pair<std::string_view, bool>> seen;
    for (const BaseDef& each : bases) {
      if (!seen.emplace(is_service ? each.name : TypeNamed(each.name).name,
                        is_service && each.optional)
               .second)
        Warn(Cat(noun, each.name, " twice"), "leave one out");
    }
  }

  void ReviewInheritedBases(const InterfaceDef& def) {
    if (def.bases.size() < 2) return;
    // With the base that brings each.
    absl::flat_hash_map<std::string_view, std::string_view> inherited;
    absl::flat_hash_map<std::string_view, std::string_view> optional;
    for (const BaseDef& base : def.bases) {
      if (base.optional) continue;
      const TypeData& direct = TypeNamed(base.name);
      for (const Type ancestor : direct.ancestry) {
        if (ancestor != HandleOf(direct))
          inherited.emplace(ancestor.name(), base.name);
        for (const BaseDef& each : InterfaceOf(ancestor).bases) {
          if (each.optional) optional.emplace(each.name, base.name);
        }
      }
    }
    for (const BaseDef& base : def.bases) {
      std::string_view through = inherited[base.name];
      if (through.empty() && base.optional) through = optional[base.name];
      if (!through.empty())
        Warn(Cat("the base ", base.name, ", which comes with ", through,
                 " already"),
             "leave it out");
    }
  }

  // Optional bases may clash with each other, but not with the rest.
  void ReviewMemberNames(const InterfaceDef& def) {
    const TypeData& type = TypeNamed(name_);
    absl::flat_hash_map<std::string_view, Type> owners;
    const auto review = [&](Type owner, bool is_optional) {
      const auto claim = [&](std::string_view member) {
        const auto known = owners.find(member);
        if (known == owners.end()) {
          if (!is_optional) owners.emplace(member, owner);
          return;
        }
        // A clash within one base is that base's fault.
        if (std::none_of(type.bases.begin(), type.bases.end(), [&](Type base) {
              return base.IsA(owner) && base.IsA(known->second);
            })) {
          Warn(Cat("two members named ", member, ", in ", known->second.name(),
                   " and in ", owner.name()),
               "rename one of the two");
        }
      };
      for (const AttributeDef& each : InterfaceOf(owner).attributes)
        claim(each.name);
      for (const MethodDef& each : InterfaceOf(owner).methods) claim(each.name);
    };
    for (const Type ancestor : type.ancestry) {
      if (!remarks_.full()) review(ancestor, false);
    }
    absl::flat_hash_set<Type> seen(type.ancestry.begin(), type.ancestry.end());
    for (const BaseDef& base : def.bases) {
      for (const Type ancestor : TypeNamed(base.name).ancestry) {
        if (seen.insert(ancestor).second && !remarks_.full())
          review(ancestor, true);
      }
    }
  }

  // A typedef is exempt, and so are a service's optional interfaces. What an
  // office publishes depends on its version, so only sources are looked at.
  void ReviewPublished() {
    Definition::Body body = source_.definition.body;
    if (std::holds_alternative<TypedefDef>(body)) return;
    if (auto* service = std::get_if<ServiceDef>(&body))
      std::erase_if(service->interfaces, std::mem_fn(&BaseDef::optional));
    std::vector<std::string> names;
    std::visit([&](const auto& def) { Mentions(names).Add(def); }, body);
    for (const std::string& name : names) {
      const TypeTable::Entry* used = table_.FindEntry(name);
      if (used != nullptr && used->source != nullptr &&
          used->source->review != nullptr &&
          !used->source->definition.published)
        Warn(Cat("the unpublished ", name, " in a published definition"),
             "publish both, or neither");
    }
  }

  const SourcedDefinition& source_;
  const std::string& name_;
  const TypeTable& table_;
  Remarks remarks_;
};

}  // namespace

void ReviewIdl(const SourcedDefinition& source, const TypeTable& table,
               Remarks remarks) {
  // Of equal definitions, one is kept.
  if (table.FindEntry(source.definition.name)->source == &source)
    Reviewer(source, table, remarks).Run();
}

}  // namespace unomap::readers_internal
