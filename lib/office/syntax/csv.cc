// The FilterOptions of Calc's CSV filter: tokens between commas, each known by
// its position.

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "lib/office/syntax/charsets.h"
#include "lib/office/syntax/languages.h"
#include "lib/office/syntax/syntax.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"

namespace unomap::office_internal {
namespace {

enum CsvPosition : std::size_t {
  kCsvSeparator,
  kCsvDelimiter,
  kCsvCharset,
  kCsvFirstLine,
  kCsvColumns,
  kCsvLanguage,
  kCsvFirstFlag,
  kCsvSheet = 11,
  kCsvByteOrder = 15,
  kCsvTokenCount,
};

// The first proven releases that read these.
constexpr Release kCsvDetectSince = {25, 2};
constexpr Release kCsvLateFlagsSince = {25, 2};
constexpr Release kCsvLateCharsetsSince = {25, 2};
constexpr Release kCsvByteOrderSince = {26, 8};

// What stands in for tokens that were left out, up to the sheet.
constexpr std::array<std::string_view, kCsvSheet> kCsvPadding = {
    "44", "34", "76", "1", "", "0", "false", "true", "true", "false", "false"};

constexpr std::string_view kCsvOrder =
    "the string starts with the separator's code, the text delimiter's code "
    "and the charset";

struct CsvFlag {
  std::size_t position;
  Transfer transfer;
  std::string_view means;
  // For one that not every release reads: what the older ones do.
  std::optional<bool> formerly = {};
};
constexpr CsvFlag kCsvFlags[] = {
    {6, Transfer::kStore, "quote all text cells"},
    {7, Transfer::kStore, "leave numbers unquoted"},
    {8, Transfer::kStore, "write cells as shown"},
    {9, Transfer::kStore, "write formulas for their results"},
    {13, Transfer::kStore, "start UTF-8 with a byte order mark", false},
    {6, Transfer::kLoad, "read quoted fields as text"},
    {7, Transfer::kLoad, "detect dates and other special numbers"},
    {10, Transfer::kLoad, "trim blanks"},
    {12, Transfer::kLoad, "evaluate formulas"},
    {14, Transfer::kLoad, "detect scientific notation", true},
};

bool IsCharacterCode(int code) { return code > 0 && code <= 0xFFFF; }

// Whether the office reads all that the token says as one code, or as none.
bool ReadsAsCode(std::string_view token) {
  if (token.empty() || MeantFlag(token) == false) return true;
  const int code = LeadingNumber(token);
  if (token.ends_with(".0")) token.remove_suffix(2);
  return IsCharacterCode(code) && DigitRuns(token).size() == 1;
}

// The charset that a token stands for, if it is implausible as a character's
// code: a name, a code page, or the code of a letter or a digit.
const Charset* CharsetOutOfPlace(std::string_view token) {
  const Charset* charset = MeantCharset(token);
  const int code = LeadingNumber(token);
  if (charset == nullptr || (code == 0 && !IsAllDigits(Squeezed(token)))) {
    return charset;
  }
  if (!IsAllDigits(TrimBlanks(token))) return nullptr;
  return code > 0x7F || absl::ascii_isalnum(code) ? charset : nullptr;
}

// The codes that ";", "\t", "TAB", "0x3b" or "44;59" stand for.
OptionTokens MeantCodes(std::string_view token) {
  constexpr std::pair<std::string_view, std::string_view> kWords[] = {
      {"tab", "9"},    {"t", "9"},      {"space", "32"},
      {"blank", "32"}, {"quote", "34"}, {"doublequote", "34"},
      {"comma", "44"}, {"colon", "58"}, {"semicolon", "59"},
      {"pipe", "124"}};
  // As in sep=;
  if (const std::size_t equals = token.find('=');
      equals != std::string_view::npos && equals > 0) {
    token.remove_prefix(equals + 1);
  }
  if (!TrimBlanks(token).empty()) token = TrimBlanks(token);
  if (token.size() == 3 && token[0] == token[2] &&
      HasPart("\"'", token.substr(0, 1))) {
    token = token.substr(1, 1);
  }
  if (token == "\\\"") token.remove_prefix(1);
  const std::string word = Squeezed(token);
  for (const auto& [name, code] : kWords) {
    if (word == name) return {std::string(code)};
  }
  OptionTokens codes;
  if (word.starts_with("0x")) {
    int code = 0;
    std::from_chars(word.data() + 2, word.data() + word.size(), code, 16);
    codes.push_back(Cat(code));
  } else if (!word.empty()) {
    codes = DigitRuns(token);
  }
  while (word.empty() && !token.empty()) {
    const CodePoint next = DecodeUtf8(token);
    if (next.size == 0) return {};
    codes.push_back(Cat(static_cast<int>(next.value)));
    token.remove_prefix(next.size);
  }
  const bool usable =
      std::all_of(codes.begin(), codes.end(), [](const std::string& code) {
        return IsCharacterCode(LeadingNumber(code)) && !CharsetOutOfPlace(code);
      });
  return usable ? codes : OptionTokens();
}

bool IsQuoteToken(std::string_view token) {
  return IsAmong(token, {"\"", "'", "34", "39"});
}

bool IsFlagWord(std::string_view token) {
  return IsAmong(Squeezed(token), {"true", "false"});
}

class CsvChecker {
 public:
  CsvChecker(std::string_view text, Transfer transfer, Release release)
      : text_(text),
        transfer_(transfer),
        release_(release),
        tokens_(SplitTokens(text, ',')) {}

