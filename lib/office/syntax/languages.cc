#include "lib/office/syntax/languages.h"

#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

// A language's first row is what its name, or its bare code, stands for.
constexpr OfficeLanguage kOfficeLanguages[] = {
    {1033, "en-US", "english"},    {2057, "en-GB", "english"},
    {3081, "en-AU", "english"},    {4105, "en-CA", "english"},
    {1031, "de-DE", "german"},     {2055, "de-CH", "german"},
    {3079, "de-AT", "german"},     {1036, "fr-FR", "french"},
    {3084, "fr-CA", "french"},     {3082, "es-ES", "spanish"},
    {2058, "es-MX", "spanish"},    {2070, "pt-PT", "portuguese"},
    {1046, "pt-BR", "portuguese"}, {2052, "zh-CN", "chinese"},
    {1028, "zh-TW", "chinese"},    {1029, "cs-CZ", "czech"},
    {1030, "da-DK", "danish"},     {1032, "el-GR", "greek"},
    {1035, "fi-FI", "finnish"},    {1038, "hu-HU", "hungarian"},
    {1040, "it-IT", "italian"},    {1041, "ja-JP", "japanese"},
    {1042, "ko-KR", "korean"},     {1043, "nl-NL", "dutch"},
    {1044, "nb-NO", "norwegian"},  {1045, "pl-PL", "polish"},
    {1048, "ro-RO", "romanian"},   {1049, "ru-RU", "russian"},
    {1053, "sv-SE", "swedish"},    {1055, "tr-TR", "turkish"},
    {1058, "uk-UA", "ukrainian"},
};

}  // namespace

const OfficeLanguage* MeantLanguage(std::string_view text) {
  // As in de_DE.UTF-8.
  const std::string word = Squeezed(text.substr(0, text.find('.')));
  for (const OfficeLanguage& language : kOfficeLanguages) {
    if (SqueezesTo(language.tag, word) ||
        LeadingNumber(word) == language.number ||
        IsAmong(word, {language.tag.substr(0, 2), language.name})) {
      return &language;
    }
  }
  return nullptr;
}

void CorrectLanguageNumber(std::string& token, Corrections& corrections) {
  // What reads as 0 asks for the office's own language.
  if (LeadingNumber(token) != 0 || MeantFlag(token) == false ||
      IsAmong(Squeezed(token), {"", "system", "default", "standard"}) ||
      IsAllDigits(token)) {
    return;
  }
  corrections.Error(
      Cat("the language ", Quote(token),
          " is no number, so the office uses its own language"),
      "a language is its Windows number in decimal, such as 1033 for en-US");
  const OfficeLanguage* meant = MeantLanguage(token);
  if (meant == nullptr) corrections.Guess();
  token = Cat((meant ? meant : kOfficeLanguages)->number);
}

}  // namespace unomap::office_internal
