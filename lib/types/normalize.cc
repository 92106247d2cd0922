#include "lib/types/normalize.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_data.h"
#include "lib/types/type_name.h"

namespace unomap::types_internal {
namespace {

// Records the first fault, so that the rules read as a list.
class Normalizer {
 public:
  Normalizer(std::string_view name, const Limits& limits)
      : name_(name), limits_(limits) {}

  const absl::Status& status() const { return status_; }

  void operator()(EnumDef& def) {
    Require(!def.members.empty(), "an enum needs at least one member");
    DistinctNames(def.members);
  }

  void operator()(StructDef& def) {
    Require(def.parameters.empty() || def.base.empty(),
            "a template cannot have a base");
    names_.assign(def.parameters.begin(), def.parameters.end());
    RequireDistinctIdentifiers();
    Compound(def);
  }

  void operator()(ExceptionDef& def) {
    const bool is_root = def.base.empty() && (name_ == kExceptionName ||
                                              name_ == kRuntimeExceptionName);
    Require(
        !is_root || (!def.members.empty() && def.members[0].type == "string"),
        "a root exception starts with its message, a string");
    Compound(def);
  }

  void operator()(InterfaceDef& def) {
    Bases(def.bases);
    if (name_ != kXInterfaceName &&
        (def.bases.empty() || def.bases.front().optional)) {
      def.bases.insert(def.bases.begin(), {std::string(kXInterfaceName)});
    }
    DistinctNames(def.attributes);
    for (AttributeDef& attribute : def.attributes) {
      Require(!attribute.readonly || attribute.set_raises.empty(),
              "a read-only attribute has no setter to raise anything");
      Spell(attribute.type);
      Spell(attribute.get_raises);
      Spell(attribute.set_raises);
    }
    Methods(def.methods);
    for (const MethodDef& method : def.methods) {
      for (const ParameterDef& parameter : method.parameters) {
        Require(!parameter.rest, "only a constructor has a rest parameter");
      }
    }
  }

  void operator()(TypedefDef& def) { Spell(def.type); }

  void operator()(ConstantsDef& def) {
    const auto by_name = [](const auto& a, const auto& b) {
      return a.name < b.name;
    };
    if (!std::is_sorted(def.members.begin(), def.members.end(), by_name)) {
      std::sort(def.members.begin(), def.members.end(), by_name);
    }
    DistinctNames(def.members);
  }

  void operator()(ServiceDef& def) {
    Bases(def.services);
    Bases(def.interfaces);
    DistinctNames(def.properties);
    for (PropertyDef& property : def.properties) {
      Require(property.flags < 2 * PropertyDef::kOptional,
              "a property has an unknown flag");
      Spell(property.type);
    }
  }

  void operator()(InterfaceServiceDef& def) {
    Spell(def.interface_name);
    if (!def.constructors.empty()) def.default_constructor = false;
    Methods(def.constructors);
    for (const MethodDef& constructor : def.constructors) {
      Require(constructor.returns == "void", "a constructor returns nothing");
      for (const ParameterDef& parameter : constructor.parameters) {
        Require(parameter.direction == Direction::kIn,
                "a constructor has only in parameters");
        Require(!parameter.rest || &parameter == &constructor.parameters.back(),
                "a rest parameter comes last");
      }
    }
  }

  void operator()(SingletonDef& def) {
    Require(def.interface_name.empty() != def.service_name.empty(),
            "a singleton has either an interface or a service");
    Spell(def.service_name.empty() ? def.interface_name : def.service_name);
  }

 private:
  void Require(bool holds, std::string_view rule) {
    if (!holds) status_.Update(absl::InvalidArgumentError(ToAbsl(rule)));
  }

  void Spell(std::string& type) {
    std::string_view inner = type;
    if (inner.starts_with("[]")) inner.remove_prefix(2);
    if (type.size() <= limits_.max_type_name && !inner.empty() &&
        HasOnlyNameCharacters(inner))
      return;
    absl::StatusOr<std::string> canonical =
        CanonicalTypeName(type, limits_.max_type_name);
    status_.Update(canonical.status());
    if (canonical.ok()) type = *std::move(canonical);
  }

