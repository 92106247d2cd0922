#include "lib/text/format.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "lib/text/unicode.h"

namespace unomap::text_internal {

std::string Printable(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~'; };
  std::string out(text.begin(),
                  std::find_if_not(text.begin(), text.end(), is_plain));
  text.remove_prefix(out.size());
  while (!text.empty()) {
    const CodePoint next = DecodeUtf8(text);
    if (next.size == 0) {
      Append(out, "\\x", absl::Hex(text.front(), absl::kZeroPad2));
    } else if (ActsOnTerminal(next.value)) {
      Append(out, "\\u", absl::Hex(next.value, absl::kZeroPad4));
    } else {
      out += text.substr(0, next.size);
    }
    text.remove_prefix(next.size == 0 ? 1 : next.size);
  }
  return out;
}

std::string Excerpt(std::string_view text) {
  std::size_t cut = 160;
  if (text.size() <= cut) return Printable(text);
  for (int i = 0; i < 3 && IsUtf8Continuation(text[cut]); ++i) --cut;
  return Printable(text.substr(0, cut)) + "...";
}

std::string Quote(std::string_view text) {
  return Cat("\"", Excerpt(text), "\"");
}

std::string Shortened(std::string_view text, std::size_t longest) {
  const auto escaped = [](std::string_view part) {
    return Printable(absl::StrReplaceAll(
        ToAbsl(part),
        {{"\\", "\\\\"}, {"\"", "\\\""}, {"\n", "\\n"}, {"\t", "\\t"}}));
  };
  if (text.size() <= longest) return escaped(text);
  std::size_t end = longest / 2;
  std::size_t start = text.size() - longest / 2;
  while (end > 0 && IsUtf8Continuation(text[end])) --end;
  while (start < text.size() && IsUtf8Continuation(text[start])) ++start;
  return Cat(escaped(text.substr(0, end)), "...", escaped(text.substr(start)));
}

std::string Count(std::size_t count, std::string_view noun) {
  return Cat(count, " ", noun, count == 1 ? "" : "s");
}

std::string FirstFew(std::span<const std::string_view> names) {
  constexpr std::size_t kListed = 5;
  std::string list;
  for (std::size_t i = 0; i < names.size() && i < kListed; ++i)
    Append(list, i == 0 ? "" : ", ", Excerpt(names[i]));
  if (names.size() > kListed)
    Append(list, " and ", names.size() - kListed, " more");
  return list;
}

std::string WithArticle(std::string_view noun) {
  const bool vowel = !noun.empty() && std::string_view("aeiou").find(
                                          absl::ascii_tolower(noun.front())) !=
                                          std::string_view::npos;
  return Cat(vowel ? "an " : "a ", noun);
}

std::string ShortestDigits(double number) {
  std::array<char, 32> buffer;
  return {buffer.data(),
          std::to_chars(buffer.begin(), buffer.end(), number).ptr};
}

}  // namespace unomap::text_internal