  TextFaults Check() {
    if (IsRight()) return {};
    std::string corrected = JoinTokens(tokens_, ",");
    // Corrections of a thoroughly wrong string can be at odds with each other.
    if (!CsvChecker(corrected, transfer_, release_).IsRight()) {
      found_.Guess();
      corrected = "44,34,76";
    }
    return found_.FinishOptions(text_, corrected);
  }

 private:
  bool IsRight() {
    CheckDelimiting();
    CheckCharsetPlace();
    CheckCount();
    CheckDetect(kCsvSeparator, "the separator");
    CheckDetect(kCsvCharset, "the charset");
    CheckSeparators();
    CheckTextDelimiter();
    CheckCharset();
    CheckFlagPlace();
    if (storing()) {
      CheckSheetPlace();
      CheckSheet();
    } else {
      CheckFirstLine();
      CheckColumns();
      if (has(kCsvLanguage))
        CorrectLanguageNumber(tokens_[kCsvLanguage], found_);
    }
    CheckFlags();
    CheckSurplus();
    return found_.empty();
  }

  bool storing() const { return transfer_ == Transfer::kStore; }
  bool has(std::size_t position) const { return position < tokens_.size(); }
  std::string_view at(std::size_t position) const {
    return has(position) ? tokens_[position] : std::string_view();
  }

  // Moves the tokens from `from` on, so that they start at `to`.
  void Shift(std::size_t from, std::size_t to) {
    tokens_.insert(tokens_.begin() + from, kCsvPadding.begin() + from,
                   kCsvPadding.begin() + to);
  }

  // Mistakes that cut the string at the wrong places.
  void CheckDelimiting() {
    const OptionTokens numbers = DigitRuns(text_);
    if (tokens_.size() == 1 && numbers.size() >= 3 && !HasPart(text_, "/") &&
        IsQuoteToken(numbers[1])) {
      found_.Error(
          "the tokens are not separated by commas, so the office sees only one",
          "a comma goes between tokens");
      tokens_ = numbers;
      return;
    }
    const bool quoted = text_.starts_with("\",\"") || text_.starts_with("','");
    const bool bare =
        text_ == "," ||
        (text_.starts_with(",,") && IsQuoteToken(at(2)) &&
         (!IsAllDigits(at(2)) || CharsetOutOfPlace(at(3)) != nullptr));
    if (!quoted && !bare) return;
    found_.Error("a comma as the separator only ends the first token",
                 "a separator is given by its code, and a comma's is 44");
    tokens_.erase(tokens_.begin());
    tokens_[kCsvSeparator] = "44";
  }

  void CheckCharsetPlace() {
    for (const std::size_t position : {kCsvSeparator, kCsvDelimiter}) {
      const Charset* charset = CharsetOutOfPlace(at(position));
      if (charset == nullptr) continue;
      const bool number = LeadingNumber(at(position)) != 0;
      // With a charset in its place too, an odd character is meant.
      if (number && charset->number != kUtf8Charset &&
          CharsetOutOfPlace(at(kCsvCharset)) != nullptr) {
        continue;
      }
      const bool dropped = storing() && !has(kCsvCharset);
      found_.Add(
          number && !dropped ? Severity::kWarning : Severity::kError,
          Cat(Quote(at(position)), " looks like a charset, but ",
              dropped ? "on store the office drops fewer than three tokens"
              : position == kCsvSeparator
                  ? "the office reads it as the separator's code"
                  : "the office reads it as the text delimiter's code"),
          kCsvOrder);
      MoveCharset(position, *charset);
    }
  }

