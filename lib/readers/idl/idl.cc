#include "lib/readers/idl/idl.h"

#include "lib/readers/idl/idl_definition.h"
#include "lib/readers/idl/idl_review.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"

namespace unomap::readers_internal {
namespace {

// Reads a declaration again with every name at hand: once, for all that it
// defines.
class SecondPass {
 public:
  SecondPass(std::shared_ptr<const Source> source,
             std::shared_ptr<const IdlFile> file, const Limits& limits,
             std::string scope, std::size_t index)
      : source_(std::move(source)),
        file_(std::move(file)),
        limits_(limits),
        scope_(std::move(scope)),
        index_(index) {}

  absl::StatusOr<Definition::Body> Body(std::size_t which, Drafts& drafts) {
    // A second try at building takes them all again.
    if (which >= unclaimed_.size() || !unclaimed_[which]) {
      IdlCursor cursor(*source_, index_, limits_);
      cursor.scope = scope_;
      cursor.drafts = &drafts;
      cursor.file = file_.get();
      IdlDeclaration read = ReadIdlDeclaration(cursor);
      UNOMAP_RETURN_IF_ERROR(cursor.status());
      unclaimed_.clear();
      for (Definition& each : read.definitions)
        unclaimed_.emplace_back(std::move(each.body));
    }
    return *std::exchange(unclaimed_[which], std::nullopt);
  }

 private:
  std::shared_ptr<const Source> source_;
  std::shared_ptr<const IdlFile> file_;
  Limits limits_;
  std::string scope_;
  std::size_t index_;
  std::vector<std::optional<Definition::Body>> unclaimed_;
};

}  // namespace

absl::StatusOr<std::vector<SourcedDefinition>> ReadIdl(
    const std::shared_ptr<const Source>& source, const Limits& limits,
    std::shared_ptr<const IncludedFiles> included, Remarks remarks,
    std::set<std::string>* mentioned) {
  IdlCursor cursor(*source, 0, limits);
  cursor.mentioned = mentioned;
  std::string& scope = cursor.scope;
  std::vector<SourcedDefinition> definitions;
  const auto file = std::make_shared<IdlFile>();
  file->included = std::move(included);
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
    IdlDeclaration read = ReadIdlDeclaration(cursor);
    if (!cursor.ok()) continue;
    // A token from a macro stands earlier in the text.
    if (start.offset > passed)
      position.Advance(
          std::string_view(source->text).substr(passed, start.offset - passed));
    passed = std::max<std::size_t>(passed, start.offset);
    const std::string origin = position.In(source->name);
    if (read.is_forward) {
      definitions.push_back({.definition = std::move(read.definitions[0]),
                             .origin = origin,
                             .fallback = true,
                             .declared_only = true});
      continue;
    }
    const auto again =
        std::make_shared<SecondPass>(source, file, limits, scope, index);
    for (std::size_t i = 0; i < read.definitions.size(); ++i) {
      Definition& each = read.definitions[i];
      auto& places =
          each.kind() == "interface" ? file->interface_at : file->defined_at;
      if (!places.emplace(each.name, index).second) {
        remarks.Warn(Cat(origin, ": ", kCompilersRefuse,
                         "a second definition of ", each.name),
                     "leave it out");
      }
      definitions.push_back(
          {std::move(each), origin, false,
           [again, i](Drafts& drafts) { return again->Body(i, drafts); },
           ReviewIdl});
    }
  }
  if (!scope.empty())
    cursor.FailExpecting(
        "\"};\"", "close the module " + scope.substr(0, scope.size() - 1));
  UNOMAP_RETURN_IF_ERROR(cursor.status());
  return definitions;
}

}  // namespace unomap::readers_internal
