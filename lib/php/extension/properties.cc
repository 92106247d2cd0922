// An office's attributes and properties as PHP properties.
//
// A name is an attribute, or else a property, or else stands for the methods
// getName and setName, as it does in Basic and in Python.

#include <algorithm>
#include <map>
#include <set>

#include "lib/php/extension/process.h"
#include "lib/php/extension/session.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::extension_internal {
namespace {

constexpr std::string_view kGetProperty =
    "com.sun.star.beans.XPropertySet::getPropertyValue";
constexpr std::string_view kSetProperty =
    "com.sun.star.beans.XPropertySet::setPropertyValue";
constexpr std::string_view kUnknownProperty =
    "com_sun_star_beans_UnknownPropertyException";

// The getter if `count` is 0, and the setter if it is 1. An attribute's first.
std::optional<Method> FindAccessor(Proxy& proxy, std::string_view name,
                                   std::size_t count) {
  const std::string wanted = Cat(count == 0 ? "get" : "set", name);
  std::optional<Method> found;
  for (const Method& method : proxy.cls->MethodsNamed(wanted)) {
    if (method.name() != wanted || method.parameters().size() != count)
      continue;
    if (method.kind() != Method::Kind::kMethod) return method;
    if (!found) found = method;
  }
  return found;
}

bool IsAttribute(const std::optional<Method>& accessor) {
  return accessor && accessor->kind() != Method::Kind::kMethod;
}

bool HasProperties(Proxy& proxy) {
  return !proxy.cls->MethodsNamed("getPropertySetInfo").empty() &&
         !proxy.cls->MethodsNamed("getPropertyValue").empty();
}

// False if the office does not know the name.
bool WhereKnown(absl::FunctionRef<void()> access) {
  try {
    access();
    return true;
  } catch (const Pending&) {
    if (ViewOf(EG(exception)->ce->name) != kUnknownProperty) throw;
    zend_clear_exception();
    return false;
  }
}

// Whether the object lists a property by the name of one of its methods.
bool HidesMethod(Proxy& proxy, std::string_view name) {
  if (!HasProperties(proxy)) return false;
  if (const auto known = proxy.cls->is_property.find(ToAbsl(name));
      known != proxy.cls->is_property.end())
    return known->second;
  Session& session = SessionOf(proxy);
  const remote::Result listed =
      proxy.handle.Call("com.sun.star.beans.XPropertySet::getPropertySetInfo")
          .Call("com.sun.star.beans.XPropertySetInfo::hasPropertyByName",
                {name});
  const bool is_cut_short = absl::IsUnavailable(listed.status()) ||
                            absl::IsDeadlineExceeded(listed.status());
  session.Require(is_cut_short ? listed.status() : absl::OkStatus());
  return proxy.cls->is_property[ToAbsl(name)] =
             listed.As<bool>().value_or(false);
}

// Whether the object lists its properties, and this is not among them.
bool IsUnlisted(Proxy& proxy, std::string_view name) {
  SessionOf(proxy);
  const auto listed = proxy.handle.Inspect()->Properties(name);
  ThrowIfInterrupted();
  return listed && !listed->empty() &&
         std::none_of(
             listed->begin(), listed->end(),
             [&](const PropertyDef& each) { return each.name == name; });
}

// Each name and its type, in order. What the object does not say is left out.
std::map<std::string, std::string> ListProperties(Proxy& proxy) {
  std::map<std::string, std::string> all;
  if (proxy.session != nullptr && HasProperties(proxy)) {
    SessionOf(proxy);
    const remote::Result listed =
        proxy.handle.Call("com.sun.star.beans.XPropertySet::getPropertySetInfo")
            .Call("com.sun.star.beans.XPropertySetInfo::getProperties");
    ThrowIfInterrupted();
    for (const Value each : listed.value().elements())
      all.emplace(each["Name"].TryGet<std::string_view>().value_or(""),
                  each["Type"].TryGet<Type>().value_or(Type()).name());
  }
  for (const Type type : proxy.cls->interfaces()) {
    for (const Method& method : type.methods()) {
      if (method.name().size() > 3 && method.name().starts_with("get") &&
          method.parameters().empty())
        all.emplace(method.name().substr(3), method.return_type().name());
    }
  }
  return all;
}

}  // namespace

