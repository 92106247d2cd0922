#ifndef UNOMAP_LIB_OFFICE_OPTIONS_OPTION_BOOK_H_
#define UNOMAP_LIB_OFFICE_OPTIONS_OPTION_BOOK_H_

// What option files say. schema/options.schema.json explains each member.

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/status/statusor.h"
#include "lib/office/release.h"
#include "lib/office/syntax/syntax.h"
#include "unomap/diagnostic.h"
#include "unomap/limits.h"

namespace unomap::office_internal {

using Scalar = std::variant<bool, double, std::string>;

struct Choice {
  Scalar value;
  std::string means = {};
  Span span = {};
  // Whether the book's release is outside the span.
  bool is_absent = false;
};

// On another option of the same list. Without values, any but "" will do.
struct Requirement {
  std::string name;
  std::vector<Scalar> values = {};
};
// It holds if all requirements of one alternative do.
using Condition = std::vector<std::vector<Requirement>>;

// Of an option's text.
enum class Grammar { kNone, kPageRange, kUrl, kTargetUrl, kFormula };

struct Option {
  std::string name;
  std::string description;
  std::string type;
  std::vector<std::string> also;
  std::optional<Scalar> default_value;
  std::optional<double> least;
  std::optional<double> greatest;
  std::vector<Choice> values;
  std::string constants;
  std::string styles;
  std::string list;
  Grammar grammar = Grammar::kNone;
  std::string hint;
  Condition needs;
  Condition cancelled_by;
  Condition depends_on;
  Span span;
  // Its file's.
  std::optional<Release> tested;
  // As for a Choice.
  bool is_absent = false;
  bool exact = false;
  bool flags = false;
  bool is_copy = false;
  bool required = false;
  bool only_warn_of_type = false;
  bool only_warn_of_value = false;
  bool only_warn_of_needs = false;
};

struct Mistake {
  std::string name;
  Rule rule = Rule::kUnknownProperty;
  std::string hint;
};

// Where a filter reads an option.
enum class Place { kFilterData, kJson, kDescriptor };

// A grammar of FilterOptions.
struct Syntax {
  std::string_view name;
  TextFaults (*check)(std::string_view, Transfer, Release);
  std::vector<TokenHelp> (*describe)(Transfer);
};

struct OptionSet {
  bool IsPassedIn(Place place) const;

  std::string name;
  std::vector<std::string> includes;
  std::vector<std::string> services;
  std::vector<std::string> properties_of;
  std::vector<std::string> filters;
  Transfer direction = Transfer::kStore;
  std::vector<Place> passed;
  const Syntax* syntax = nullptr;
  std::vector<std::string> also_on;
  std::vector<std::string> doubtful_on;
  std::vector<std::string> methods;
  std::vector<std::string> on;
  std::vector<std::string> with;
  std::vector<std::string> commands;
  std::vector<std::string> creates;
  std::optional<Release> tested;
  bool is_built_in = false;
  bool ignore_case = false;
  bool open = false;
  std::vector<Option> options;
  std::vector<Mistake> mistakes;
};

// An option file of the user's. It is read once, since it may be a pipe.
struct OptionText {
  static absl::StatusOr<std::vector<OptionText>> Read(
      std::span<const std::string> paths, const Limits& limits);

  std::string file;
  std::string text;
};

class OptionBook;
using Book = std::shared_ptr<const OptionBook>;

// The sets of the built-in files, and then those of the user's, as they hold
// for one release. Immutable.
class OptionBook {
 public:
  // What a set is looked up by.
  enum class Key { kName, kService, kFilter, kMethod, kCommand, kCreated };
  // An option of a set that has services.
  struct Property {
    const OptionSet* set;
    const Option* option;
  };

  static Book BuiltIn(Release release = kProvenReleases.back());
  // One for each of ReleasesToJudgeBy(office). The user's files are not bound
  // to the proven releases, so each book has what they say of `office` itself.
  // An error names the file and the place.
  static absl::StatusOr<std::vector<Book>> Load(
      std::optional<Release> office, std::span<const OptionText> files,
      const Limits& limits);

  OptionBook(Release release, std::vector<OptionSet> sets);
  OptionBook(const OptionBook&) = delete;
  OptionBook& operator=(const OptionBook&) = delete;

  Release release() const { return release_; }
  const std::vector<OptionSet>& sets() const { return sets_; }
  // The latest first. A method is looked up without its interface.
  std::span<const OptionSet* const> Find(Key key, std::string_view name) const;
  std::span<const Property> FindProperty(std::string_view name) const;
  // Whether some property depends on this one.
  bool IsNeeded(std::string_view property) const {
    return needed_.contains(property);
  }

 private:
  Release release_;
  std::vector<OptionSet> sets_;
  absl::flat_hash_map<std::pair<Key, std::string_view>,
                      std::vector<const OptionSet*>>
      index_;
  absl::flat_hash_map<std::string_view, std::vector<Property>> properties_;
  absl::flat_hash_set<std::string_view> needed_;
};

// Adds the sets of one option file to the earlier `sets`, as they hold for
// `release`. `file` starts each error, after which `sets` may hold a part of
// it.
absl::Status ReadOptionFile(std::string_view text, std::string file,
                            Release release, const Limits& limits,
                            std::vector<OptionSet>& sets);

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_OPTIONS_OPTION_BOOK_H_
