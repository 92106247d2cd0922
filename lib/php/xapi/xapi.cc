#include "lib/php/xapi/xapi.h"

#include "lib/java/objects.h"
#include "lib/text/format.h"

namespace unomap::php {

using value_internal::BuildingWalk;

Xapi::Xapi(const java::ClassLoader& parent, Encoding encoding,
           const Limits& limits)
    : loader_(parent.Child()), encoding_(encoding), limits_(limits) {
  for (const std::string_view name :
       {php_internal::kXapiArray, php_internal::kXapiArrayMap,
        php_internal::kXapiResource}) {
    const java::ClassDeclaration map = {.name = std::string(name),
                                        .implements = {"java.util.Map"}};
    // Only a registry that has taken the name refuses it, and the walk then
    // says so.
    loader_.Declare({&map, 1}).IgnoreError();
  }
}

Checked<java::Value> Xapi::ToJava(const Value& value, Arena& arena) const {
  BuildingWalk walk(limits_, arena);
  return walk.Finish(
      php_internal::PhpToJava(walk, loader_, encoding_, std::nullopt, value));
}

Checked<java::Value> Xapi::Get(Getter getter, const Value& value,
                               Arena& arena) const {
  BuildingWalk walk(limits_, arena);
  return walk.Finish(
      php_internal::PhpToJava(walk, loader_, encoding_, getter, value));
}

Checked<Value> Xapi::ToPhp(const java::Value& value, Arena& arena) const {
  BuildingWalk walk(limits_, arena);
  return walk.Finish(php_internal::JavaToPhp(walk, encoding_, value));
}

Checked<> Xapi::PutAtTail(const java::Value& value, ArrayBuilder& array,
                          Arena& arena) const {
  BuildingWalk walk(limits_, arena);
  const Value element = php_internal::JavaToPhp(walk, encoding_, value);
  if (walk.ok()) walk.Adopt(array.Append(element).diagnostics());
  return walk.Finish();
}

Checked<> Xapi::CopyInArray(const java::Value& elements, ArrayBuilder& array,
                            Arena& arena) const {
  BuildingWalk walk(limits_, arena);
  const Value list = php_internal::JavaToPhp(walk, encoding_, elements);
  if (walk.ok() &&
      (list.kind() != Kind::kArray || !elements.GetClass()->component())) {
    walk.Error(Rule::kWrongClass, value_internal::kRoot,
               "only an array other than byte[] can be copied in",
               "append it with PutAtTail");
  }
  for (std::size_t i = 0; walk.ok() && i < list.entries().size(); ++i)
    walk.Adopt(array.Append(list.entries()[i].value).diagnostics());
  return walk.Finish();
}

}  // namespace unomap::php
