#include "lib/office/calls/subjects.h"

#include "absl/algorithm/container.h"

namespace unomap::office_internal {
namespace {

// The interfaces are those of com.sun.star.
constexpr TextParameter kTextParameters[] = {
    {"document.XDocumentInsertable", "insertDocumentFromURL", 0, Grammar::kUrl},
    {"sheet.XAreaLinks", "insertAtPosition", 1, Grammar::kUrl},
    {"sheet.XArrayFormulaRange", "setArrayFormula", 0, Grammar::kFormula},
    {"sheet.XNamedRange", "setContent", 0, Grammar::kFormula},
    {"sheet.XNamedRanges", "addNewByName", 1, Grammar::kFormula},
    {"sheet.XSheetCondition", "setFormula1", 0, Grammar::kFormula},
    {"sheet.XSheetCondition", "setFormula2", 0, Grammar::kFormula},
    {"sheet.XSheetLinkable", "link", 0, Grammar::kUrl},
    {"style.XStyleLoader", "loadStylesFromURL", 0, Grammar::kUrl},
};

void ForEachOptionText(const Request& request, Grammar grammar,
                       absl::FunctionRef<void(const Entry&)> visit) {
  Inspection& check = request.check();
  const auto sets =
      check.book()->Find(OptionBook::Key::kMethod, request.method().name());
  if (sets.empty() || request.size() == 0) return;
  const Entry list = request[ListParameter(request.method())];
  if (!list.value || !IsPropertyList(list.value->type())) return;
  Description options = {check.registry(), check.book(), ""};
  for (const OptionSet* set : sets) options.AddSet(*set);
  Entries entries(list.value_path);
  entries.AddAll(check, options, *list.value);
  for (const Entry& entry : entries) {
    const Option* option = options.FindOption(entry.name.value_or(""));
    if (option != nullptr && option->grammar == grammar) visit(entry);
  }
}

}  // namespace

const TextParameter* TextParameterOf(const Method& method) {
  for (const TextParameter& each : kTextParameters) {
    if (IsMethod(method, each.interface_name, each.method)) return &each;
  }
  return nullptr;
}

void ForEachSetProperty(const Request& request,
                        absl::FunctionRef<void(const Entry&)> visit) {
  const auto visit_named = [&](const Entry& name, Entry entry) {
    entry.name = name.text();
    entry.name_path = name.value_path;
    if (entry.name) visit(entry);
  };
  const RequestKind kind = KindOf(request.method());
  const Entry names = request[0];
  const Entry values = request[1];
  if (kind == RequestKind::kSetProperty) return visit_named(names, values);
  if (kind != RequestKind::kSetProperties || !names.value || !values.value)
    return;
  Inspection& check = request.check();
  const auto element = [&](const Entry& list, std::size_t index) {
    Entry entry = {{}, {}, {}, list.value_path.Step()};
    entry.value_path.index = index;
    if (!check.Refused(entry.value_path)) entry.value = *list.value->At(index);
    return entry;
  };
  const std::size_t count = std::min(names.value->size(), values.value->size());
  for (std::size_t i = 0; i < count && !check.walk().stopped(); ++i)
    visit_named(element(names, i), element(values, i));
}

void ForEachText(const Request& request, Grammar grammar,
                 absl::FunctionRef<void(const Entry&)> visit) {
  const auto visit_text = [&](const Entry& entry) {
    if (entry.text() && !entry.IsBlank()) visit(entry);
  };
  const TextParameter* parameter = TextParameterOf(request.method());
  if (parameter != nullptr && parameter->grammar == grammar)
    visit_text(request[parameter->index]);
  ForEachSetProperty(request, [&](const Entry& property) {
    if (absl::c_any_of(request.check().book()->FindProperty(*property.name),
                       [&](const OptionBook::Property& each) {
                         return each.option->grammar == grammar;
                       }))
      visit_text(property);
  });
  ForEachOptionText(request, grammar, visit_text);
}

}  // namespace unomap::office_internal
