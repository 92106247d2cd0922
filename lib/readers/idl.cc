#include "lib/readers/idl.h"

#include "lib/readers/idl_definition.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"

namespace unomap::internal {

absl::StatusOr<std::vector<SourcedDefinition>> ReadIdl(
    const std::shared_ptr<const Source>& source, const Limits& limits,
    std::set<std::string>* mentioned) {
  IdlCursor cursor(*source, 0, limits);
  cursor.mentioned = mentioned;
  std::string& scope = cursor.scope;
  std::vector<SourcedDefinition> definitions;
  const auto defined_at =
      std::make_shared<absl::flat_hash_map<std::string, std::size_t>>();
  Position position;
  std::size_t passed = 0;
  while (!cursor.AtEnd()) {
    const Token start = cursor.token();
    if (cursor.Take("module")) {
      scope += cursor.Identifier() + ".";
      if (scope.size() > limits.max_type_name)
        cursor.Fail(
            start,
            std::string(
                TypeNameTooLong(scope.size(), limits.max_type_name).message()));
      cursor.Expect("{");
      continue;
    }
    if (!scope.empty() && cursor.Take("}")) {
      cursor.Expect(";");
      scope.resize(scope.rfind('.', scope.size() - 2) + 1);
      continue;
    }
    const std::size_t index = cursor.index();
    const auto again = [source, limits, scope, index, defined_at](
                           Drafts& drafts) -> absl::StatusOr<Definition::Body> {
      IdlCursor second(*source, index, limits);
      second.scope = scope;
      second.drafts = &drafts;
      second.defined_at = defined_at.get();
      std::optional<Definition> definition = ReadIdlDefinition(second);
      UNOMAP_RETURN_IF_ERROR(second.status());
      return std::move(definition->body);
    };
    std::optional<Definition> definition = ReadIdlDefinition(cursor);
    if (!definition || !cursor.ok()) continue;
    if (definition->kind() != "interface")
      defined_at->emplace(definition->name, index);
    // A token from a macro stands earlier in the text.
    if (start.offset > passed)
      position.Advance(
          std::string_view(source->text).substr(passed, start.offset - passed));
    passed = std::max<std::size_t>(passed, start.offset);
    definitions.push_back(
        {*std::move(definition), position.In(source->name), false, again});
  }
  if (!scope.empty())
    cursor.FailExpecting(
        "\"};\"", "close the module " + scope.substr(0, scope.size() - 1));
  UNOMAP_RETURN_IF_ERROR(cursor.status());
  return definitions;
}

}  // namespace unomap::internal
