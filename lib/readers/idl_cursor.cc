#include "lib/readers/idl_cursor.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/types/keywords.h"
#include "lib/types/type_name.h"

namespace unomap::internal {

namespace {

bool IsSimpleTypeName(std::string_view word) {
  return std::any_of(
      kSimpleTypes.begin(), kSimpleTypes.end(),
      [&](const TypeData& simple) { return simple.name == word; });
}

}  // namespace

bool IdlCursor::IsReserved(std::string_view word) const {
  constexpr std::string_view kKeywords[] = {
      "const",  "constants", "enum",     "exception", "interface",
      "module", "raises",    "sequence", "service",   "singleton",
      "struct", "typedef",   "unsigned"};
  return IndexOf(kKeywords, word) || IsSimpleTypeName(word);
}

const Definition* IdlCursor::Resolve(const ScopedName& name) {
  if (!ok() || (drafts == nullptr && mentioned == nullptr)) return nullptr;
  const std::vector<std::string> candidates = name.Candidates(scope);
  if (drafts == nullptr) {
    mentioned->insert(candidates.begin(), candidates.end());
    return nullptr;
  }
  // As in LibreOffice's compilers, what the file defines later hides nothing.
  const Definition* later = nullptr;
  for (const std::string& candidate : candidates) {
    const Definition* found = drafts->Find(candidate);
    if (found == nullptr) continue;
    const auto own = defined_at->find(candidate);
    if (own == defined_at->end() || own->second < index()) return found;
    if (later == nullptr) later = found;
  }
  if (later != nullptr) return later;
  const bool is_short = name.dotted.find('.') == std::string::npos;
  const std::string hint =
      drafts->Suggest(is_short ? candidates.front() : name.dotted);
  Fail(name.token, Cat("unknown name ", Excerpt(name.dotted)),
       Cat(hint, hint.empty() ? "load" : " Or load",
           " what defines it, with --office, --types or -I"));
  return nullptr;
}

std::string IdlCursor::Reference() {
  const Definition* found = Resolve(Name());
  return found != nullptr ? found->name : "?";
}

std::vector<std::string> IdlCursor::References() {
  std::vector<std::string> names;
  do {
    names.push_back(Reference());
  } while (Take(","));
  return names;
}

std::string IdlCursor::Unaliased(std::string name) {
  for (std::size_t links = 0; drafts != nullptr && links < kMaxTypeNameDepth;
       ++links) {
    const Definition* alias = drafts->Find(name);
    if (alias == nullptr || alias->kind() != "typedef") break;
    if (const auto done = drafts->Completed(name); !done.ok())
      Fail(done.status());
    name = std::get<TypedefDef>(alias->body).type;
  }
  return name;
}

std::string IdlCursor::TypeName(std::span<const std::string> parameters,
                                std::size_t depth) {
  if (!Descend(depth)) return "";
  if (Take("unsigned")) {
    std::string name = Cat("unsigned ", text());
    if (!IsSimpleTypeName(name)) FailExpecting("short, long or hyper");
    Next();
    return name;
  }
  if (IsSimpleTypeName(text())) return std::string(Next());
  if (text(1) != "::" &&
      std::count(parameters.begin(), parameters.end(), text()) > 0) {
    if (depth > 0)
      Fail(token(), "a type parameter can only be a member's whole type");
    return std::string(Next());
  }
  if (Take("sequence")) {
    Expect("<");
    std::string name = "[]" + TypeName(parameters, depth + 1);
    Expect(">");
    return name;
  }
  if (text() != "::" &&
      (token().kind != TokenKind::kWord || IsReserved(text())))
    FailExpecting("a type");
  std::string name = Reference();
  if (!Take("<")) return name;
  const char* separator = "<";
  do {
    Append(name, std::exchange(separator, ","),
           TypeName(parameters, depth + 1));
  } while (Take(","));
  Expect(">");
  return name + ">";
}

}  // namespace unomap::internal
