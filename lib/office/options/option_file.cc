// The reader of option files, as schema/options.schema.json describes them.

#include <algorithm>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "lib/json/document.h"
#include "lib/office/filters/documents.h"
#include "lib/office/options/option_book.h"
#include "lib/readers/json/json_types.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/number.h"
#include "lib/text/status.h"
#include "lib/types/type_name.h"

namespace unomap::office_internal {
namespace {

constexpr int kOptionFormatVersion = 1;

constexpr Syntax kSyntaxes[] = {
    {"csv", CheckCsvOptions, DescribeCsvOptions},
    {"text", CheckTextOptions, DescribeTextOptions},
    {"writer-html", CheckWriterHtmlOptions, DescribeWriterHtmlOptions},
    {"calc-html", CheckCalcHtmlOptions, DescribeCalcHtmlOptions},
};

// It keeps the first error, and reads on with placeholders.
class OptionReader {
 public:
  OptionReader(Release release, const Limits& limits,
               std::vector<OptionSet>& sets)
      : release_(release), limits_(limits), sets_(sets) {
    for (std::size_t i = 0; i < sets.size(); ++i) indices_[sets[i].name] = i;
  }

  absl::Status Read(Json root) {
    UNOMAP_RETURN_IF_ERROR(CheckFormatVersion(root, kOptionFormatVersion));
    if (!root.Find("sets")) {
      return root.Error("this JSON is not an option file",
                        R"(an option file is {"version": 1, "sets": [...]})");
    }
    Keep(root.RequireKeys(
        {"$schema", "version", "description", "tested", "sets"},
        "an option file"));
    tested_ = ReleaseAt(root, "tested");
    for (const Json set : ListAt(root, "sets")) ReadSet(set);
    return status_;
  }

 private:
  bool Keep(const absl::Status& status) {
    status_.Update(status);
    return status.ok();
  }

  std::optional<Json> At(Json object, std::string_view key, JsonKind kind) {
    const std::optional<Json> value = object.Find(key);
    if (!value || value->is(kind)) return value;
    Keep(value->Require(kind, Quote(key)));
    return std::nullopt;
  }

  JsonRange<Json> ListAt(Json object, std::string_view key) {
    const std::optional<Json> list = At(object, key, JsonKind::kArray);
    return list ? list->elements() : JsonRange<Json>(object, object.index());
  }

  // These texts go into messages as they are.
  std::string TextOf(Json json) {
    Keep(json.Require(JsonKind::kString, "a name"));
    std::string text = Printable(json.text());
    if (text != json.text())
      Keep(json.Error("the text has a control character", "leave that out"));
    return text;
  }

  std::string TextAt(Json object, std::string_view key) {
    const std::optional<Json> value = At(object, key, JsonKind::kString);
    return value ? TextOf(*value) : "";
  }

  std::string NeededTextAt(Json object, std::string_view key) {
    std::string text = TextAt(object, key);
    if (text.empty()) Keep(object.Error(Cat(Quote(key), " is missing")));
    return text;
  }

  bool FlagAt(Json object, std::string_view key, bool otherwise = false) {
    const std::optional<Json> value = At(object, key, JsonKind::kBoolean);
    return value ? value->is_true() : otherwise;
  }

  std::optional<Release> ReleaseAt(Json object, std::string_view key) {
    const std::optional<Json> value = At(object, key, JsonKind::kString);
    if (!value) return std::nullopt;
    const std::optional<Release> release = Release::Parse(value->text());
    if (!release)
      Keep(value->Error("that is no version", R"(write it like "7.4")"));
    return release;
  }

  // An end that the object leaves out is that of `outer`.
  Span SpanOf(Json object, const Span& outer = {}) {
    Span span = {ReleaseAt(object, "since"), ReleaseAt(object, "until")};
    if (!span.since) span.since = outer.since;
    if (!span.until) span.until = outer.until;
    if (span.until && span.since > span.until)
      Keep(object.Error(R"("since" is later than "until")", "swap them"));
    return span;
  }

