#include "lib/php/extension/classes.h"

#include <algorithm>

#include "absl/container/node_hash_map.h"
#include "absl/strings/match.h"
#include "lib/dynamic/constants.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/process.h"
#include "lib/php/extension/values.h"
#include "lib/php/mapping/names.h"
#include "lib/php/stubs/stubs.h"

namespace unomap::extension_internal {
namespace {

zend_class_entry* (*earlier_autoloader)(zend_string*, zend_string*) = nullptr;
absl::node_hash_map<const zend_class_entry*, ClassFacts> class_facts;
// The types whose constants the request has.
const TypeSet* constants_defined = nullptr;

void DeclareClass(std::string_view name) {
  if (absl::StartsWithIgnoreCase(ToAbsl(name), "unomap_")) {
    Evaluate(std::string(PhpPrelude()));
    // It may be needed to say that the office does not answer.
    const std::string folded = FoldedName(name);
    if (zend_hash_str_exists(EG(class_table), folded.data(), folded.size()))
      return;
  }
  // No class of the mapping has a namespace.
  if (name.find('\\') != name.npos || !HasTypes()) return;
  const Definition* definition = Names().FindAny(name);
  if (definition == nullptr) return;
  DefineConstants();
  Evaluate(OrThrow(PhpDeclarationOf(Types(), *definition)));
}

// The script's autoloaders may fail on a class that is not theirs, and ours
// loads the types. So each goes first for the names that are likely its own.
zend_class_entry* Autoload(zend_string* name, zend_string* lower_case) {
  const auto ours = [&] {
    Enter([&] { DeclareClass(ViewOf(name)); });
    return static_cast<zend_class_entry*>(
        zend_hash_find_ptr(EG(class_table), lower_case));
  };
  const auto theirs = [&] {
    return earlier_autoloader != nullptr ? earlier_autoloader(name, lower_case)
                                         : nullptr;
  };
  const bool is_likely_ours = NeedsOwnClass() ||
                              ViewOf(lower_case).starts_with("unomap_") ||
                              ViewOf(lower_case).starts_with("com_sun_star_");
  zend_class_entry* found = is_likely_ours ? ours() : theirs();
  if (found != nullptr || EG(exception) != nullptr) return found;
  if (is_likely_ours) return theirs();
  const Guessing guessing;
  return ours();
}

using Constants = std::vector<std::pair<std::string, Value>>;

Constants PhpConstantsOf(const TypeSet& types) {
  Constants constants = OrThrow(ListConstants(types));
  for (auto& [name, value] : constants) name = ConstantName(name);
  return constants;
}

ClassFacts FindFacts(zend_class_entry& cls) {
  ClassFacts facts;
  const auto add = [&](const zend_class_entry& interface) {
    const Definition* definition = interface.type == ZEND_USER_CLASS
                                       ? Names().Find(ViewOf(interface.name))
                                       : nullptr;
    if (definition != nullptr && definition->kind() == "interface")
      facts.interfaces.push_back(definition->name);
  };
  add(cls);
  for (std::uint32_t i = 0; i < cls.num_interfaces; ++i)
    add(*cls.interfaces[i]);
  if ((cls.ce_flags & ZEND_ACC_INTERFACE) != 0) return facts;
  for (zend_class_entry* each = &cls;
       each != nullptr && each->type == ZEND_USER_CLASS; each = each->parent) {
    const Definition* definition = Names().Find(ViewOf(each->name));
    if (definition == nullptr || definition->kind() == "enum") continue;
    facts.compound = each;
    break;
  }
  return facts;
}

}  // namespace

void InstallAutoloader() {
  earlier_autoloader = std::exchange(zend_autoload, Autoload);
}

void RemoveAutoloader() { zend_autoload = earlier_autoloader; }

void DefineConstants() {
  static absl::node_hash_map<const TypeSet*, Constants> lists;
  const TypeSet& types = TypesInUse();
  // Once an office has given its values, the files' do not come back.
  if (constants_defined == &types ||
      (constants_defined != nullptr && !types.overrules_files))
    return;
  if (!lists.contains(&types)) lists.emplace(&types, PhpConstantsOf(types));
  constants_defined = &types;
  for (const auto& [name, value] : lists[&types]) {
    if (auto* known = static_cast<zend_constant*>(zend_hash_str_find_ptr(
            EG(zend_constants), name.data(), name.size()))) {
      if (types.overrules_files && !Z_REFCOUNTED(known->value) &&
          ZEND_CONSTANT_MODULE_NUMBER(known) == PHP_USER_CONSTANT)
        PrimitiveToPhp(value).MoveTo(&known->value);
      continue;
    }
    zend_constant constant;
    PrimitiveToPhp(value).MoveTo(&constant.value);
    ZEND_CONSTANT_SET_FLAGS(&constant, CONST_CS, PHP_USER_CONSTANT);
    constant.name =
        zend_string_init(name.data(), name.size(), /*persistent=*/false);
    zend_register_constant(&constant);
  }
}

const ClassFacts& FactsOf(zend_class_entry& cls) {
  const auto known = class_facts.find(&cls);
  return known != class_facts.end() ? known->second
                                    : class_facts[&cls] = FindFacts(cls);
}

std::string NameOf(const zend_class_entry& cls) {
  const std::string_view name = ViewOf(cls.name);
  if ((cls.ce_flags & ZEND_ACC_ANON_CLASS) == 0) return std::string(name);
  return Cat(ZSTR_VAL(cls.name), name.substr(name.rfind('$')));
}

void Describe(zend_class_entry& cls,
              std::vector<php::ClassDeclaration>& classes) {
  for (const zend_class_entry* each = &cls; each != nullptr;
       each = each->parent) {
    const std::string name = NameOf(*each);
    if (std::any_of(classes.begin(), classes.end(),
                    [&](const auto& known) { return known.name == name; }))
      return;
    php::ClassDeclaration& added =
        classes.emplace_back(php::ClassDeclaration{name});
    if (each->parent != nullptr) added.extends = NameOf(*each->parent);
    for (std::uint32_t i = 0; i < each->num_interfaces; ++i)
      added.implements.push_back(NameOf(*each->interfaces[i]));
  }
}

void ForgetClasses() {
  class_facts.clear();
  constants_defined = nullptr;
}

}  // namespace unomap::extension_internal
