#include "lib/types/difference.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "lib/text/format.h"
#include "lib/types/keywords.h"

namespace unomap::types_internal {
namespace {

std::string SpellRaises(std::string_view word,
                        const std::vector<std::string>& names) {
  return names.empty() ? ""
                       : Cat(" ", word, " (", absl::StrJoin(names, ", "), ")");
}

// Spells out a definition, as a phrase for each of its parts.
class Parts {
 public:
  static std::vector<std::string> Of(const Definition& definition) {
    Parts parts;
    parts.Add("kind ", definition.kind());
    std::visit(parts, definition.body);
    return std::move(parts.phrases_);
  }

  void operator()(const EnumDef& def) {
    for (const EnumeratorDef& each : def.members)
      Add("member ", each.name, " = ", each.value);
  }
  void operator()(const StructDef& def) {
    for (const std::string& each : def.parameters) Add("type parameter ", each);
    Compound(def);
  }
  void operator()(const ExceptionDef& def) { Compound(def); }
  void operator()(const InterfaceDef& def) {
    Bases("base ", def.bases);
    for (const AttributeDef& each : def.attributes) {
      Add(each.bound ? "bound " : "", each.readonly ? "readonly " : "",
          "attribute ", each.type, " ", each.name,
          SpellRaises("get raises", each.get_raises),
          SpellRaises("set raises", each.set_raises));
    }
    for (const MethodDef& each : def.methods)
      Signature(Cat("method ", each.returns), each);
  }
  void operator()(const TypedefDef& def) { Add("type ", def.type); }
  void operator()(const ConstantsDef& def) {
    for (const ConstantDef& each : def.members) phrases_.push_back(Spell(each));
  }
  void operator()(const ServiceDef& def) {
    Bases("service ", def.services);
    Bases("interface ", def.interfaces);
    for (const PropertyDef& each : def.properties) {
      std::string flags;
      for (const std::string_view flag : SpellFlags(each))
        Append(flags, flag, " ");
      Add(flags, "property ", each.type, " ", each.name);
    }
  }
  void operator()(const InterfaceServiceDef& def) {
    Add("sole interface ", def.interface_name);
    if (def.default_constructor) Add("default constructor");
    for (const MethodDef& each : def.constructors)
      Signature("constructor", each);
  }
  void operator()(const SingletonDef& def) {
    Add(def.service_name.empty() ? "interface " : "service ",
        def.interface_name, def.service_name);
  }

  static std::string Spell(const ConstantDef& constant) {
    return Cat("the constant ", constant.type().name(), " ", constant.name,
               " = ", SpellValue(constant.value));
  }

 private:
  template <typename... Pieces>
  void Add(const Pieces&... pieces) {
    phrases_.push_back(Cat("the ", pieces...));
  }

  template <typename Def>
  void Compound(const Def& def) {
    if (!def.base.empty()) Add("base ", def.base);
    for (const MemberDef& each : def.members)
      Add("member ", each.type, " ", each.name);
  }

  void Bases(std::string_view noun, const std::vector<BaseDef>& bases) {
    for (const BaseDef& each : bases)
      Add(each.optional ? "optional " : "", noun, each.name);
  }

  void Signature(std::string_view start, const MethodDef& method) {
    std::string parameters;
    for (const ParameterDef& each : method.parameters) {
      Append(parameters, parameters.empty() ? "[" : ", [",
             kDirectionNames[static_cast<int>(each.direction)], "] ", each.type,
             each.rest ? "... " : " ", each.name);
    }
    Add(start, " ", method.name, "(", parameters, ")",
        SpellRaises("raises", method.raises));
  }

  std::vector<std::string> phrases_;
};

// Null if the group has none of that name.
const ConstantDef* Namesake(const ConstantDef& constant,
                            const ConstantsDef& group) {
  const auto found = std::partition_point(
      group.members.begin(), group.members.end(),
      [&](const ConstantDef& each) { return each.name < constant.name; });
  return found != group.members.end() && found->name == constant.name ? &*found
                                                                      : nullptr;
}

bool HaveOneValue(const ConstantDef& a, const ConstantDef& b) {
  return ConstantDef{"", a.value} == ConstantDef{"", b.value};
}

std::string Contrast(std::string_view it, std::string_view that) {
  if (it.empty()) return Cat("it lacks ", that);
  if (that.empty()) return Cat("it also has ", it);
  return Cat("it has ", it, " where that has ", that);
}

// A group may lack constants, so one that has another value says more.
std::string GroupDifference(const ConstantsDef& it, const ConstantsDef& that) {
  const ConstantDef* own = nullptr;
  for (const ConstantDef& each : it.members) {
    const ConstantDef* other = Namesake(each, that);
    if (other == nullptr && own == nullptr) own = &each;
    if (other != nullptr && !HaveOneValue(each, *other))
      return Contrast(Parts::Spell(each), Parts::Spell(*other));
  }
  for (const ConstantDef& each : that.members) {
    if (own != nullptr && Namesake(each, it) == nullptr)
      return Cat("it has ", Parts::Spell(*own), ", and lacks ",
                 Parts::Spell(each));
  }
  return "";
}

}  // namespace

std::string DescribeDifference(const Definition& it, const Definition& that) {
  const auto* group = std::get_if<ConstantsDef>(&it.body);
  const auto* other = std::get_if<ConstantsDef>(&that.body);
  if (group != nullptr && other != nullptr) {
    if (std::string found = GroupDifference(*group, *other); !found.empty())
      return found;
  }
  const std::vector<std::string> its = Parts::Of(it);
  const std::vector<std::string> thats = Parts::Of(that);
  const auto [a, b] =
      std::mismatch(its.begin(), its.end(), thats.begin(), thats.end());
  return Contrast(a == its.end() ? "" : *a, b == thats.end() ? "" : *b);
}

std::string AddedConstants(const Definition& smaller,
                           const Definition& larger) {
  const auto* few = std::get_if<ConstantsDef>(&smaller.body);
  const auto* many = std::get_if<ConstantsDef>(&larger.body);
  if (few == nullptr || many == nullptr) return "";
  for (const ConstantDef& each : few->members) {
    const ConstantDef* other = Namesake(each, *many);
    if (other == nullptr || !HaveOneValue(each, *other)) return "";
  }
  std::vector<std::string_view> added;
  for (const ConstantDef& each : many->members) {
    if (Namesake(each, *few) == nullptr) added.push_back(each.name);
  }
  return FirstFew(added);
}

std::string SpellValue(const ConstantDef::Value& value) {
  return std::visit(
      []<typename T>(T number) -> std::string {
        if constexpr (std::is_same_v<T, bool>) return number ? "true" : "false";
        if constexpr (std::is_floating_point_v<T>)
          return ShortestDigits(number);
        return Cat(+number);
      },
      value);
}

std::vector<std::string_view> SpellFlags(const PropertyDef& property) {
  std::vector<std::string_view> flags;
  for (std::size_t bit = 0; bit < kPropertyFlagNames.size(); ++bit) {
    if (property.flags >> bit & 1) flags.push_back(kPropertyFlagNames[bit]);
  }
  return flags;
}

}  // namespace unomap::types_internal
