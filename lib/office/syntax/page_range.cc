// Page ranges such as "1-3,5;8-", as exports and printing read them.

#include <algorithm>
#include <cstdlib>

#include "lib/office/syntax/syntax.h"
#include "lib/office/syntax/tokens.h"
#include "lib/text/format.h"
#include "lib/text/unicode.h"

namespace unomap::office_internal {
namespace {

constexpr std::string_view kPageAdvice =
    "pages count from 1, a hyphen makes a range, and commas go between them, "
    "as in 1-3,5,8-";

// Whether the text between two numbers stands for a hyphen.
bool MeansThrough(std::string_view gap) {
  for (const std::string_view mark :
       {"-", ":", "..", "~", "\u2010", "\u2011", "\u2012", "\u2013", "\u2014",
        "\u2026", "\u2212"}) {
    if (HasPart(gap, mark)) return true;
  }
  return IsAmong(Squeezed(gap), {"to", "through"});
}

// The nearest text that has only what the office reads.
std::string RespellPages(std::string_view text, Corrections& found) {
  std::string pages;
  for (const std::string& number : DigitRuns(text)) {
    const std::string_view gap = text.substr(0, text.find(number));
    text.remove_prefix(gap.size() + number.size());
    const bool through = MeansThrough(gap);
    if (through && (!pages.empty() || Squeezed(gap).empty())) pages += '-';
    if (!pages.empty() && (!through || HasPart(gap, ","))) pages += ',';
    pages += number;
  }
  if (!IsAmong(Squeezed(text), {"", "all", "end", "last"})) found.Guess();
  if (pages.empty()) return "1-";
  return MeansThrough(text) ? pages + "-" : pages;
}

// For the text between two commas. Sets `selects` if that names a page.
std::string CorrectPageSpan(std::string_view span, bool& selects,
                            Corrections& found) {
  span = TrimBlanks(span);
  const OptionTokens numbers = DigitRuns(span);
  std::string corrected = span.starts_with('-') ? "-" : "";
  selects |= span.ends_with('-');
  std::string_view rest = span;
  std::int64_t previous = -1;
  for (const std::string& number : numbers) {
    const std::string_view gap = rest.substr(0, rest.find(number));
    rest.remove_prefix(gap.size() + number.size());
    std::int32_t page = LeadingNumber(number);
    if (page == 0 && number.find_first_not_of('0') != std::string::npos) {
      found.Error(
          Cat("the office reads ", Quote(number), " as 0, as it is too large"),
          "a range without an end goes to the last page");
      return corrected.empty()          ? "1-"
             : corrected.ends_with('-') ? corrected
                                        : corrected + "-";
    }
    if (page == 0) {
      found.Warning("there is no page 0", kPageAdvice);
      found.Guess();
    }
    selects |= page > 0;
    page = std::max(page, 1);
    if (previous >= 0) {
      const bool hyphen = HasPart(gap, "-");
      if (!hyphen && std::abs(page - previous) > 1) {
        found.Warning(Cat("a blank between pages makes a range, so all from ",
                          previous, " to ", page, " are taken"),
                      kPageAdvice);
      }
      corrected += hyphen ? '-' : ',';
    }
    Append(corrected, page);
    previous = page;
  }
  if (!numbers.empty() && span.ends_with('-')) corrected += '-';
  return corrected;
}

}  // namespace

TextFaults CheckPageRange(std::string_view text) {
  if (text.empty()) return {};
  Corrections found;
  std::string pages(text);
  const std::size_t stray = text.find_first_not_of("0123456789-,; ");
  if (stray != std::string_view::npos) {
    const std::size_t size =
        std::max<std::size_t>(1, DecodeUtf8(text.substr(stray)).size);
    found.Error(Cat("the office stops reading the page range ", Quote(text),
                    " at ", Quote(text.substr(stray, size))),
                kPageAdvice);
    pages = RespellPages(text, found);
  }
  std::replace(pages.begin(), pages.end(), ';', ',');
  bool selects = false;
  OptionTokens spans = SplitTokens(pages, ',');
  for (std::string& span : spans) span = CorrectPageSpan(span, selects, found);
  std::erase(spans, "");
  if (!selects && stray == std::string_view::npos) {
    found = {};
    found.Error(Cat("the page range ", Quote(text), " selects no page"),
                kPageAdvice);
    found.Guess();
  }
  return found.FinishOptions(text,
                             spans.empty() ? "1-" : JoinTokens(spans, ","));
}

}  // namespace unomap::office_internal
