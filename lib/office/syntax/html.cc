// The FilterOptions of Writer's and Calc's HTML filters.

#include <algorithm>
#include <array>
#include <utility>

#include "lib/office/syntax/charsets.h"
#include "lib/office/syntax/languages.h"
#include "lib/office/syntax/syntax.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::office_internal {
namespace {

struct HtmlWord {
  std::string_view name;
  std::string_view means;
};
// Of the first three Writer heeds only the earliest here. Calc has the first
// two.
constexpr std::array<HtmlWord, 6> kHtmlWords = {{
    {"SkipImages", "leave out the images"},
    {"SkipHeaderFooter", "write only what is inside the body"},
    {"EmbedImages", "write the images into the file, as data URLs"},
    {"NoLineLimit", "do not wrap long lines"},
    {"NoPrettyPrint", "since 25.2, do not indent"},
    {"XHTML", "write XHTML"},
}};
constexpr std::size_t kRivalHtmlWords = 3;
constexpr std::size_t kCalcHtmlWords = 2;

// The first proven releases that read these.
constexpr Release kNoPrettyPrintSince = {25, 2};
constexpr Release kHtmlScientificSince = {25, 2};

constexpr std::string_view kNamespaceKey = "xhtmlns=";
constexpr std::string_view kReqIfOption = "xhtmlns=reqif-xhtml";

bool IsHtmlWord(std::string_view word, std::size_t among = kHtmlWords.size()) {
  return std::any_of(kHtmlWords.begin(), kHtmlWords.begin() + among,
                     [&](const HtmlWord& each) { return each.name == word; });
}

// The parts between any of `delimiters` that are not empty.
OptionTokens HtmlParts(std::string_view text, std::string_view delimiters) {
  OptionTokens parts;
  std::size_t start = text.find_first_not_of(delimiters);
  while (start != std::string_view::npos) {
    const std::size_t end = text.find_first_of(delimiters, start);
    parts.emplace_back(text.substr(start, end - start));
    start = text.find_first_not_of(delimiters, end);
  }
  return parts;
}
constexpr std::string_view kHtmlDelimiters = ",;:|& \t\r\n\"'";

// The option that a part stands for, in its right spelling. Empty if none.
std::string MeantHtmlOption(std::string_view part) {
  const std::size_t equals = part.find('=');
  const std::string key = Squeezed(part.substr(0, equals));
  if (equals != std::string_view::npos && IsAmong(key, {"xhtmlns", "xmlns"})) {
    return Cat(kNamespaceKey, part.substr(equals + 1));
  }
  if (IsAmong(key, {"reqif", "reqifxhtml"})) return std::string(kReqIfOption);
  if (key == "html") return "";
  NearestName nearest(key);
  for (const HtmlWord& word : kHtmlWords) nearest.Consider(word.name);
  return std::string(nearest.best());
}

bool IsSwitchedOff(std::string_view part) {
  const std::size_t equals = part.find('=');
  return equals != std::string_view::npos &&
         MeantFlag(part.substr(equals + 1)) == false;
}

// For a part that stands for no option.
void ReportForeignHtmlPart(std::string_view part, std::string_view advice,
                           Corrections& found) {
  const Charset* charset = MeantCharset(part);
  // It is what they write anyway.
  if (charset != nullptr && charset->number == kUtf8Charset) return;
  if (charset != nullptr && !IsAllDigits(part)) {
    found.Error(Cat("this filter takes no charset, and ignores ", Quote(part)),
                advice);
  } else {
    found.Warning(Cat("this filter has no option ", Quote(part)), advice);
  }
}

void AddHtmlOption(std::string option, OptionTokens& options) {
  // Of several namespaces the last one holds.
  std::erase_if(options, [&](const std::string& each) {
    return each == option || (each.starts_with(kNamespaceKey) &&
                              option.starts_with(kNamespaceKey));
  });
  options.push_back(std::move(option));
}

// Writer finds most words anywhere in the string, but XHTML and the namespace
// only as whole tokens.
void ReadWriterHtmlToken(std::string_view token, OptionTokens& options,
                         Corrections& found) {
  constexpr std::string_view kAdvice =
      "the options are SkipImages, SkipHeaderFooter, EmbedImages, NoLineLimit, "
      "XHTML and xhtmlns=PREFIX, in this letter case and with commas between "
      "them";
  if (token == "XHTML" || token.starts_with(kNamespaceKey)) {
    return AddHtmlOption(std::string(token), options);
  }
  for (const std::string& part : HtmlParts(token, kHtmlDelimiters)) {
    bool read = false;
    for (const HtmlWord& word : kHtmlWords) {
      if (word.name == "XHTML" || !HasPart(part, word.name)) continue;
      read = true;
      if (IsSwitchedOff(part)) {
        found.Error(Cat("the office sees only the word in ", Quote(part),
                        ", and switches it on"),
                    "an option is off when it is left out");
      } else {
        AddHtmlOption(std::string(word.name), options);
      }
    }
    if (read || IsSwitchedOff(part) || MeantFlag(part) == true) continue;
    std::string meant = MeantHtmlOption(part);
    if (meant.empty()) {
      ReportForeignHtmlPart(part, kAdvice, found);
      continue;
    }
    found.Error(
        Cat("the office ignores ", Quote(part),
            meant == part ? ", as it does not stand alone between commas" : ""),
        kAdvice);
    AddHtmlOption(std::move(meant), options);
  }
}

void DropRivalHtmlWords(OptionTokens& options, Corrections& found) {
  const auto has = [&](std::string_view option) {
    return std::find(options.begin(), options.end(), option) != options.end();
  };
  std::string_view heeded;
  for (std::size_t i = 0; i < kRivalHtmlWords; ++i) {
    const std::string_view word = kHtmlWords[i].name;
    if (!has(word)) continue;
    if (heeded.empty()) {
      heeded = word;
    } else if (word != "SkipHeaderFooter" || !has(kReqIfOption)) {
      found.Error(
          Cat("beside ", heeded, " the office ignores ", word),
          heeded == "SkipImages" && word == "EmbedImages"
              ? "images are either left out or embedded"
              : Cat("pass ", word, " = true in the media descriptor itself"));
      std::erase(options, word);
    }
  }
}

TextFaults CheckWriterHtmlLoad(std::string_view text) {
  // All that follows the key is the namespace.
  if (text.starts_with(kNamespaceKey) && !HasPart(text, ",")) return {};
  constexpr std::string_view kAdvice =
      "on load the whole string is xhtmlns=PREFIX, or else empty";
  Corrections found;
  std::string corrected;
  for (const std::string& part : HtmlParts(text, kHtmlDelimiters)) {
    // A document keeps its options for when it is stored.
    if (IsHtmlWord(part)) continue;
    if (std::string meant = MeantHtmlOption(part);
        meant.starts_with(kNamespaceKey)) {
      found.Error(
          Cat("the office does not read the namespace from ", Quote(text)),
          kAdvice);
      corrected = std::move(meant);
    } else {
      found.Warning(Cat("on load this filter ignores ", Quote(part)), kAdvice);
    }
  }
  return found.FinishOptions(text, corrected);
}

TextFaults CheckCalcHtmlStore(std::string_view text) {
  if (IsHtmlWord(text, kCalcHtmlWords)) return {};
  constexpr std::string_view kAdvice =
      "for Calc the whole string is either SkipImages or SkipHeaderFooter";
  Corrections found;
  std::string corrected;
  for (const std::string& part : HtmlParts(text, kHtmlDelimiters)) {
    if (IsSwitchedOff(part)) continue;
    const std::string meant = MeantHtmlOption(part);
    if (meant.empty()) {
      ReportForeignHtmlPart(part, kAdvice, found);
    } else if (!IsHtmlWord(meant, kCalcHtmlWords)) {
      found.Error(Cat("Calc ignores ", Quote(part),
                      ", which is an option of Writer's HTML"),
                  kAdvice);
    } else if (corrected.empty()) {
      found.Error(Cat("Calc ignores ", Quote(text)), kAdvice);
      corrected = meant;
    }
  }
  return found.FinishOptions(text, corrected);
}

TextFaults CheckCalcHtmlLoad(std::string_view text, Release release) {
  // A document keeps its options for when it is stored.
  if (IsHtmlWord(text, kCalcHtmlWords)) return {};
  constexpr std::string_view kAdvice =
      "the string is a language's number, a blank, and 1 to detect dates or 0 "
      "not to";
  Corrections found;
  OptionTokens tokens = HtmlParts(text, ",; ");
  if (tokens.empty()) return {};
  const Charset* charset = MeantCharset(tokens[0]);
  if (charset != nullptr &&
      (charset->number == kUtf8Charset || !IsAllDigits(tokens[0]))) {
    found.Warning(
        Cat("this filter takes no charset, and ignores ", Quote(tokens[0])),
        kAdvice);
    return found.FinishOptions(text, "");
  }
  const bool asks_more = std::any_of(
      tokens.begin() + 1, tokens.end(),
      [](const std::string& token) { return MeantFlag(token) != false; });
  if (asks_more && HtmlParts(text, " ").size() < tokens.size()) {
    found.Error("only blanks separate this filter's tokens", kAdvice);
  }
  CorrectLanguageNumber(tokens[0], found);
  const std::size_t read = release >= kHtmlScientificSince ? 3 : 2;
  if (read == 2 && tokens.size() > read && MeantFlag(tokens[read]) == false) {
    found.TooNew("token 3 (detect scientific notation)", kHtmlScientificSince);
    tokens.resize(read);
  }
  for (std::size_t i = 1; i < std::min(read, tokens.size()); ++i) {
    if (LeadingNumber(tokens[i]) != 0 || MeantFlag(tokens[i]) != true) continue;
    found.Error(Cat("the office reads ", Quote(tokens[i]), " as 0"), kAdvice);
    tokens[i] = std::string("1");
  }
  return found.FinishOptions(text, JoinTokens(tokens, " "));
}

std::vector<TokenHelp> DescribeHtmlWords(std::size_t count,
                                         std::size_t rivals) {
  std::vector<TokenHelp> help;
  help.reserve(count + 1);
  for (std::size_t i = 0; i < count; ++i) {
    help.push_back(
        {std::string(kHtmlWords[i].name),
         Cat(kHtmlWords[i].means,
             i > 0 && i < rivals ? "; not beside a word above" : "")});
  }
  return help;
}

}  // namespace

