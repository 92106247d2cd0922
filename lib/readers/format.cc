#include "lib/readers/format.h"

#include "lib/json/document.h"
#include "lib/readers/archive.h"
#include "lib/readers/legacy_store.h"
#include "lib/readers/rdb.h"
#include "lib/text/folder.h"
#include "lib/tokens/scanner.h"
#include "lib/types/keywords.h"

namespace unomap::internal {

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
  if (start.starts_with('{') || start.starts_with('[')) return Format::kJson;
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

}  // namespace unomap::internal
