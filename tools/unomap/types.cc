// `types list`, `types show` and `types export`.

#include <algorithm>

#include "absl/strings/ascii.h"
#include "lib/text/format.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/describe.h"

namespace unomap::cli {
namespace {

using internal::Cat;

std::optional<Registry> Load(const Arguments& arguments,
                             const Console& console) {
  absl::StatusOr<Registry> registry =
      LoadRegistry(arguments.run.types, arguments.run.limits);
  if (registry.ok()) return *std::move(registry);
  console.err.WriteError(registry.status());
  return std::nullopt;
}

bool ContainsIgnoringCase(const std::string& name, const std::string& part) {
  return absl::AsciiStrToLower(name).find(absl::AsciiStrToLower(part)) !=
         std::string::npos;
}

bool IsOrIsIn(const std::string& name, const std::string& module) {
  return name == module || name.starts_with(module + ".");
}

// The definitions that match any of `patterns`, or all if there are none.
template <typename Matches>
std::vector<const Definition*> Select(const Registry& registry,
                                      const std::vector<std::string>& patterns,
                                      Matches matches) {
  std::vector<const Definition*> selected;
  for (const Definition* each : registry.definitions()) {
    if (patterns.empty() || std::any_of(patterns.begin(), patterns.end(),
                                        [&](const std::string& pattern) {
                                          return matches(each->name, pattern);
                                        })) {
      selected.push_back(each);
    }
  }
  return selected;
}

}  // namespace

ExitStatus ListTypes(const Arguments& arguments, const Console& console) {
  const std::optional<Registry> registry = Load(arguments, console);
  if (!registry) return kUnusable;
  std::size_t count = 0;
  for (const Definition* each :
       Select(*registry, arguments.operands, ContainsIgnoringCase)) {
    if (!arguments.kind.empty() && each->kind() != arguments.kind) continue;
    console.out.Write(Cat(each->kind(), " ", each->name, "\n"));
    ++count;
  }
  console.out.Flush();
  console.err.Write(internal::Count(count, "definition") + "\n");
  return count == 0 ? kFailed : kPassed;
}

ExitStatus ShowTypes(const Arguments& arguments, const Console& console) {
  const std::optional<Registry> registry = Load(arguments, console);
  if (!registry) return kUnusable;
  const java::ClassLoader loader(*registry);
  ExitStatus status = kPassed;
  const char* separator = "";
  for (const std::string& name : arguments.operands) {
    if (const absl::StatusOr<std::string> text = Describe(loader, name);
        text.ok()) {
      console.out.Write(std::exchange(separator, "\n") + *text);
    } else {
      console.out.Flush();
      console.err.WriteError(text.status());
      status = kUnusable;
    }
  }
  return status;
}

ExitStatus ExportTypes(const Arguments& arguments, const Console& console) {
  const std::optional<Registry> registry = Load(arguments, console);
  if (!registry) return kUnusable;
  for (const std::string& name : arguments.operands) {
    if (!Select(*registry, {name}, IsOrIsIn).empty()) continue;
    const absl::Status unknown = registry->FindDefinition(name).status();
    console.err.WriteError(unknown.ok()
                               ? absl::NotFoundError("write the name with dots")
                               : unknown);
    return kUnusable;
  }
  console.out.Write(
      unomap::ExportTypes(Select(*registry, arguments.operands, IsOrIsIn)));
  return kPassed;
}

}  // namespace unomap::cli
