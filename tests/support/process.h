#ifndef UNOMAP_TESTS_SUPPORT_PROCESS_H_
#define UNOMAP_TESTS_SUPPORT_PROCESS_H_

// Files and other programs. Each function throws if it cannot do its job.

#include <string>
#include <string_view>
#include <vector>

namespace unomap::test {

inline constexpr const char* kSdkIdl = "/usr/share/idl/libreoffice";

// A path in the test's own scratch folder.
std::string ScratchPath(const std::string& name);
// Returns its path. Folders in `name` are made.
std::string WriteScratch(const std::string& name, std::string_view contents);
std::string Contents(const std::string& path);
std::vector<std::string> Lines(const std::string& text);

struct Outcome {
  // 128 and the signal's number, if one ended it.
  int status = 0;
  std::string out;
  std::string err;
};

Outcome Shell(const std::string& command, std::string_view input = "");
// The standard output of a command that must succeed.
std::string OutputOf(const std::string& command, std::string_view input = "");

// The command that runs a class of `jars` beside libreoffice.jar.
std::string JavaCommand(const std::string& jars, const std::string& main_class);
// Compiles IDL files, given as shell words, with idlc and regmerge. Returns the
// registry's path.
std::string MakeLegacyRdb(const std::string& name,
                          const std::string& idl_files);
// PHP with no configuration, and with every warning on standard error.
inline constexpr const char* kPhp =
    "php -n -d error_reporting=-1 -d display_errors=stderr -d memory_limit=-1 ";
// The command for a tool of LibreOffice's SDK.
std::string SdkTool(const std::string& name);

}  // namespace unomap::test

#endif  // UNOMAP_TESTS_SUPPORT_PROCESS_H_