  void MoveCharset(std::size_t from, const Charset& charset) {
    if (from == kCsvDelimiter) {
      if (IsQuoteToken(at(kCsvCharset)) || CharsetOutOfPlace(at(kCsvCharset))) {
        tokens_.erase(tokens_.begin() + kCsvCharset);
      }
      Shift(kCsvDelimiter, kCsvCharset);
    } else if (IsQuoteToken(at(2)) && !IsQuoteToken(at(1))) {
      std::rotate(tokens_.begin(), tokens_.begin() + 1, tokens_.begin() + 3);
    } else {
      found_.Guess();
      if (!IsQuoteToken(at(kCsvDelimiter))) tokens_.resize(1);
      tokens_.resize(std::max<std::size_t>(tokens_.size(), 3));
      std::copy_n(kCsvPadding.begin(), 2, tokens_.begin());
    }
    tokens_[kCsvCharset] = Cat(charset.number);
  }

  void CheckCount() {
    if (!storing() || has(kCsvCharset)) return;
    found_.Error(
        "on store the office drops fewer than three tokens, and writes no "
        "separator at all",
        kCsvOrder);
    Shift(tokens_.size(), kCsvCharset + 1);
  }

  void CheckDetect(std::size_t position, std::string_view what) {
    if (storing() || at(position) != "DETECT" || release_ >= kCsvDetectSince)
      return;
    found_.TooNew(Cat("DETECT as ", what), kCsvDetectSince);
    found_.Guess();
    tokens_[position] = kCsvPadding[position];
  }

  void CheckSeparators() {
    std::string& token = tokens_[kCsvSeparator];
    if (token == "FIX" || (token == "DETECT" && !storing())) return;
    if (IsAmong(Squeezed(token), {"fix", "fixed"})) {
      if (storing() && LowerCased(token) == "fix") return;
      found_.Error(Cat("the office reads ", Quote(token), " as no separator"),
                   "columns of fixed width are asked for with FIX");
      token = "FIX";
      return;
    }
    if (token.empty()) {
      found_.Warning(
          storing() ? "the separator is empty, so the fields run together"
                    : "the separator is empty, so each line is one cell",
          "an empty token is not the default; 0 asks for no separator");
      found_.Guess();
      token = "44";
      return;
    }
    OptionTokens parts =
        token == "/" ? OptionTokens{token} : SplitTokens(token, '/');
    for (std::string& part : parts) CheckSeparator(part);
    token = JoinTokens(parts, "/");
  }

  void CheckSeparator(std::string& part) {
    if (part == "MRG" || ReadsAsCode(part)) return;
    if (Squeezed(part) == "mrg") {
      if (storing()) return;
      found_.Error(Cat("the office ignores ", Quote(part)),
                   "separators in a row are merged with MRG");
      part = "MRG";
      return;
    }
    found_.Error(
        Cat("the separator ", Quote(part), " is not a character's code"),
        "a separator is a decimal code, such as 44 for a comma, 59 for "
        "a semicolon or 9 for a tab, and / goes between several");
    const OptionTokens codes = MeantCodes(part);
    if (codes.empty()) found_.Guess();
    part = codes.empty() ? "44" : JoinTokens(codes, "/");
  }

  void CheckTextDelimiter() {
    if (ReadsAsCode(at(kCsvDelimiter))) return;
    std::string& token = tokens_[kCsvDelimiter];
    found_.Error(
        Cat("the text delimiter ", Quote(token), " is not a character's code"),
        "it is a decimal code: 34 for a double quote, 39 for a single "
        "one, or 0 for none");
    const OptionTokens codes = MeantCodes(token);
    if (codes.size() != 1) found_.Guess();
    token = codes.size() == 1 ? codes[0] : "34";
  }

  void CheckCharset() {
    if (!has(kCsvCharset)) return;
    std::string& token = tokens_[kCsvCharset];
    const Charset* meant = MeantCharset(token);
    if (IsAllDigits(token) ? CheckCharsetNumber(token)
                           : CheckCharsetName(token, meant)) {
      return;
    }
    if (meant == nullptr || (storing() && AbortsOnStore(meant->number))) {
      found_.Guess();
      meant = CharsetNumbered(kUtf8Charset);
    }
    token = Cat(meant->number);
  }

