#include "lib/readers/format.h"

#include <algorithm>
#include <filesystem>

#include "lib/json/document.h"
#include "lib/readers/oxt/archive.h"
#include "lib/readers/rdb/legacy_store.h"
#include "lib/readers/rdb/rdb.h"
#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "lib/tokens/preprocessor.h"
#include "lib/tokens/scanner.h"
#include "lib/types/keywords.h"

namespace unomap::readers_internal {

Format BinaryFormatOf(std::string_view start) {
  const auto has = [&](std::string_view magic) {
    return !start.empty() && magic.starts_with(start.substr(0, magic.size()));
  };
  if (has(kRdbMagic)) return Format::kRdb;
  if (has(kLegacyMagic)) return Format::kLegacyRdb;
  return has(kZipMagic) ? Format::kArchive : Format::kOther;
}

Format TextFormatOf(std::string_view text, std::string_view name, bool guess) {
  const std::string_view start = text.substr(SkipJsonSpace(text));
  // Microsoft's IDL may start with attributes.
  if (start.starts_with('{') ||
      (start.starts_with('[') && !HasExtension(name, ".idl")))
    return Format::kJson;
  if (start.starts_with('<')) return Format::kXml;
  if (HasExtension(name, ".idl")) return Format::kIdl;
  Scanner scanner(text);
  const auto next = [&] {
    const Token token = scanner.Next();
    return text.substr(token.offset, token.size);
  };
  std::string_view word = next();
  constexpr std::string_view kOpeners[] = {
      "#",         "module",  "published", "enum",    "struct",   "exception",
      "interface", "typedef", "constants", "service", "singleton"};
  if (guess) return IndexOf(kOpeners, word) ? Format::kIdl : Format::kOther;
  for (; word == "#"; word = next()) {
    while (scanner.NextOnLine().kind != TokenKind::kEnd) continue;
  }

  return word == "module" && !next().empty() && next() == "{" ? Format::kIdl
                                                              : Format::kOther;
}

bool IsComIdl(std::string_view text) {
  constexpr std::string_view kBeforeBracket[] = {"cpp_quote", "importlib"};
  constexpr std::string_view kBeforeName[] = {"coclass",      "dispinterface",
                                              "library",      "midl_pragma",
                                              "runtimeclass", "HRESULT"};
  constexpr std::string_view kAttributes[] = {"uuid", "helpstring", "size_is",
                                              "version", "pointer_default"};
  Scanner scanner(text);
  std::string_view before;
  std::string_view word;
  bool is_marked = false;
  std::ptrdiff_t depth = 0;
  for (Token token = scanner.Next(); token.kind != TokenKind::kEnd;
       token = scanner.Next()) {
    const std::string_view next = text.substr(token.offset, token.size);
    const bool is_name = token.kind == TokenKind::kWord;
    // Microsoft's modules have attributes, or are within a library.
    if (word == "module" && is_name && before != "]" && depth == 0)
      return false;
    depth += (next == "{") - (next == "}");
    is_marked |=
        (word == "import" && token.kind == TokenKind::kString) ||
        (is_name && IndexOf(kBeforeName, word)) ||
        (next == "(" &&
         (IndexOf(kBeforeBracket, word) ||
          ((before == "[" || before == ",") && IndexOf(kAttributes, word)))) ||
        (word == "typedef" &&
         (next == "[" || next == "struct" || next == "union"));
    before = std::exchange(word, next);
  }
  return is_marked;
}

LoadRemark UnfollowedLink(const std::string& link) {
  if (!IsFolder(link))
    return {true, Cat(DisplayName(link), ": this link leads to no file")};
  return {true, Cat(DisplayName(link), ": a link to a folder is not followed"),
          "name it too, if you want what is there"};
}

std::string IdentityOfTypeFile(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path named = fs::absolute(PathOf(path), error);
  const fs::path real = fs::canonical(named, error);
  if (error) return path;
  if (!fs::is_symlink(named, error) || !fs::is_regular_file(real, error))
    return real;
  const Limits limits;
  std::string text = ReadTextFile(real, limits.max_file_bytes).value_or("");
  const auto source = Preprocess(
      "", text.find("include") == std::string::npos ? "" : std::move(text),
      limits);
  const auto differs = [&](const std::string& name) {
    return IdOfFile(named.parent_path() / name) !=
           IdOfFile(real.parent_path() / name);
  };
  if (source.ok() && std::none_of((*source)->includes.begin(),
                                  (*source)->includes.end(), differs))
    return real;
  return fs::canonical(named.parent_path(), error) / named.filename();
}

bool IsTypeFile(const std::string& path_or_url) {
  const std::string path = PathOf(path_or_url);
  constexpr std::size_t kStartSize = 16384;
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return false;
  const std::string start = ReadFileStart(path, kStartSize).value_or("");
  if (const Format format = BinaryFormatOf(start); format != Format::kOther) {
    // An office's documents are archives too.
    return format != Format::kArchive || HasExtension(path, ".oxt") ||
           HasExtension(path, ".zip");
  }
  const std::string text =
      DecodeText(start, Limits().max_file_bytes).value_or("");
  const Format format = TextFormatOf(text, path, /*guess=*/false);
  if (format == Format::kJson && !HasExtension(path, ".ice")) {
    const std::size_t key = text.find("\"definitions\"");
    return key != std::string::npos && text.find('{') == text.rfind('{', key);
  }
  return format == Format::kIdl || HasExtension(path, ".ice");
}

absl::Status MisplacedTypeFile(std::string_view path) {
  return absl::InvalidArgumentError(WithHint(
      Cat(DisplayName(path), ": this is a type file"),
      "each type file needs its own --types; or name their folder with one"));
}

}  // namespace unomap::readers_internal
