// Why a factory has made nothing.

#include "absl/algorithm/container.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "lib/office/name_advice.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kListsServices =
    "lang.XMultiServiceFactory::getAvailableServiceNames";

std::string_view AfterLastDot(std::string_view name) {
  return name.substr(name.rfind('.') + 1);
}

// Empty unless `wrong` is misspelt, or has the wrong module or none.
std::string_view MeantService(std::string_view wrong,
                              const std::vector<std::string>& names) {
  NearestName nearest(wrong);
  for (const std::string& name : names) nearest.Consider(name);
  const std::string_view best = nearest.best();
  const bool is_of_office =
      absl::StartsWithIgnoreCase(ToAbsl(wrong), "com.sun.") ||
      best.ends_with(wrong);
  return IsSlip(wrong, best) || (is_of_office && IsSlip(AfterLastDot(wrong),
                                                        AfterLastDot(best)))
             ? best
             : std::string_view();
}

// Those of its module whose names start with its own, or end in its last word:
// DateTime for Date, and BarDiagram for ColumnDiagram.
std::vector<std::string_view> KinOf(std::string_view wrong,
                                    const std::vector<std::string>& names) {
  const std::string_view own = AfterLastDot(wrong);
  const std::string_view module = wrong.substr(0, wrong.size() - own.size());
  const std::size_t capital = own.find_last_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  std::vector<std::string_view> kin;
  if (module.empty() || capital == own.npos) return kin;
  for (const std::string_view name : names) {
    const std::string_view last = AfterLastDot(name);
    if (name.size() == module.size() + last.size() &&
        name.starts_with(module) &&
        (last.starts_with(own) || last.ends_with(own.substr(capital))))
      kin.push_back(last);
  }
  return kin;
}

bool IsPartOfDocuments(const Registry& registry, std::string_view service) {
  constexpr std::string_view kModules[] = {
      "chart.", "drawing.", "presentation.", "sheet.",
      "style.", "table.",   "text."};
  // A document spells the module of fields either way.
  const std::string declared =
      absl::StrReplaceAll(ToAbsl(service), {{".TextField.", ".textfield."}});
  return ServiceNamed(registry, declared) != nullptr &&
         absl::c_any_of(kModules, [&](std::string_view module) {
           return service.starts_with(Cat(kQuestionModule, module));
         });
}

// Empty if it is a service.
std::string HowToGet(const Definition& definition) {
  if (definition.kind() == "service") return "";
  if (definition.kind() == "singleton") {
    return Cat("ask the component context: getValueByName(\"/singletons/",
               definition.name, "\")");
  }
  return definition.kind() == "interface"
             ? "name a service that has this interface"
             : "make it in your own language, as with uno.createUnoStruct";
}

}  // namespace

bool ExplainCreation(const Hindsight& call) {
  const std::string_view owner = call.method().declaring_type().name();
  const Entry service = call[0];
  if ((owner != "com.sun.star.lang.XMultiServiceFactory" &&
       owner != "com.sun.star.lang.XMultiComponentFactory") ||
      !service.text() ||
      (call.threw() && !call.Threw("ServiceNotRegisteredException")))
    return false;
  const std::string_view name = *service.text();
  const Clue factory = call.called();
  const Clue of_manager =
      factory.Ask("lang.XMultiComponentFactory::getAvailableServiceNames");
  const bool is_manager = of_manager.is_known();
  const std::vector<std::string> names =
      (is_manager ? of_manager : factory.Ask(kListsServices)).texts();
  if (names.empty() || absl::c_linear_search(names, name)) return false;
  const std::string lack =
      Cat(is_manager ? "the service manager"
          : FindDocumentKind(call.check().Services()) != nullptr
              ? Cat("this ", NounOfDocument(factory))
              : "this factory",
          " does not make ", Quote(name));
  const auto explain = [&](std::string message, std::string hint) {
    return call.Explain(service.value_path, std::move(message),
                        std::move(hint));
  };

  const Registry& registry = call.check().registry();
  const Definition* definition = DefinitionNamed(registry, name);
  if (definition != nullptr && !HowToGet(*definition).empty()) {
    return explain(Cat(definition->name, " is ",
                       WithArticle(definition->kind()), ", and no service"),
                   HowToGet(*definition));
  }
  if (!is_manager &&
      absl::c_linear_search(call.manager().Ask(kListsServices).texts(), name))
    return explain(lack, "ask the service manager for it");
  const bool is_part = IsPartOfDocuments(registry, name);
  if (is_manager && is_part) {
    return explain(lack,
                   "it is part of a document: ask the document that is "
                   "to have it, as with its own createInstance");
  }
  const std::string_view meant = MeantService(name, names);
  // One that is declared may just not be installed.
  if (!meant.empty() && !(is_manager && definition != nullptr))
    return explain(lack, Cat("did you mean ", Quote(meant), "?"));
  if (is_part && name.starts_with(Cat(kQuestionModule, "chart.")))
    return explain(lack, "ask the chart's own document, its EmbeddedObject");
  if (const std::vector<std::string_view> kin = KinOf(name, names);
      !is_manager && !is_part && !kin.empty()) {
    // A program also goes on with a null that it has not noticed.
    return call.ExplainUnlessTried(
        service.value_path, lack, Cat("it makes ", FirstFew(kin)),
        call.threw() ? kGoingOn : call.method().name());
  }
  if (is_part || !call.check().MayBeProbe())
    explain(lack, "getAvailableServiceNames() lists what it makes");
  return true;
}

}  // namespace unomap::office_internal
