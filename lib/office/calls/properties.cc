// Properties: those of the object that is called, and those of a service.

#include "lib/office/calls/descriptor.h"
#include "lib/office/calls/request.h"
#include "lib/office/calls/subjects.h"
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
void CheckOwnProperty(Inspection& check, Entry entry) {
  if (check.service()) return CheckDescribed(check, *check.service(), entry);
  if (auto listed = check.object().Properties(*entry.name)) {
    CheckEntry(
        check,
        {check.registry(), check.book(), "the object", *std::move(listed)},
        entry, check.notation());
  }
}

}  // namespace

void CheckSetProperties(const Request& request) {
  ForEachSetProperty(request, [&](const Entry& property) {
    CheckOwnProperty(request.check(), property);
  });
}

void CheckGetProperty(const Request& request) {
  const Entry name = request[0];
  Entry property = {name.text(), {}, name.value_path, {}};
  property.is_read = true;
  if (property.name) CheckOwnProperty(request.check(), property);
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
