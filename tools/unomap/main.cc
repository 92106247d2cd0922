// The command line's grammar.

#include <CLI/CLI.hpp>
#include <algorithm>
#include <new>
#include <set>

#include "absl/strings/str_split.h"
#include "lib/office/release.h"
#include "lib/text/format.h"
#include "lib/text/status.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/grammar.h"
#include "tools/unomap/heap.h"
#include "unomap/version.h"

namespace unomap::cli {
namespace {

constexpr const char* kFooter = R"(Examples:
  unomap check values.json
  echo '{"type": "unsigned short", "uno": 65535}' | unomap convert --to java -
  unomap check --convert-to 'pdf:writer_pdf_Export' --on writer
  unomap tap --listen 2002 -- python3 export.py
  unomap inspect --new calc "Sheets[0]['B2']"
  unomap filters show calc_pdf_Export
  unomap explain any-wrong-type
  unomap types show com.sun.star.io.XInputStream::readBytes

Without --types, an installed office's types and filters are used.
UNOMAP_OFFICE names its folder, or is "none". The embedded core types are always
there.

Exit status: 0 if all cases pass, 1 if one does not, 2 for wrong usage, for a
file that cannot be read, or for an office that cannot be reached.)";

constexpr const char* kTapFooter = R"(Examples:
  unomap tap --listen 2002
  unomap tap --listen 2003 --connect 2002 --trace
  unomap tap --listen 2002 --refuse -- python3 export.py

--connect names the office. Without it, the tap starts one and stops it again.
After --, a command is run once the tap listens, and the tap ends with it.

Exit status: the command's own if it failed, else 1 if an error was found, else
0. 2 if the tap cannot start.)";

constexpr const char* kInspectFooter = R"(Examples:
  unomap inspect --new writer StyleFamilies.PageStyles
  unomap inspect --load report.ods "Sheets[0]['B2']"
  unomap inspect --connect 2002 --create frame.Desktop CurrentComponent

Give one of --new, --load and --create. --connect names the office. Without it,
one is started and stopped again. Nothing is changed, and a document that was
opened is closed.)";

OptionSyntax SyntaxOf(const CLI::Option& option) {
  // get_name() has none for an option that the help hides.
  const std::string name =
      !option.get_lnames().empty()   ? "--" + option.get_lnames()[0]
      : !option.get_snames().empty() ? "-" + option.get_snames()[0]
                                     : option.get_name();
  OptionSyntax syntax = {name, option.get_description()};
  const std::string type = option.get_type_name();
  if (!syntax.is_operand() && option.get_items_expected_max() > 0)
    syntax.value =
        option.get_option_text().empty() ? "VALUE" : option.get_option_text();
  // CLI11 tells an option's choices only as "TEXT:{a,b}".
  if (const std::size_t open = type.find('{'); open != std::string::npos)
    syntax.choices =
        absl::StrSplit(type.substr(open + 1, type.find('}') - open - 1), ',');
  if (syntax.name == "RULE") syntax.choices = RuleNames();
  return syntax;
}

