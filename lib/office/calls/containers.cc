// What goes into a container, and what is looked up in one.

#include "absl/algorithm/container.h"
#include "lib/office/calls/request.h"
#include "lib/office/name_advice.h"
#include "lib/office/options/fit.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// What the tables of a document's fills take beside the type that they name.
bool IsTakenForElement(Type wanted, Type given) {
  constexpr std::pair<std::string_view, std::string_view> kAlso[] = {
      {"com.sun.star.awt.XBitmap", "string"},
      {"com.sun.star.awt.Gradient2", "com.sun.star.awt.Gradient"}};
  return absl::c_linear_search(kAlso, std::pair(wanted.name(), given.name()));
}

}  // namespace

void CheckInsertion(const Request& request) {
  Inspection& check = request.check();
  const Entry element = request[1];
  // Containers name an object's interface loosely, and a blank often clears.
  if (!element.value || element.IsBlank() ||
      element.value->type().type_class() == TypeClass::kInterface)
    return;
  const Type wanted = check.object().ElementType().value_or(Type());
  const Type given = element.value->type();
  if (wanted == Type() || IsTakenForElement(wanted, given) ||
      (IsPropertyList(wanted) && IsPropertyList(given)))
    return;
  const Extraction extraction = {check.notation(), *element.value,
                                 element.value_path, wanted};
  const Fit fit = extraction.Judge(check.object(), /*listed=*/true);
  if (fit == Fit::kGood) return;
  // Some take more than they say. None makes one sequence of another.
  extraction.Report(check, fit, ErrorIf(wanted.element() && given.element()),
                    "the container");
}

// A program may look a name up to learn whether it is there, so this only
// warns, and only of what looks like a slip.
void CheckLookup(const Request& request) {
  Inspection& check = request.check();
  const Entry name = request[0];
  if (!name.text() || check.object().HasElement(*name.text()) != false) return;
  NameAdvice advice(*name.text(), check.object().ElementNames());
  if ((!advice.is_slip && check.MayBeProbe()) ||
      MayHoldUrlPassword(*name.text()))
    return check.Overrule(Rule::kBadValue, name.value_path);
  check.Report(Severity::kWarning, Rule::kBadValue, name.value_path,
               Cat("the container has no element ", Quote(*name.text())),
               std::move(advice.hint));
}

}  // namespace unomap::office_internal
