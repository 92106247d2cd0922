#ifndef UNOMAP_DIAGNOSTIC_H_
#define UNOMAP_DIAGNOSTIC_H_

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace unomap {

// docs/rules.md describes each. Later releases may add more at the end.
enum class Rule : std::uint8_t {
  kNullValue,
  kWrongClass,
  kWrongKind,
  kOutOfRange,
  kBadEnum,
  kBadMember,
  kBadString,
  kUnknownType,
  kBadType,
  kAnyNeedsWrapper,
  kNoUnoType,
  kAnyWrongType,
  kBadInterface,
  kBadHolder,
  kBadArguments,
  kUndeclaredException,
  kFormMismatch,
  kBadWire,
  kLimitExceeded,
  kCovariantArray,
  kSlicedValue,
  kNotPortable,
  kNarrowing,
  kUnknownProperty,
  kOutOfTurn,
  kInvalidCast,
  kClassCast,
  kClassNotFound,
  kPhpNotice,
  kUnknownFilter,
  kWrongFilter,
  kBadFilterOptions,
  kMisplacedOption,
  kMissingOption,
  kBadValue,
  kBadUrl,
  kBadShape,
  kBadFormula,
  kNoResult,
  kNoEffect,
  kWrongObject,
  kCallFailed,
};

// "null-value" for kNullValue, and back.
std::string_view RuleName(Rule rule);
std::optional<Rule> FindRule(std::string_view name);

enum class Severity : std::uint8_t { kError, kWarning };

// One fault in a value. Its texts are valid UTF-8, and the message and the hint
// hold no control characters.
struct Diagnostic {
  Severity severity = Severity::kError;
  Rule rule = Rule::kNullValue;
  // A JSON Pointer into the logical value: "/1/Name", or empty for the root. An
  // any or a holder adds no step. In a call it starts with a parameter's name,
  // "/return" or "/thrown".
  std::string path;
  std::string message;
  // What to write instead.
  std::string hint;

  bool is_error() const { return severity == Severity::kError; }
  // "error: [1].Name: message [rule]", and the hint on a second line.
  std::string ToString() const;
  bool operator==(const Diagnostic&) const = default;
};

// The outcome of a check that ran: a T unless there is an error, and every
// diagnostic. A clean one makes no heap allocation.
template <typename T = std::monostate>
class [[nodiscard]] Checked {
 public:
  Checked() = default;
  Checked(T value, std::vector<Diagnostic> diagnostics)
      : value_(std::move(value)), diagnostics_(std::move(diagnostics)) {
    for (const Diagnostic& diagnostic : diagnostics_) {
      ok_ = ok_ && !diagnostic.is_error();
    }
    if (!ok_) value_ = T();
  }

  // True if there are at most warnings.
  bool ok() const { return ok_; }
  // A default-constructed T unless ok().
  const T& operator*() const { return value_; }
  const T* operator->() const { return &value_; }

  const std::vector<Diagnostic>& diagnostics() const& { return diagnostics_; }
  std::vector<Diagnostic> diagnostics() && { return std::move(diagnostics_); }

  // Every diagnostic, each ending in a newline.
  std::string ToString() const {
    std::string text;
    for (const Diagnostic& each : diagnostics_) text += each.ToString() + '\n';
    return text;
  }

 private:
  T value_ = T();
  bool ok_ = true;
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace unomap

#endif  // UNOMAP_DIAGNOSTIC_H_
