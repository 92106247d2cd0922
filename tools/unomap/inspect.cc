// unomap inspect.

#include "absl/algorithm/container.h"
#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_join.h"
#include "lib/dynamic/portrait.h"
#include "lib/dynamic/wording.h"
#include "lib/json/writer.h"
#include "lib/value/print.h"
#include "lib/value/storage.h"
#include "tools/unomap/commands.h"
#include "tools/unomap/object_path.h"
#include "tools/unomap/signals.h"
#include "unomap/headless_office.h"

namespace unomap::cli {
namespace {

using dynamic_internal::Portrait;
using json_internal::JsonString;
using text_internal::Cat;

// For each call but the loading, which may take any time.
constexpr std::chrono::seconds kPatience(30);
constexpr std::chrono::hours kLoadingTime(24);

template <typename Items, typename Write>
std::string JsonList(const Items& items, Write write) {
  return Cat("[",
             absl::StrJoin(items, ",",
                           [&](std::string* out, const auto& each) {
                             *out += write(each);
                           }),
             "]");
}

std::string JsonOfProperty(const Portrait::Property& property) {
  const Value value = property.value.value();
  const TypeClass kind = value.type().type_class();
  std::string json = JsonString(property.shown);
  if (property.is_plain) {
    json = kind == TypeClass::kVoid ? "null"
           : kind == TypeClass::kString
               ? JsonString(value.TryGet<std::string_view>().value_or(""))
               : value_internal::SpellPrimitive(kind,
                                                value_internal::SlotOf(value));
  }
  // JSON has no number for these.
  if (json.ends_with("nan") || json.ends_with("inf")) json = JsonString(json);
  return Cat("{\"name\":", JsonString(property.name),
             ",\"type\":", JsonString(property.type), ",\"value\":", json,
             ",\"plain\":", property.is_plain ? "true" : "false", "}");
}

std::string JsonOfPortrait(const Portrait& portrait) {
  const auto of_method = [](const Method& method) {
    return Cat("{\"name\":", JsonString(method.name()),
               ",\"interface\":", JsonString(method.declaring_type().name()),
               ",\"signature\":",
               JsonString(dynamic_internal::SignatureOf(method)), "}");
  };
  return Cat(
      "{\"implementation\":",
      portrait.implementation ? JsonString(*portrait.implementation) : "null",
      ",\"services\":", JsonList(portrait.services, JsonString),
      ",\"interfaces\":", JsonList(portrait.interfaces, JsonString),
      ",\"methods\":", JsonList(portrait.methods, of_method),
      ",\"properties\":", JsonList(portrait.properties, JsonOfProperty),
      ",\"elements\":", JsonList(portrait.elements, JsonString), "}\n");
}

// It is hidden, takes no lock, runs no macro and follows no link.
remote::Result Load(const remote::Connection& office, const std::string& url,
                    bool is_new) {
  std::vector<std::pair<std::string, Literal>> options = {
      {"Hidden", true},
      {"MacroExecutionMode", std::int16_t{0}},
      {"UpdateDocMode", std::int16_t{0}}};
  if (!is_new) options.emplace_back("ReadOnly", true);
  return office.Create("com.sun.star.frame.Desktop")
      .Call("loadComponentFromURL", {url, "_blank", 0, office.Options(options)},
            kLoadingTime);
}

absl::StatusOr<remote::Result> Open(const remote::Connection& office,
                                    const InspectArguments& given) {
  remote::Result opened;
  if (given.service) {
    const bool is_whole = absl::c_count(*given.service, '.') != 1 ||
                          given.service->starts_with("com.");
    opened =
        office.root()
            .Call("getServiceManager")
            .Call("createInstanceWithContext",
                  {is_whole ? *given.service : "com.sun.star." + *given.service,
                   office.root()});
  } else if (given.file) {
    opened = Load(office,
                  given.file->find("://") != std::string::npos
                      ? *given.file
                      : remote::FileUrl(*given.file),
                  false);
  } else {
    opened =
        Load(office, "private:factory/s" + given.document.value_or(""), true);
  }
  const std::string_view option = given.service ? "--create"
                                  : given.file  ? "--load"
                                                : "--new";
  UNOMAP_RETURN_IF_ERROR(
      text_internal::InContext(option, ExplainedStatus(opened)));
  if (opened.has_object()) return opened;
  return absl::NotFoundError(Cat(option, ": the office has given nothing"));
}

absl::Status Print(const ObjectPath::End& end, bool as_json,
                   const Console& console) {
  if (!end.result.has_object()) {
    Portrait::Property value = {
        end.names, std::string(end.result.value().type().name()), end.result};
    Show(value);
    value.name.clear();
    console.out.Write(as_json ? JsonOfProperty(value) + "\n"
                              : Cat(value.type, " = ", value.shown, "\n"));
    return absl::OkStatus();
  }
  UNOMAP_ASSIGN_OR_RETURN(const dynamic_internal::LiveObject object,
                          LiveObjectOf(end.result));
  Portrait portrait = Portray(object);
  absl::Status status = ReadValues(object, portrait);
  console.out.Write(as_json ? JsonOfPortrait(portrait) : TextOf(portrait));
  return status;
}

absl::Status Inspect(const Arguments& arguments, const Console& console) {
  const InspectArguments& given = arguments.inspect;
  if (given.document.has_value() + given.file.has_value() +
          given.service.has_value() !=
      1) {
    return absl::InvalidArgumentError(text_internal::WithHint(
        "give one of --new, --load and --create", "see unomap inspect --help"));
  }
  UNOMAP_ASSIGN_OR_RETURN(const ObjectPath path, ObjectPath::Parse(given.path));
  std::optional<remote::HeadlessOffice> own_office;
  if (!arguments.connect) {
    UNOMAP_ASSIGN_OR_RETURN(own_office, remote::HeadlessOffice::Start());
  }
  bool is_closing = false;
  remote::ConnectionOptions options = {.timeout = kPatience,
                                       .check_calls = true,
                                       .limits = arguments.run.limits};
  options.is_interrupted = [&] { return IsAskedToEnd() && !is_closing; };
  // An office's own files are quicker to read than it is to ask.
  if (own_office) {
    UNOMAP_ASSIGN_OR_RETURN(options.types,
                            LoadRegistry({.office = Office::kRequired}));
  }
  UNOMAP_ASSIGN_OR_RETURN(
      const remote::Connection office,
      remote::Connection::Open(
          own_office ? own_office->where() : *arguments.connect, options));
  // A load that is given up would leave its document open.
  is_closing = !own_office;
  UNOMAP_ASSIGN_OR_RETURN(const remote::Result opened, Open(office, given));
  is_closing = false;
  // Any other service may be shared with the office's user.
  const absl::Cleanup close = [&] {
    is_closing = true;
    if (!own_office && opened.Is("com.sun.star.frame.XModel").value_or(false))
      std::ignore = opened.Call("com.sun.star.util.XCloseable::close", {true});
  };
  UNOMAP_ASSIGN_OR_RETURN(const ObjectPath::End end, path.Follow(opened));
  return Print(end, arguments.json, console);
}

}  // namespace

ExitStatus RunInspect(const Arguments& arguments, const Console& console) {
  CatchSignals();
  const absl::Status status = Inspect(arguments, console);
  if (status.ok()) return kPassed;
  console.out.Flush();
  console.err.WriteError(status);
  return kUnusable;
}

}  // namespace unomap::cli
