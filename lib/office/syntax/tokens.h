#ifndef UNOMAP_LIB_OFFICE_SYNTAX_TOKENS_H_
#define UNOMAP_LIB_OFFICE_SYNTAX_TOKENS_H_

// What the grammars share: reading tokens as the office does, guessing what
// their writer meant, and hints that hold the corrected string.

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/office/syntax/syntax.h"

namespace unomap::office_internal {

using OptionTokens = std::vector<std::string>;

// Keeps empty tokens, so there is always one.
OptionTokens SplitTokens(std::string_view text, char delimiter);
std::string JoinTokens(const OptionTokens& tokens, std::string_view delimiter);
// The runs of digits in `text`.
OptionTokens DigitRuns(std::string_view text);

std::string_view TrimBlanks(std::string_view text);
std::string LowerCased(std::string_view text);
// Only the letters and digits, in lower case.
std::string Squeezed(std::string_view text);
// Squeezed(text) == squeezed, without making the copy.
bool SqueezesTo(std::string_view text, std::string_view squeezed);
bool HasPart(std::string_view text, std::string_view part);
bool IsAmong(std::string_view word,
             std::initializer_list<std::string_view> words);
// False if empty.
bool IsAllDigits(std::string_view text);

// As the office reads a number: after blanks and a sign, up to the first
// character that is no digit. 0 if there is none, or if it overflows.
std::int32_t LeadingNumber(std::string_view token);

// What TRUE, 1, yes, off and the like stand for.
std::optional<bool> MeantFlag(std::string_view token);

// Collects the faults of one string, whose hints all give its corrected form.
class Corrections {
 public:
  // `advice` says what is right, without quoting the string.
  void Add(Severity severity, std::string message, std::string_view advice);
  void Error(std::string message, std::string_view advice) {
    Add(Severity::kError, std::move(message), advice);
  }
  void Warning(std::string message, std::string_view advice) {
    Add(Severity::kWarning, std::move(message), advice);
  }
  // For `what`, which the office lacks and `first` is known to read.
  void TooNew(std::string_view what, Release first);
  // Marks the corrected string as an example: what was meant is not known.
  void Guess() { guessed_ = true; }

  bool empty() const { return faults_.empty(); }

  // The faults, with `corrected` as the first quoted text of each hint.
  TextFaults Finish(std::string_view corrected);
  // The same, unless `text` may hold a password. Then one fault, which quotes
  // nothing, stands for them all.
  TextFaults FinishOptions(std::string_view text, std::string_view corrected);
  // The faults with their advice alone.
  TextFaults FinishUnquoted() { return std::move(faults_); }

 private:
  TextFaults faults_;
  bool guessed_ = false;
};

}  // namespace unomap::office_internal

#endif  // UNOMAP_LIB_OFFICE_SYNTAX_TOKENS_H_
