// `filters` and `filters show`.

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "lib/office/calls/descriptor.h"
#include "lib/office/filters/built_in.h"
#include "lib/office/filters/catalogue_json.h"
#include "lib/office/filters/filter_names.h"
#include "lib/office/options/allowed_values.h"
#include "lib/office/options/option_rules.h"
#include "lib/readers/with_slice.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"
#include "tools/unomap/commands.h"

namespace unomap::cli {
namespace {

using office_internal::Description;
using office_internal::Knowledge;
using office_internal::Place;
using office_internal::Transfer;
using text_internal::Append;
using text_internal::Cat;
using text_internal::Printable;

std::string_view DirectionOf(const Filter& filter) {
  if (filter.imports) return filter.exports ? "load, store" : "load";
  return filter.exports ? "store" : "neither";
}

std::string Padded(std::string text, std::size_t width) {
  text.resize(std::max(width, text.size()) + 2, ' ');
  return text;
}

bool Mentions(const Filter& filter, const std::string& text) {
  const std::string wanted = absl::AsciiStrToLower(text);
  return absl::StrContains(
             absl::AsciiStrToLower(Cat(filter.name, "\n", filter.ui_name)),
             wanted) ||
         office_internal::HasExtension(
             filter, std::string_view(wanted).substr(wanted.starts_with('.')));
}

std::string DescribeOption(const Description& list, std::string_view name) {
  std::string text = Cat("  ", Printable(name), ": ");
  const office_internal::Option* option = list.FindOption(name);
  if (option == nullptr) return Cat(text, list.TypeOf(name)->name(), "\n");
  Append(text, option->type.empty() ? list.TypeOf(name)->name() : option->type);
  if (option->default_value)
    Append(text, ", default ",
           office_internal::ShowScalar(*option->default_value));
  if (const std::string span = option->span.ToString(); !span.empty())
    Append(text, ", ", span);
  const auto add_line = [&](std::string_view label, const std::string& line) {
    if (!line.empty()) Append(text, "\n      ", label, line);
  };
  add_line("", option->description);
  add_line("takes ", DescribeAllowed(list.registry, *option));
  add_line("needs ", DescribeCondition(option->needs));
  add_line("has no effect with ", DescribeCondition(option->cancelled_by));
  return text + "\n";
}

std::vector<std::string_view> NamesIn(const std::optional<Description>& list) {
  std::vector<std::string_view> names;
  if (list) list->ForEachName([&](auto name) { names.push_back(name); });
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

std::string DescribeOptions(const Knowledge& knowledge, const Filter& filter,
                            Transfer transfer) {
  const auto read = [&](Place place) {
    return Description::OfFilter(knowledge.registry, knowledge.book(),
                                 filter.name, transfer, place);
  };
  const std::string_view when =
      transfer == Transfer::kStore ? "On store" : "On load";
  std::string text;
  const auto add = [&](const std::optional<Description>& list,
                       std::string_view where) {
    const std::vector<std::string_view> names = NamesIn(list);
    if (!names.empty()) Append(text, "\n", when, ", ", where, ":\n");
    for (const std::string_view name : names)
      text += DescribeOption(*list, name);
  };
  if (const auto* syntax = SyntaxOf(*knowledge.book(), filter.name, transfer)) {
    Append(text, "\n", when, ", in the text of FilterOptions:\n");
    for (const auto& [name, takes] : syntax->describe(transfer))
      Append(text, "  ", name, ": ", takes, "\n");
  }
  const auto data = read(Place::kFilterData);
  const auto json = read(Place::kJson);
  const bool same = NamesIn(data) == NamesIn(json);
  add(data,
      same ? "in FilterData, or as JSON in FilterOptions" : "in FilterData");
  if (!same) add(json, "as JSON in FilterOptions");
  add(read(Place::kDescriptor), "in the media descriptor, beside FilterName");
  return text;
}

std::string DescribeFilter(const Knowledge& knowledge, const Filter& filter) {
  std::string text = Printable(filter.name) + "\n";
  const auto add = [&](std::string_view label, std::string_view value) {
    if (!value.empty()) Append(text, "  ", label, ": ", Printable(value), "\n");
  };
  add("format", filter.ui_name);
  add("document", office_internal::ShortNameOfDocument(filter.document));
  add("direction", DirectionOf(filter));
  add("extensions", absl::StrJoin(filter.extensions, " "));
  add("media type", filter.media_type);
  std::string options;
  if (filter.imports)
    options += DescribeOptions(knowledge, filter, Transfer::kLoad);
  if (filter.exports)
    options += DescribeOptions(knowledge, filter, Transfer::kStore);
  return text +
         (options.empty() ? "\nNo options are described for it.\n" : options);
}

ExitStatus Refuse(const Console& console, const absl::Status& status) {
  console.err.WriteError(status);
  return kUnusable;
}

}  // namespace

absl::StatusOr<FilterCatalogue> LoadFilters(const Arguments& arguments) {
  if (arguments.run.filters) return *arguments.run.filters;
  return office_internal::LoadFiltersFor(arguments.run.types.office,
                                         arguments.run.office_version);
}

absl::StatusOr<CallChecker> LoadChecker(
    const Arguments& arguments, readers_internal::OfficeLinking linking) {
  const fixture::RunOptions& run = arguments.run;
  std::vector<std::string> slice_paths;
  UNOMAP_ASSIGN_OR_RETURN(Registry registry,
                          readers_internal::LoadBesideSlice(
                              run.types, run.limits, linking, slice_paths));
  for (const LoadRemark& each : registry.remarks()) run.on_remark(each);
  UNOMAP_ASSIGN_OR_RETURN(FilterCatalogue filters, LoadFilters(arguments));
  return CallChecker::Create(
      std::move(registry),
      {std::move(filters), run.option_files, run.limits, run.office_version});
}

ExitStatus ListFilters(const Arguments& arguments, const Console& console) {
  const absl::StatusOr<FilterCatalogue> catalogue = LoadFilters(arguments);
  if (!catalogue.ok()) return Refuse(console, catalogue.status());
  const std::string_view document =
      office_internal::ServiceOfDocument(arguments.on);
  std::vector<const Filter*> chosen;
  std::size_t name_width = 0;
  bool has_document =
      document.empty() || office_internal::FindDocumentKind(document);
  for (const Filter& each : catalogue->filters()) {
    has_document |= each.document == document;
    if ((!document.empty() && each.document != document) ||
        !std::all_of(arguments.operands.begin(), arguments.operands.end(),
                     [&](const auto& text) { return Mentions(each, text); }))
      continue;
    chosen.push_back(&each);
    name_width = std::max(name_width, each.name.size());
  }
  if (!has_document) {
    return Refuse(
        console,
        absl::InvalidArgumentError(text_internal::WithHint(
            Cat("--on: unknown document ", text_internal::Quote(document)),
            text_internal::SuggestAmong(document,
                                        office_internal::kDocumentKinds))));
  }
  for (const Filter* each : chosen) {
    console.out.Write(
        arguments.json
            ? office_internal::FilterAsJson(*each)
            : Cat(Padded(Printable(each->name), name_width),
                  Padded(Printable(office_internal::ShortNameOfDocument(
                             each->document)),
                         7),
                  Padded(std::string(DirectionOf(*each)), 11),
                  Printable(absl::StrJoin(each->extensions, " ")), "\n"));
  }
  if (chosen.empty()) console.err.Write("No filter matches.\n");
  return chosen.empty() ? kFailed : kPassed;
}

ExitStatus ShowFilters(const Arguments& arguments, const Console& console) {
  const absl::StatusOr<CallChecker> checker = LoadChecker(arguments);
  if (!checker.ok()) return Refuse(console, checker.status());
  const Knowledge& knowledge = Knowledge::Within(*checker);
  ExitStatus status = kPassed;
  for (const std::string& name : arguments.operands) {
    const Filter* listed = checker->filters().Find(name);
    if (const std::optional<Filter> filter =
            listed != nullptr
                ? *listed
                : DescribedFilter(knowledge.registry, knowledge.book(), name)) {
      if (&name != arguments.operands.data()) console.out.Write("\n");
      console.out.Write(DescribeFilter(knowledge, *filter));
      continue;
    }
    const office_internal::FilterUse use = {checker->filters()};
    status = Refuse(
        console,
        absl::NotFoundError(text_internal::WithHint(
            "there is no filter " + office_internal::QuoteFilterName(name),
            AdviseFilters(use, FiltersMeantBy(use, name).filters))));
  }
  return status;
}

}  // namespace unomap::cli