std::optional<Zval> ReadProperty(Proxy& proxy, std::string_view name) {
  if (name == kOidProperty) return Zval::Of(proxy.oid);
  const std::optional<Method> getter = FindAccessor(proxy, name, 0);
  if (getter && (IsAttribute(getter) || !HidesMethod(proxy, name)))
    return CallMethod(proxy, *getter, {});
  std::optional<Zval> value;
  if (HasProperties(proxy))
    WhereKnown([&] {
      value = CallByName(proxy, kGetProperty, {Zval::Of(name).get(), 1});
    });
  // Some objects, such as a spreadsheet, give void for a name that they lack.
  if (value && Z_TYPE_P(value->get()) == IS_NULL && IsUnlisted(proxy, name))
    return std::nullopt;
  return value;
}

void WriteProperty(Proxy& proxy, std::string_view name, zval* value) {
  const std::optional<Method> getter = FindAccessor(proxy, name, 0);
  const std::optional<Method> setter = FindAccessor(proxy, name, 1);
  Zval kept_name = Zval::Of(name);
  Zval kept_value;
  ZVAL_COPY_DEREF(kept_value.get(), value);
  zval arguments[] = {*kept_name.get(), *kept_value.get()};
  if (IsAttribute(getter) || IsAttribute(setter) ||
      ((getter || setter) && !HidesMethod(proxy, name))) {
    if (!setter)
      throw Fault{"Error",
                  Cat("the property ", Quote(name), " can only be read")};
    CallMethod(proxy, *setter, {&arguments[1], 1});
  } else if (!HasProperties(proxy) ||
             (IsUnlisted(proxy, name) && !ReadProperty(proxy, name)) ||
             !WhereKnown([&] { CallByName(proxy, kSetProperty, arguments); })) {
    throw NoSuchProperty(proxy, name);
  }
}

Fault NoSuchProperty(Proxy& proxy, std::string_view name) {
  const std::map<std::string, std::string> known = ListProperties(proxy);
  NearestName nearest(name);
  for (const auto& [each, type] : known) nearest.Consider(each);
  return Refusal("the object",
                 {{Severity::kError, Rule::kUnknownProperty, "",
                   Cat("it has no property ", Quote(name)),
                   nearest.best().empty() ? "var_dump shows those that it has"
                                          : nearest.Hint()}});
}

Zval Summarize(Proxy& proxy) {
  Zval summary;
  array_init(summary.get());
  const auto add = [&](const char* key, Zval value) {
    zval taken;
    value.MoveTo(&taken);
    add_assoc_zval(summary.get(), key, &taken);
  };
  const auto new_array = [] {
    Zval array;
    array_init(array.get());
    return array;
  };
  const auto append = [](Zval& list, std::string_view text) {
    add_next_index_stringl(list.get(), text.data(), text.size());
  };

  if (proxy.session != nullptr) {
    SessionOf(proxy);
    const remote::Result name = proxy.handle.Call(
        "com.sun.star.lang.XServiceInfo::getImplementationName");
    const remote::Result listed = proxy.handle.Call(
        "com.sun.star.lang.XServiceInfo::getSupportedServiceNames");
    ThrowIfInterrupted();
    if (name.ok())
      add("implementation", Zval::Of(name.As<std::string>().value_or("")));
    Zval services = new_array();
    for (const Value each : listed.value().elements())
      append(services, each.TryGet<std::string_view>().value_or(""));
    add("services", std::move(services));
  }
  std::set<std::string_view> names;
  for (const Type type : proxy.cls->interfaces()) names.insert(type.name());
  Zval interfaces = new_array();
  for (const std::string_view name : names) append(interfaces, name);
  add("interfaces", std::move(interfaces));
  // Only their types: reading each would be slow, and many lead to new objects.
  Zval properties = new_array();
  for (const auto& [name, type] : ListProperties(proxy))
    add_assoc_stringl_ex(properties.get(), name.data(), name.size(),
                         type.data(), type.size());
  add("properties", std::move(properties));
  add("oid", Zval::Of(proxy.oid));
  return summary;
}

}  // namespace unomap::extension_internal
