#include "lib/text/secret_names.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "lib/text/format.h"
#include "lib/text/nearest.h"

namespace unomap::text_internal {
namespace {

// The last three are keys that a password has been made into.
constexpr std::string_view kSecretWords[] = {"passw",         "pwd",
                                             "passphrase",    "encryptiondata",
                                             "encryptionkey", "protectionkey"};

bool IsInName(char c) { return absl::ascii_isalnum(c) || c == '_'; }

// With one slip: a letter more, less or other, or two swapped. With two, it
// would be "passport" and "last word" too.
bool StartsLikePassword(std::string_view text) {
  constexpr std::string_view kWord = "password";
  const auto is_at = [&](std::size_t at, char letter) {
    return at < text.size() && absl::ascii_tolower(text[at]) == letter;
  };
  if (!is_at(0, 'p') && !is_at(0, 'a')) return false;
  // Most texts end here. One slip leaves two of the letters "ssw".
  if (std::count_if(text.begin(),
                    text.begin() + std::min(text.size(), kWord.size()),
                    [](char c) {
                      return absl::ascii_tolower(c) == 's' ||
                             absl::ascii_tolower(c) == 'w';
                    }) < 2)
    return false;
  for (std::size_t size = kWord.size() - 1; size <= kWord.size() + 1; ++size) {
    if (size <= text.size() &&
        EditDistance(text.substr(0, size), kWord, 1) <= 1)
      return true;
  }
  return false;
}

bool StartsWithSecretWord(std::string_view text) {
  for (const std::string_view word : kSecretWords) {
    if (absl::ascii_tolower(text[0]) == word[0] &&
        absl::StartsWithIgnoreCase(ToAbsl(text), ToAbsl(word)))
      return true;
  }
  return StartsLikePassword(text);
}

}  // namespace

std::size_t EndOfSecretName(std::string_view text, std::size_t from) {
  for (std::size_t at = from; at < text.size(); ++at) {
    if (StartsWithSecretWord(text.substr(at)))
      return std::find_if_not(text.begin() + at, text.end(), IsInName) -
             text.begin();
  }
  return std::string_view::npos;
}

bool NamesSecret(std::string_view text) {
  constexpr std::size_t kLongestName = 256;
  return text.size() <= kLongestName && MentionsSecret(text) &&
         text.find("://") == std::string_view::npos;
}

}  // namespace unomap::text_internal
