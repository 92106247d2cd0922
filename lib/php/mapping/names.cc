#include "lib/php/mapping/names.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "lib/text/format.h"
#include "lib/types/keywords.h"

namespace unomap::php_internal {

namespace {

// Ice escapes just these in every kind of name.
constexpr std::string_view kReserved[] = {
    "abstract",   "and",       "array",      "as",           "break",
    "callable",   "case",      "catch",      "class",        "clone",
    "const",      "continue",  "declare",    "default",      "die",
    "do",         "echo",      "else",       "elseif",       "empty",
    "enddeclare", "endfor",    "endforeach", "endif",        "endswitch",
    "endwhile",   "eval",      "exit",       "extends",      "final",
    "finally",    "for",       "foreach",    "function",     "global",
    "goto",       "if",        "implements", "include",      "include_once",
    "instanceof", "insteadof", "interface",  "isset",        "list",
    "namespace",  "new",       "or",         "print",        "private",
    "protected",  "public",    "require",    "require_once", "return",
    "static",     "switch",    "this",       "throw",        "trait",
    "try",        "unset",     "use",        "var",          "while",
    "xor",        "yield"};

// Today's PHP refuses these too, but only for a class or a global constant.
constexpr std::string_view kReservedGlobally[] = {
    "bool",     "closure",   "datetime", "directory", "error",  "generator",
    "iterator", "exception", "false",    "float",     "fn",     "int",
    "iterable", "match",     "mixed",    "never",     "null",   "object",
    "parent",   "readonly",  "self",     "stdclass",  "string", "throwable",
    "true",     "void"};

}  // namespace

std::string FoldedName(std::string_view name) {
  return absl::AsciiStrToLower(
      ToAbsl(name.substr(name.starts_with('\\') ? 1 : 0)));
}

std::string PhpIdentifier(std::string_view name) {
  return Cat(name == "GLOBALS" ||
                     std::binary_search(std::begin(kReserved),
                                        std::end(kReserved), FoldedName(name))
                 ? "_"
                 : "",
             name);
}

std::string FlatName(std::string_view dotted) {
  std::string name(dotted);
  std::replace(name.begin(), name.end(), '.', '_');
  return IndexOf(kReservedGlobally, FoldedName(name)) ? "_" + name
                                                      : PhpIdentifier(name);
}

std::string ConstantName(std::string_view dotted) {
  constexpr std::string_view kTaken[] = {
      "E_ALL",     "E_DEPRECATED", "E_ERROR", "E_NOTICE", "E_PARSE", "E_STRICT",
      "E_WARNING", "INF",          "M_E",     "M_EULER",  "M_LN10",  "M_LN2",
      "M_LNPI",    "M_LOG10E",     "M_LOG2E", "M_PI",     "M_PI_2",  "M_PI_4",
      "M_SQRT1_2", "M_SQRT2",      "M_SQRT3", "M_SQRTPI", "NAN"};
  const std::string name = FlatName(dotted);
  return Cat(IndexOf(kTaken, name) || name.starts_with("PHP_") ? "_" : "",
             name);
}

std::string PhpMemberName(std::string_view name, bool in_exception) {
  return in_exception && (name == "file" || name == "line")
             ? Cat("_", name)
             : PhpIdentifier(name);
}

}  // namespace unomap::php_internal
