#ifndef UNOMAP_TOOLS_UNOMAP_COMMANDS_H_
#define UNOMAP_TOOLS_UNOMAP_COMMANDS_H_

#include <optional>
#include <string>
#include <vector>

#include "lib/readers/with_slice.h"
#include "tools/unomap/console.h"
#include "unomap/call_checker.h"
#include "unomap/fixture.h"
#include "unomap/remote.h"

namespace unomap::cli {

struct TapArguments {
  std::string listen;
  bool refuse = false;
  bool trace = false;
  bool trace_all = false;
  std::optional<std::string> record;
  std::vector<std::string> command;
};

// One of the first three is set.
struct InspectArguments {
  std::optional<std::string> document;
  std::optional<std::string> file;
  std::optional<std::string> service;
  std::string path;
};

// The command line, parsed.
struct Arguments {
  fixture::RunOptions run;
  bool json = false;
  // The path of a JUnit report, or empty.
  std::string junit;
  // Files, or the names of types.
  std::vector<std::string> operands;
  std::string kind;
  bool all = false;
  // Arguments of soffice to check, and the document that they are for.
  std::vector<std::string> convert_to;
  std::vector<std::string> infilter;
  std::string on;
  std::optional<std::string> connect;
  TapArguments tap;
  InspectArguments inspect;
};

using Command = ExitStatus (*)(const Arguments&, const Console&);

// Makes `run` take its types and filters from that office.
absl::Status UseOffice(const remote::Connection& office,
                       fixture::RunOptions& run);
// Runs the command with the types and the filters of the office at `where`.
ExitStatus RunConnected(const std::string& where, Command command,
                        Arguments arguments, const Console& console);

// Prints an error for each operand that is a type file, as all but the first
// are after `--types *.idl`. False if there is none.
bool RefuseTypeFiles(const Arguments& arguments, const Console& console);

// `check`, and with `run.convert_to` set, `convert` and `cast`.
ExitStatus RunCases(const Arguments& arguments, const Console& console);

ExitStatus RunTap(const Arguments& arguments, const Console& console);
ExitStatus RunInspect(const Arguments& arguments, const Console& console);

absl::StatusOr<FilterCatalogue> LoadFilters(const Arguments& arguments);
// With the types, the filters and the option files that the arguments name.
absl::StatusOr<CallChecker> LoadChecker(
    const Arguments& arguments, readers_internal::OfficeLinking linking =
                                    readers_internal::OfficeLinking::kAtOnce);
ExitStatus ListFilters(const Arguments& arguments, const Console& console);
ExitStatus ShowFilters(const Arguments& arguments, const Console& console);

std::vector<std::string> RuleNames();
ExitStatus ExplainRules(const Arguments& arguments, const Console& console);

ExitStatus PrintStubs(const Arguments& arguments, const Console& console);
ExitStatus ListTypes(const Arguments& arguments, const Console& console);
ExitStatus ShowTypes(const Arguments& arguments, const Console& console);
ExitStatus ExportTypes(const Arguments& arguments, const Console& console);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_COMMANDS_H_
