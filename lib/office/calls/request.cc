// Which check a method gets, and the methods that take lists of options.

#include "lib/office/calls/request.h"

#include "lib/office/calls/descriptor.h"
#include "lib/office/options/fit.h"
#include "lib/office/options/option_rules.h"
#include "lib/text/format.h"
#include "lib/value/rules.h"

namespace unomap::office_internal {
namespace {

using Key = OptionBook::Key;

void AddOptions(Inspection& check, const Description& list,
                const Entry& argument, Entries& entries) {
  if (argument.value && IsPropertyList(argument.value->type())) {
    entries.AddAll(check, list, *argument.value);
  } else {
    entries.Add({});
  }
}

void CheckOptions(Inspection& check, const Description& list,
                  const Entry& argument, bool may_lack_required = false) {
  Entries entries(argument.value_path);
  AddOptions(check, list, argument, entries);
  CheckEntries(check, list, entries, check.notation(), may_lack_required);
}

// The descriptor is the last argument. The URL is the first, or else in it.
template <Transfer kTransfer>
void CheckFileAccess(const Request& request) {
  Inspection& check = request.check();
  const Description descriptor =
      Description::OfDescriptor(check.registry(), check.book(), kTransfer);
  const Entry first = request[0];
  const Entry last = request[request.size() - 1];
  Entries entries(last.value_path);
  AddOptions(check, descriptor, last, entries);
  FileAccess access = {kTransfer};
  access.moves_document = request.method().name() == "storeAsURL";
  const Entry* url = request.size() > 1 ? &first : entries.Find("URL");
  if (url != nullptr && url->text()) {
    CheckUrl(check, *url, kTransfer, entries);
    access.extension = ExtensionOf(*url->text());
    access.file_path = &url->value_path;
    if (request.method().name() == "loadComponentFromURL" &&
        url->text() == "private:stream")
      CheckStreamToDetect(check, entries);
  }
  CheckDescriptor(check, descriptor, entries, access);
}

void CheckCommand(Inspection& check, std::string_view url, const Path& url_path,
                  const Entry& arguments) {
  const std::string_view command = url.substr(0, url.find('?'));
  if (const auto list = Description::OfArguments(check.registry(), check.book(),
                                                 Key::kCommand, command)) {
    // The URL may carry arguments too.
    return CheckOptions(check, *list, arguments, command != url);
  }
  // Another scheme, or a bare word, may be that of a program's own dispatcher.
  const bool is_slip =
      command.starts_with("uno:") || command.starts_with(".uno.");
  const std::string meant =
      Cat(".uno:", command.substr(is_slip ? command.find("uno") + 4 : 0));
  if (is_slip || !check.book()->Find(Key::kCommand, meant).empty()) {
    check.Report(
        Severity::kError, Rule::kBadUrl, url_path,
        "a command's URL starts with .uno:", Cat("use ", Quote(meant)));
  }
}

void CheckExecuteDispatch(const Request& request) {
  const Entry url = request[1];
  if (url.text())
    CheckCommand(request.check(), *url.text(), url.value_path, request[4]);
}

void CheckDispatch(const Request& request) {
  constexpr std::string_view kComplete = "Complete";
  const Entry url = request[0];
  const Path path = url.value_path.Step(&kComplete);
  if (!url.value || request.check().Refused(path)) return;
  if (const auto text = TextIn(url.value->At(kComplete).value_or(Value())))
    CheckCommand(request.check(), *text, path, request[1]);
}

void CheckCreation(const Request& request) {
  Inspection& check = request.check();
  const Entry arguments = request[1];
  const auto list =
      Description::OfArguments(check.registry(), check.book(), Key::kCreated,
                               request[0].text().value_or(""));
  if (!list || !arguments.value || !arguments.value->type().element()) return;
  const Value& all = *arguments.value;
  for (Path step = arguments.value_path.Step(); step.index < all.size();
       ++step.index) {
    if (check.Refused(step)) continue;
    const Value each = *all.At(step.index);
    // A string alone stands for the option that is required.
    if (all.size() == 1 && TextIn(each)) return;
    if (IsNamedValue(each.type())) continue;
    check.Report(Severity::kError, Rule::kAnyWrongType, step,
                 Cat("each argument of ", list->owner,
                     " is a PropertyValue or a NamedValue, but this any ",
                     DescribeHeld(each)),
                 "pass each option as an argument of its own, with its name");
  }
  Entries entries(arguments.value_path);
  entries.AddAll(check, *list, all);
  CheckEntries(check, *list, entries, check.notation());
}

void CheckListOfMethod(const Request& request) {
  Inspection& check = request.check();
  const Entry list = request[ListParameter(request.method())];
  // A container's element may be anything.
  if (list.value && !HoldsPropertyLists(list.value->type())) return;
  const std::optional<Description> options = Description::OfMethod(
      check.registry(), check.book(), request.method(),
      [&] { return check.Services(); }, list.value.value_or(Value()));
  if (options && list.value)
    CheckListsIn(check, *options, *list.value, list.value_path,
                 check.notation());
}

struct MethodCheck {
  std::string_view interface_name;
  std::string_view method;
  RequestKind kind;
};

using enum RequestKind;

// The interfaces are those of com.sun.star.
constexpr MethodCheck kMethodChecks[] = {
    {"beans.XMultiPropertySet", "setPropertyValues", kSetProperties},
    {"beans.XPropertySet", "getPropertyValue", kGetProperty},
    {"beans.XPropertySet", "setPropertyValue", kSetProperty},
    {"container.XIndexContainer", "insertByIndex", kInsertion},
    {"container.XIndexReplace", "replaceByIndex", kInsertion},
    {"container.XNameAccess", "getByName", kLookup},
    {"container.XNameContainer", "insertByName", kInsertion},
    {"container.XNameReplace", "replaceByName", kInsertion},
    {"frame.XComponentLoader", "loadComponentFromURL", kLoad},
    {"frame.XDispatch", "dispatch", kDispatch},
    {"frame.XDispatchHelper", "executeDispatch", kExecuteDispatch},
    {"frame.XLoadable", "load", kLoad},
    {"frame.XNotifyingDispatch", "dispatchWithNotification", kDispatch},
    {"frame.XStorable", "storeAsURL", kStore},
    {"frame.XStorable", "storeToURL", kStore},
    {"frame.XStorable2", "storeSelf", kStore},
    {"lang.XMultiComponentFactory", "createInstanceWithArgumentsAndContext",
     kCreation},
    {"lang.XMultiServiceFactory", "createInstanceWithArguments", kCreation},
    {"sheet.XCellRangeData", "setDataArray", kDataArray},
    {"sheet.XCellRangeFormula", "setFormulaArray", kFormulaArray},
    {"table.XCell", "setFormula", kCellFormula},
    {"text.XTextRange", "setString", kText},
};

}  // namespace

bool IsMethod(const Method& method, std::string_view interface_name,
              std::string_view name) {
  constexpr std::string_view kModule = "com.sun.star.";
  if (method.name() != name) return false;
  const std::string_view owner = method.declaring_type().name();
  return owner.starts_with(kModule) &&
         owner.substr(kModule.size()) == interface_name;
}

std::string_view VerbOf(const Method& method) {
  const std::string_view name = method.name();
  return name.substr(0, name.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
}

RequestKind KindOf(const Method& method) {
  const std::string_view name = method.name();
  if (method.parameters().empty()) return kPlain;
  for (const MethodCheck& each : kMethodChecks) {
    if (each.method == name && IsMethod(method, each.interface_name, name))
      return each.kind;
  }
  return kPlain;
}

Entry Request::operator[](std::size_t index) const {
  if (index >= size()) return {};
  const Path path = CallStep(call_.method.parameters()[index].name);
  Entry entry = {{}, {}, path, path};
  if (!check_.Refused(path)) entry.value = call_.arguments[index];
  return entry;
}

void CheckRequest(Inspection& check, const Call& call) {
  if (call.phase != Phase::kRequest || check.unfinished() ||
      check.Refused(kRoot) ||
      !CheckArgumentCount(check.walk(), call.method,
                          call.method.parameters().size(),
                          call.arguments.size()))
    return;
  const Request request(check, call);
  const auto by_release = [&](void (*work)(const Request&)) {
    check.ForEachRelease([&] { work(request); });
  };
  switch (KindOf(call.method)) {
    case kSetProperty:
    case kSetProperties:
      return check.ForEachReleaseIfFaulty([&] { CheckSetProperties(request); });
    case kGetProperty:
      return CheckGetProperty(request);
    case kInsertion:
      CheckInsertion(request);
      break;
    case kLookup:
      return CheckLookup(request);
    case kDataArray:
    case kFormulaArray:
      return CheckCellArray(request);
    case kCellFormula:
      return CheckCellFormula(request);
    case kText:
      return CheckCellText(request);
    case kLoad:
      return by_release(CheckFileAccess<Transfer::kLoad>);
    case kStore:
      return by_release(CheckFileAccess<Transfer::kStore>);
    case kDispatch:
      return by_release(CheckDispatch);
    case kExecuteDispatch:
      return by_release(CheckExecuteDispatch);
    case kCreation:
      return by_release(CheckCreation);
    case kPlain:
      CheckTextParameter(request);
  }
  if (request.size() != 0 &&
      !check.book()->Find(Key::kMethod, call.method.name()).empty())
    by_release(CheckListOfMethod);
}

void CheckListArgument(Inspection& check, const Description& options,
                       const Call& call) {
  if (check.unfinished() || check.Refused(kRoot)) return;
  const Entry last = Request(check, call)[ListParameter(call.method)];
  check.ForEachRelease([&] {
    const Description list = options.In(check.book());
    Entries entries(last.value_path);
    AddOptions(check, list, last, entries);
    CheckList(check, list, entries);
  });
}

bool OnlyExplainsFailure(const Method& method) {
  const RequestKind kind = KindOf(method);
  return kind == kGetProperty || kind == kLookup;
}

bool TakesDescriptor(const Method& method) {
  const RequestKind kind = KindOf(method);
  return kind == kLoad || kind == kStore;
}

ArgumentRole RoleOf(const Method& method, std::size_t index) {
  constexpr struct {
    RequestKind kind;
    std::size_t index;
    ArgumentRole role;
  } kRoles[] = {{kSetProperty, 1, ArgumentRole::kProperty},
                {kSetProperties, 1, ArgumentRole::kProperties},
                {kInsertion, 1, ArgumentRole::kElement},
                {kDataArray, 0, ArgumentRole::kCells},
                {kFormulaArray, 0, ArgumentRole::kCells},
                {kDispatch, 1, ArgumentRole::kCommandArguments},
                {kExecuteDispatch, 4, ArgumentRole::kCommandArguments},
                {kCreation, 1, ArgumentRole::kServiceArguments}};
  const RequestKind kind = KindOf(method);
  for (const auto& each : kRoles) {
    if (kind == each.kind && index == each.index) return each.role;
  }
  // A spreadsheet's function takes what its cells do.
  const bool is_function =
      IsMethod(method, "sheet.XFunctionAccess", "callFunction");
  return is_function ? ArgumentRole::kCells : ArgumentRole::kOther;
}

std::optional<Description> OptionsOf(const Registry& registry, const Book& book,
                                     const Method& method,
                                     CalledObject* object) {
  if (TakesDescriptor(method)) return Description::OfDescriptor(registry, book);
  return Description::OfMethod(registry, book, method, [&] {
    return object != nullptr ? object->Services() : std::vector<std::string>();
  });
}

}  // namespace unomap::office_internal
