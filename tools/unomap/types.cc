// `types list`, `types show`, `types export` and `stubs`.

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "lib/fixture/scope.h"
#include "lib/readers/format.h"
#include "lib/slice/model.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/describe.h"
#include "tools/unomap/describe_slice.h"
#include "tools/unomap/members.h"

namespace unomap::cli {
namespace {

using text_internal::Cat;

using fixture_internal::LoadedTypes;

std::optional<LoadedTypes> Load(const Arguments& arguments,
                                const Console& console) {
  absl::StatusOr<LoadedTypes> types =
      fixture_internal::LoadTypes(arguments.run.types, arguments.run,
                                  readers_internal::OfficeLinking::kAtOnce);
  if (types.ok()) return *std::move(types);
  console.err.WriteError(types.status());
  return std::nullopt;
}

bool ContainsIgnoringCase(const std::string& name, const std::string& part) {
  return absl::AsciiStrToLower(name).find(absl::AsciiStrToLower(part)) !=
         std::string::npos;
}

// The definitions with these names or in these modules, or all if there are no
// names.
absl::StatusOr<std::vector<const Definition*>> Select(
    const Registry& registry, const std::vector<std::string>& names) {
  const std::span<const Definition* const> all = registry.definitions();
  if (names.empty()) return std::vector(all.begin(), all.end());
  std::vector<const Definition*> selected;
  std::vector<std::string> unmatched;
  for (const std::string& name : names) {
    const std::size_t before = selected.size();
    // Only a dot sorts before the letters, digits and underscores.
    for (auto each = std::partition_point(
             all.begin(), all.end(),
             [&](const Definition* known) { return known->name < name; });
         each != all.end() &&
         ((*each)->name == name || (*each)->name.starts_with(name + "."));
         ++each)
      selected.push_back(*each);
    if (selected.size() == before) unmatched.push_back(name);
  }
  std::sort(selected.begin(), selected.end(),
            [](auto* a, auto* b) { return a->name < b->name; });
  selected.erase(std::unique(selected.begin(), selected.end()), selected.end());
  for (const std::string& name : unmatched) {
    // A template's instance stands for the template, and a constant for its
    // group.
    const auto group = registry.FindDefinition(name.substr(0, name.rfind('.')));
    const bool is_constant = group.ok() && (*group)->kind() == "constants";
    UNOMAP_ASSIGN_OR_RETURN(
        const Definition* spelt_otherwise,
        is_constant ? group
                    : registry.FindDefinition(
                          types_internal::WithoutTypeArguments(name)));
    selected.push_back(spelt_otherwise);
  }
  return selected;
}

absl::StatusOr<std::string> StubsOf(const LoadedTypes& types,
                                    const Arguments& arguments,
                                    const Console& console) {
  if (arguments.all == !arguments.operands.empty())
    return absl::InvalidArgumentError(
        "name some types or modules, or give --all");
  const auto selected = Select(types.registry, arguments.operands);
  if (!types.slice || (!arguments.all && selected.ok())) {
    UNOMAP_RETURN_IF_ERROR(selected.status());
    return php::Stubs(types.registry, *selected);
  }
  UNOMAP_ASSIGN_OR_RETURN(const Checked<std::string> stubs,
                          types.slice->Stubs(arguments.operands));
  for (const Diagnostic& each : stubs.diagnostics()) {
    console.err.Write(console.err.Problem(
        "unomap", Style::kWarning,
        Cat(each.message, " [", RuleName(each.rule), "]"), each.hint));
  }
  return *stubs;
}

// The full names, UNO's and Slice's, that end in `name`.
std::vector<std::string> NamesEndingIn(const LoadedTypes& types,
                                       std::string_view name) {
  const std::string ending = "." + slice_internal::DottedSliceName(name);
  std::vector<std::string> names;
  for (const Definition* each : types.registry.definitions()) {
    if (each->name.ends_with(ending)) names.push_back(each->name);
  }
  if (!types.slice) return names;
  for (auto& [kind, full] : types.slice->List()) {
    if (slice_internal::DottedSliceName(full).ends_with(ending))
      names.push_back(std::move(full));
  }
  return names;
}

// It takes the end of a name too, if that is the end of only one.
absl::StatusOr<std::string> Show(const LoadedTypes& types,
                                 const java::ClassLoader& loader,
                                 const std::string& name) {
  const auto exactly =
      [&](const std::string& full) -> absl::StatusOr<std::string> {
    absl::StatusOr<std::string> uno = Describe(loader, full);
    if (uno.ok() || !types.slice) return uno;
    if (auto text = DescribeSlice(*types.slice, full)) return *std::move(text);
    const absl::Status unknown =
        slice_internal::SliceAccess::Model(*types.slice)
            .FindType(full)
            .status();
    return full.starts_with("::") && !unknown.ok() ? unknown : uno.status();
  };
  absl::StatusOr<std::string> exact = exactly(name);
  if (exact.ok()) return exact;
  std::vector<std::string> names = NamesEndingIn(types, name);
  if (const std::size_t method = name.rfind("::");
      names.empty() && method != std::string::npos) {
    names = NamesEndingIn(types, name.substr(0, method));
    for (std::string& each : names) each += name.substr(method);
  }
  // As a language writes a member: FontWeight.BOLD.
  if (const std::size_t dot = name.rfind('.');
      names.empty() && dot != std::string::npos &&
      name.find("::") == std::string::npos) {
    const std::string owner = name.substr(0, dot);
    if (exactly(owner).ok() || !NamesEndingIn(types, owner).empty())
      return Show(types, loader, Cat(owner, "::", name.substr(dot + 1)));
  }
  if (names.size() < 2) return names.empty() ? exact : exactly(names[0]);
  return absl::InvalidArgumentError(text_internal::WithHint(
      Cat(names.size(), " definitions have the short name ",
          text_internal::Excerpt(name)),
      "name one of " + absl::StrJoin(names, ", ")));
}

// A word is part of very many members' names. So where it has found a
// definition, only those count that have just that name.
std::size_t ListMembers(const Registry& registry, const Arguments& arguments,
                        bool by_part, const Console& console) {
  std::size_t count = 0;
  for (const Definition* owner : registry.definitions()) {
    for (const MemberOfDefinition& each : MembersOf(*owner)) {
      const std::string name(each.name);
      const auto matches = [&](const std::string& text) {
        return (by_part || text.size() == name.size()) &&
               ContainsIgnoringCase(name, text);
      };
      const std::vector<std::string>& texts = arguments.operands;
      const bool is_wanted = arguments.kind == each.kind;
      if ((!arguments.kind.empty() && !is_wanted) ||
          (texts.empty() ? !is_wanted
                         : std::none_of(texts.begin(), texts.end(), matches)))
        continue;
      console.out.Write(Cat(each.kind, " ", owner->name, "::", name, "\n"));
      ++count;
    }
  }
  return count;
}

// For the commands that know only UNO's definitions.
void NoteSlice(const LoadedTypes& types, const Console& console) {
  if (!types.slice) return;
  console.err.Write(console.err.Problem(
      "unomap", Style::kWarning, "this command leaves out Slice definitions",
      "`unomap types show` and `unomap stubs` print those"));
}

ExitStatus Print(const absl::StatusOr<std::string>& text,
                 const Console& console) {
  if (!text.ok()) {
    console.err.WriteError(text.status());
    return kUnusable;
  }
  console.out.Write(*text);
  return kPassed;
}

}  // namespace

bool RefuseTypeFiles(const Arguments& arguments, const Console& console) {
  bool refused = false;
  for (const std::string& each : arguments.operands) {
    if (!readers_internal::IsTypeFile(each)) continue;
    console.err.WriteError(readers_internal::MisplacedTypeFile(each));
    refused = true;
  }
  return refused;
}

ExitStatus ListTypes(const Arguments& arguments, const Console& console) {
  const std::optional<LoadedTypes> types = Load(arguments, console);
  if (!types) return kUnusable;
  std::size_t count = 0;
  const std::vector<std::string>& parts = arguments.operands;
  const auto list = [&](std::string_view kind, const std::string& name) {
    const auto is_in_name = [&](const std::string& part) {
      return ContainsIgnoringCase(name, part);
    };
    if (!arguments.kind.empty() && kind != arguments.kind) return;
    if (!parts.empty() && std::none_of(parts.begin(), parts.end(), is_in_name))
      return;
    console.out.Write(Cat(kind, " ", name, "\n"));
    ++count;
  };
  for (const Definition* each : types->registry.definitions())
    list(each->kind(), each->name);
  if (types->slice) {
    for (const auto& [kind, name] : types->slice->List()) list(kind, name);
  }
  const std::size_t members =
      ListMembers(types->registry, arguments, /*by_part=*/count == 0, console);
  console.out.Flush();
  console.err.Write(Cat(
      text_internal::Count(count, "definition"),
      members > 0 ? ", " + text_internal::Count(members, "member") : "", "\n"));
  return count + members == 0 ? kFailed : kPassed;
}

ExitStatus ShowTypes(const Arguments& arguments, const Console& console) {
  const std::optional<LoadedTypes> types = Load(arguments, console);
  if (!types) return kUnusable;
  const java::ClassLoader loader(types->registry);
  ExitStatus status = kPassed;
  const char* separator = "";
  for (const std::string& name : arguments.operands) {
    if (const absl::StatusOr<std::string> text = Show(*types, loader, name);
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
  const std::optional<LoadedTypes> types = Load(arguments, console);
  if (!types) return kUnusable;
  NoteSlice(*types, console);
  const auto selected = Select(types->registry, arguments.operands);
  if (!selected.ok()) return Print(selected.status(), console);
  return Print(unomap::ExportTypes(*selected), console);
}

ExitStatus PrintStubs(const Arguments& arguments, const Console& console) {
  const std::optional<LoadedTypes> types = Load(arguments, console);
  return types ? Print(StubsOf(*types, arguments, console), console)
               : kUnusable;
}

}  // namespace unomap::cli
