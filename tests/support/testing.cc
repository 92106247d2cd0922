#include "tests/support/testing.h"

#include "unomap/type_files.h"

namespace unomap::test {

void Must(const absl::Status& status) {
  if (!status.ok()) throw std::runtime_error(status.ToString());
}

const Registry& Shop() {
  static const Registry registry =
      Must(LoadRegistry({.paths = {"tests/examples/shop.types.json"}}));
  return registry;
}

const Registry& OfficeApi() {
  static const Registry registry =
      Must(LoadRegistry({.office = Office::kRequired}));
  return registry;
}

const Registry& JarApi() {
  static const Registry registry = [] {
    RegistryBuilder builder;
    for (const Definition* each : OfficeApi().definitions()) {
      if (each->name.starts_with("com.sun.star.")) builder.Add(*each);
    }
    return Must(builder.Build());
  }();
  return registry;
}

Type TypeNamed(std::string_view name) { return Must(Shop().FindType(name)); }

Method MethodNamed(std::string_view name) {
  return Must(Shop().FindMethod(name));
}

Value Make(std::string_view type, const Literal& literal) {
  static Arena arena;
  return Must(MakeValue(TypeNamed(type), literal, arena));
}

std::string Faults(const std::vector<Diagnostic>& diagnostics) {
  std::string text;
  for (const Diagnostic& each : diagnostics) {
    EXPECT_NE(each.hint, "") << each.ToString();
    text.append(text.empty() ? "" : " ").append(RuleName(each.rule));
    text.append("@").append(each.path);
  }
  return text;
}

}  // namespace unomap::test
