#include "lib/php/xapi/java_json.h"

#include "lib/spelling/java_reader.h"
#include "lib/spelling/java_writer.h"
#include "lib/text/status.h"

namespace unomap::php_internal {

absl::StatusOr<php::Value> ReadJavaAsPhp(BuildingWalk& walk,
                                         const php::Xapi& xapi,
                                         const java::ClassLoader& classes,
                                         Json json) {
  const java::ClassLoader loader = classes.Child();
  JavaReader reader(walk, loader);
  reader.ReadMapsToo();
  const java::Value built =
      reader.ReadWhole(*MappedBy(loader).object, json, kRoot);
  UNOMAP_RETURN_IF_ERROR(reader.status());
  if (walk.stopped()) return php::Value();
  const Checked<php::Value> value = xapi.ToPhp(built, walk.arena());
  walk.Adopt(value.diagnostics());
  return *value;
}

Checked<std::string> WritePhpAsJava(const php::Xapi& xapi,
                                    const php::Value& value, Arena& arena) {
  Checked<java::Value> converted = xapi.ToJava(value, arena);
  if (!converted.ok()) return {"", std::move(converted).diagnostics()};
  const Limits limits;
  Walk walk(limits);
  std::string text;
  WriteJavaObject(walk, *converted, text);
  return walk.Finish(std::move(text));
}

}  // namespace unomap::php_internal
