// The text in FilterOptions: a filter's own tokens, or JSON.

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/json/document.h"
#include "lib/office/calls/descriptor.h"
#include "lib/office/options/option_rules.h"
#include "lib/text/format.h"
#include "lib/text/number.h"
#include "lib/text/status.h"
#include "unomap/literal.h"

namespace unomap::office_internal {
namespace {

// The office's words for the types of scalars in JSON.
constexpr std::pair<std::string_view, TypeClass> kJsonTypes[] = {
    {"string", TypeClass::kString},
    {"boolean", TypeClass::kBoolean},
    {"long", TypeClass::kLong},
    {"short", TypeClass::kShort},
    {"unsigned short", TypeClass::kUnsignedShort},
    {"float", TypeClass::kFloat},
    {"int16", TypeClass::kShort},
    {"int32", TypeClass::kLong},
    {"int64", TypeClass::kHyper},
    {"uint16", TypeClass::kUnsignedShort},
    {"uint32", TypeClass::kUnsignedLong},
    {"uint64", TypeClass::kUnsignedHyper},
};

// The type "any" wraps a second type and value. That type has its UNO name.
constexpr Release kJsonAnySince = {25, 2};
constexpr TypeClass kJsonAnyTypes[] = {
    TypeClass::kString,       TypeClass::kBoolean,       TypeClass::kByte,
    TypeClass::kShort,        TypeClass::kUnsignedShort, TypeClass::kLong,
    TypeClass::kUnsignedLong, TypeClass::kFloat,         TypeClass::kDouble};

// How that option is written, or one for an example.
std::string JsonForm(const Description& list, std::string_view name) {
  std::optional<Type> type = list.TypeOf(name);
  if (!type) {
    name = "NAME";
    type = Type::Simple(TypeClass::kString);
  }
  return Cat("{", Quote(name), R"(: {"type": ")", type->name(),
             R"(", "value": "..."}})");
}

class JsonNotation : public Notation {
 public:
  std::string HowToHold(Type type) const override {
    for (const auto& [word, type_class] : kJsonTypes) {
      if (type_class == type.type_class())
        return Cat(R"(write "type": ")", word, "\"");
    }
    return "pass the options in FilterData: JSON cannot hold that type";
  }
};

class JsonOptionsReader {
 public:
  JsonOptionsReader(Inspection& check, const Description& list,
                    const Path& path)
      : check_(check), list_(list), path_(path), entries_(path) {}

  void Check(Json root) {
    for (const auto [key, json] : root.members()) {
      name_ = list_.Spell(key.text());
      entries_.Add({name_, Read(json), path_, path_});
    }
    CheckEntries(check_, list_, entries_, JsonNotation());
    CheckSheetRange(check_, list_, entries_);
  }

 private:
  // Nothing if it is reported, or no scalar.
  std::optional<Value> Read(Json json) {
    const std::optional<Json> type = json.Find("type");
    const std::optional<Json> value = json.Find("value");
    if (!type || !value) {
      return Refuse(R"(lacks "type" or "value")",
                    Cat("write ", JsonForm(list_, name_)));
    }
    for (const auto& [word, type_class] : kJsonTypes) {
      if (word == type->text())
        return ReadScalar(Type::Simple(type_class), value->text());
    }
    if (type->text().starts_with("[]")) return std::nullopt;
    if (type->text() == "any" && check_.release() >= kJsonAnySince)
      return ReadAny(*value);
    return RefuseType();
  }

  std::optional<Value> ReadAny(Json json) {
    const std::optional<Json> type = json.Find("type");
    const std::optional<Json> value = json.Find("value");
    if (!type || !value) {
      return Refuse(R"(is an any whose value lacks "type" or "value")",
                    Cat("write ", JsonForm(list_, name_)));
    }
    for (const TypeClass type_class : kJsonAnyTypes) {
      if (Type::Simple(type_class).name() == type->text())
        return ReadScalar(Type::Simple(type_class), value->text());
    }
    // A struct, given by its members.
    if (value->is(JsonKind::kObject)) return std::nullopt;
    return RefuseType();
  }

  std::nullopt_t RefuseType() {
    const std::optional<Type> wanted = list_.TypeOf(name_);
    return Refuse("has a type that the office does not read from JSON",
                  wanted ? JsonNotation().HowToHold(*wanted)
                         : "use the type string, boolean, long or float");
  }

  std::optional<Value> ReadScalar(Type type, std::string_view text) {
    const auto make = [&](const Literal& literal) -> std::optional<Value> {
      const Checked<Value> made = MakeValue(type, literal, arena_);
      if (made.ok()) return *made;
      return Refuse(Cat("does not fit ", WithArticle(type.name())),
                    "use a number that does");
    };
    if (type.type_class() == TypeClass::kString) return make(text);
    const std::string word =
        absl::AsciiStrToLower(absl::StripAsciiWhitespace(ToAbsl(text)));
    if (type.type_class() == TypeClass::kBoolean) {
      if (absl::StartsWithIgnoreCase(ToAbsl(text), "true") ||
          text.starts_with('1'))
        return make(true);
      for (const std::string_view no : {"false", "0", "no", "off", ""}) {
        if (word == no) return make(false);
      }
      return Refuse("is read as false", R"(write "true" or "false")");
    }
    // The office reads the number at the start, and takes 0 for none.
    const std::size_t sign = word.starts_with('-') || word.starts_with('+');
    const std::string_view digits = std::string_view(word).substr(
        sign, word.find_first_not_of("0123456789", sign) - sign);
    if (digits.empty() && !word.empty() && word[sign] != '.')
      return Refuse("is no number, and is read as 0", "write it in digits");
    const double number = ParseFloat<double>(digits).value_or(0);
    if (!IsInteger(type.type_class())) return make(number);
    return make(static_cast<std::int64_t>(std::min(number, 9e18)) *
                (word.starts_with('-') ? -1 : 1));
  }