TextFaults CheckWriterHtmlOptions(std::string_view text, Transfer transfer,
                                  Release release) {
  if (transfer == Transfer::kLoad) return CheckWriterHtmlLoad(text);
  Corrections found;
  OptionTokens options;
  for (const std::string& token : SplitTokens(text, ',')) {
    ReadWriterHtmlToken(TrimBlanks(token), options, found);
  }
  DropRivalHtmlWords(options, found);
  if (release < kNoPrettyPrintSince &&
      std::erase(options, "NoPrettyPrint") != 0)
    found.TooNew("NoPrettyPrint", kNoPrettyPrintSince);
  return found.FinishOptions(text, JoinTokens(options, ","));
}

TextFaults CheckCalcHtmlOptions(std::string_view text, Transfer transfer,
                                Release release) {
  return transfer == Transfer::kStore ? CheckCalcHtmlStore(text)
                                      : CheckCalcHtmlLoad(text, release);
}

std::vector<TokenHelp> DescribeWriterHtmlOptions(Transfer transfer) {
  if (transfer == Transfer::kLoad) {
    return {
        {"xhtmlns=PREFIX",
         "read XHTML whose elements have this prefix, such as reqif-xhtml"}};
  }
  std::vector<TokenHelp> help =
      DescribeHtmlWords(kHtmlWords.size(), kRivalHtmlWords);
  help.push_back(
      {"xhtmlns=PREFIX",
       "write XHTML with this prefix; reqif-xhtml writes a ReqIF fragment"});
  return help;
}

std::vector<TokenHelp> DescribeCalcHtmlOptions(Transfer transfer) {
  if (transfer == Transfer::kStore)
    return DescribeHtmlWords(kCalcHtmlWords, kCalcHtmlWords);
  return {
      {"1",
       "the language's number (1033 en-US, 1031 de-DE), or 0 for the office's"},
      {"2", "after a blank, 1 or 0: detect dates and other special numbers"},
      {"3", "since 25.2, 1 or 0: detect scientific notation"}};
}

}  // namespace unomap::office_internal
