// Finds an installed office.

#include "lib/readers/office.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <filesystem>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "lib/text/folder.h"
#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"
#include "unomap/type_files.h"

namespace unomap {
namespace {

namespace fs = std::filesystem;

std::string Environment(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe)
  return value == nullptr ? "" : value;
}

std::vector<fs::path> SortedEntries(const fs::path& folder) {
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    entries.push_back(entry->path());
  }
  std::sort(entries.begin(), entries.end());
  return entries;
}

// Empty if `program` has no office's registries.
std::vector<std::string> RegistriesOf(const fs::path& program) {
  std::vector<std::string> paths;
  const auto add = [&](const fs::path& path) {
    std::error_code error;
    if (fs::is_regular_file(path, error)) paths.push_back(path);
  };
  const fs::path root = program.parent_path();
  // Up to LibreOffice 4.4 the core lies in a runtime of its own, beside it.
  for (const fs::path& runtime :
       {program / "ure", root / "ure", root / "ure-link"}) {
    if (paths.empty()) add(program / "types.rdb");
    if (paths.empty()) add(runtime / "share/misc/types.rdb");
  }
  if (paths.empty()) return paths;
  for (const fs::path& more : SortedEntries(program / "types")) {
    if (more.extension() == ".rdb") add(more);
  }
  // Before 3.6, there is no folder for the rest.
  for (const fs::path& folder : {program, root / "basis-link/program"}) {
    if (paths.size() > 1) break;
    add(folder / "offapi.rdb");
    add(folder / "oovbaapi.rdb");
  }
  return paths;
}

// `given` is an installation, or its program folder.
std::vector<std::string> RegistriesIn(const fs::path& given) {
  std::error_code error;
  const fs::path folder = fs::canonical(text_internal::PathOf(given), error);
  std::vector<std::string> most;
  if (error) return most;
  for (const fs::path& program :
       {folder / "program", folder, folder / "Contents/Resources",
        folder / "Contents/MacOS",
        folder.filename() == "MacOS" ? folder.parent_path() / "Resources"
                                     : folder}) {
    if (!text_internal::IsFolder(program)) continue;
    if (auto paths = RegistriesOf(program); paths.size() > most.size())
      most = std::move(paths);
  }
  return most;
}

// LibreOffice's before another's, and then the numbers in its name.
std::pair<bool, std::vector<int>> RankOf(const fs::path& folder) {
  const std::string name = absl::AsciiStrToLower(folder.filename().string());
  std::vector<int> numbers;
  for (const char* at = name.c_str(); *at != '\0';) {
    if (!absl::ascii_isdigit(*at)) {
      ++at;
      continue;
    }
    at = std::from_chars(at, name.c_str() + name.size(), numbers.emplace_back())
             .ptr;
  }
  return {name.starts_with("libreoffice"), numbers};
}

}  // namespace

std::vector<fs::path> readers_internal::LikelyOfficeFolders() {
  std::vector<fs::path> folders;
  if (std::string path = Environment("UNO_PATH"); !path.empty()) {
    folders.emplace_back(std::move(path));
  }
  const std::vector<std::string> search_path =
      absl::StrSplit(Environment("PATH"), ':', absl::SkipEmpty());
  for (const std::string& folder : search_path) {
    std::error_code error;
    const fs::path program = fs::canonical(fs::path(folder) / "soffice", error);
    if (!error) folders.push_back(program.parent_path());
  }
  folders.insert(folders.end(),
                 {"/usr/lib/libreoffice", "/usr/lib64/libreoffice",
                  "/usr/local/lib/libreoffice",
                  "/snap/libreoffice/current/lib/libreoffice",
                  "/Applications/LibreOffice.app"});
  for (fs::path& folder : readers_internal::OfficesIn("/opt"))
    folders.push_back(std::move(folder));
  const std::string data = Environment("XDG_DATA_HOME");
  for (const fs::path& place :
       {fs::path(data.empty() ? Environment("HOME") + "/.local/share" : data),
        fs::path("/var/lib")}) {
    folders.push_back(place /
                      "flatpak/app/org.libreoffice.LibreOffice/current/active/"
                      "files/libreoffice");
  }
  return folders;
}

std::vector<fs::path> readers_internal::OfficesIn(const fs::path& parent) {
  std::vector<fs::path> offices = SortedEntries(parent);
  std::erase_if(offices, [](const fs::path& folder) {
    return absl::AsciiStrToLower(folder.filename().string()).find("office") ==
           std::string::npos;
  });
  std::stable_sort(
      offices.begin(), offices.end(),
      [](const auto& a, const auto& b) { return RankOf(a) > RankOf(b); });
  return offices;
}

fs::path readers_internal::ProgramFolderOf(
    const std::vector<std::string>& registries) {
  fs::path folder = fs::path(registries.back()).parent_path();
  if (folder.filename() == "types" && registries.size() > 1)
    return folder.parent_path();
  if (folder.parent_path().filename() == "basis-link")
    return folder.parent_path().parent_path() / "program";
  return folder;
}

std::string readers_internal::VersionOfOffice(
    const std::vector<std::string>& registries) {
  constexpr std::size_t kLargestSettings = 1 << 16;
  const std::string settings =
      text_internal::ReadFile(ProgramFolderOf(registries) / "bootstraprc",
                              kLargestSettings)
          .value_or("");
  for (const absl::string_view line :
       absl::StrSplit(settings, absl::ByAnyChar("\r\n"))) {
    if (absl::StartsWith(line, "ProductKey="))
      return std::string(line.substr(line.find_last_of("= ") + 1));
  }
  return "";
}

absl::StatusOr<std::vector<std::string>> FindOfficeTypes() {
  const std::string chosen = Environment("UNOMAP_OFFICE");
  if (chosen == "none") return absl::NotFoundError("UNOMAP_OFFICE is \"none\"");
  if (!chosen.empty()) {
    if (auto paths = RegistriesIn(chosen); !paths.empty()) return paths;
    return absl::InvalidArgumentError(text_internal::WithHint(
        text_internal::Cat("UNOMAP_OFFICE: there is no program/types.rdb in ",
                           text_internal::Quote(chosen)),
        "name the office's folder, such as /usr/lib/libreoffice, or none"));
  }
  for (const fs::path& folder : readers_internal::LikelyOfficeFolders()) {
    if (auto paths = RegistriesIn(folder); !paths.empty()) return paths;
  }
  return absl::NotFoundError(text_internal::WithHint(
      "no installed office was found",
      "set UNOMAP_OFFICE to its folder, or name its .rdb files with --types"));
}

}  // namespace unomap
