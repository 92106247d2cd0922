#include "lib/office/options/option_book.h"

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <cstdlib>

#include "lib/text/format.h"
#include "lib/text/input.h"
#include "lib/text/status.h"

namespace unomap::office_internal {
namespace {

constexpr std::pair<const char*, std::string_view> kBuiltInOptionFiles[] = {
#include "schema/options.inc"
};

std::vector<OptionSet> ReadBuiltInSets() {
  std::vector<OptionSet> sets;
  for (const auto& [name, text] : kBuiltInOptionFiles) {
    const absl::Status read = ReadOptionFile(text, name, {}, sets);
    if (read.ok()) continue;
    // Only a broken build gets here.
    static_cast<void>(std::fputs(Cat(read.message(), "\n").c_str(), stderr));
    std::abort();
  }
  return sets;
}

}  // namespace

std::optional<Release> Release::Parse(std::string_view text) {
  Release release;
  const char* end = text.data() + text.size();
  const auto series = std::from_chars(text.data(), end, release.series);
  if (series.ec != std::errc() || series.ptr == end || *series.ptr != '.')
    return std::nullopt;
  const auto step = std::from_chars(series.ptr + 1, end, release.step);
  if (step.ec != std::errc() || (step.ptr != end && *step.ptr != '.'))
    return std::nullopt;
  return release;
}

std::string Release::ToString() const { return Cat(series, ".", step); }

bool OptionSet::IsPassedIn(Place place) const {
  return std::find(passed.begin(), passed.end(), place) != passed.end();
}

const std::shared_ptr<const OptionBook>& OptionBook::BuiltIn() {
  static const auto& book = *new std::shared_ptr<const OptionBook>(
      std::make_shared<OptionBook>(ReadBuiltInSets()));
  return book;
}

absl::StatusOr<std::shared_ptr<const OptionBook>> OptionBook::Load(
    std::span<const std::string> paths, const Limits& limits) {
  if (paths.empty()) return BuiltIn();
  std::vector<OptionSet> sets = BuiltIn()->sets();
  for (const std::string& path : paths) {
    UNOMAP_ASSIGN_OR_RETURN(const std::string text,
                            ReadTextFile(path, limits.max_file_bytes));
    UNOMAP_RETURN_IF_ERROR(
        ReadOptionFile(text, DisplayName(path), limits, sets));
  }
  return std::make_shared<const OptionBook>(std::move(sets));
}

OptionBook::OptionBook(std::vector<OptionSet> sets) : sets_(std::move(sets)) {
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
    for (const Option& option : set->options)
      properties_[option.name].push_back({&*set, &option});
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
