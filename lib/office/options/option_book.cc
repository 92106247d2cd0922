#include "lib/office/options/option_book.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"

namespace unomap::office_internal {
namespace {

constexpr std::pair<const char*, std::string_view> kBuiltInOptionFiles[] = {
#include "schema/options.inc"
};

Book ReadBuiltInBook(Release release) {
  std::vector<OptionSet> sets;
  for (const auto& [name, text] : kBuiltInOptionFiles) {
    const absl::Status read = ReadOptionFile(text, name, release, {}, sets);
    if (read.ok()) continue;
    // Only a broken build gets here.
    static_cast<void>(std::fputs(Cat(read.message(), "\n").c_str(), stderr));
    std::abort();
  }
  for (OptionSet& set : sets) set.is_built_in = true;
  return std::make_shared<OptionBook>(release, std::move(sets));
}

}  // namespace

bool OptionSet::IsPassedIn(Place place) const {
  return std::find(passed.begin(), passed.end(), place) != passed.end();
}

Book OptionBook::BuiltIn(Release release) {
  struct Kept {
    std::once_flag once;
    Book book;
  };
  static auto& kept = *new std::array<Kept, kProvenReleases.size()>();
  for (std::size_t i = 0; i < kept.size(); ++i) {
    if (kProvenReleases[i] != release) continue;
    std::call_once(kept[i].once,
                   [&] { kept[i].book = ReadBuiltInBook(release); });
    return kept[i].book;
  }
  return ReadBuiltInBook(release);
}

absl::StatusOr<std::vector<OptionText>> OptionText::Read(
    std::span<const std::string> paths, const Limits& limits) {
  std::vector<OptionText> files;
  for (const std::string& path : paths) {
    UNOMAP_ASSIGN_OR_RETURN(std::string text,
                            ReadTextFile(path, limits.max_file_bytes));
    files.push_back({DisplayName(path), std::move(text)});
  }
  return files;
}

absl::StatusOr<std::vector<Book>> OptionBook::Load(
    std::optional<Release> office, std::span<const OptionText> files,
    const Limits& limits) {
  std::vector<Book> books;
  for (const Release release : ReleasesToJudgeBy(office)) {
    Book& book = books.emplace_back(BuiltIn(release));
    if (files.empty()) continue;
    std::vector<OptionSet> sets = book->sets();
    for (const auto& [file, text] : files) {
      UNOMAP_RETURN_IF_ERROR(
          ReadOptionFile(text, file, office.value_or(release), limits, sets));
    }
    book = std::make_shared<OptionBook>(release, std::move(sets));
  }
  return books;
}

OptionBook::OptionBook(Release release, std::vector<OptionSet> sets)
    : release_(release), sets_(std::move(sets)) {
  for (auto set = sets_.rbegin(); set != sets_.rend(); ++set) {
    const auto add = [&](Key key, std::string_view name) {
      if (key == Key::kMethod) name.remove_prefix(name.rfind(':') + 1);
      index_[{key, name}].push_back(&*set);
    };
    add(Key::kName, set->name);
    for (const std::string& name : set->services) add(Key::kService, name);
    for (const std::string& name : set->filters) add(Key::kFilter, name);
    for (const std::string& name : set->methods) add(Key::kMethod, name);
    for (const std::string& name : set->commands) add(Key::kCommand, name);
    for (const std::string& name : set->creates) add(Key::kCreated, name);
    if (set->services.empty()) continue;
    for (const Option& option : set->options) {
      properties_[option.name].push_back({&*set, &option});
      for (const std::vector<Requirement>& alternative : option.depends_on) {
        for (const Requirement& each : alternative) needed_.insert(each.name);
      }
    }
  }
}

std::span<const OptionSet* const> OptionBook::Find(
    Key key, std::string_view name) const {
  const auto found = index_.find({key, name});
  if (found == index_.end()) return {};
  return found->second;
}

std::span<const OptionBook::Property> OptionBook::FindProperty(
    std::string_view name) const {
  const auto found = properties_.find(name);
  if (found == properties_.end()) return {};
  return found->second;
}

}  // namespace unomap::office_internal