  std::nullopt_t Refuse(std::string_view fault, std::string hint) {
    // Nothing is lost where the option would not be read anyway.
    check_.Report(
        ErrorIf(list_.TypeOf(name_).has_value()), Rule::kBadFilterOptions,
        path_, Cat("in the JSON, ", Quote(name_), " ", fault), std::move(hint));
    return std::nullopt;
  }

  Inspection& check_;
  const Description& list_;
  const Path& path_;
  Entries entries_;
  Arena arena_;
  std::string_view name_;
};

// The first option of the list that `text` names, or empty.
std::string_view OptionNamedIn(const Description& list, std::string_view text) {
  std::string_view longest;
  list.ForEachName([&](std::string_view name) {
    if (name.size() > longest.size() && text.find(name) != text.npos)
      longest = name;
  });
  return longest;
}

// For a filter that reads nothing but JSON there.
void CheckAsJson(Inspection& check, const Description& list, const Entry& entry,
                 bool has_filter_data) {
  const std::string_view text = *entry.text();
  const auto report = [&](bool certain, std::string message, std::string hint) {
    check.Report(ErrorIf(certain), Rule::kBadFilterOptions, entry.value_path,
                 std::move(message), std::move(hint));
  };
  if (text.starts_with('{') && has_filter_data) {
    return report(true,
                  "the office ignores this JSON, since there is FilterData",
                  "pass all the options in FilterData");
  }
  if (text.starts_with('{')) return CheckJsonOptions(check, list, entry);
  const std::string_view option = OptionNamedIn(list, text);
  report(!option.empty(),
         Cat(Quote(list.owner), " ignores options that do not start with {"),
         text.find('{') != text.npos ? "leave out what stands round the braces"
                                     : Cat("write ", JsonForm(list, option)));
}

}  // namespace

const Syntax* SyntaxOf(const OptionBook& book, std::string_view filter,
                       Transfer transfer) {
  for (const OptionSet* set : book.Find(OptionBook::Key::kFilter, filter)) {
    if (set->direction == transfer && set->syntax != nullptr)
      return set->syntax;
  }
  return nullptr;
}

void CheckJsonOptions(Inspection& check, const Description& list,
                      const Entry& entry) {
  JsonDocument document("", check.walk().limits());
  const absl::StatusOr<Json> root = document.Parse(*entry.text());
  if (root.ok())
    return JsonOptionsReader(check, list, entry.value_path).Check(*root);
  // The office's parser takes a key twice, which ours does not.
  const auto [message, hint] = SplitHint(root.status());
  const bool certain = absl::IsInvalidArgument(root.status()) &&
                       !absl::StrContains(message, "duplicate key");
  check.Report(ErrorIf(certain), Rule::kBadFilterOptions, entry.value_path,
               Cat("the JSON is malformed at ", message.substr(1)),
               Cat(hint, hint.empty() ? "" : "; ", "the form is ",
                   JsonForm(list, OptionNamedIn(list, *entry.text()))));
}

void CheckFilterOptions(Inspection& check, std::string_view filter,
                        Transfer transfer, const Entry& entry,
                        bool has_filter_data) {
  const auto read = [&](Place place) {
    return Description::OfFilter(check.registry(), check.book(), filter,
                                 transfer, place);
  };
  const std::string_view text = *entry.text();
  const Syntax* syntax = SyntaxOf(*check.book(), filter, transfer);
  const bool is_json = text.starts_with('{');
  if (syntax != nullptr && !is_json) {
    // As with options, what is merely new needs a known office to be a fault.
    if (!check.office() &&
        syntax->check(text, transfer, kProvenReleases.back()).empty())
      return;
    return check.Report(syntax->check(text, transfer, check.release()),
                        Rule::kBadFilterOptions, entry.value_path);
  }
  const std::optional<Description> data = read(Place::kFilterData);
  if (const std::optional<Description> list = read(Place::kJson))
    return CheckAsJson(check, *list, entry, has_filter_data && data);
  // A filter that only a service describes may read anything.
  if (syntax == nullptr && (!data || data->sets.empty())) return;
  if (!is_json && OptionNamedIn(*data, text).empty()) return;
  const auto sets = check.book()->Find(OptionBook::Key::kFilter, filter);
  check.Report(
      ErrorIf(sets.empty() || !check.OfficeIsNewerThan(sets.back()->tested)),
      Rule::kBadFilterOptions, entry.value_path,
      Cat(Quote(filter), " does not read ", is_json ? "JSON" : "its options",
          " from FilterOptions"),
      syntax != nullptr ? Cat("write what `unomap filters show '",
                              Excerpt(filter), "'` describes")
                        : "pass the options in FilterData, through the API");
}

}  // namespace unomap::office_internal
