#include "lib/office/live/elsewhere.h"

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "lib/office/live/clue.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// The methods that lead from an object to one whose properties people take for
// its own.
struct Relative {
  std::string_view noun;
  std::string_view first;
  std::string_view second = {};
};

constexpr std::string_view kToController = "frame.XModel::getCurrentController";
constexpr std::string_view kToViewSettings =
    "view.XViewSettingsSupplier::getViewSettings";

constexpr Relative kRelatives[] = {
    {"controller", kToController},
    {"view's settings", kToController, kToViewSettings},
    {"view's settings", kToViewSettings},
    {"document", "frame.XController::getModel"},
    {"model", "awt.XControl::getModel"},
    {"control's model", "drawing.XControlShape::getControl"},
    {"columns", "table.XColumnRowRange::getColumns"},
    {"rows", "table.XColumnRowRange::getRows"},
    {"diagram", "chart.XChartDocument::getDiagram"},
    {"field's master", "text.XDependentTextField::getTextFieldMaster"},
};

std::string CallOf(std::string_view method) {
  return Cat(method.substr(method.rfind(':') + 1), "()");
}

bool Lists(const Clue& object, std::string_view name) {
  return object.Ask("beans.XPropertySet::getPropertySetInfo")
             .Ask("beans.XPropertySetInfo::hasPropertyByName", {name})
             .truth() == true;
}

// Empty if it has no method of that meaning.
std::string_view FindAccessor(const Clue& object, std::string_view name,
                              bool writes) {
  const std::string_view stem = name.substr(name.starts_with("Is") ? 2 : 0);
  const Clue types = object.Ask("lang.XTypeProvider::getTypes");
  for (const Value each : types.value().elements()) {
    const Type type = each.TryGet<Type>().value_or(Type());
    for (const Method& method : type.methods()) {
      const std::string_view own = method.name();
      if (method.parameters().size() != (writes ? 1 : 0)) continue;
      if (writes ? own == Cat("set", name) || own == Cat("set", stem)
                 : own == Cat("get", name) || own == Cat("is", stem) ||
                       own == Cat("getIs", name))
        return own;
    }
  }
  return {};
}

// For the properties of pages and views, which people take for a sheet's or a
// document's.
std::optional<std::string> SearchDocument(const Clue& called,
                                          const Clue& document,
                                          std::string_view name) {
  const bool is_sheet = absl::c_linear_search(called.Services(),
                                              "com.sun.star.sheet.Spreadsheet");
  if (is_sheet && Lists(document.Ask(kToController), name)) {
    return Cat(
        "that is a property of the document's controller, which you get with ",
        CallOf(kToController));
  }
  if (!Lists((is_sheet ? document : called)
                 .Ask("style.XStyleFamiliesSupplier::getStyleFamilies")
                 .Element("PageStyles")
                 .Element(0),
             name))
    return std::nullopt;
  return "that is a property of a page's style, which is among the document's "
         "StyleFamilies.PageStyles";
}

std::optional<std::string> SearchRelatives(const Clue& called,
                                           std::string_view name, bool writes) {
  if (const std::string_view accessor = FindAccessor(called, name, writes);
      !accessor.empty())
    return Cat("it has a method for that: call ", accessor, "()");
  for (const auto& [noun, first, second] : kRelatives) {
    const Clue near = called.Ask(first);
    if (!Lists(second.empty() ? near : near.Ask(second), name)) continue;
    return Cat("that is a property of its ", noun, ", which you get with ",
               CallOf(first), second.empty() ? "" : "." + CallOf(second));
  }
  if (const std::string_view accessor =
          FindAccessor(called.Ask(kToController), name, writes);
      !accessor.empty())
    return Cat("its controller has that: call ", CallOf(kToController), ".",
               accessor, "()");
  constexpr std::string_view kToCursor = "text.XSimpleText::createTextCursor";
  if (writes && Lists(called.Ask(kToCursor), name)) {
    return Cat(
        "that is a property of the text in it: select that with a "
        "cursor from ",
        CallOf(kToCursor));
  }
  const Clue described =
      called.Ask("document.XDocumentPropertiesSupplier::getDocumentProperties");
  if (const std::string_view accessor = FindAccessor(described, name, writes);
      !accessor.empty())
    return Cat("call getDocumentProperties().", accessor, "()");
  if (described.has_object() &&
      Lists(called.Create("document.Settings"), name)) {
    return "that is a property of its settings, which you get with "
           "createInstance(\"com.sun.star.document.Settings\")";
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> FindElsewhere(Interview& object,
                                         std::string_view name, bool writes) {
  // A loop may try the same name on many objects of one kind.
  constexpr std::size_t kMostMisses = 256;
  const std::shared_ptr<Facts> info = object.facts().Info();
  Facts& kin = info != nullptr ? *info : object.facts();
  const std::pair<std::string, bool> key(name, writes);
  if (const std::lock_guard lock(kin.mutex); kin.nowhere.contains(key))
    return std::nullopt;
  std::optional<std::string> hint =
      SearchRelatives(Clue::Called(object), name, writes);
  if (!hint)
    hint = SearchDocument(Clue::Called(object), Clue::Document(object), name);
  const std::lock_guard lock(kin.mutex);
  if (!hint && !object.lacks_answers() && kin.nowhere.size() < kMostMisses)
    kin.nowhere.insert(key);
  return hint;
}

}  // namespace unomap::office_internal