  std::size_t IndexAmong(Json word,
                         const std::vector<std::string_view>& words) {
    const std::string text = TextOf(word);
    std::string list;
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (words[i] == text) return i;
      Append(list, i == 0 ? "use " : ", ", words[i]);
    }
    Keep(word.Error(Cat("unknown word ", Quote(text)), list));
    return 0;
  }

  std::string TypeName(Json name) {
    const absl::StatusOr<std::string> canonical =
        CanonicalTypeName(TextOf(name), limits_.max_type_name);
    if (!canonical.ok()) Keep(InContext(name.Where(), canonical.status()));
    return canonical.value_or("");
  }

  std::string EarlierSet(Json json) {
    std::string name = TextOf(json);
    if (!indices_.contains(name) && status_.ok()) {
      Keep(json.Error(Cat("there is no earlier set ", Quote(name)),
                      SuggestAmong(name, sets_)));
    }
    return name;
  }

  Scalar ScalarOf(Json json) {
    if (json.is(JsonKind::kBoolean)) return json.is_true();
    if (json.is(JsonKind::kNumber))
      return ParseFloat<double>(json.text()).value_or(0);
    if (json.is(JsonKind::kString)) return std::string(json.text());
    Keep(json.Error(Cat("expected a boolean, a number or a string, not ",
                        json.Describe())));
    return false;
  }

  Choice ReadChoice(Json json) {
    if (!json.is(JsonKind::kObject)) return {ScalarOf(json)};
    Keep(json.RequireKeys({"value", "means", "since", "until"}, "a value"));
    if (!json.Find("value")) Keep(json.Error("\"value\" is missing"));
    const Span span = SpanOf(json);
    return {ScalarOf(json.Find("value").value_or(json)), TextAt(json, "means"),
            span, !span.Has(release_)};
  }

  Condition ConditionAt(Json object, std::string_view key) {
    Condition condition;
    for (const Json alternative : ListAt(object, key)) {
      if (alternative.members().empty()) {
        Keep(alternative.Error("a condition names other options",
                               R"(write it like {"EncryptFile": true})"));
      }
      condition.emplace_back();
      for (const auto [name, value] : alternative.members()) {
        Requirement& each = condition.back().emplace_back();
        each.name = TextOf(name);
        for (const Json one : value.elements())
          each.values.push_back(ScalarOf(one));
        if (each.values.empty() && !value.is(JsonKind::kNull))
          each.values.push_back(ScalarOf(value));
      }
    }
    return condition;
  }

  void ReadRange(Json range, Option& option) {
    if (range.elements().Count() != 2)
      return void(Keep(range.Error("a range is [least, greatest]")));
    const auto bound = [&](Json json) -> std::optional<double> {
      if (json.is(JsonKind::kNull) ||
          !Keep(json.Require(JsonKind::kNumber, "a bound")))
        return std::nullopt;
      return ParseFloat<double>(json.text());
    };
    option.least = bound(*range.elements());
    option.greatest = bound((*range.elements()).Next());
    if (option.greatest && option.least > option.greatest)
      Keep(range.Error("the range is empty", "put the least number first"));
  }

  // Each key that is there replaces what the option had.
  void ReadTraits(Json json, Option& option) {
    for (const auto& [key, text] :
         {std::pair("description", &option.description),
          std::pair("constants", &option.constants),
          std::pair("styles", &option.styles),
          std::pair("hint", &option.hint)}) {
      if (json.Find(key)) *text = TextAt(json, key);
    }
    if (const auto type = json.Find("type")) option.type = TypeName(*type);
    if (json.Find("also")) option.also.clear();
    for (const Json type : ListAt(json, "also"))
      option.also.push_back(TypeName(type));
    if (const auto value = json.Find("default")) {
      option.default_value.reset();
      if (!value->is(JsonKind::kNull)) option.default_value = ScalarOf(*value);
    }
    if (const auto range = json.Find("range")) ReadRange(*range, option);
    if (json.Find("values")) option.values.clear();
    for (const Json value : ListAt(json, "values"))
      option.values.push_back(ReadChoice(value));
    if (json.Find("needs")) option.needs = ConditionAt(json, "needs");
    if (json.Find("depends_on"))
      option.depends_on = ConditionAt(json, "depends_on");
    if (json.Find("cancelled_by"))
      option.cancelled_by = ConditionAt(json, "cancelled_by");
    option.exact = FlagAt(json, "exact", option.exact);
    option.flags = FlagAt(json, "flags", option.flags);
    option.required = FlagAt(json, "required", option.required);
    option.is_copy = FlagAt(json, "copy", option.is_copy);
    if (const auto set = json.Find("list")) option.list = EarlierSet(*set);
    if (const auto syntax = json.Find("syntax")) {
      option.grammar = static_cast<Grammar>(
          1 +
          IndexAmong(*syntax, {"page-range", "url", "target-url", "formula"}));
    }
    if (!json.Find("warn")) return;
    bool* const only_warn[] = {&option.only_warn_of_type,
                               &option.only_warn_of_value,
                               &option.only_warn_of_needs};
    for (bool* each : only_warn) *each = false;
    for (const Json word : ListAt(json, "warn"))
      *only_warn[IndexAmong(word, {"type", "value", "needs"})] = true;
  }

