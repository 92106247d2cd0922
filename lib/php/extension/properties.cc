// An office's attributes and properties as PHP properties.

#include "lib/dynamic/members.h"
#include "lib/dynamic/portrait.h"
#include "lib/php/extension/calls.h"

namespace unomap::extension_internal {
namespace {

Zval ListOf(const std::vector<std::string>& texts) {
  Zval list;
  array_init(list.get());
  for (const std::string& each : texts)
    add_next_index_stringl(list.get(), each.data(), each.size());
  return list;
}

}  // namespace

std::optional<Zval> ReadProperty(Proxy& proxy, std::string_view name) {
  if (name == kOidProperty) return Zval::Of(proxy.oid);
  const Class& cls = proxy.cls->uno();
  if (proxy.session == nullptr && !cls.AccessorsOf(name).getter &&
      !cls.Has("beans.XPropertySet"))
    return std::nullopt;
  Operation operation(proxy);
  const std::optional<Reply> reply =
      GetMember(operation.object(), name, operation.Reading());
  if (!reply) return std::nullopt;
  return operation.Finish(*reply);
}

void WriteProperty(Proxy& proxy, std::string_view name, zval* value) {
  // A callback may change the variable meanwhile.
  Zval kept;
  ZVAL_COPY_DEREF(kept.get(), value);
  Operation operation(proxy);
  const std::optional<Reply> reply =
      SetMember(operation.object(), name, operation.Assigning(kept.get()));
  if (!reply) throw NoSuchProperty(proxy, name);
  operation.Finish(*reply);
}

Fault NoSuchProperty(Proxy& proxy, std::string_view name) {
  Diagnostic unknown = NoSuchMember({proxy.handle, proxy.cls->uno()}, name);
  ThrowIfInterrupted();
  if (unknown.hint.empty()) unknown.hint = "var_dump shows those that it has";
  return Refusal("the object", {std::move(unknown)});
}

Zval Summarize(Proxy& proxy) {
  const Portrait portrait = Portray({proxy.handle, proxy.cls->uno()});
  ThrowIfInterrupted();
  Zval summary;
  array_init(summary.get());
  const auto add = [&](const char* key, Zval value) {
    zval taken;
    value.MoveTo(&taken);
    add_assoc_zval(summary.get(), key, &taken);
  };
  if (portrait.implementation)
    add("implementation", Zval::Of(*portrait.implementation));
  if (proxy.session != nullptr) add("services", ListOf(portrait.services));
  add("interfaces", ListOf(portrait.interfaces));
  // Only their types: reading each would be slow, and many lead to new objects.
  Zval properties = ListOf({});
  for (const Portrait::Property& each : portrait.properties)
    add_assoc_stringl_ex(properties.get(), each.name.data(), each.name.size(),
                         each.type.data(), each.type.size());
  add("properties", std::move(properties));
  add("oid", Zval::Of(proxy.oid));
  return summary;
}

}  // namespace unomap::extension_internal
