#include "lib/office/filters/filter_names.h"

#include <algorithm>
#include <tuple>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

using Filters = std::vector<const Filter*>;

// Greater is better.
auto RankFor(const Filter& filter, std::string_view extension) {
  return std::tuple(filter.is_default, filter.extensions[0] == extension,
                    filter.preferred, filter.imports && filter.exports);
}

// Letters and digits alone, in lower case. People drop the rest, or retype it.
std::string Skeleton(std::string_view name) {
  std::string kept;
  for (const char c : name) {
    if (absl::ascii_isalnum(c)) kept += absl::ascii_tolower(c);
  }
  return kept;
}

// Those whose `member` is spelt like `name`, or their likes that suit the use.
Filters FiltersSpelt(const FilterUse& use, std::string Filter::*member,
                     std::string_view name) {
  const std::string skeleton = Skeleton(name);
  const Filter* unsuited = nullptr;
  Filters suited;
  for (const Filter& each : use.catalogue.filters()) {
    if (skeleton.empty() || Skeleton(each.*member) != skeleton) continue;
    if (use.Suits(each)) {
      suited.push_back(&each);
    } else {
      unsuited = &each;
    }
  }
  if (suited.size() > 1 && !suited[0]->extensions.empty()) {
    const bool by_file = HasExtension(*suited[0], use.extension);
    Filters best =
        FiltersFor(use, by_file ? use.extension : suited[0]->extensions[0]);
    if (member != &Filter::name && !best.empty()) return best;
  }
  return suited.empty() && unsuited != nullptr ? FiltersLike(use, *unsuited)
                                               : suited;
}

}  // namespace

bool FilterUse::Suits(const Filter& filter) const {
  return (document == nullptr || filter.document == document->service) &&
         (!transfer ||
          (transfer == Transfer::kStore ? filter.exports : filter.imports));
}

bool HasExtension(const Filter& filter, std::string_view extension) {
  return std::find(filter.extensions.begin(), filter.extensions.end(),
                   extension) != filter.extensions.end();
}

Filters FiltersFor(const FilterUse& use, std::string_view extension) {
  Filters best;
  for (const Filter& each : use.catalogue.filters()) {
    if (!use.Suits(each) || !HasExtension(each, extension)) continue;
    const auto rival = std::find_if(
        best.begin(), best.end(),
        [&](const Filter* other) { return other->document == each.document; });
    if (rival == best.end()) {
      best.push_back(&each);
    } else if (RankFor(each, extension) > RankFor(**rival, extension)) {
      *rival = &each;
    }
  }
  // Web pages and master documents are seldom what is meant.
  Filters usual = best;
  std::erase_if(usual, [](const Filter* each) {
    const std::string_view kind = ShortNameOfDocument(each->document);
    return kind == "web" || kind == "master" || kind == each->document;
  });
  if (usual.empty()) return best;
  // Writer and Calc both load plain text, and a .csv file goes to Calc.
  Filters named = usual;
  std::erase_if(named, [&](const Filter* each) {
    return !Skeleton(each->ui_name).ends_with(extension);
  });
  return use.transfer == Transfer::kLoad && named.size() == 1 ? named : usual;
}

Filters FiltersLike(const FilterUse& use, const Filter& filter) {
  Filters like = FiltersFor(use, use.extension);
  if (like.empty() && !filter.extensions.empty())
    like = FiltersFor(use, filter.extensions[0]);
  return like;
}

MeantFilters FiltersMeantBy(const FilterUse& use, std::string_view name) {
  if (const std::size_t colon = name.find(':'); colon != name.npos) {
    // Either "filter:options", or "extension:filter" as for --convert-to.
    const std::string_view rest = name.substr(colon + 1);
    const Filters second =
        FiltersSpelt(use, &Filter::name, rest.substr(0, rest.find(':')));
    return {second.empty() ? FiltersMeantBy(use, name.substr(0, colon)).filters
                           : second,
            "the name stands alone, and options go in FilterOptions"};
  }
  constexpr std::pair<std::string Filter::*, std::string_view> kSpellings[] = {
      {&Filter::name, "letter case, blanks and punctuation matter"},
      {&Filter::ui_name, "that is the name in the office's dialogs"},
      {&Filter::type_name, "that is the name of a file type"},
      {&Filter::media_type, "that is a media type"},
  };
  // "html" is an extension before it is the filter HTML.
  if (Filters found = FiltersFor(use, Skeleton(name)); !found.empty())
    return {std::move(found), "that is an extension"};
  for (const auto& [member, reason] : kSpellings) {
    if (Filters found = FiltersSpelt(use, member, name); !found.empty())
      return {std::move(found), reason};
  }
  NearestName nearest(name);
  for (const Filter& each : use.catalogue.filters()) {
    if (use.Suits(each)) nearest.Consider(each.name);
  }
  const Filter* near = use.catalogue.Find(nearest.best());
  Filters by_file = FiltersFor(use, use.extension);
  if (near != nullptr &&
      (by_file.empty() || HasExtension(*near, use.extension)))
    return {{near}};
  return {std::move(by_file)};
}

std::string AdviseFilters(const FilterUse& use, const Filters& filters) {
  if (filters.empty()) {
    return Cat("use a filter that `unomap filters",
               use.document != nullptr ? Cat(" --on ", use.document->name) : "",
               "` lists");
  }
  std::string hint;
  for (const Filter* each : filters) {
    // A web page's own image filters fail, and Writer's work for it.
    if (constexpr std::string_view kWeb = "writer_web_";
        each->name.starts_with(kWeb)) {
      const Filter* plain =
          use.catalogue.Find(Cat("writer_", each->name.substr(kWeb.size())));
      if (plain != nullptr) each = plain;
    }
    const DocumentKind* kind = FindDocumentKind(each->document);
    Append(hint, hint.empty() ? "use " : ", or ", Quote(each->name),
           filters.size() > 1 && kind != nullptr
               ? Cat(" for ", WithArticle(kind->noun))
               : "");
  }
  return hint;
}

std::string QuoteFilterName(std::string_view name) {
  const std::size_t end = name.find_first_of(":{=");
  return end == name.npos ? Quote(name)
                          : Quote(Cat(name.substr(0, end + 1), "..."));
}

}  // namespace unomap::office_internal
