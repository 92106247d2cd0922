#ifndef UNOMAP_TOOLS_UNOMAP_GRAMMAR_H_
#define UNOMAP_TOOLS_UNOMAP_GRAMMAR_H_

#include <string>
#include <vector>

namespace unomap::cli {

// An option, or an operand.
struct OptionSyntax {
  // "--format", or "FILE".
  std::string name;
  std::string description;
  // What stands for an option's value. Empty for a flag and for an operand.
  std::string value = {};
  // Empty if any word will do.
  std::vector<std::string> choices = {};

  bool is_operand() const { return !name.starts_with('-'); }
};

// The command line's definition, or that of one of its commands.
struct CommandSyntax {
  // "unomap types list".
  std::string path;
  std::string description;
  std::string footer;
  std::vector<OptionSyntax> options = {};
  std::vector<CommandSyntax> commands = {};
};

// In roff.
std::string ManPage(const CommandSyntax& program);

enum class Shell { kBash, kZsh };
std::string CompletionScript(const CommandSyntax& program, Shell shell);

}  // namespace unomap::cli

#endif  // UNOMAP_TOOLS_UNOMAP_GRAMMAR_H_
