#include "lib/dynamic/portrait.h"

#include <map>
#include <set>

#include "lib/dynamic/members.h"
#include "lib/dynamic/wording.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"

namespace unomap::dynamic_internal {

std::vector<Portrait::Property> ListProperties(const LiveObject& object) {
  std::map<std::string, std::string> all;
  if (RequireRemoteObject(object.handle).ok() &&
      object.cls.Has("beans.XPropertySet")) {
    RemoteInterview interview(RemoteAccess::ObjectOf(object.handle),
                              object.deadline);
    for (PropertyDef& each :
         interview.AllProperties().value_or(std::vector<PropertyDef>()))
      all.emplace(std::move(each.name), std::move(each.type));
  }
  for (const Type type : object.cls.interfaces()) {
    for (const Method& method : type.methods()) {
      if (method.name().size() > 3 && method.name().starts_with("get") &&
          method.parameters().empty())
        all.emplace(method.name().substr(3), method.return_type().name());
    }
  }
  std::vector<Portrait::Property> properties;
  properties.reserve(all.size());
  for (const auto& [name, type] : all) properties.push_back({name, type});
  return properties;
}

Portrait Portray(const LiveObject& object) {
  Portrait portrait;
  if (RequireRemoteObject(object.handle).ok()) {
    const absl::StatusOr<std::string> name =
        Invoke(object.handle,
               "com.sun.star.lang.XServiceInfo::getImplementationName", {},
               object.deadline)
            .As<std::string>();
    if (name.ok()) portrait.implementation = *name;
    portrait.services =
        RemoteInterview(RemoteAccess::ObjectOf(object.handle), object.deadline)
            .Services();
  }
  std::set<std::string_view> interfaces;
  std::map<std::pair<std::string_view, std::string_view>, Method> methods;
  for (const Type type : object.cls.interfaces()) {
    interfaces.insert(type.name());
    for (const Method& each : type.methods()) {
      if (IsCallable(each) && each.kind() == Method::Kind::kMethod)
        methods.try_emplace({each.name(), each.declaring_type().name()}, each);
    }
  }
  portrait.interfaces.assign(interfaces.begin(), interfaces.end());
  for (const auto& [names, method] : methods)
    portrait.methods.push_back(method);
  portrait.properties = ListProperties(object);
  return portrait;
}

void ReadValues(const LiveObject& object, Portrait& portrait) {
  const auto call = PlainCaller(object);
  for (Portrait::Property& each : portrait.properties) {
    const std::optional<Reply> read = GetMember(object, each.name, call);
    each.value = read ? read->result
                      : RemoteAccess::Failure(absl::NotFoundError(
                            "the object lists it, but does not know it"));
  }
}

std::string SignatureOf(const Method& method) {
  constexpr std::string_view kDirections[] = {"", "[out] ", "[inout] "};
  std::string text = Cat(method.return_type().name(), " ", method.name(), "(");
  for (const Parameter& each : method.parameters()) {
    Append(text, text.back() == '(' ? "" : ", ",
           kDirections[static_cast<int>(each.direction)], each.type.name(), " ",
           each.name);
  }
  return text += ')';
}

}  // namespace unomap::dynamic_internal
