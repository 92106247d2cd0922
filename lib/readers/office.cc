// Finds an installed office.

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "absl/strings/str_split.h"
#include "lib/text/format.h"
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

// `folder` is an installation, or its program folder.
std::vector<std::string> RegistriesIn(const fs::path& folder) {
  for (const char* place : {"program", "", "Contents/Resources"}) {
    const fs::path program = folder / place;
    for (const char* core : {"types.rdb", "ure/share/misc/types.rdb"}) {
      std::error_code error;
      if (!fs::is_regular_file(program / core, error)) continue;
      std::vector<std::string> paths = {program / core};
      for (const fs::path& more : SortedEntries(program / "types")) {
        if (more.extension() == ".rdb") paths.push_back(more);
      }
      return paths;
    }
  }
  return {};
}

std::vector<fs::path> LikelyFolders() {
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
  const std::vector<fs::path> optional = SortedEntries("/opt");
  std::copy_if(optional.rbegin(), optional.rend(), std::back_inserter(folders),
               [](const fs::path& folder) {
                 return folder.filename().string().find("office") !=
                        std::string::npos;
               });
  return folders;
}

}  // namespace

absl::StatusOr<std::vector<std::string>> FindOfficeTypes() {
  const std::string chosen = Environment("UNOMAP_OFFICE");
  if (chosen == "none") return absl::NotFoundError("UNOMAP_OFFICE is \"none\"");
  if (!chosen.empty()) {
    if (auto paths = RegistriesIn(chosen); !paths.empty()) return paths;
    return absl::InvalidArgumentError(internal::WithHint(
        internal::Cat("UNOMAP_OFFICE: there is no program/types.rdb in ",
                      internal::Quote(chosen)),
        "name the office's folder, such as /usr/lib/libreoffice, or none"));
  }
  for (const fs::path& folder : LikelyFolders()) {
    if (auto paths = RegistriesIn(folder); !paths.empty()) return paths;
  }
  return absl::NotFoundError(internal::WithHint(
      "no installed office was found",
      "set UNOMAP_OFFICE to its folder, or name its .rdb files with --types"));
}

}  // namespace unomap
