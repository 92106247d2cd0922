// Properties: those of the object that is called, and those of a service.

#include "lib/office/calls/descriptor.h"
#include "lib/office/calls/request.h"
#include "lib/office/options/fit.h"
#include "lib/office/options/option_rules.h"
#include "lib/value/rules.h"

namespace unomap::office_internal {
namespace {

void CheckDescribed(Inspection& check, const Description& list, Entry entry) {
  if (list.book == check.book())
    return CheckEntry(check, list, entry, check.notation());
  CheckEntry(check, list.In(check.book()), entry, check.notation());
}

// An entry without a value has just its name checked.
void CheckOwnProperty(Inspection& check, const Entry& name, Entry entry) {
  entry.name = name.text();
  entry.name_path = name.value_path;
  if (!entry.name) return;
  if (check.service()) return CheckDescribed(check, *check.service(), entry);
  if (auto listed = check.object().Properties(*entry.name)) {
    CheckEntry(
        check,
        {check.registry(), check.book(), "the object", *std::move(listed)},
        entry, check.notation());
  }
}

}  // namespace

void CheckSetProperty(const Request& request) {
  CheckOwnProperty(request.check(), request[0], request[1]);
}

void CheckGetProperty(const Request& request) {
  CheckOwnProperty(request.check(), request[0], {});
}

void CheckSetProperties(const Request& request) {
  Inspection& check = request.check();
  const Entry names = request[0];
  const Entry values = request[1];
  if (!names.value || !values.value) return;
  const auto element = [&](const Entry& list, std::size_t index) {
    Entry entry = {{}, {}, {}, list.value_path.Step()};
    entry.value_path.index = index;
    if (!check.Refused(entry.value_path)) entry.value = *list.value->At(index);
    return entry;
  };
  const std::size_t count = std::min(names.value->size(), values.value->size());
  for (std::size_t i = 0; i < count && !check.walk().stopped(); ++i)
    CheckOwnProperty(check, element(names, i), element(values, i));
}

void CheckProperties(Inspection& check, const Description& description,
                     PropertyName name, const Value& value) {
  if (check.unfinished()) return;
  const bool refused = check.Refused(kRoot) != nullptr;
  if (!refused && !description.registry.Owns(value.type()))
    return ReportForeignType(check.walk(), TypeOf(value), kRoot);
  if (name) {
    const Entry entry = {name, refused ? std::nullopt : std::optional(value),
                         kRoot, kRoot};
    return check.ForEachReleaseIfFaulty(
        [&] { CheckDescribed(check, description, entry); });
  }
  if (!refused && IsPropertyList(value.type())) {
    return check.ForEachRelease([&] {
      const Description list = description.In(check.book());
      Entries entries(kRoot);
      entries.AddAll(check, list, value);
      CheckList(check, list, entries);
    });
  }
  const absl::StatusOr<Type> list =
      description.registry.FindType(kPropertyValues);
  if (!list.ok()) return check.walk().TypeError(list.status(), kRoot);
  if (refused) return;
  Extraction{check.notation(), value, kRoot, *list}.Report(
      check, Fit::kWrong, Severity::kError, "a list of properties");
}

std::vector<Diagnostic> CheckProperties(const PropertySet& set,
                                        PropertyName name, const Value& value,
                                        const Notation& notation,
                                        const Limits& limits,
                                        std::vector<Diagnostic> found) {
  const Description& description = Description::Within(set);
  const Knowledge knowledge = Knowledge::Of(description, limits);
  Inspection check(knowledge, notation, nullptr, std::move(found));
  CheckProperties(check, description, name, value);
  return check.Finish();
}

}  // namespace unomap::office_internal
