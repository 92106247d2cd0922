// Whether a descriptor names a filter that can do the job.

#include <algorithm>

#include "lib/office/calls/descriptor.h"
#include "lib/office/filters/filter_names.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// False if that part of the office is not installed.
bool Serves(const FilterCatalogue& catalogue, std::string_view document) {
  const std::span<const Filter> filters = catalogue.filters();
  return std::any_of(filters.begin(), filters.end(), [&](const Filter& each) {
    return each.is_default && each.document == document;
  });
}

// The office that has this document is not the one that lacks its filters.
FilterCatalogue CatalogueFor(const Inspection& check,
                             const DocumentKind* document) {
  const FilterCatalogue& own = check.filters();
  const bool is_optional = document != nullptr && document->name != "web" &&
                           document->name != "master";
  return is_optional && !Serves(own, document->service)
             ? check.built_in_filters()
             : own;
}

class FilterChoice {
 public:
  FilterChoice(Inspection& check, const Entries& entries,
               const FileAccess& access)
      : check_(check), entries_(entries), access_(access) {}

  ChosenFilter Run() {
    if (entry_ != nullptr && !entry_->text()) return {};
    if (entry_ == nullptr || entry_->text()->empty()) return CheckAbsent();
    const std::string_view name = *entry_->text();
    const Filter* filter = catalogue_.Find(name);
    if (filter == nullptr) return CheckUnknown(name);
    if (!CheckDirection(*filter) || !CheckDocument(*filter)) return {};
    if (stores_) CheckExtension(*filter);
    if (access_.moves_document) CheckCanReload(*filter);
    return {name, filter};
  }

 private:
  ChosenFilter CheckAbsent() {
    if (!entries_.complete() || access_.extension.empty()) return {};
    const auto filters = FiltersFor(use_, access_.extension);
    // On load the office finds the filter, and gives it the options.
    if (!stores_) {
      return filters.size() == 1 ? ChosenFilter{filters[0]->name, filters[0]}
                                 : ChosenFilter();
    }
    // A MediaType finds the filter of a document format, and no other.
    if ((entries_.Gives("MediaType") &&
         (filters.empty() ||
          (filters[0]->imports &&
           filters[0]->media_type.starts_with("application/")))) ||
        std::any_of(filters.begin(), filters.end(),
                    [](const Filter* each) { return each->is_default; }) ||
        (filters.empty() && !IsExported(access_.extension)))
      return {};
    check_.Report(ErrorIf(!filters.empty() && !filters[0]->own_format),
                  Rule::kMissingOption, *access_.file_path,
                  Cat("without a FilterName the office writes its own format "
                      "into this .",
                      Excerpt(access_.extension), " file"),
                  Cat("name a filter: ", AdviseFilters(use_, filters)));
    return {};
  }

  bool IsExported(std::string_view extension) const {
    return !FiltersFor({catalogue_, Transfer::kStore}, extension).empty();
  }

  ChosenFilter CheckUnknown(std::string_view name) {
    const Filter* built_in = check_.built_in_filters().Find(name);
    if (built_in == nullptr &&
        DescribedFilter(check_.registry(), check_.book(), name))
      return {name};
    const std::string quoted = QuoteFilterName(name);
    if (built_in != nullptr && !Serves(catalogue_, built_in->document)) {
      Report(false, Rule::kUnknownFilter,
             Cat("the installed office has no filter ", quoted),
             Cat("install the part of the office for ",
                 ShortNameOfDocument(built_in->document)));
      return {name, built_in};
    }
    const Filter* elsewhere = FilterCatalogue::Embedded().Find(name);
    if (built_in == nullptr && elsewhere != nullptr)
      return CheckOfAnotherRelease(*elsewhere);
    const MeantFilters meant = FiltersMeantBy(use_, name);
    const bool matters = stores_ || LosesOptions(meant.filters);
    Report(
        matters && !catalogue_.is_embedded(), Rule::kUnknownFilter,
        Cat(catalogue_.is_embedded() ? "LibreOffice is not known to have a"
                                     : "the office has no",
            " filter ", quoted, meant.reason.empty() ? "" : "; ", meant.reason),
        AdviseFilters(use_, meant.filters));
    return {};
  }

  // On load, the office goes on with a filter of its own choice.
  ChosenFilter CheckOfAnotherRelease(const Filter& filter) {
    Report(stores_, Rule::kUnknownFilter,
           Cat("the office has no filter ", Quote(filter.name),
               "; another version of LibreOffice has it"),
           AdviseFilters(use_, FiltersLike(use_, filter)));
    return {};
  }

