#include "absl/strings/str_join.h"
#include "lib/text/format.h"
#include "tools/unomap/grammar.h"

namespace unomap::cli {
namespace {

using text_internal::Append;
using text_internal::Cat;

// Both shells run this. It follows the words before the cursor.
constexpr std::string_view kOffer = R"(
# Sets $offer to the words that may follow these, or to nothing where a file may.
_unomap_offer() {
  local current=$1 command=unomap option='' word options operands values
  shift
  for word in "$@"; do
    if [[ -n $option ]]; then
      option=
    elif [[ $word == -- ]]; then
      return 0
    elif _unomap_takes_value "$command $word"; then
      option=$word
    elif _unomap_is_command "$command $word"; then
      command="$command $word"
    fi
  done
  if [[ -n $option ]]; then
    _unomap_takes_value "$command $option"
    offer=$values
  else
    _unomap_is_command "$command"
    if [[ $current == -* ]]; then offer=$options; else offer=$operands; fi
  fi
}
)";

constexpr std::string_view kBash = R"(
_unomap() {
  local offer=
  _unomap_offer "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
  mapfile -t COMPREPLY < <(compgen -W "$offer" -- "${COMP_WORDS[COMP_CWORD]}")
}
complete -o default -F _unomap unomap
)";

constexpr std::string_view kZsh = R"(
local offer=
_unomap_offer "${words[CURRENT]}" "${(@)words[2,CURRENT-1]}"
compadd -- ${=offer} || _files
)";

// The branches of two case statements.
struct Tables {
  void Add(const CommandSyntax& command) {
    std::vector<std::string> options;
    std::vector<std::string> operands;
    operands.reserve(command.commands.size());
    for (const CommandSyntax& each : command.commands)
      operands.push_back(each.path.substr(command.path.size() + 1));
    for (const OptionSyntax& each : command.options) {
      if (each.is_operand()) {
        operands.insert(operands.end(), each.choices.begin(),
                        each.choices.end());
        continue;
      }
      options.push_back(each.name);
      if (each.value.empty()) continue;
      Append(values, "    '", command.path, " ", each.name, "') values='",
             absl::StrJoin(each.choices, " "), "' ;;\n");
    }
    Append(commands, "    '", command.path, "') options='",
           absl::StrJoin(options, " "), "' operands='",
           absl::StrJoin(operands, " "), "' ;;\n");
    for (const CommandSyntax& each : command.commands) Add(each);
  }

  std::string commands;
  std::string values;
};

std::string Lookup(std::string_view name, const std::string& branches) {
  return Cat("\n", name, "() {\n  case $1 in\n", branches,
             "    *) return 1 ;;\n  esac\n}\n");
}

}  // namespace

std::string CompletionScript(const CommandSyntax& program, Shell shell) {
  Tables tables;
  tables.Add(program);
  return Cat(
      shell == Shell::kZsh ? "#compdef unomap\n" : "# shellcheck shell=bash\n",
      "# Written by `unomap generate`.\n",
      Lookup("_unomap_is_command", tables.commands),
      Lookup("_unomap_takes_value", tables.values), kOffer,
      shell == Shell::kZsh ? kZsh : kBash);
}

}  // namespace unomap::cli
