#include "lib/php/extension/proxy_class.h"

#include <algorithm>
#include <memory>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"
#include "lib/dynamic/elements.h"
#include "lib/dynamic/wording.h"
#include "lib/php/extension/traces.h"
#include "lib/php/mapping/names.h"
#include "lib/php/mapping/uno_names.h"

namespace unomap::extension_internal {
namespace {

absl::flat_hash_map<const Class*, std::unique_ptr<ProxyClass>> proxy_classes;
std::size_t declared_count = 0;

// It comes before its bases, since the first is what the object is taken for.
void AddWithBases(Type interface, std::vector<Type>& all) {
  if (!interface.is_defined() || absl::c_linear_search(all, interface)) return;
  all.push_back(interface);
  for (const Type base : interface.bases()) AddWithBases(base, all);
}

// `implements` would demand each method, and PHP cannot declare two of one name
// with different parameters. So the interfaces are added to the finished class.
zend_class_entry& DeclareImplementer(const Class& uno) {
  std::vector<Type> all;
  for (const Type each : uno.interfaces()) AddWithBases(each, all);
  std::vector<zend_class_entry*> entries;
  entries.reserve(all.size());
  for (const Type each : all) entries.push_back(&ClassNamed(PhpClassOf(each)));
  const std::string name = Cat(kLiveObjectClass, ++declared_count);
  Evaluate(Cat("final class ", name, " extends ",
               IsContainer(uno)   ? kContainerClass
               : IsCellRange(uno) ? kCellRangeClass
                                  : kLiveObjectClass,
               " {}"));
  zend_class_entry& cls = ClassNamed(name);
  Guarded([&] {
    cls.interfaces = static_cast<zend_class_entry**>(
        safe_erealloc(cls.num_interfaces == 0 ? nullptr : cls.interfaces,
                      cls.num_interfaces + entries.size(), sizeof(void*), 0));
  });
  std::copy(entries.begin(), entries.end(),
            cls.interfaces + cls.num_interfaces);
  cls.num_interfaces += entries.size();
  cls.ce_flags |= ZEND_ACC_RESOLVED_INTERFACES;
  return cls;
}

}  // namespace

ProxyClass& ProxyClass::Of(const Class& cls) {
  if (const auto known = proxy_classes.find(&cls); known != proxy_classes.end())
    return *known->second;
  // Declaring it runs autoloaders, which may declare others.
  auto made = std::make_unique<ProxyClass>(cls);
  return *proxy_classes.try_emplace(&cls, std::move(made)).first->second;
}

void ProxyClass::ForgetAll() {
  proxy_classes.clear();
  declared_count = 0;
}

ProxyClass::ProxyClass(const Class& cls)
    : uno_(cls), entry_(&DeclareImplementer(cls)) {}

ProxyClass::~ProxyClass() {
  for (auto& [name, overloads] : by_name_)
    zend_string_release(overloads.function.common.function_name);
}

ProxyClass::Overloads* ProxyClass::Find(std::string_view name) {
  if (const auto known = by_name_.find(ToAbsl(name)); known != by_name_.end())
    return &known->second;
  const bool is_escaped =
      name.starts_with('_') && PhpIdentifier(name.substr(1)) == name;
  const std::span<const Method> methods =
      uno_.MethodsNamed(name.substr(is_escaped ? 1 : 0));
  if (methods.empty()) return nullptr;
  zend_string* kept_name =
      zend_string_init(name.data(), name.size(), /*persistent=*/false);
  Overloads& made = by_name_[ToAbsl(name)];
  made.methods = methods;
  const std::span<const Parameter> parameters =
      made.methods.front().parameters();
  for (const Parameter& each : parameters)
    made.parameter_names.push_back(PhpIdentifier(each.name));
  // The first entry is for the result.
  made.parameters.resize(parameters.size() + 1);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    made.parameters[i + 1].name = made.parameter_names[i].c_str();
    made.parameters[i + 1].type.type_mask = _ZEND_ARG_INFO_FLAGS(
        parameters[i].direction != Direction::kIn ? 1U : 0U, 0, 0);
  }
  zend_internal_function& function = made.function.internal_function;
  function.type = ZEND_INTERNAL_FUNCTION;
  function.fn_flags = ZEND_ACC_PUBLIC;
  function.function_name = kept_name;
  function.scope = entry_;
  function.num_args = function.required_num_args = parameters.size();
  function.arg_info = made.parameters.data() + 1;
  function.T = ZEND_OBSERVER_ENABLED ? 1 : 0;
  function.handler = RunProxyMethod;
  zend_set_function_arg_flags(&made.function);
  HideArguments(made.function);
  return &made;
}

std::span<const Method> ProxyClass::MethodsNamed(std::string_view name) {
  const Overloads* found = Find(name);
  return found != nullptr ? found->methods : std::span<const Method>();
}

zend_function* ProxyClass::FunctionNamed(std::string_view name) {
  Overloads* found = Find(name);
  return found != nullptr ? &found->function : nullptr;
}

Fault ProxyClass::NoSuchMethod(std::string_view name) const {
  const absl::Status status =
      uno_.NoSuchMethod(name,
                        "var_dump shows its interfaces, and queryInterface "
                        "finds one that it does not list");
  return {"BadMethodCallException", std::string(status.message())};
}

}  // namespace unomap::extension_internal