  void ReadChange(Json json, Option& option) {
    Keep(json.RequireKeys(
        {"since",        "until",   "description", "type",     "also",
         "exact",        "default", "range",       "values",   "constants",
         "flags",        "syntax",  "styles",      "required", "needs",
         "cancelled_by", "warn",    "hint",        "list",     "copy",
         "depends_on"},
        "a change"));
    const Span span = SpanOf(json);
    if (!span.since && !span.until) {
      Keep(json.Error("the change does not say when it holds",
                      R"(add "since", "until" or both)"));
    }
    // Another release's is read too, for the sake of its errors.
    Option unused;
    ReadTraits(json, span.Has(release_) ? option : unused);
  }

  Option ReadOption(Json json, bool exact, const Span& of_set) {
    Keep(json.RequireKeys(
        {"name",    "description", "type",      "also",      "exact",
         "default", "range",       "values",    "constants", "flags",
         "syntax",  "styles",      "required",  "needs",     "cancelled_by",
         "since",   "until",       "changes",   "warn",      "hint",
         "list",    "copy",        "depends_on"},
        "an option"));
    Option option;
    option.name = NeededTextAt(json, "name");
    option.span = SpanOf(json, of_set);
    option.is_absent = !option.span.Has(release_);
    option.tested = tested_;
    option.exact = exact;
    ReadTraits(json, option);
    for (const Json change : ListAt(json, "changes"))
      ReadChange(change, option);
    option.required &= !option.is_absent;
    return option;
  }

  Mistake ReadMistake(Json json) {
    Keep(json.RequireKeys({"name", "rule", "hint", "since", "until"},
                          "a mistake"));
    NeededTextAt(json, "rule");
    const bool misplaced =
        IndexAmong(json.Find("rule").value_or(json),
                   {"unknown-property", "misplaced-option"}) == 1;
    return {NeededTextAt(json, "name"),
            misplaced ? Rule::kMisplacedOption : Rule::kUnknownProperty,
            NeededTextAt(json, "hint")};
  }

  void ReadUses(Json json, OptionSet& set) {
    for (const auto& [key, names] :
         {std::pair("services", &set.services),
          std::pair("properties_of", &set.properties_of),
          std::pair("on", &set.on), std::pair("with", &set.with),
          std::pair("filters", &set.filters),
          std::pair("commands", &set.commands),
          std::pair("creates", &set.creates)}) {
      for (const Json name : ListAt(json, key)) names->push_back(TextOf(name));
    }
    for (const Json name : ListAt(json, "also_on"))
      set.also_on.emplace_back(ServiceOfDocument(TextOf(name)));
    for (const Json name : ListAt(json, "doubtful_on"))
      set.doubtful_on.emplace_back(ServiceOfDocument(TextOf(name)));
    for (const Json name : ListAt(json, "methods")) {
      if (set.methods.emplace_back(TextOf(name)).find("::") ==
          std::string::npos) {
        Keep(name.Error("that does not name a method",
                        "write it like com.sun.star.view.XPrintable::print"));
      }
    }
    if (const auto direction = json.Find("direction")) {
      set.direction =
          static_cast<Transfer>(IndexAmong(*direction, {"store", "load"}));
    }
    for (const Json place : ListAt(json, "passed"))
      set.passed.push_back(static_cast<Place>(
          IndexAmong(place, {"FilterData", "json", "descriptor"})));
    if (const auto syntax = json.Find("syntax")) {
      std::vector<std::string_view> names;
      for (const Syntax& each : kSyntaxes) names.push_back(each.name);
      set.syntax = &kSyntaxes[IndexAmong(*syntax, names)];
    }
  }

