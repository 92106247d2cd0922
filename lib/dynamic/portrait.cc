#include "lib/dynamic/portrait.h"

#include <map>
#include <set>

#include "absl/algorithm/container.h"
#include "lib/dynamic/members.h"
#include "lib/dynamic/wording.h"
#include "lib/office/display/secret_text.h"
#include "lib/office/display/value_text.h"
#include "lib/office/live/clue.h"
#include "lib/remote/invocation.h"
#include "lib/remote/office/called_object.h"

namespace unomap::dynamic_internal {
namespace {

// For a whole sheet's cells, an office would take minutes and all memory.
constexpr std::int64_t kMostCellsRead = 10'000;
constexpr std::string_view kOfEachCell[] = {"ColumnDescriptions", "Data",
                                            "DataArray", "FormulaArray",
                                            "RowDescriptions"};

// 0 unless it is one range or several of a spreadsheet.
std::int64_t CountCells(const LiveObject& object) {
  const auto count = [](const Value& address) {
    const auto side = [&](std::string_view axis) {
      return std::int64_t{1} +
             address[Cat("End", axis)].TryGet<std::int32_t>().value_or(0) -
             address[Cat("Start", axis)].TryGet<std::int32_t>().value_or(0);
    };
    return side("Row") * side("Column");
  };
  if (object.cls.Has("sheet.XCellRangeAddressable"))
    return count(AskNamed(object, "getRangeAddress").value());
  if (!object.cls.Has("sheet.XSheetCellRanges")) return 0;
  const remote::Result addresses = AskNamed(object, "getRangeAddresses");
  std::int64_t cells = 0;
  for (const Value each : addresses.value().elements()) cells += count(each);
  return cells;
}

// The office aborts if some properties of these are read before they are in the
// document.
bool IsFragile(const LiveObject& object) {
  if (object.cls.Has("text.XDocumentIndex"))
    return !AskNamed(object, "getAnchor").ok();
  return object.cls.Has("drawing.XControlShape") &&
         object.cls.Has("container.XChild") &&
         office_internal::IsNothing(AskNamed(object, "getParent").value());
}

std::vector<std::string> ListElements(const LiveObject& object) {
  constexpr std::size_t kMostNames = 50;
  std::vector<std::string> lines;
  if (object.cls.Has("container.XIndexAccess")) {
    if (const std::int32_t count =
            AskNamed(object, "getCount").As<std::int32_t>().value_or(0);
        count > 0)
      lines.push_back(count == 1 ? "[0]" : Cat("[0] to [", count - 1, "]"));
  }
  if (!object.cls.Has("container.XNameAccess")) return lines;
  const remote::Result names = AskNamed(object, "getElementNames");
  const std::size_t count = names.value().size();
  for (std::size_t i = 0; i < std::min(count, kMostNames); ++i) {
    lines.push_back(Cat("[",
                        ShowValue("", names.value()[i],
                                  [](Type, std::string_view) { return ""; }),
                        "]"));
  }
  if (count > kMostNames)
    lines.push_back(Cat("and ", count - kMostNames, " more names"));
  return lines;
}

}  // namespace

std::vector<Portrait::Property> ListProperties(const LiveObject& object) {
  std::map<std::string, std::string> all;
  if (RequireRemoteObject(object.handle).ok() &&
      object.cls.Has("beans.XPropertySet")) {
    RemoteInterview interview(RemoteAccess::ObjectOf(object.handle),
                              object.deadline);
    for (PropertyDef& each :
         interview.AllProperties().value_or(std::vector<PropertyDef>()))
      all.emplace(std::move(each.name), std::move(each.type));
  }
  for (const Type type : object.cls.interfaces()) {
    for (const Method& method : type.methods()) {
      if (method.name().size() > 3 && method.name().starts_with("get") &&
          method.parameters().empty())
        all.emplace(method.name().substr(3), method.return_type().name());
    }
  }
  std::vector<Portrait::Property> properties;
  properties.reserve(all.size());
  for (const auto& [name, type] : all) properties.push_back({name, type});
  return properties;
}

Portrait Portray(const LiveObject& object) {
  Portrait portrait;
  if (RequireRemoteObject(object.handle).ok()) {
    const absl::StatusOr<std::string> name =
        Invoke(object.handle,
               "com.sun.star.lang.XServiceInfo::getImplementationName", {},
               object.deadline)
            .As<std::string>();
    if (name.ok()) portrait.implementation = *name;
    portrait.services =
        RemoteInterview(RemoteAccess::ObjectOf(object.handle), object.deadline)
            .Services();
  }
  std::set<std::string_view> interfaces;
  std::map<std::pair<std::string_view, std::string_view>, Method> methods;
  for (const Type type : object.cls.interfaces()) {
    interfaces.insert(type.name());
    for (const Method& each : type.methods()) {
      if (IsCallable(each) && each.kind() == Method::Kind::kMethod)
        methods.try_emplace({each.name(), each.declaring_type().name()}, each);
    }
  }
  portrait.interfaces.assign(interfaces.begin(), interfaces.end());
  for (const auto& [names, method] : methods)
    portrait.methods.push_back(method);
  portrait.properties = ListProperties(object);
  if (RequireRemoteObject(object.handle).ok())
    portrait.elements = ListElements(object);
  return portrait;
}

absl::Status ReadValues(const LiveObject& object, Portrait& portrait) {
  const std::int64_t cells = CountCells(object);
  const bool is_fragile = IsFragile(object);
  // Asking these for their TextColumns can abort the office.
  const bool is_defaults =
      absl::c_linear_search(portrait.services, "com.sun.star.drawing.Defaults");
  absl::Status status;
  for (Portrait::Property& each : portrait.properties) {
    if (!status.ok() || (is_defaults && each.name == "TextColumns")) {
      each.shown = "<not read>";
    } else if (is_fragile) {
      each.shown = "<not read until it is inserted>";
    } else if (cells > kMostCellsRead &&
               absl::c_linear_search(kOfEachCell, each.name)) {
      each.shown = Cat("<too large to read: ", cells, " cells>");
    } else {
      const LiveObject again(object.handle, object.cls);
      const std::optional<Reply> read =
          GetMember(again, each.name, PlainCaller(again));
      each.value = read ? read->result
                        : RemoteAccess::Failure(absl::NotFoundError(
                              "it lists that, but does not know it"));
      if (IsCutShort(each.value.status()))
        status = InContext(Printable(each.name), each.value.status());
      Show(each);
    }
  }
  return status;
}

void Show(Portrait::Property& property) {
  const remote::Result& result = property.value;
  if (!result.ok()) {
    const remote::Result thrown = result.thrown();
    property.shown =
        thrown.ok()
            ? Cat("<throws ", LastPartOf(thrown.value().type().name()), ">")
        : IsCutShort(result.status()) ? "<no answer>"
                                      : "<cannot be read>";
    return;
  }
  const Value value = result.value();
  const TypeClass kind = value.type().type_class();
  property.shown =
      ShowValue(property.name, value, [](Type type, std::string_view) {
        return Cat("<", LastPartOf(type.name()), ">");
      });
  if (const std::optional<std::string_view> text =
          value.TryGet<std::string_view>()) {
    property.is_plain =
        property.shown == Cat("\"", Shortened(*text, text->size()), "\"");
  } else {
    property.is_plain = kind <= TypeClass::kDouble &&
                        kind != TypeClass::kChar && property.shown != kHidden;
  }
  if (property.shown == kHidden) property.shown = "<hidden>";
}

std::string LineOf(const Portrait::Property& property) {
  return Cat(Printable(property.type), " ", Printable(property.name), " = ",
             property.shown);
}

std::string TextOf(const Portrait& portrait) {
  std::string text;
  if (portrait.implementation)
    Append(text, "Implementation: ", Printable(*portrait.implementation), "\n");
  const auto list = [&](std::string_view title, const auto& items,
                        auto line_of) {
    if (!items.empty()) Append(text, title, ":\n");
    for (const auto& each : items) Append(text, "  ", line_of(each), "\n");
  };
  list("Services", portrait.services, Printable);
  list("Interfaces", portrait.interfaces, Printable);
  list("Methods", portrait.methods, SignatureOf);
  list("Properties", portrait.properties, LineOf);
  list("Elements", portrait.elements,
       [](const std::string& line) { return line; });
  return text;
}

std::string SignatureOf(const Method& method) {
  constexpr std::string_view kDirections[] = {"", "[out] ", "[inout] "};
  std::string text = Cat(method.return_type().name(), " ", method.name(), "(");
  for (const Parameter& each : method.parameters()) {
    Append(text, text.back() == '(' ? "" : ", ",
           kDirections[static_cast<int>(each.direction)], each.type.name(), " ",
           each.name);
  }
  return text += ')';
}

}  // namespace unomap::dynamic_internal
