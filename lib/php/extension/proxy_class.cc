#include "lib/php/extension/proxy_class.h"

#include <algorithm>
#include <memory>

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "lib/php/mapping/names.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "lib/types/type_data.h"

namespace unomap::extension_internal {
namespace {

// Offices of two versions may share their interfaces, but not their classes.
using ClassKey = std::pair<const TypeTable*, std::vector<Type>>;
absl::flat_hash_map<ClassKey, std::unique_ptr<ProxyClass>> proxy_classes;
std::size_t declared_count = 0;

bool IsContainer(Type type) {
  constexpr std::string_view kContainers[] = {
      "com.sun.star.container.XEnumeration",
      "com.sun.star.container.XEnumerationAccess",
      "com.sun.star.container.XIndexAccess",
      "com.sun.star.container.XNameAccess"};
  return absl::c_linear_search(kContainers, type.name());
}

// `implements` would demand each method, and PHP cannot declare two of one name
// with different parameters. So the interfaces are added to the finished class.
zend_class_entry& DeclareImplementer(std::span<const Type> interfaces) {
  std::vector<Type> all;
  for (const Type each : interfaces) {
    if (!each.is_defined()) continue;
    const std::span<const Type> ancestry = DataOf(each).ancestry;
    std::copy_if(ancestry.rbegin(), ancestry.rend(), std::back_inserter(all),
                 [&](Type base) { return !absl::c_linear_search(all, base); });
  }
  std::vector<zend_class_entry*> entries;
  entries.reserve(all.size());
  for (const Type each : all) entries.push_back(&ClassNamed(PhpClassOf(each)));
  const std::string name = Cat(kLiveObjectClass, ++declared_count);
  Evaluate(Cat(
      "final class ", name, " extends ",
      absl::c_any_of(all, IsContainer) ? "unomap_Container" : kLiveObjectClass,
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

// The connection counts references by itself.
bool IsCallable(const Method& method) {
  return method.declaring_type().name() != kXInterfaceName ||
         method.function_id() == 0;
}

}  // namespace

ProxyClass& ProxyClass::Of(const Registry& types,
                           std::span<const Type> interfaces) {
  ClassKey key = {&TypeAccess::Table(types),
                  {interfaces.begin(), interfaces.end()}};
  if (const auto known = proxy_classes.find(key); known != proxy_classes.end())
    return *known->second;
  // Declaring it runs autoloaders, which may declare others.
  auto made = std::make_unique<ProxyClass>(types, interfaces);
  return *proxy_classes.try_emplace(std::move(key), std::move(made))
              .first->second;
}

void ProxyClass::ForgetAll() {
  proxy_classes.clear();
  declared_count = 0;
}

ProxyClass::ProxyClass(Registry types, std::span<const Type> interfaces)
    : types_(std::move(types)),
      interfaces_(interfaces.begin(), interfaces.end()),
      entry_(&DeclareImplementer(interfaces)) {}

ProxyClass::~ProxyClass() {
  for (auto& [name, overloads] : by_name_)
    zend_string_release(overloads.function.common.function_name);
}

bool ProxyClass::Has(Type interface) const {
  return absl::c_any_of(interfaces_,
                        [&](Type each) { return each.IsA(interface); });
}

std::vector<Method> ProxyClass::Search(std::string_view name) const {
  std::vector<Method> found;
  if (name.find("::") != name.npos) {
    const absl::StatusOr<Method> method = types_.FindMethod(name);
    if (method.ok() && IsCallable(*method)) found.push_back(*method);
    return found;
  }
  const std::string_view unescaped =
      name.starts_with('_') && PhpIdentifier(name.substr(1)) == name
          ? name.substr(1)
          : name;
  for (const Type type : interfaces_) {
    for (const Method& method : type.methods()) {
      const auto is_same = [&](const Method& other) {
        return other.declaring_type() == method.declaring_type() &&
               other.name() == method.name() && other.kind() == method.kind();
      };
      if (absl::EqualsIgnoreCase(ToAbsl(method.name()), ToAbsl(unescaped)) &&
          IsCallable(method) && absl::c_none_of(found, is_same))
        found.push_back(method);
    }
  }
  // PHP ignores letter case, but the very spelling says which one is meant.
  std::stable_partition(found.begin(), found.end(), [&](const Method& each) {
    return each.name() == unescaped;
  });
  return found;
}

ProxyClass::Overloads* ProxyClass::Find(std::string_view name) {
  if (const auto known = by_name_.find(ToAbsl(name)); known != by_name_.end())
    return &known->second;
  std::vector<Method> methods = Search(name);
  if (methods.empty()) return nullptr;
  zend_string* kept_name =
      zend_string_init(name.data(), name.size(), /*persistent=*/false);
  Overloads& made = by_name_[ToAbsl(name)];
  made.methods = std::move(methods);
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
  if (name.find("::") != name.npos) {
    if (const absl::Status status = types_.FindMethod(name).status();
        !status.ok())
      return {"BadMethodCallException", std::string(status.message())};
  }
  NearestName nearest(name);
  for (const Type type : interfaces_) {
    for (const Method& each : type.methods()) {
      if (IsCallable(each)) nearest.Consider(each.name());
    }
  }
  return {"BadMethodCallException",
          WithHint(Cat("the object has no method ", Quote(name)),
                   nearest.best().empty()
                       ? "var_dump shows its interfaces, and queryInterface "
                         "finds one that it does not list"
                       : nearest.Hint())};
}

}  // namespace unomap::extension_internal
