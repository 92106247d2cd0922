#include "tests/support/process.h"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace unomap::test {

std::string ScratchPath(const std::string& name) {
  const char* folder = std::getenv("TEST_TMPDIR");
  if (folder == nullptr) throw std::runtime_error("TEST_TMPDIR is not set");
  return std::string(folder) + "/" + name;
}

std::string WriteScratch(const std::string& name, std::string_view contents) {
  const std::filesystem::path path = ScratchPath(name);
  std::filesystem::create_directories(path.parent_path());
  if (!(std::ofstream(path, std::ios::binary) << contents << std::flush)) {
    throw std::runtime_error("cannot write " + path.string());
  }
  return path;
}

std::string Contents(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  return (std::ostringstream() << file.rdbuf()).str();
}

std::vector<std::string> Lines(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

Outcome Shell(const std::string& command, std::string_view input) {
  const std::string out = ScratchPath(".stdout");
  const std::string err = ScratchPath(".stderr");
  const int status =
      std::system(("(" + command + "\n) <" + WriteScratch(".stdin", input) +
                   " >" + out + " 2>" + err)
                      .c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          Contents(out), Contents(err)};
}

std::string OutputOf(const std::string& command, std::string_view input) {
  Outcome outcome = Shell(command, input);
  if (outcome.status == 0) return std::move(outcome.out);
  throw std::runtime_error(command + " failed with status " +
                           std::to_string(outcome.status) + ":\n" +
                           outcome.err + outcome.out.substr(0, 4000));
}

std::string JavaCommand(const std::string& jars,
                        const std::string& main_class) {
  return "java -ea -Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -cp " + jars +
         ":${LIBREOFFICE_JAR:-/usr/share/java/libreoffice.jar} " + main_class;
}

std::string MakeLegacyRdb(const std::string& name,
                          const std::string& idl_files) {
  std::string path = ScratchPath(name);
  // regmerge would add to one that is there.
  std::filesystem::remove(path);
  OutputOf(SdkTool("idlc") + " -quiet -C -I" + kSdkIdl + " -O" + path +
           ".urd " + idl_files + " && /usr/lib/libreoffice/program/regmerge " +
           path + " /UCR " + path + ".urd/*.urd");
  return path;
}

std::string SdkTool(const std::string& name) {
  return "/usr/lib/libreoffice/sdk/bin/" + name;
}

}  // namespace unomap::test
