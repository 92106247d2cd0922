// The FilterOptions of Writer's plain text filters: tokens between commas, in
// any letter case.

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "lib/office/syntax/charsets.h"
#include "lib/office/syntax/languages.h"
#include "lib/office/syntax/syntax.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

enum TextPosition : std::size_t {
  kTextCharset,
  kTextLineEnd,
  kTextFont,
  kTextLanguage,
  kTextByteOrderMark,
  kTextHidden,
};

constexpr std::string_view kTextOrder =
    "the tokens are charset, line end, font, language and byte order mark, "
    "with commas between them";

// Empty if the token names none.
std::string_view MeantLineEnd(std::string_view token) {
  const std::string word = Squeezed(token);
  if (token == "\r\n" || IsAmong(word, {"crlf", "rn", "dos", "windows", "win"}))
    return "CRLF";
  if (token == "\n" || IsAmong(word, {"lf", "n", "unix", "linux", "nl", "10"}))
    return "LF";
  if (token == "\r" || IsAmong(word, {"cr", "r", "mac", "13"})) return "CR";
  return "";
}

void CorrectTextOrder(OptionTokens& tokens, Corrections& found) {
  const std::string first = tokens[0];
  const std::size_t cut = first.find_last_of("; :/|");
  if (tokens.size() >= 3 && IsAllDigits(first) && IsAllDigits(tokens[1])) {
    found.Error("these are a CSV filter's tokens, which garble plain text",
                kTextOrder);
    const Charset* meant = MeantCharset(tokens[2]);
    if (meant == nullptr) found.Guess();
    tokens = {std::string(meant ? meant->name : "UTF8")};
  } else if (IsAmong(LowerCased(first), {"cr", "lf", "crlf"})) {
    found.Error(Cat("the line end ", Quote(first),
                    " stands in the place of the charset"),
                kTextOrder);
    if (tokens.size() == 1) tokens.emplace_back("UTF8");
    std::swap(tokens[kTextCharset], tokens[kTextLineEnd]);
  } else if (cut != std::string::npos && MeantCharset(first.substr(0, cut)) &&
             !MeantLineEnd(first.substr(cut + 1)).empty()) {
    found.Error("no comma ends the charset, so the office does not know it",
                kTextOrder);
    tokens[kTextCharset] = TrimBlanks(first.substr(0, cut));
    tokens.insert(tokens.begin() + kTextLineEnd, first.substr(cut + 1));
  }
}

// Whether what the office does without a charset is what `meant` asks for.
bool WorksWithoutCharset(const Charset& meant, Transfer transfer) {
  if (meant.number == kAsciiCharset || meant.number == kLatin1Charset)
    return true;
  return transfer == Transfer::kLoad && (meant.number == kWindowsLatinCharset ||
                                         meant.number == kUtf16Charset);
}

void CorrectTextCharset(std::string& token, Transfer transfer,
                        Corrections& found) {
  const Charset* named = CharsetNamed(token);
  if (token.empty() || (named && named->use == CharsetUse::kAll)) return;
  // The office's own name for no charset.
  const bool none = LowerCased(token) == "dontknow";
  if (none && transfer == Transfer::kLoad) return;
  const Charset* meant = MeantCharset(token);
  if (meant != nullptr && meant->use != CharsetUse::kAll) meant = nullptr;
  const bool lucky = none || (meant && WorksWithoutCharset(*meant, transfer));
  found.Add(lucky ? Severity::kWarning : Severity::kError,
            Cat("this filter has no charset ", Quote(token),
                transfer == Transfer::kStore
                    ? ", and cuts each character to its low byte"
                    : ", and falls back on a Western one"),
            "a charset has the office's own name, such as UTF8, UNICODE, "
            "MS_1252 or ISO_8859_1");
  if (meant == nullptr) found.Guess();
  token = meant ? meant->name : "UTF8";
}

void CorrectLineEnd(std::string& token, Corrections& found) {
  const std::string_view meant = MeantLineEnd(token);
  if (token.empty() || meant == "CR" ||
      IsAmong(LowerCased(token), {"lf", "crlf"}))
    return;
  found.Error(Cat("the office reads the line end ", Quote(token), " as CR"),
              "a line end is LF, CRLF or CR");
  if (meant.empty()) found.Guess();
  token = meant.empty() ? "LF" : meant;
}

