#include <algorithm>

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "lib/text/format.h"
#include "tools/unomap/grammar.h"
#include "unomap/version.h"

namespace unomap::cli {
namespace {

using text_internal::Append;
using text_internal::Cat;

// Any line of it may start with a dot or a quote.
std::string Roff(const std::string& text) {
  return "\\&" +
         absl::StrReplaceAll(
             text,
             {{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}, {"\n", "\n\\&"}});
}

std::string Entry(const OptionSyntax& option) {
  const std::string value = option.choices.empty() || option.is_operand()
                                ? option.value
                                : absl::StrJoin(option.choices, " | ");
  return Cat(".TP\n", option.is_operand() ? "\\fI" : "\\fB", Roff(option.name),
             "\\fR", value.empty() ? "" : Cat(" \\fI", Roff(value), "\\fR"),
             "\n", Roff(option.description), "\n");
}

std::string AsWritten(const std::string& text) {
  return text.empty() ? "" : Cat(".PP\n.nf\n", Roff(text), "\n.fi\n");
}

void AddCommands(const CommandSyntax& program, const CommandSyntax& parent,
                 std::string& page) {
  for (const CommandSyntax& command : parent.commands) {
    Append(page, ".SS ", Roff(command.path), "\n", Roff(command.description),
           ".\n");
    for (const OptionSyntax& option : command.options) {
      if (std::none_of(program.options.begin(), program.options.end(),
                       [&](const OptionSyntax& common) {
                         return common.name == option.name;
                       }))
        page += Entry(option);
    }
    page += AsWritten(command.footer);
    AddCommands(program, command, page);
  }
}

}  // namespace

std::string ManPage(const CommandSyntax& program) {
  std::string page =
      Cat(".TH UNOMAP 1 \"\" \"unomap ", kVersion, "\"\n.ad l\n.SH NAME\n",
          "unomap \\- check the values and calls of programs that drive an "
          "office\n",
          ".SH SYNOPSIS\n\\fBunomap\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR]... "
          "[\\fIOPERAND\\fR]...\n",
          ".SH DESCRIPTION\n", Roff(program.description), "\n",
          AsWritten(program.footer), ".SH COMMANDS\n");
  AddCommands(program, program, page);
  page += ".SH OPTIONS\nEvery command takes these.\n";
  for (const OptionSyntax& option : program.options) page += Entry(option);
  return page +
         ".SH SEE ALSO\nThe manual is in /usr/share/doc/unomap. Start with "
         "docs/guide.md.\n";
}

}  // namespace unomap::cli
