// Why a command has found nobody to carry it out.

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "lib/office/name_advice.h"
#include "lib/office/outcomes/hindsight.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kCommandScheme = ".uno:";

// Whether `name` has the words of `wanted` in order, as PageFormatDialog has
// those of PageDialog.
bool HasWordsOf(std::string_view name, std::string_view wanted) {
  for (std::size_t at = 0; !wanted.empty();) {
    const auto* const next =
        std::find_if(wanted.begin() + 1, wanted.end(), absl::ascii_isupper);
    const std::string_view word(wanted.begin(), next);
    at = name.find(word, at);
    if (at == name.npos) return false;
    at += word.size();
    wanted.remove_prefix(word.size());
  }
  return true;
}

// Commands go by their names after the scheme.
class CommandSearch {
 public:
  CommandSearch(const Hindsight& call, Clue provider, std::string_view name,
                const Path& path)
      : call_(call), provider_(std::move(provider)), name_(name), path_(path) {}

  bool IsOffered(std::string_view name, std::string_view target = "",
                 std::int32_t flags = 0) const {
    const std::string url = Cat(kCommandScheme, name);
    return !provider_
                .Ask("frame.XDispatchProvider::queryDispatch",
                     {Fields({{"Complete", url},
                              {"Main", url},
                              {"Protocol", kCommandScheme},
                              {"Path", name}}),
                      target, flags})
                .is_nothing();
  }

  // For a program that has asked whether there is such a command.
  bool ExplainQuery() const {
    const DocumentKind* kind = KindShown();
    if (kind == nullptr || CommandsOf(*kind).HasElement(Url()) != false)
      return false;
    const std::string meant = FindMeant(*kind);
    return IsSlip(name_, meant) &&
           Explain(Cat("the office has no command ", Quote(Url())), meant, "");
  }

  bool ExplainExecution() const {
    const DocumentKind* kind = KindShown();
    if (kind == nullptr) {
      return Explain(Cat("nothing has carried out ", Quote(Url())), "",
                     "pass the document's frame, which is "
                     "getCurrentController().getFrame()");
    }
    const std::string meant = FindMeant(*kind);
    if (CommandsOf(*kind).HasElement(Url()) == true) {
      return Explain(
          Cat("this ", kind->noun, " does not offer ", Quote(Url()), " now"),
          meant,
          "it may be for another application or another selection, or the "
          "document may be read-only");
    }
    // The plain kinds of text come after the special ones.
    for (const DocumentKind& other : std::span(kDocumentKinds).subspan(2)) {
      if (CommandsOf(other).HasElement(Url()) != true) continue;
      return Explain(
          Cat(Quote(Url()), " is a command for ", WithArticle(other.noun),
              ", and this is ", WithArticle(kind->noun)),
          meant, "record a macro in this application to find its own");
    }
    return Explain(Cat("this ", kind->noun, " has no command ", Quote(Url())),
                   meant, "record a macro to find the command's name");
  }

 private:
  std::string Url() const { return Cat(kCommandScheme, name_); }

  const DocumentKind* KindShown() const {
    const Clue controller = provider_.Ask("frame.XFrame::getController");
    return FindDocumentKind((controller.has_object() ? controller : provider_)
                                .Ask("frame.XController::getModel")
                                .Services());
  }

  Clue CommandsOf(const DocumentKind& kind) const {
    if (!descriptions_)
      descriptions_ = call_.manager().Create("frame.UICommandDescription");
    return descriptions_->Element(kind.service);
  }

  // One that is offered, or empty.
  std::string FindMeant(const DocumentKind& kind) const {
    constexpr std::size_t kMostTried = 4;
    const std::vector<std::string> urls = CommandsOf(kind).ElementNames();
    NearestName nearest(name_);
    std::vector<std::string_view> longer;
    for (const std::string_view url : urls) {
      if (!url.starts_with(kCommandScheme) || url.find('?') != url.npos)
        continue;
      const std::string_view name = url.substr(kCommandScheme.size());
      if (name == name_) continue;
      nearest.Consider(name);
      if (HasWordsOf(name, name_)) longer.push_back(name);
    }
    absl::c_sort(longer, [](std::string_view a, std::string_view b) {
      return std::pair(a.size(), a) < std::pair(b.size(), b);
    });
    longer.resize(std::min(longer.size(), kMostTried));
    if (!nearest.best().empty()) {
      longer.insert(
          IsSlip(name_, nearest.best()) ? longer.begin() : longer.end(),
          nearest.best());
    }
    const auto meant = absl::c_find_if(
        longer, [&](std::string_view each) { return IsOffered(each); });
    return meant != longer.end() ? std::string(*meant) : "";
  }

  bool Explain(std::string message, std::string_view meant,
               std::string_view otherwise) const {
    return call_.Explain(
        path_, std::move(message),
        meant.empty()
            ? std::string(otherwise)
            : Cat("did you mean ", Quote(Cat(kCommandScheme, meant)), "?"));
  }

  const Hindsight& call_;
  const Clue provider_;
  const std::string_view name_;
  const Path& path_;
  mutable std::optional<Clue> descriptions_;
};

}  // namespace

bool ExplainCommand(const Hindsight& call) {
  const bool is_query = call.Is("frame.XDispatchProvider", "queryDispatch");
  if (call.threw() ||
      (!is_query && KindOf(call.method()) != RequestKind::kExecuteDispatch))
    return false;
  const Entry url = call[is_query ? 0 : 1];
  const Value given = url.value.value_or(Value());
  std::string_view name =
      TextIn(is_query ? given["Complete"] : given).value_or("");
  if (!name.starts_with(kCommandScheme)) return false;
  name = name.substr(0, name.find('?')).substr(kCommandScheme.size());
  const CommandSearch search(call, is_query ? call.called() : call.Argument(0),
                             name, url.value_path);
  if (is_query) {
    if (!search.IsOffered(name)) return search.ExplainQuery();
    return TextIn(given["Path"]) == "" &&
           call.Explain(url.value_path,
                        "the URL has not been split into its parts",
                        "pass it through parseStrict of a "
                        "com.sun.star.util.URLTransformer first");
  }
  if (call.Argument(0).has_object() &&
      search.IsOffered(name, call.Argument(2).text(),
                       call.Argument(3).number().value_or(0)))
    return false;
  // A peer that is no office may not answer as one does.
  return call.manager().has_object() && search.ExplainExecution();
}

}  // namespace unomap::office_internal