CommandSyntax SyntaxOf(const CLI::App& command,
                       const std::string& before = "") {
  CommandSyntax syntax = {before + command.get_name(),
                          command.get_description(),
                          command.get_footer() == kFooter && !before.empty()
                              ? ""
                              : command.get_footer()};
  for (const CLI::Option* each : command.get_options())
    syntax.options.push_back(SyntaxOf(*each));
  for (const CLI::App* each : command.get_subcommands(nullptr))
    syntax.commands.push_back(SyntaxOf(*each, syntax.path + " "));
  return syntax;
}

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", text_internal::Cat("unomap ", kVersion));
    app_.footer(kFooter);
    app_.require_subcommand(0, 1);
    app_.get_formatter()->column_width(32);
    AddCommonOptions(app_, "");

    CLI::App& check =
        Add(app_, "check", RunCases,
            "Validate each form of each case, and that they denote one value");
    AddFiles(check)->required(false);
    AddSofficeOptions(check);
    check.add_option("--format", format_, "json prints a line a case")
        ->check(CLI::IsMember({"text", "json"}));
    check
        .add_option("--junit", arguments_.junit,
                    "Also write a JUnit XML report")
        ->option_text("FILE");
    check.add_flag("--strict", arguments_.run.strict, "Fail on warnings too");

    CLI::App& convert =
        Add(app_, "convert", RunCases,
            "Print each valid case as a JSON line with one form");
    AddFiles(convert);
    convert.add_option("--to", form_, "The form to print")
        ->required()
        ->check(CLI::IsMember({"uno", "java", "urp", "php"}));
    convert.add_flag("--wrap-any", arguments_.run.wrap_any,
                     "Wrap every any, in Java and in PHP");
    AddPhpOptions(check);
    AddPhpOptions(convert);

    CLI::App& cast =
        Add(app_, "cast", RunCases,
            "Apply PHP's casts, and print each result as a JSON line");
    AddFiles(cast);
    cast.add_flag("--checked", checked_, "Apply XP's checked cast() instead");
    cast_ = &cast;

    CLI::App& stubs =
        Add(app_, "stubs", PrintStubs,
            "Print PHP declarations for UNO or Slice definitions");
    stubs.add_option("NAME", arguments_.operands,
                     "A type, constants or a module");
    stubs.add_flag("--all", arguments_.all,
                   "Every loaded one; if Slice files are loaded, theirs");

    AddFilterCommands();
    AddTapCommand();
    AddInspectCommand();
    Add(app_, "explain", ExplainRules,
        "Print a rule, with a wrong and a right example")
        .add_option("RULE", arguments_.operands,
                    "As a diagnostic names it in brackets; with none, the "
                    "rules are listed");

    CLI::App& types =
        *app_.add_subcommand("types", "Browse or export the types");
    types.require_subcommand(1);
    AddCommonOptions(types, "");
    CLI::App& list =
        Add(types, "list", ListTypes, "List the definitions, or find members");
    list.add_option("TEXT", arguments_.operands,
                    "Only names that contain this");
    list.add_option("--kind", arguments_.kind, "Only this kind")
        ->check(CLI::IsMember(
            {"enum", "struct", "exception", "interface", "typedef", "constants",
             "service", "singleton", "class", "const", "dictionary", "sequence",
             "property", "attribute", "method", "member", "constant"}));
    Add(types, "show", ShowTypes,
        "Print types or methods with their Java mapping")
        .add_option("NAME", arguments_.operands,
                    "A definition, or Name::member; the module may be left off")
        ->required();
    Add(types, "export", ExportTypes,
        "Print the definitions as a JSON type file")
        .add_option("NAME", arguments_.operands,
                    "Only these definitions or modules");

    app_.add_subcommand("generate",
                        "Print the man page, or the completion for a shell")
        ->add_option("WHAT", generated_, "man, bash or zsh")
        ->required()
        ->check(CLI::IsMember({"man", "bash", "zsh"}));
  }

  int Run(int argc, const char* const* argv) {
    try {
      app_.parse(TakeTapCommand(argc, argv), argv);
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    } catch (const CLI::ParseError& error) {
      Stream(stderr, ColorChoice::kAuto)
          .WriteError(absl::InvalidArgumentError(text_internal::WithHint(
              text_internal::Excerpt(error.what()), "see unomap --help")));
      return kUnusable;
    }
    ColorChoice color = ColorChoice::kAuto;
    if (color_ != "auto") {
      color = color_ == "always" ? ColorChoice::kAlways : ColorChoice::kNever;
    }
    const Console console = {{stdout, color}, {stderr, color}};
    if (!generated_.empty()) return Generate(console);
    if (command_ == nullptr) {
      console.err.Write(app_.help());
      return kUnusable;
    }
    if (command_ != RunCases && RefuseTypeFiles(arguments_, console))
      return kUnusable;
    if (const std::string& version = arguments_.run.office_version;
        !version.empty() && !office_internal::Release::Parse(version)) {
      console.err.WriteError(text_internal::InContext(
          "--office-version",
          office_internal::Release::Read(version).status()));
      return kUnusable;
    }
    TypeSources& types = arguments_.run.types;
    types.office = types.paths.empty() && !cast_->parsed()
                       ? Office::kIfInstalled
                       : Office::kIfNeeded;
    if (office_) types.office = Office::kRequired;
    // Types may be loaded more than once.
    arguments_.run.on_remark = [&](const LoadRemark& remark) {
      if (!remarked_.insert(remark.message).second) return;
      console.err.Write(console.err.Problem(
          "unomap", remark.is_warning ? Style::kWarning : Style::kNote,
          remark.message, remark.hint));
    };
    arguments_.json = format_ == "json";
    arguments_.run.convert_to = fixture::FindForm(form_);
    arguments_.run.php_narrow_ints = php_int_bits_ == 32;
    if (php_encoding_ == "iso-8859-1")
      arguments_.run.php_encoding = php::Encoding::kLatin1;
    if (cast_->parsed()) {
      arguments_.run.cast = checked_ ? fixture::RunOptions::Cast::kChecked
                                     : fixture::RunOptions::Cast::kPhp;
      arguments_.run.convert_to = fixture::Form::kPhp;
    }
    const ExitStatus status =
        arguments_.connect && command_ != RunTap && command_ != RunInspect
            ? RunConnected(*arguments_.connect, command_, arguments_, console)
            : command_(arguments_, console);
    return Finish(console, status);
  }

 private:
  int Generate(const Console& console) const {
    const CommandSyntax syntax = SyntaxOf(app_);
    console.out.Write(generated_ == "man"
                          ? ManPage(syntax)
                          : CompletionScript(syntax, generated_ == "zsh"
                                                         ? Shell::kZsh
                                                         : Shell::kBash));
    return Finish(console, kPassed);
  }

  static int Finish(const Console& console, ExitStatus status) {
    if (console.out.Flush()) return status;
    console.err.WriteError(absl::DataLossError("cannot write the output"));
    return kUnusable;
  }

  CLI::App& Add(CLI::App& parent, const char* name, Command command,
                const char* description) {
    CLI::App& added = *parent.add_subcommand(name, description);
    added.callback([this, command] { command_ = command; });
    AddCommonOptions(added, "Types");
    return added;
  }

  void AddSofficeOptions(CLI::App& check) {
    const auto add = [&](const char* name, std::vector<std::string>& given,
                         const char* description) {
      return check.add_option(name, given, description)
          ->allow_extra_args(false)
          ->option_text("SPEC")
          ->group("Arguments of soffice");
    };
    CLI::Option* convert_to = add("--convert-to", arguments_.convert_to,
                                  "Check extension[:filter[:options]]");
    add("--infilter", arguments_.infilter, "Check filter[:options]");
    AddDocumentOption(check)->needs(convert_to)->group("Arguments of soffice");
  }

  CLI::Option* AddDocumentOption(CLI::App& command) {
    return command
        .add_option("--on", arguments_.on,
                    "writer, calc, impress, draw, or a document's service")
        ->option_text("DOCUMENT");
  }

  void AddFilterCommands() {
    CLI::App& filters =
        *app_.add_subcommand("filters", "List the office's filters");
    filters.callback([this] {
      if (command_ == nullptr) command_ = ListFilters;
    });
    AddCommonOptions(filters, "Types");
    filters.add_option("TEXT", arguments_.operands,
                       "Only those with this in a name or as an extension");
    AddDocumentOption(filters);
    filters.add_option("--format", format_, "json prints a line a filter")
        ->check(CLI::IsMember({"text", "json"}));
    Add(filters, "show", ShowFilters, "Print filters with their options")
        .add_option("NAME", arguments_.operands, "What FilterName takes")
        ->required();
  }

  void AddTapCommand() {
    CLI::App& tap = Add(app_, "tap", RunTap,
                        "Check the calls of any program that drives an office");
    TapArguments& given = arguments_.tap;
    tap.footer(kTapFooter);
    tap.add_option("--listen", given.listen,
                   "Where programs connect; a bare port is loopback only")
        ->required()
        ->option_text("WHERE");
    tap.add_flag("--refuse", given.refuse,
                 "Keep a call with an error from the office");
    tap.add_flag("--trace", given.trace, "Also print a line for each call");
    tap.add_flag("--trace-all", given.trace_all,
                 "Likewise, with the calls that bridges make by themselves");
    tap.add_option("--record", given.record, "Write the calls as fixtures")
        ->option_text("FILE");
    tap.add_option("--format", format_, "json prints a line a faulty call")
        ->check(CLI::IsMember({"text", "json"}));
  }

  void AddInspectCommand() {
    CLI::App& inspect =
        Add(app_, "inspect", RunInspect,
            "Print an object's services, methods and properties");
    InspectArguments& given = arguments_.inspect;
    inspect.footer(kInspectFooter);
    const auto add = [&](const char* name, std::optional<std::string>& value,
                         const char* description) {
      return inspect.add_option_function<std::string>(
          name, [&value](const std::string& text) { value = text; },
          description);
    };
    add("--new", given.document, "Start from a new document")
        ->check(CLI::IsMember({"writer", "calc", "impress", "draw"}));
    add("--load", given.file, "Start from this document")->option_text("FILE");
    add("--create", given.service, "Start from an instance of this service")
        ->option_text("SERVICE");
    inspect.add_option("PATH", given.path,
                       "What leads on from there, as in Python");
    inspect.add_option("--format", format_, "json prints one line")
        ->check(CLI::IsMember({"text", "json"}));
  }

  // The words of the tap's command must stay as they are, and CLI11 splits one
  // that looks like a list. Gives the count of those before them.
  int TakeTapCommand(int argc, const char* const* argv) {
    const std::vector<std::string> words(argv, argv + argc);
    const auto dashes = std::find(words.begin(), words.end(), "--");
    const auto is_listen = [](const std::string& word) {
      return word == "--listen" || word.starts_with("--listen=");
    };
    if (dashes == words.end() || std::none_of(words.begin(), dashes, is_listen))
      return argc;
    arguments_.tap.command.assign(dashes + 1, words.end());
    return static_cast<int>(dashes - words.begin());
  }

  CLI::Option* AddFiles(CLI::App& command) {
    return command
        .add_option("FILE", arguments_.operands,
                    "A fixture or a folder of them; - is standard input")
        ->required();
  }

  void AddPhpOptions(CLI::App& command) {
    command
        .add_flag("--php-casts", arguments_.run.php_apply_casts,
                  "Cast a PHP value of the wrong kind, as PHP would")
        ->group("PHP");
    command
        .add_option("--php-int-bits", php_int_bits_,
                    "The size of PHP's integers (64)")
        ->check(CLI::IsMember({32, 64}))
        ->group("PHP");
    command
        .add_option("--php-encoding", php_encoding_,
                    "Of strings, in a case without a type (utf-8)")
        ->check(CLI::IsMember({"utf-8", "iso-8859-1"}))
        ->group("PHP");
  }

  // They may stand before or after a command's name. An empty `group` hides
  // them from the help.
  void AddCommonOptions(CLI::App& command, const std::string& group) {
    const auto add_paths = [&](const char* name,
                               std::vector<std::string>& paths,
                               const char* description) {
      command
          .add_option_function<std::vector<std::string>>(
              name,
              [&paths](const std::vector<std::string>& given) {
                paths.insert(paths.end(), given.begin(), given.end());
              },
              description)
          ->allow_extra_args(false)
          ->option_text("PATH")
          ->group(group);
    };
    add_paths("--types", arguments_.run.types.paths,
              "A type file or a folder of them; repeatable");
    add_paths("-I", arguments_.run.types.include_paths,
              "A folder with what IDL includes or names; repeatable");
    add_paths("--options", arguments_.run.option_files,
              "An option file, which adds to the built-in ones; repeatable");
    command.add_flag("--office", office_, "Add the installed office's types")
        ->group(group);
    command
        .add_option_function<std::string>(
            "--connect",
            [this](const std::string& where) { arguments_.connect = where; },
            "Take types and filters from the office that runs there")
        ->option_text("WHERE")
        ->group(group);
    command
        .add_option("--office-version", arguments_.run.office_version,
                    "Judge calls as this LibreOffice would, such as 25.2")
        ->option_text("VERSION")
        ->group(group);
    command.add_option("--color", color_, "auto honours NO_COLOR")
        ->check(CLI::IsMember({"auto", "always", "never"}))
        ->group(group.empty() ? "" : "Options");

    const auto add_limit = [&](const char* name, std::size_t& limit,
                               const char* description) {
      const bool is_depth = &limit == &arguments_.run.limits.max_depth;
      command
          .add_option(name, limit,
                      text_internal::Cat(description, " (", limit, ")"))
          ->check(CLI::Range(std::int64_t{1},
                             is_depth ? std::int64_t{Limits::kDepthCeiling}
                                      : std::int64_t{1} << 48))
          ->option_text("N")
          ->group(group.empty() ? "" : "Limits");
    };
    Limits& limits = arguments_.run.limits;
    add_limit("--max-depth", limits.max_depth, "Levels of nesting in a value");
    add_limit("--max-values", limits.max_values, "Parts of a value");
    add_limit("--max-bytes", limits.max_bytes, "Bytes that a value takes");
    add_limit("--max-diagnostics", limits.max_diagnostics, "Errors in a value");
    add_limit("--max-type-name", limits.max_type_name,
              "Bytes in a type's name");
    add_limit("--max-instances", limits.max_instances,
              "Sequence types and template instances");
    add_limit("--max-file-bytes", limits.max_file_bytes,
              "Bytes in a file, or a line of JSON Lines");
    add_limit("--max-archive-bytes", limits.max_archive_bytes,
              "Bytes unpacked from an archive");
  }

  CLI::App app_{
      "Checks the values and calls that programs send to LibreOffice or "
      "OpenOffice, and converts values among UNO, Java, PHP and URP.",
      "unomap"};
  Command command_ = nullptr;
  Arguments arguments_;
  std::set<std::string> remarked_;
  bool office_ = false;
  std::string format_ = "text";
  std::string color_ = "auto";
  std::string form_;
  std::string generated_;
  const CLI::App* cast_ = nullptr;
  bool checked_ = false;
  int php_int_bits_ = 64;
  std::string php_encoding_;
};

}  // namespace
}  // namespace unomap::cli

// CLI11 throws only on a bad grammar.
// NOLINTNEXTLINE(bugprone-exception-escape)
int main(int argc, char** argv) {
  unomap::cli::PrepareHeap();
  try {
    return unomap::cli::CommandLine().Run(argc, argv);
  } catch (const std::bad_alloc&) {
    static_cast<void>(std::fputs("unomap: error: out of memory\n", stderr));
    return unomap::cli::kUnusable;
  }
}
