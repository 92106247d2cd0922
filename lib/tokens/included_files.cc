#include "lib/tokens/included_files.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "lib/text/format.h"

namespace unomap::tokens_internal {
namespace {

namespace fs = std::filesystem;

std::string_view FileNameOf(std::string_view path) {
  return path.substr(path.rfind('/') + 1);
}

// `start`, and all that `next` leads to from there.
template <typename Next>
IncludedFiles::Sources Reach(const Source& start, Next next) {
  IncludedFiles::Sources seen = {&start};
  for (std::vector<const Source*> open = {&start}; !open.empty();) {
    const Source* from = open.back();
    open.pop_back();
    for (const Source* each : next(*from)) {
      if (seen.insert(each).second) open.push_back(each);
    }
  }
  return seen;
}

}  // namespace

bool IncludedFiles::Claim(const std::string& path) {
  const std::optional<FileId> id = IdOfFile(path);
  // Reading it will say what is wrong.
  return !id || claimed_.emplace(*id, nullptr).second;
}

std::optional<FileId> IncludedFiles::TryAdd(const std::string& path) {
  std::error_code error;
  if (!fs::is_regular_file(path, error)) return std::nullopt;
  waiting_.push_back(path);
  return IdOfFile(path);
}

void IncludedFiles::AddIncludesOf(const std::shared_ptr<const Source>& source,
                                  const std::string& path) {
  sources_.push_back(source);
  for (std::string_view ending = source->name;;
       ending.remove_prefix(ending.find('/') + 1)) {
    by_ending_[ending].push_back(source.get());
    if (ending.find('/') == std::string_view::npos) break;
  }
  if (const std::optional<FileId> id = IdOfFile(path))
    claimed_[*id] = source.get();
  const fs::path folder = fs::path(path).parent_path();
  Includes& includes = includes_[source.get()];
  for (const std::string& name : source->includes) {
    std::optional<FileId> id;
    if (!path.empty()) id = TryAdd(folder / name);
    if (!path.empty() && !id) id = Add(name);
    if (id) {
      includes.found.push_back(*id);
    } else {
      includes.not_found.push_back(name);
    }
  }
}

std::optional<FileId> IncludedFiles::Add(const std::string& relative_path) {
  if (!has_folders()) return std::nullopt;
  const auto [entry, is_new] = searched_.try_emplace(relative_path);
  for (std::size_t i = 0; is_new && !entry->second && i < folders_.size(); ++i)
    entry->second = TryAdd(fs::path(folders_[i]) / relative_path);
  return entry->second;
}

std::optional<std::string> IncludedFiles::Next() {
  if (waiting_.empty()) return std::nullopt;
  std::string path = std::move(waiting_.front());
  waiting_.pop_front();
  return path;
}

std::vector<const Source*> IncludedFiles::SourcesNamed(
    std::string_view include) const {
  if (const std::size_t dots = include.rfind("./");
      dots != std::string_view::npos)
    include.remove_prefix(dots + 2);
  const auto named = by_ending_.find(include);
  return named != by_ending_.end() ? named->second
                                   : std::vector<const Source*>();
}

std::vector<const Source*> IncludedFiles::IncludedBy(
    const Source& source) const {
  const auto includes = includes_.find(&source);
  std::vector<const Source*> included;
  if (includes == includes_.end()) return included;
  for (const FileId& id : includes->second.found) {
    const auto read = claimed_.find(id);
    if (read != claimed_.end() && read->second != nullptr)
      included.push_back(read->second);
  }
  for (const std::string_view name : includes->second.not_found) {
    for (const Source* each : SourcesNamed(name)) included.push_back(each);
  }
  return included;
}

IncludedFiles::Sources IncludedFiles::InSightOf(const Source& source) const {
  return Reach(source, [&](const Source& each) { return IncludedBy(each); });
}

IncludedFiles::Sources IncludedFiles::IncludersOf(const Source& source) const {
  if (includers_.empty()) {
    for (const auto& includer : sources_) {
      for (const Source* each : IncludedBy(*includer))
        includers_[each].push_back(includer.get());
    }
  }
  return Reach(source, [&](const Source& each) { return includers_[&each]; });
}

std::string IncludedFiles::NoteMissing(
    const Source& source, std::string_view name,
    absl::FunctionRef<bool(std::string_view)> is_covered) const {
  // First a file that is named as the definition is, and then the source's own.
  const std::string stem = Cat(name.substr(name.rfind('.') + 1), ".");
  std::map<std::string_view, int> ranks;
  for (const Source* each : InSightOf(source)) {
    const auto includes = includes_.find(each);
    if (includes == includes_.end()) continue;
    for (const std::string_view file : includes->second.not_found) {
      if (!SourcesNamed(file).empty() || is_covered(file)) continue;
      int& rank = ranks[file];
      rank = std::max(rank, FileNameOf(file).starts_with(stem) ? 2
                            : each == &source                  ? 1
                                                               : 0);
    }
  }
  std::vector<std::string_view> missing;
  missing.reserve(ranks.size());
  for (const auto& [file, rank] : ranks) missing.push_back(file);
  if (missing.empty()) return "";
  std::stable_sort(missing.begin(), missing.end(),
                   [&](auto a, auto b) { return ranks[a] > ranks[b]; });
  return Cat(", and the included ", FirstFew(missing),
             missing.size() == 1 ? " is" : " are", " not found");
}

absl::Status IncludedFiles::CheckMacros(Remarks remarks) const {
  std::multimap<std::string_view, const Source*> definers;
  for (const auto& source : sources_) {
    for (const std::string_view macro : source->macros)
      definers.emplace(macro, source.get());
  }
  for (const auto& source : sources_) {
    std::optional<Sources> read_with;
    const auto is_read_with = [&](const Source* other) {
      if (!read_with) {
        read_with.emplace();
        for (const Source* top : IncludersOf(*source)) {
          if (!read_with->contains(top)) read_with->merge(InSightOf(*top));
        }
      }
      return read_with->contains(other);
    };
    // Empty if it has none.
    const auto fault_of = [&](const Token& token) -> std::string {
      const std::string_view macro = source->TextOf(token);
      if (source->macros.contains(macro)) return "";
      for (auto [each, end] = definers.equal_range(macro); each != end;
           ++each) {
        if (is_read_with(each->second))
          return Cat("the macro is defined in ", each->second->name,
                     ", but each file has its own");
      }
      return "";
    };
    constexpr const char* kHint =
        "define it in this file too, or run the files through cpp first";
    for (const Token& token : source->assumed_undefined) {
      if (const std::string fault = fault_of(token); !fault.empty())
        return source->ErrorAt(token.offset, fault, kHint);
    }
    for (const Token& token : source->assumed_by_macros) {
      if (const std::string fault = fault_of(token);
          !fault.empty() && !remarks.full())
        remarks.Warn(Cat(source->Place(token.offset), ": ", fault), kHint);
    }
  }
  return absl::OkStatus();
}

}  // namespace unomap::tokens_internal
