// Why a container has refused an index or a name. It goes by the kind of call,
// and not by the container.

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "lib/office/name_advice.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

bool Inserts(const Method& method) {
  const std::string_view verb = VerbOf(method);
  return verb == "insert" || verb == "add" || verb == "append";
}

bool HasParameter(const Hindsight& call, std::size_t index, TypeClass kind) {
  return index < call.size() &&
         call.method().parameters()[index].type.type_class() == kind;
}

bool IsSheets(const Hindsight& call) {
  return absl::c_linear_search(call.check().Services(),
                               "com.sun.star.sheet.Spreadsheets");
}

bool ExplainNewName(const Hindsight& call, std::size_t index) {
  const std::string_view name = call.Argument(index).text();
  const auto explain = [&](std::string message, std::string hint) {
    return call.Explain(call[index].value_path, std::move(message),
                        std::move(hint));
  };
  const Clue container = call.called();
  if (container.HasElement(name) == true ||
      call.Threw("ElementExistException")) {
    return call.ExplainUnlessTried(
        call[index].value_path,
        Cat("the name ", Quote(name), " is already taken"),
        "choose another name, or ask hasByName first", name);
  }
  for (const std::string& other : container.ElementNames()) {
    if (!absl::EqualsIgnoreCase(other, ToAbsl(name))) continue;
    return explain(
        Cat("the name ", Quote(name), " is already taken by ", Quote(other)),
        "letter case makes no difference here; choose another name");
  }
  if (call.Is("table.XTableCharts", "addNewByName")) {
    return explain(
        Cat("the name ", Quote(name), " is already taken on another sheet"),
        "a chart's name must be unique in the whole document");
  }
  return !SuitsSheet(name) && IsSheets(call) &&
         explain(Cat("a sheet cannot be named ", Quote(name)),
                 std::string(kSheetNameRule));
}

bool ExplainOldName(const Hindsight& call) {
  const Clue container = call.called();
  const std::string_view name = call.Argument(0).text();
  const std::string_view verb = VerbOf(call.method());
  const std::optional<bool> has = container.HasElement(name);
  if (has != false) {
    return has == true && verb == "remove" && container.ElementCount() == 1 &&
           IsSheets(call) &&
           call.Explain(call[0].value_path, "this is the document's only sheet",
                        "insert another before you remove it");
  }
  NameAdvice advice(name, container.ElementNames());
  const bool may_be_probe =
      (verb == "get" || verb == "remove" || verb == "replace") &&
      call.check().MayBeProbe();
  if (advice.is_slip || !may_be_probe) {
    call.Explain(call[0].value_path,
                 Cat("the container has no element ", Quote(name)),
                 std::move(advice.hint));
  }
  return true;
}

// An object cannot be asked for its container.
bool ExplainRenaming(const Hindsight& call) {
  constexpr std::string_view kKinds[] = {
      "TextTables",         "TextSections",        "TextFrames",
      "TextGraphicObjects", "TextEmbeddedObjects", "Bookmarks"};
  const std::string_view name = call.Argument(0).text();
  for (const std::string_view kind : kKinds) {
    const std::string_view getter =
        kind.ends_with("Objects") ? kind.substr(sizeof "Text" - 1) : kind;
    if (call.document()
            .Ask(Cat("text.X", kind, "Supplier::get", getter))
            .HasElement(name) != true)
      continue;
    return call.Explain(
        call[0].value_path, Cat("the name ", Quote(name), " is already taken"),
        Cat("the document's ", getter, " have it; choose another"));
  }
  return (name.empty() || name.find_first_of(". ") != name.npos) &&
         call.called().Ask("text.XTextTable::getCellNames").is_known() &&
         call.Explain(call[0].value_path,
                      Cat("a table cannot be named ", Quote(name)),
                      "a name is not empty, and has no space or dot");
}

}  // namespace

bool ExplainIndex(const Hindsight& call) {
  const bool is_by_index = call.method().name().ends_with("ByIndex");
  if (!(call.Threw("IndexOutOfBoundsException") ||
        (is_by_index && call.ThrewVaguely())) ||
      !HasParameter(call, 0, TypeClass::kLong))
    return false;
  const std::optional<std::int32_t> count = call.called().ElementCount();
  if (!count) return false;
  const std::int64_t index = *call.Argument(0).number();
  const std::string has = Cat("the container has ", Count(*count, "element"));
  const std::int64_t last = *count - (Inserts(call.method()) ? 0 : 1);
  // Many a loop ends there.
  if (index == *count && index > last && call.check().MayBeProbe()) return true;
  if (index < 0 || index > last) {
    return call.Explain(call[0].value_path,
                        Cat("there is no index ", index, ": ", has),
                        last < 0 ? "ask getCount() first"
                                 : Cat("an index counts from 0, up to ", last));
  }
  if (!is_by_index || !HasParameter(call, 1, TypeClass::kLong)) return false;
  const std::int64_t many = *call.Argument(1).number();
  return (many < 1 || (!Inserts(call.method()) && index + many > *count)) &&
         call.Explain(call[1].value_path,
                      Cat("a count of ", many, " does not fit at index ", index,
                          ": ", has),
                      "the second argument says how many, and is at least 1");
}

bool ExplainName(const Hindsight& call) {
  if (!(call.ThrewVaguely() || call.Threw("NoSuchElementException") ||
        call.Threw("ElementExistException")) ||
      !HasParameter(call, 0, TypeClass::kString))
    return false;
  if (Inserts(call.method())) return ExplainNewName(call, 0);
  if (call.Is("container.XNamed", "setName")) return ExplainRenaming(call);
  const std::string_view verb = VerbOf(call.method());
  if (!call.method().name().ends_with("ByName") && verb != "rename")
    return false;
  return ExplainOldName(call) ||
         ((verb == "copy" || verb == "rename") &&
          HasParameter(call, 1, TypeClass::kString) && ExplainNewName(call, 1));
}

}  // namespace unomap::office_internal
