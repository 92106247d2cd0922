#include "lib/readers/idl/idl_cursor.h"

#include <algorithm>

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/types/keywords.h"
#include "lib/types/type_name.h"

namespace unomap::readers_internal {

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
  const auto is_later = [&](const auto& places, const std::string& candidate) {
    const auto own = places.find(candidate);
    return own != places.end() && own->second >= index();
  };
  const auto used_early = [&](const Definition* found) {
    WarnRefused(
        name.token, Cat("a use of ", found->name, " before its definition"),
        found->kind() == "interface" ? "declare it first: interface Name;"
                                     : "define it first");
    return found;
  };
  // As in LibreOffice's compilers, what the file defines later hides nothing.
  const Definition* later = nullptr;
  std::string_view passed;
  for (const std::string& candidate : candidates) {
    const Definition* found = drafts->Find(candidate);
    if (found == nullptr && passed.empty() && drafts->IsDeclared(candidate))
      passed = candidate;
    if (found == nullptr) continue;
    if (!passed.empty()) {
      Warn(name.token,
           Cat(passed,
               " is declared but not defined, so this name is taken for ",
               found->name),
           "load what defines it, or write the full name");
    }
    if (is_later(file->interface_at, candidate) &&
        !drafts->IsDeclared(candidate))
      return used_early(found);
    if (!is_later(file->defined_at, candidate)) return found;
    if (later == nullptr) later = found;
  }
  if (later != nullptr) return used_early(later);
  for (const std::string& candidate : candidates) {
    if (const Definition* declared = drafts->UseDeclaration(candidate))
      return declared;
  }
  const bool is_short = name.dotted.find('.') == std::string::npos;
  FailUnknown(name, is_short ? candidates.front() : name.dotted);
  return nullptr;
}

void IdlCursor::FailUnknown(const ScopedName& name,
                            std::string_view nearest_full_name) {
  FailLacking(name, Cat("unknown name ", Excerpt(name.dotted)),
              HintForForeignType(name.dotted),
              drafts->Suggest(nearest_full_name));
}

void IdlCursor::FailLacking(const ScopedName& name, std::string message,
                            const std::string& foreign,
                            std::string_view nearest) {
  // The core's or the office's types make up for their own files.
  const auto is_covered = [&](std::string_view path) {
    std::string defined(path.substr(0, path.rfind('.')));
    std::replace(defined.begin(), defined.end(), '/', '.');
    return drafts->Find(defined) != nullptr;
  };
  const std::string missing =
      file->included->NoteMissing(source(), name.dotted, is_covered);
  message += missing;
  std::string hint = foreign;
  if (!missing.empty()) {
    hint = EitherHint(
        "give the folder that the #include starts from with -I, or the "
        "office's types with --office",
        foreign.empty() ? nearest : foreign);
  } else if (foreign.empty()) {
    hint = EitherHint(nearest,
                      "load what defines it, with --office, --types or -I");
  }
  Fail(absl::NotFoundError(
      source().ErrorAt(name.token.offset, message, hint).message()));
}

void IdlCursor::Warn(const Token& at, std::string_view message,
                     std::string_view hint) {
  if (drafts == nullptr || !ok() || drafts->remarks().full()) return;
  drafts->remarks().Warn(Cat(source().Place(at.offset), ": ", message),
                         std::string(hint));
}

void IdlCursor::WarnRefused(const Token& at, std::string_view what,
                            std::string_view hint) {
  Warn(at, Cat(kCompilersRefuse, what), hint);
}

std::string IdlCursor::Reference() {
  const Definition* found = Resolve(Name());
  return found != nullptr ? found->name : "?";
}

std::string IdlCursor::BaseReference() {
  const ScopedName name = Name();
  const Definition* found = Resolve(name);
  if (found == nullptr) return "?";
  const auto own = file->interface_at.find(found->name);
  if (drafts->Find(found->name) == nullptr) {
    FailLacking(name,
                Cat("the base ", found->name, " is declared, but not defined"),
                "", "");
  } else if (own != file->interface_at.end() && own->second > index() &&
             drafts->IsDeclared(found->name)) {
    WarnRefused(name.token,
                Cat("the base ", found->name, " before its definition"),
                "define it first");
  }
  return found->name;
}

std::vector<std::string> IdlCursor::References(bool are_bases) {
  std::vector<std::string> names;
  do {
    names.push_back(are_bases ? BaseReference() : Reference());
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

std::string IdlCursor::SimpleTypeName() {
  std::string name =
      Take("unsigned") ? Cat("unsigned ", text()) : std::string(text());
  if (!IsSimpleTypeName(name))
    FailExpecting("short, long or hyper", HintForForeignType(name));
  Next();
  if (const std::string hint = HintForForeignType(Cat(name, " ", text()));
      !hint.empty())
    FailExpecting("a name", hint);
  return name;
}

void IdlCursor::CloseTypeArguments() {
  const Token closer = token();
  Expect(">");
  if (text() == ">" && token().offset == closer.offset + 1)
    WarnRefused(closer, ">> at the end of a type", "write > >");
}

std::string IdlCursor::TypeName(std::span<const std::string> parameters,
                                std::size_t depth) {
  if (!Descend(depth)) return "";
  if (text() == "unsigned" || IsSimpleTypeName(text())) return SimpleTypeName();
  if (text(1) != "::" &&
      std::count(parameters.begin(), parameters.end(), text()) > 0) {
    if (depth > 0)
      Fail(token(), "a type parameter can only be a member's whole type");
    return std::string(Next());
  }
  if (Take("sequence")) {
    Expect("<");
    std::string name = "[]" + TypeName(parameters, depth + 1);
    CloseTypeArguments();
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
  CloseTypeArguments();
  return name + ">";
}

}  // namespace unomap::readers_internal