  // JIS X 0201, 0208 and 0212, and ISCII.
  static bool AbortsOnStore(int charset) {
    return (charset >= 81 && charset <= 83) || charset == 89;
  }

  static constexpr std::string_view kCharsetAdvice =
      "a charset is the office's own number, such as 76 for UTF-8, 1 for "
      "Windows-1252 or 65535 for UTF-16";

  // These two tell whether the token can stay.
  bool CheckCharsetNumber(std::string_view token) {
    const int number = LeadingNumber(token);
    if (storing() && AbortsOnStore(number)) {
      found_.Error(
          Cat("storing CSV in the charset ", number, " aborts the office"),
          kCharsetAdvice);
      return false;
    }
    const Charset* charset = CharsetNumbered(number);
    if (number == 0 || (charset && charset->use != CharsetUse::kNone))
      return true;
    // Kamenicky and Mazovia.
    if (number == 95 || number == 96) {
      if (release_ >= kCsvLateCharsetsSince) return true;
      found_.TooNew(Cat("the charset ", number), kCsvLateCharsetsSince);
      return false;
    }
    // Manuals list 9 as the system's, and a newer office may go on from 96.
    const bool doubtful = number == 9 || (number > 96 && number < 100);
    found_.Add(doubtful ? Severity::kWarning : Severity::kError,
               Cat("the office has no charset ", number,
                   ", and garbles all but Latin-1"),
               kCharsetAdvice);
    return false;
  }

  bool CheckCharsetName(std::string_view token, const Charset* meant) {
    if (IsAmong(LowerCased(token), {"utf8", "utf-8", "ansi", "mac", "ibmpc",
                                    "ibmpc_437", "ibmpc_850", "ibmpc_860",
                                    "ibmpc_861", "ibmpc_863", "ibmpc_865"}) ||
        IsAmong(LowerCased(TrimBlanks(token)),
                {"", "0", "system", "default"}) ||
        (token == "DETECT" && !storing())) {
      return true;
    }
    // The system's charset is often the one that was meant.
    const bool lucky = meant != nullptr && (meant->number == kUtf8Charset ||
                                            meant->number == kAsciiCharset);
    found_.Add(lucky ? Severity::kWarning : Severity::kError,
               Cat("the office does not know the charset ", Quote(token),
                   ", and uses its system's"),
               kCharsetAdvice);
    return false;
  }

  // A flag among the tokens before the flags.
  void CheckFlagPlace() {
    std::size_t first = kCsvFirstLine;
    while (first < kCsvFirstFlag && !IsFlagWord(at(first))) ++first;
    for (std::size_t i = first; i < kCsvFirstFlag; ++i) {
      if (Squeezed(at(i)) != "true") continue;
      found_.Error(Cat("token ", i + 1, " is no flag, so ", Quote(at(i)),
                       " there switches nothing on"),
                   "the flags start at token 7, after the first line, the "
                   "column formats and the language");
      found_.Guess();
      Shift(first, kCsvFirstFlag);
      return;
    }
  }

  void CheckFirstLine() {
    const std::string_view token = at(kCsvFirstLine);
    if (LeadingNumber(token) != 0 || Squeezed(token).empty() ||
        IsAllDigits(token) || MeantFlag(token) == false) {
      return;
    }
    found_.Error(Cat("the first line ", Quote(token), " is no number"),
                 "token 4 is the line to start at, counted from 1");
    found_.Guess();
    tokens_[kCsvFirstLine] = "1";
  }

  void CheckColumns() {
    const bool fixed = at(kCsvSeparator) == "FIX";
    const std::string_view token = at(kCsvColumns);
    if (!fixed && IsAllDigits(token) && LeadingNumber(token) > 1024 &&
        (at(kCsvLanguage).empty() || IsFlagWord(at(kCsvLanguage)))) {
      found_.Error(Cat("the office ignores ", Quote(token),
                       " in the place of the column formats"),
                   "the language is token 6");
      Shift(kCsvColumns, kCsvLanguage);
      return;
    }
    OptionTokens parts = SplitTokens(token, '/');
    if (parts.size() % 2 == 1 && IsHarmlessLeftover(parts.back()))
      parts.pop_back();
    if (parts.empty() && !fixed) return;
    if (parts.empty()) {
      found_.Error("FIX without the columns' starts loads an empty sheet",
                   "token 5 gives each column's start, from 0, and its format");
      found_.Guess();
      if (!has(kCsvColumns)) Shift(tokens_.size(), kCsvColumns + 1);
      parts = {"0", "1", "10", "1"};
    }
    CheckColumnPairs(parts, fixed);
    tokens_[kCsvColumns] = JoinTokens(parts, "/");
  }