// Whether the first subtag could be a language's, and the rest is well formed.
bool LooksLikeLanguageTag(std::string_view token) {
  const std::string_view first = token.substr(0, token.find('-'));
  return !first.empty() && first.size() <= 3 &&
         std::all_of(first.begin(), first.end(), absl::ascii_isalpha) &&
         std::all_of(token.begin(), token.end(),
                     [](char c) { return c == '-' || absl::ascii_isalnum(c); });
}

void CorrectLanguageTag(std::string& token, Corrections& found) {
  if (TrimBlanks(token).empty() || LooksLikeLanguageTag(token)) return;
  const OfficeLanguage* meant = MeantLanguage(token);
  const bool lucky = meant != nullptr && meant->tag == "en-US";
  found.Add(lucky ? Severity::kWarning : Severity::kError,
            Cat("the language ", Quote(token),
                " is no language tag, so the office uses en-US"),
            "a language is a tag with a hyphen, such as de-DE");
  std::replace(token.begin(), token.end(), '_', '-');
  if (LooksLikeLanguageTag(token)) return;
  if (meant == nullptr) found.Guess();
  token = meant ? meant->tag : "en-US";
}

void CorrectTextFlags(OptionTokens& tokens, Corrections& found) {
  const Charset* charset = CharsetNamed(tokens[kTextCharset]);
  const bool has_mark = charset == nullptr || charset->number == kUtf8Charset ||
                        charset->number == kUtf16Charset;
  const auto is_off = [](std::string_view token) {
    return MeantFlag(token) == false || Squeezed(token) == "nobom";
  };
  const std::size_t last = tokens.size() - 1;
  if (has_mark && (last == kTextFont || last == kTextLanguage) &&
      IsAmong(Squeezed(tokens[last]), {"false", "nobom"})) {
    found.Error(Cat("token ", last + 1,
                    " is no flag, so the byte order mark is still written"),
                kTextOrder);
    tokens.pop_back();
    tokens.resize(kTextByteOrderMark);
    tokens.emplace_back("false");
  }
  for (const std::size_t position : {kTextByteOrderMark, kTextHidden}) {
    if (position >= tokens.size() || !is_off(tokens[position]) ||
        LowerCased(tokens[position]) == "false" ||
        (position == kTextByteOrderMark && !has_mark)) {
      continue;
    }
    found.Error(Cat("the office reads ", Quote(tokens[position]),
                    " as true in token ", position + 1),
                "a flag is off only if it is false");
    tokens[position] = "false";
  }
}

}  // namespace

TextFaults CheckTextOptions(std::string_view text, Transfer transfer,
                            Release /*release*/) {
  Corrections found;
  OptionTokens tokens = SplitTokens(text, ',');
  CorrectTextOrder(tokens, found);
  CorrectTextCharset(tokens[kTextCharset], transfer, found);
  if (tokens.size() > kTextLineEnd) CorrectLineEnd(tokens[kTextLineEnd], found);
  if (transfer == Transfer::kStore) {
    CorrectTextFlags(tokens, found);
  } else if (tokens.size() > kTextLanguage) {
    CorrectLanguageTag(tokens[kTextLanguage], found);
  }
  return found.FinishOptions(text, JoinTokens(tokens, ","));
}

std::vector<TokenHelp> DescribeTextOptions(Transfer transfer) {
  std::vector<TokenHelp> help = {
      {"1",
       "the charset: UTF8, UNICODE (UTF-16), MS_1252, MS_1251, ISO_8859_1, "
       "IBM_850, KOI8_R, SHIFT_JIS and the like"},
      {"2", "the line end: LF, CRLF or CR"}};
  if (transfer == Transfer::kLoad) {
    help.push_back({"3", "the name of the text's font"});
    help.push_back({"4", "the text's language, as a tag such as de-DE"});
  } else {
    help.push_back({"3", "unused on store"});
    help.push_back({"4", "unused on store"});
    help.push_back({"5", "true or false: write a byte order mark"});
    help.push_back({"6", "true or false: write hidden paragraphs"});
  }
  return help;
}

}  // namespace unomap::office_internal