  void Spell(std::vector<std::string>& types) {
    for (std::string& type : types) Spell(type);
  }

  void RequireDistinctIdentifiers() {
    for (const std::string_view name : names_) {
      if (!IsIdentifier(name)) {
        return Require(false, Cat(Quote(name), " is not an identifier"));
      }
    }
    // By length first, which spares most comparisons of text.
    std::sort(names_.begin(), names_.end(), [](auto a, auto b) {
      return a.size() != b.size() ? a.size() < b.size() : a < b;
    });
    const auto twice = std::adjacent_find(names_.begin(), names_.end());
    if (twice != names_.end())
      Require(false, Cat(*twice, " is declared twice"));
  }

  template <typename Items>
  void DistinctNames(const Items& items) {
    names_.clear();
    names_.reserve(items.size());
    for (const auto& item : items) names_.push_back(item.name);
    RequireDistinctIdentifiers();
  }

  template <typename Def>
  void Compound(Def& def) {
    if (!def.base.empty()) Spell(def.base);
    DistinctNames(def.members);
    for (MemberDef& member : def.members) Spell(member.type);
  }

  // Mandatory ones first, as in a binary registry.
  void Bases(std::vector<BaseDef>& bases) {
    for (BaseDef& base : bases) Spell(base.name);
    const auto mandatory = [](const BaseDef& base) { return !base.optional; };
    if (!std::is_partitioned(bases.begin(), bases.end(), mandatory)) {
      std::stable_partition(bases.begin(), bases.end(), mandatory);
    }
  }

  void Methods(std::vector<MethodDef>& methods) {
    DistinctNames(methods);
    for (MethodDef& method : methods) {
      Spell(method.returns);
      Spell(method.raises);
      DistinctNames(method.parameters);
      for (ParameterDef& parameter : method.parameters) Spell(parameter.type);
    }
  }

  std::string_view name_;
  const Limits& limits_;
  std::vector<std::string_view> names_;
  absl::Status status_;
};

template <typename... Lists>
void Undeprecate(Lists&... lists) {
  const auto clear = [](auto& list) {
    for (auto& item : list) item.deprecated = false;
  };
  (clear(lists), ...);
}

void DropAnnotations(Definition& definition) {
  definition.published = definition.deprecated = false;
  std::visit(
      [](auto& def) {
        if constexpr (requires { def.members; }) {
          Undeprecate(def.members);
        } else if constexpr (requires { def.methods; }) {
          Undeprecate(def.bases, def.attributes, def.methods);
        } else if constexpr (requires { def.properties; }) {
          Undeprecate(def.services, def.interfaces, def.properties);
          // Their order means nothing, and idlc reverses that of "long a, b".
          std::sort(
              def.properties.begin(), def.properties.end(),
              [](const auto& a, const auto& b) { return a.name < b.name; });
        } else if constexpr (requires { def.constructors; }) {
          Undeprecate(def.constructors);
        }
      },
      definition.body);
}

}  // namespace

absl::Status Normalize(Definition& definition, const Limits& limits) {
  if (definition.name.size() > limits.max_type_name) {
    return TypeNameTooLong(definition.name.size(), limits.max_type_name);
  }
  const bool reserved = std::any_of(
      kSimpleTypes.begin(), kSimpleTypes.end(),
      [&](const TypeData& simple) { return simple.name == definition.name; });
  if (reserved || !IsDottedName(definition.name)) {
    return absl::InvalidArgumentError(
        WithHint("that cannot be a definition's name",
                 "write it like org.example.Name"));
  }
  Normalizer normalizer(definition.name, limits);
  std::visit(normalizer, definition.body);
  return normalizer.status();
}

bool SameButForAnnotations(Definition a, Definition b) {
  DropAnnotations(a);
  DropAnnotations(b);
  return a == b;
}

}  // namespace unomap::types_internal