  // A load goes on with the filter that the office finds for the file, which
  // may be the one that was meant.
  bool LosesOptions(const std::vector<const Filter*>& meant) const {
    if (!entries_.Gives(kFilterOptions) && !entries_.Gives("FilterFlags"))
      return false;
    if (meant.size() != 1 || meant[0]->extensions.empty()) return false;
    return FiltersFor(use_, access_.extension.empty()
                                ? meant[0]->extensions[0]
                                : access_.extension) != meant;
  }

  bool CheckDirection(const Filter& filter) {
    if (!access_.transfer || (stores_ ? filter.exports : filter.imports))
      return true;
    // Another version may have gained the other direction.
    Report(!catalogue_.is_embedded() || !stores_ || filter.imports,
           Rule::kWrongFilter,
           Cat("the filter ", Quote(filter.name), " cannot ",
               stores_ ? "store" : "load"),
           stores_ ? AdviseFilters(use_, FiltersLike(use_, filter))
                   : "leave FilterName out, and the office finds the filter");
    return false;
  }

  bool CheckDocument(const Filter& filter) {
    if (use_.Suits(filter) || filter.document.empty()) return true;
    const auto sets =
        check_.book()->Find(OptionBook::Key::kFilter, filter.name);
    const auto listed = [&](std::vector<std::string> OptionSet::*documents) {
      return std::any_of(sets.begin(), sets.end(), [&](const OptionSet* set) {
        return std::count((set->*documents).begin(), (set->*documents).end(),
                          use_.document->service) != 0;
      });
    };
    if (listed(&OptionSet::also_on)) return true;
    // With an OpenDocument filter the office writes the document's own format.
    const bool certain =
        !filter.own_format && !listed(&OptionSet::doubtful_on) &&
        FilterCatalogue::Embedded().Find(filter.name) != nullptr;
    const DocumentKind* own = FindDocumentKind(filter.document);
    Report(
        certain, Rule::kWrongFilter,
        Cat("the filter ", Quote(filter.name), " is for ",
            WithArticle(own != nullptr ? own->noun : Excerpt(filter.document)),
            ", and this is ", WithArticle(use_.document->noun)),
        AdviseFilters(use_, FiltersLike(use_, filter)));
    return false;
  }

  void CheckCanReload(const Filter& filter) {
    if (filter.imports || entries_.Gives("SaveTo")) return;
    Report(true, Rule::kWrongFilter,
           Cat("storeAsURL needs a filter that can load its file again, and ",
               Quote(filter.name), " only exports"),
           "call storeToURL instead");
  }

  // Some programs do it on purpose, such as HTML in an .xls file.
  void CheckExtension(const Filter& filter) {
    if (access_.extension.empty() || filter.extensions.empty() ||
        HasExtension(filter, access_.extension) ||
        !IsExported(access_.extension))
      return;
    FilterUse use = use_;
    if (use.document == nullptr)
      use.document = FindDocumentKind(filter.document);
    const auto others = FiltersFor(use, access_.extension);
    const std::string own = Excerpt(filter.extensions[0]);
    Report(false, Rule::kWrongFilter,
           Cat("the filter ", Quote(filter.name), " writes .", own,
               " files, and this one ends in .", Excerpt(access_.extension)),
           Cat(others.empty() ? "" : AdviseFilters(use, others) + ", or ",
               "end the name in .", own));
  }

  void Report(bool certain, Rule rule, std::string message, std::string hint) {
    check_.Report(ErrorIf(certain), rule, entry_->value_path,
                  std::move(message), std::move(hint));
  }

  Inspection& check_;
  const Entries& entries_;
  const FileAccess& access_;
  const Entry* entry_ = entries_.Find(kFilterName);
  const bool stores_ = access_.transfer == Transfer::kStore;
  const DocumentKind* document_ = stores_ ? check_.Document() : nullptr;
  const FilterCatalogue catalogue_ = CatalogueFor(check_, document_);
  const FilterUse use_ = {catalogue_, access_.transfer, document_,
                          access_.extension};
};

}  // namespace

ChosenFilter CheckFilterChoice(Inspection& check, const Entries& entries,
                               const FileAccess& access) {
  return FilterChoice(check, entries, access).Run();
}

}  // namespace unomap::office_internal