  void ReadIncludes(Json json, OptionSet& set) {
    for (const Json name : ListAt(json, "includes"))
      set.includes.push_back(EarlierSet(name));
  }

  // What `added` names replaces what `items` had under that name.
  template <typename Item>
  void Merge(Json set, std::vector<Item> added, std::vector<Item>& items) {
    absl::flat_hash_set<std::string_view> names;
    for (const Item& each : added) {
      if (!names.insert(each.name).second)
        Keep(set.Error(Cat("the set has ", Quote(each.name), " twice")));
    }
    std::erase_if(items,
                  [&](const Item& each) { return names.contains(each.name); });
    std::move(added.begin(), added.end(), std::back_inserter(items));
  }

  void ReadOptions(Json json, const Span& span, OptionSet& set) {
    const bool exact = FlagAt(json, "exact");
    std::vector<Option> options;
    for (const Json each : ListAt(json, "options")) {
      Option option = ReadOption(each, exact, span);
      if (span.Has(release_) ||
          absl::c_none_of(set.options, [&](const Option& other) {
            return other.name == option.name;
          }))
        options.push_back(std::move(option));
    }
    Merge(json, std::move(options), set.options);
  }

  void ReadSet(Json json) {
    Keep(json.RequireKeys(
        {"name",      "description", "includes",     "services", "filters",
         "direction", "passed",      "syntax",       "also_on",  "doubtful_on",
         "methods",   "commands",    "creates",      "exact",    "ignore_case",
         "open",      "options",     "mistakes",     "since",    "until",
         "on",        "with",        "properties_of"},
        "a set"));
    const std::string name = NeededTextAt(json, "name");
    if (!status_.ok()) return;
    const auto [index, is_new] = indices_.try_emplace(name, sets_.size());
    OptionSet& set = is_new ? sets_.emplace_back() : sets_[index->second];
    set.name = name;
    if (tested_) set.tested = tested_;
    TextAt(json, "description");
    const Span span = SpanOf(json);
    // Of another release's set only the options stay, to say whose they are.
    OptionSet unused;
    OptionSet& held = span.Has(release_) ? set : unused;
    ReadIncludes(json, held);
    ReadUses(json, held);
    held.ignore_case = FlagAt(json, "ignore_case", held.ignore_case);
    held.open = FlagAt(json, "open", held.open);
    ReadOptions(json, span, set);
    std::vector<Mistake> mistakes;
    for (const Json each : ListAt(json, "mistakes")) {
      Mistake mistake = ReadMistake(each);
      if (SpanOf(each, span).Has(release_))
        mistakes.push_back(std::move(mistake));
    }
    Merge(json, std::move(mistakes), set.mistakes);
    if (!set.filters.empty() && set.passed.empty() && !set.options.empty()) {
      Keep(json.Error("the set does not say where its filters read it",
                      R"(add "passed": ["FilterData"])"));
    }
  }

  const Release release_;
  const Limits& limits_;
  std::vector<OptionSet>& sets_;
  absl::flat_hash_map<std::string, std::size_t> indices_;
  std::optional<Release> tested_;
  absl::Status status_;
};

}  // namespace

absl::Status ReadOptionFile(std::string_view text, std::string file,
                            Release release, const Limits& limits,
                            std::vector<OptionSet>& sets) {
  if (SkipJsonSpace(text) == text.size()) {
    return absl::InvalidArgumentError(
        WithHint(Cat(file, ": the file is empty"),
                 R"(an option file is like {"version": 1, "sets": []})"));
  }
  JsonDocument document(std::move(file), limits);
  UNOMAP_ASSIGN_OR_RETURN(const Json root, document.Parse(text));
  return OptionReader(release, limits, sets).Read(root);
}

}  // namespace unomap::office_internal
