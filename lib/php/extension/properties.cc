// An office's attributes and properties as PHP properties.

#include "absl/algorithm/container.h"
#include "lib/dynamic/members.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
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
  const LiveObject object(proxy.handle, proxy.cls->uno());
  Portrait portrait = Portray(object);
  // A property's stand-in shows where that has ended.
  if (proxy.session != nullptr) ReadValues(object, portrait).IgnoreError();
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
  std::vector<std::string> methods;
  absl::c_transform(portrait.methods, std::back_inserter(methods), SignatureOf);
  add("methods", ListOf(methods));
  // As texts, since a dump of the values would follow each object in them.
  Zval properties = ListOf({});
  for (const Portrait::Property& each : portrait.properties) {
    const std::string line =
        each.shown.empty() ? each.type : Cat(each.type, " = ", each.shown);
    add_assoc_stringl_ex(properties.get(), each.name.data(), each.name.size(),
                         line.data(), line.size());
  }
  add("properties", std::move(properties));
  if (!portrait.elements.empty()) add("elements", ListOf(portrait.elements));
  add("oid", Zval::Of(proxy.oid));
  return summary;
}

}  // namespace unomap::extension_internal