  // Half a pair that asks for nothing.
  static bool IsHarmlessLeftover(std::string_view part) {
    return IsAmong(TrimBlanks(part), {"", "1"}) || MeantFlag(part) == false;
  }

  void CheckColumnPairs(OptionTokens& parts, bool fixed) {
    constexpr std::string_view kAdvice =
        "token 5 is column/format/column/format..., and a format is 1 "
        "(standard), 2 (text), 3 (MDY), 4 (DMY), 5 (YMD), 9 (skip) or 10 (US "
        "English)";
    if (parts.size() % 2 == 1) {
      found_.Error(Cat("the office ignores ", Quote(parts.back()),
                       ", which is no pair of a column and its format"),
                   kAdvice);
      parts = DigitRuns(JoinTokens(parts, "/"));
      if (parts.empty()) parts.emplace_back("1");
      if (parts.size() % 2 == 1) {
        found_.Guess();
        parts.emplace_back("2");
      }
    }
    bool from_zero = false;
    for (std::size_t i = 0; i < parts.size(); i += 2) {
      std::string& format = parts[i + 1];
      const int number = LeadingNumber(format);
      if (number == 0
              ? !IsAmong(Squeezed(format), {"", "0", "standard"})
              : number < 0 || (number > 5 && number != 9 && number != 10)) {
        found_.Error(Cat("there is no column format ", Quote(format)), kAdvice);
        if (Squeezed(format) != "text") found_.Guess();
        format = "2";
      }
      if (fixed || LeadingNumber(parts[i]) > 0 || LeadingNumber(format) <= 1)
        continue;
      found_.Error(Cat("there is no column ", Quote(parts[i]),
                       ", so its format is ignored"),
                   "columns are numbers, counted from 1");
      if (parts[i] == "0") {
        from_zero = true;
      } else {
        found_.Guess();
        parts[i] = Cat(i / 2 + 1);
      }
    }
    for (std::size_t i = 0; from_zero && i < parts.size(); i += 2) {
      parts[i] = Cat(std::clamp(LeadingNumber(parts[i]), 0, 0xFFFF) + 1);
    }
  }

  // A number as the last token, where a flag belongs.
  void CheckSheetPlace() {
    const std::size_t last = tokens_.size() - 1;
    const std::string_view token = tokens_.back();
    if (last < kCsvFirstFlag || last >= kCsvSheet) return;
    // 1 is more likely a flag, unless the token is unused on store.
    const int least = last + 1 == kCsvSheet ? 1 : 2;
    if (token != "-1" && (!IsAllDigits(token) || LeadingNumber(token) < least))
      return;
    // Among flags that are all written as numbers, it is one more.
    if (token == "1" && !IsFlagWord(at(last - 1)) && !at(last - 1).empty())
      return;
    found_.Error(Cat("token ", last + 1, " is a flag, so ", Quote(token),
                     " there selects no sheet"),
                 "the sheet is token 12");
    Shift(last, kCsvSheet);
  }

  void CheckSheet() {
    const std::string_view token = at(kCsvSheet);
    if (token.empty() || token == "-1" || IsAllDigits(token)) return;
    found_.Error(Cat("the sheet ", Quote(token),
                     " is no sheet's number, so storing fails"),
                 "token 12 is a sheet's number from 1, 0 for the current one, "
                 "or -1 for all");
    const auto is_sheet = [](std::string_view text) {
      return text == "-1" || IsAllDigits(text);
    };
    if (IsFlagWord(token) && is_sheet(at(kCsvSheet + 1))) {
      tokens_.erase(tokens_.begin() + kCsvSheet);
    } else if (is_sheet(TrimBlanks(token))) {
      tokens_[kCsvSheet] = std::string(TrimBlanks(token));
    } else if (Squeezed(token) == "all") {
      tokens_[kCsvSheet] = "-1";
    } else {
      found_.Guess();
      tokens_[kCsvSheet] = IsFlagWord(token) ? "0" : "1";
    }
  }

