#include "lib/office/syntax/tokens.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_join.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::size_t kMostTextFaults = 8;
constexpr std::size_t kLongestCorrection = 1000;
constexpr std::string_view kDecimalDigits = "0123456789";

bool IsErrorFault(const TextFault& fault) {
  return fault.severity == Severity::kError;
}

}  // namespace

OptionTokens SplitTokens(std::string_view text, char delimiter) {
  OptionTokens tokens;
  while (true) {
    const std::size_t end = text.find(delimiter);
    tokens.emplace_back(text.substr(0, end));
    if (end == std::string_view::npos) return tokens;
    text.remove_prefix(end + 1);
  }
}

std::string JoinTokens(const OptionTokens& tokens, std::string_view delimiter) {
  return absl::StrJoin(tokens, ToAbsl(delimiter));
}

OptionTokens DigitRuns(std::string_view text) {
  OptionTokens runs;
  std::size_t start = text.find_first_of(kDecimalDigits);
  while (start != std::string_view::npos) {
    const std::size_t end = text.find_first_not_of(kDecimalDigits, start);
    runs.emplace_back(text.substr(start, end - start));
    start = text.find_first_of(kDecimalDigits, end);
  }
  return runs;
}

std::string_view TrimBlanks(std::string_view text) {
  const absl::string_view trimmed = absl::StripAsciiWhitespace(ToAbsl(text));
  return {trimmed.data(), trimmed.size()};
}

std::string LowerCased(std::string_view text) {
  return absl::AsciiStrToLower(ToAbsl(text));
}

std::string Squeezed(std::string_view text) {
  std::string squeezed = LowerCased(text);
  std::erase_if(squeezed, [](char c) { return !absl::ascii_isalnum(c); });
  return squeezed;
}

bool SqueezesTo(std::string_view text, std::string_view squeezed) {
  for (const char c : text) {
    if (!absl::ascii_isalnum(c)) continue;
    if (!squeezed.starts_with(absl::ascii_tolower(c))) return false;
    squeezed.remove_prefix(1);
  }
  return squeezed.empty();
}

bool HasPart(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool IsAmong(std::string_view word,
             std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool IsAllDigits(std::string_view text) {
  return !text.empty() &&
         text.find_first_not_of(kDecimalDigits) == std::string_view::npos;
}

std::int32_t LeadingNumber(std::string_view token) {
  token = TrimBlanks(token);
  if (token.starts_with('+')) token.remove_prefix(1);
  std::int32_t number = 0;
  std::from_chars(token.data(), token.data() + token.size(), number);
  return number;
}

std::optional<bool> MeantFlag(std::string_view token) {
  if (TrimBlanks(token).starts_with('-')) return std::nullopt;
  const std::string word = Squeezed(token);
  if (IsAmong(word, {"true", "t", "1", "yes", "y", "on"})) return true;
  if (IsAmong(word, {"false", "f", "0", "no", "n", "off", "none"})) {
    return false;
  }
  return std::nullopt;
}

void Corrections::Add(Severity severity, std::string message,
                      std::string_view advice) {
  if (faults_.size() == kMostTextFaults) {
    // Warnings must not crowd out an error.
    if (severity != Severity::kError || IsErrorFault(faults_.back())) return;
    faults_.pop_back();
  }
  faults_.push_back({severity, std::move(message), std::string(advice)});
}

void Corrections::TooNew(std::string_view what, Release first) {
  Warning(
      Cat("this office does not read ", what),
      Cat("that needs a newer office, such as LibreOffice ", first.ToString()));
}

TextFaults Corrections::Finish(std::string_view corrected) {
  if (empty() || corrected.size() > kLongestCorrection ||
      HasPart(corrected, "\"") || Printable(corrected) != corrected) {
    return FinishUnquoted();
  }
  for (TextFault& fault : faults_) {
    fault.hint = Cat(guessed_ ? "write, for example, \"" : "write \"",
                     corrected, "\": ", fault.hint);
  }
  return std::move(faults_);
}

TextFaults Corrections::FinishOptions(std::string_view text,
                                      std::string_view corrected) {
  if (empty()) return {};
  const std::string lower = LowerCased(text);
  if (!HasPart(lower, "passw") && !HasPart(lower, "pwd")) {
    return Finish(corrected);
  }
  const bool error = std::any_of(faults_.begin(), faults_.end(), IsErrorFault);
  return {{error ? Severity::kError : Severity::kWarning,
           "the string seems to hold a password, which the office does not "
           "read from it",
           "leave it out; a document's password is the media descriptor's "
           "Password, for a format that has one"}};
}

}  // namespace unomap::office_internal
