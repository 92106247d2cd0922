#include "lib/office/calls/soffice_arguments.h"

#include "absl/strings/ascii.h"
#include "lib/office/calls/descriptor.h"
#include "lib/office/filters/filter_names.h"
#include "lib/text/format.h"
#include "unomap/literal.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kExtensionStep = "extension";
constexpr std::string_view kFilterStep = "filter";
constexpr std::string_view kOptionsStep = "options";

// filter[:options]
void CheckFilterAndOptions(Inspection& check, std::string_view text,
                           const FileAccess& access) {
  Arena arena;
  const Path whole = CallStep(kFilterStep);
  Entries entries(whole);
  const auto add = [&](std::string_view name, const std::string_view& step,
                       std::string_view part) {
    const Checked<Value> value =
        MakeValue(Type::Simple(TypeClass::kString), part, arena);
    check.walk().Adopt(value.diagnostics(), CallStep(step));
    entries.Add({name, value.ok() ? std::optional(*value) : std::nullopt,
                 CallStep(step), CallStep(step)});
  };
  const std::size_t colon = text.find(':');
  add(kFilterName, kFilterStep, text.substr(0, colon));
  if (colon != text.npos)
    add(kFilterOptions, kOptionsStep, text.substr(colon + 1));
  CheckDescriptor(check,
                  Description::OfDescriptor(check.registry(), check.book()),
                  entries, access);
}

// Without a filter, soffice takes one that has the extension.
void CheckExtensionAlone(Inspection& check, std::string_view given,
                         const FileAccess& access) {
  const FilterUse use = {check.filters(), Transfer::kStore, check.Document()};
  const std::vector<const Filter*> found = FiltersFor(use, access.extension);
  if (found.size() == 1) CheckFilterAndOptions(check, found[0]->name, access);
  if (!found.empty()) return;
  const bool elsewhere =
      !FiltersFor({check.filters(), Transfer::kStore}, access.extension)
           .empty();
  std::string hint = AdviseFilters(use, {}) + ", after its extension";
  const Filter* named = check.filters().Find(given);
  const std::vector<const Filter*> meant =
      named != nullptr ? std::vector{named}
                       : FiltersMeantBy(use, given).filters;
  if (!meant.empty() && !meant[0]->extensions.empty()) {
    hint =
        Cat("use ", Quote(Cat(meant[0]->extensions[0], ":", meant[0]->name)));
  }
  check.Report(ErrorIf(!check.filters().is_embedded()),
               elsewhere ? Rule::kWrongFilter : Rule::kUnknownFilter,
               *access.file_path,
               Cat("no filter stores ",
                   elsewhere ? Cat(WithArticle(use.document->noun), " ") : "",
                   "with the extension ", QuoteFilterName(given)),
               std::move(hint));
}

}  // namespace

void CheckConvertToArgument(Inspection& check, std::string_view argument) {
  const std::size_t colon = argument.find(':');
  const std::string_view extension = argument.substr(0, colon);
  const Path path = CallStep(kExtensionStep);
  // The file's name ends in a dot and the extension, which may have more dots.
  const FileAccess access = {
      Transfer::kStore,
      absl::AsciiStrToLower(ToAbsl(extension.substr(extension.rfind('.') + 1))),
      &path};
  if (colon == argument.npos)
    return CheckExtensionAlone(check, extension, access);
  CheckFilterAndOptions(check, argument.substr(colon + 1), access);
}

void CheckInfilterArgument(Inspection& check, std::string_view argument) {
  CheckFilterAndOptions(check, argument, {Transfer::kLoad});
}

}  // namespace unomap::office_internal