  void CheckFlags() {
    for (const CsvFlag& flag : kCsvFlags) {
      const std::string_view token = at(flag.position);
      if (flag.transfer != transfer_ || TrimBlanks(token).empty()) continue;
      if (flag.formerly && release_ < kCsvLateFlagsSince) {
        if (MeantFlag(token) == flag.formerly) continue;
        found_.TooNew(Cat("token ", flag.position + 1, " (", flag.means, ")"),
                      kCsvLateFlagsSince);
        tokens_[flag.position] = *flag.formerly ? "true" : "false";
        continue;
      }
      if (token == "true" || MeantFlag(token) == false) continue;
      const bool meant_true = MeantFlag(token) == true;
      found_.Add(meant_true ? Severity::kError : Severity::kWarning,
                 Cat("the office reads ", Quote(token), " as false in token ",
                     flag.position + 1, " (", flag.means, ")"),
                 "a flag is on only if it is exactly true");
      if (!meant_true) found_.Guess();
      tokens_[flag.position] = "true";
    }
  }

  void CheckSurplus() {
    std::size_t count = tokens_.size();
    const std::size_t most =
        release_ >= kCsvByteOrderSince ? kCsvTokenCount : kCsvByteOrder;
    while (count > most && tokens_[count - 1].empty()) --count;
    if (count <= most) return;
    found_.Warning(
        Cat("there are ", count,
            " tokens, and this office reads none after token ", most),
        "leave out the rest");
    tokens_.resize(most);
  }

  std::string_view text_;
  Transfer transfer_;
  Release release_;
  // Corrected as the checks go.
  OptionTokens tokens_;
  Corrections found_;
};

}  // namespace

TextFaults CheckCsvOptions(std::string_view text, Transfer transfer,
                           Release release) {
  if (text.empty()) return {};
  return CsvChecker(text, transfer, release).Check();
}

std::vector<TokenHelp> DescribeCsvOptions(Transfer transfer) {
  const bool store = transfer == Transfer::kStore;
  std::array<std::string, kCsvTokenCount> takes;
  takes.fill(store ? "unused on store" : "unused on load");
  takes[kCsvSeparator] =
      store
          ? "the separator's code (44 comma, 59 semicolon, 9 tab), or FIX for "
            "fixed widths; tokens 1 to 3 are all needed"
          : "the separators' codes (44 comma, 59 semicolon, 9 tab) joined by "
            "/, with /MRG to merge them; FIX for fixed widths";
  takes[kCsvByteOrder] = Cat("since ", kCsvByteOrderSince.ToString(),
                             ", a byte order, which the office notes itself");
  takes[kCsvDelimiter] =
      "the text delimiter's code (34 double quote), or 0 for none";
  takes[kCsvCharset] = Cat(
      "the charset's number: 76 UTF-8, 65535 UTF-16, 1 Windows-1252, 33 "
      "Windows-1250, 34 Windows-1251, 12 ISO 8859-1, 0 the system's; since ",
      kCsvLateCharsetsSince.ToString(), ", 95 Kamenicky and 96 Mazovia");
  if (store) {
    takes[kCsvFirstLine] =
        "unused, unless it is the last: then all text is quoted, and 1 writes "
        "cells as shown";
    takes[kCsvSheet] =
        "the sheet: 0 the current one, a number from 1, or -1 for all; any but "
        "0 "
        "adds the sheet's name to the file's";
  } else {
    for (const std::size_t position : {kCsvSeparator, kCsvCharset})
      Append(takes[position], "; since ", kCsvDetectSince.ToString(),
             ", DETECT");
    takes[kCsvFirstLine] = "the line to start at, from 1";
    takes[kCsvColumns] =
        "column/format/...: 1 standard, 2 text, 3 MDY, 4 DMY, 5 YMD, 9 skip, "
        "10 US "
        "English; with FIX, a column is its start from 0";
    takes[kCsvLanguage] =
        "the language's number (1033 en-US, 1031 de-DE), or 0 for the office's";
  }
  for (const CsvFlag& flag : kCsvFlags) {
    if (flag.transfer != transfer) continue;
    takes[flag.position] = Cat(
        flag.formerly ? Cat("since ", kCsvLateFlagsSince.ToString(), ", ") : "",
        "true or false: ", flag.means);
  }
  std::vector<TokenHelp> help;
  help.reserve(takes.size());
  for (std::string& each : takes)
    help.push_back({Cat(help.size() + 1), std::move(each)});
  return help;
}

}  // namespace unomap::office_internal
