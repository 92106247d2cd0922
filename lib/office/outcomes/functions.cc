#include "lib/office/outcomes/functions.h"

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "lib/office/name_advice.h"
#include "lib/office/syntax/formula.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// Of com.sun.star.sheet.FormulaLanguage and FormulaMapGroup.
constexpr std::int32_t kApiLanguage = 6;
constexpr std::int32_t kFunctionGroup = 16;

std::string UpperCased(std::string_view word) {
  return absl::AsciiStrToUpper(ToAbsl(word));
}

// The functions of the API's grammar, as one spreadsheet knows them.
class Functions {
 public:
  explicit Functions(const Hindsight& call)
      : document_(call.document()),
        facts_(call.interview().FactsOfDocument()) {}

  // False unless the office says that it is neither a function nor a macro.
  bool Lacks(const std::string& name) const {
    const std::pair<std::string, std::string> key(kFamily, name);
    if (facts_ == nullptr) return false;
    if (const std::lock_guard lock(facts_->mutex); facts_->names.contains(key))
      return false;
    const std::optional<std::int32_t> code =
        NumberIn(Mapper()
                     .Ask("sheet.XFormulaOpCodeMapper::getMappings",
                          {List({name}), kApiLanguage})
                     .value()["/0/OpCode"]);
    if (!code) return false;
    const Value token = *code < 0 ? Parse(name) : Value();
    if (*code < 0 && token == Value()) return false;
    if (*code < 0 && IsLowerCase(TextIn(token["Data"]).value_or("")))
      return true;
    const std::lock_guard lock(facts_->mutex);
    facts_->names.insert(key);
    return false;
  }

  std::string HintFor(const std::string& name) const {
    const Clue all =
        Mapper().Ask("sheet.XFormulaOpCodeMapper::getAvailableMappings",
                     {kApiLanguage, kFunctionGroup});
    // The parser reads the language of the office's screen.
    const Value token = Parse(name);
    const std::string_view bare = std::string_view(name).substr(
        name.starts_with("_XLFN.") || name.starts_with("COM.MICROSOFT.")
            ? name.find('.', sizeof "COM.") + 1
            : 0);
    std::vector<std::string> names;
    for (const Value each : all.value().elements()) {
      names.emplace_back(TextIn(each["Name"]).value_or(""));
      if (names.back() == bare ||
          (token != Value() && token["Data"] == Value() &&
           each["/Token/OpCode"] == token["OpCode"]))
        return Cat("use ", Excerpt(names.back()));
    }
    const NameAdvice advice(name, names);
    return Cat(
        advice.is_near ? advice.hint + " Here" : "here",
        " functions have their English names, and an older office has fewer");
  }

 private:
  // Where the document's facts keep them, beside its styles.
  static constexpr std::string_view kFamily = "()";

  Clue Mapper() const { return document_.Create("sheet.FormulaOpCodeMapper"); }
  Value Parse(const std::string& name) const {
    return document_.Create("sheet.FormulaParser")
        .Ask("sheet.XFormulaParser::parseFormula", {name + "()", Fields({})})
        .value()[std::size_t{0}];
  }

  const Clue document_;
  const std::shared_ptr<Facts> facts_;
};

bool SayUnknownFunction(const Hindsight& call, const Path& path,
                        const std::string& name) {
  return call.Say(Rule::kBadFormula, path,
                  Cat("the office has no function ", Excerpt(name)),
                  Functions(call).HintFor(name));
}

// The first that the office lacks, or empty.
std::string LackedFunction(const Hindsight& call, std::string_view formula) {
  constexpr std::size_t kMostAsked = 8;
  absl::flat_hash_set<std::string> asked;
  for (const std::string_view written : FunctionsIn(formula)) {
    std::string name = UpperCased(written);
    if (asked.size() < kMostAsked && asked.insert(name).second &&
        Functions(call).Lacks(name))
      return name;
  }
  return "";
}

}  // namespace

bool IsLowerCase(std::string_view word) {
  return absl::c_none_of(word, absl::ascii_isupper);
}

void ReviewFunctions(const Hindsight& call, const Entry& formula) {
  if (const std::string name = LackedFunction(call, *formula.text());
      !name.empty())
    SayUnknownFunction(call, formula.value_path, name);
}

bool ReviewFunctionsAsRead(const Hindsight& call, const Path& path,
                           std::string_view read) {
  for (const std::string_view name : FunctionsIn(read)) {
    if (IsLowerCase(name))
      return SayUnknownFunction(call, path, UpperCased(name));
  }
  return false;
}

bool ReviewHiddenFunction(const Hindsight& call, const Entry& formula,
                          absl::FunctionRef<Clue()> cell) {
  return !LackedFunction(call, *formula.text()).empty() &&
         ReviewFunctionsAsRead(call, formula.value_path,
                               cell().Ask("table.XCell::getFormula").text());
}

bool ExplainFunction(const Hindsight& call) {
  if (!call.Is("sheet.XFunctionAccess", "callFunction") ||
      !call.Threw("NoSuchElementException"))
    return false;
  const std::string name = UpperCased(call.Argument(0).text());
  const NameAdvice advice(
      name, call.manager().Create("sheet.FunctionDescriptions").ElementNames());
  return call.Explain(call[0].value_path,
                      Cat("the office has no function ", Excerpt(name)),
                      advice.is_near ? advice.hint : "use its English name");
}

}  // namespace unomap::office_internal
