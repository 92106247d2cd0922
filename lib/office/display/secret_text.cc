#include "lib/office/display/secret_text.h"

#include <algorithm>

#include "absl/strings/match.h"
#include "lib/json/document.h"
#include "lib/json/writer.h"
#include "lib/text/format.h"

namespace unomap::office_internal {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

// Nothing says where such a value ends, so all that follows goes with it.
std::optional<std::string> CutAfterSecretName(std::string_view text,
                                              bool needs_separator) {
  for (std::size_t end = EndOfSecretName(text); end != kNowhere;
       end = EndOfSecretName(text, end)) {
    const std::size_t next = text.find_first_not_of("\"'\\ \t\r\n", end);
    if (next == kNowhere) break;
    const bool has_separator =
        std::string_view("=:,").find(text[next]) != kNowhere;
    if (has_separator || !needs_separator)
      return Cat(text.substr(0, next + has_separator), kHidden);
  }
  return std::nullopt;
}

// scheme://user:password@host. The password may have any character unescaped.
std::optional<std::string> WithoutUrlPassword(std::string_view text) {
  const std::size_t last = text.rfind('@');
  if (last == kNowhere) return std::nullopt;
  for (std::size_t start = text.find("://"); start < last;
       start = text.find("://", start + 1)) {
    const std::size_t colon = text.find_first_of(":/", start + 3);
    if (colon < last && text[colon] == ':')
      return Cat(text.substr(0, colon + 1), kHidden, text.substr(last));
  }
  // Without its scheme.
  const std::size_t word = text.find_last_of(" \t\r\n", last) + 1;
  if (text.substr(word).starts_with("mailto:")) return std::nullopt;
  for (std::size_t colon = text.find(':', word); colon < last;
       colon = text.find(':', colon + 1)) {
    if (text[colon + 1] != '/')
      return Cat(text.substr(0, colon + 1), kHidden, text.substr(last));
  }
  return std::nullopt;
}

std::optional<std::string> WithoutPlainSecrets(std::string_view text,
                                               bool is_broken_json = false) {
  const std::optional<std::string> url = WithoutUrlPassword(text);
  const std::optional<std::string> cut =
      CutAfterSecretName(url ? *url : text, !is_broken_json);
  return cut ? cut : url;
}

class JsonCensor {
 public:
  // Nothing unless it has hidden something.
  std::optional<std::string> Run(Json whole) {
    Write(whole, false, 0);
    return has_hidden_ ? std::optional(std::move(out_)) : std::nullopt;
  }

 private:
  void Write(Json json, bool is_secret, std::size_t depth) {
    constexpr std::size_t kDeepest = 64;
    if (depth > kDeepest) return Hide(JsonString(kHidden));
    switch (json.kind()) {
      case JsonKind::kObject:
        return WriteMembers(json, is_secret, depth + 1);
      case JsonKind::kArray:
        out_ += '[';
        for (const Json each : json.elements()) {
          if (out_.back() != '[') out_ += ',';
          Write(each, is_secret, depth + 1);
          is_secret |= NamesSecret(each.text());
        }
        out_ += ']';
        return;
      case JsonKind::kString:
        if (is_secret && !json.text().empty()) return Hide(JsonString(kHidden));
        if (const auto cleaned = WithoutPlainSecrets(json.text()))
          return Hide(JsonString(*cleaned));
        return AppendJsonString(out_, json.text());
      case JsonKind::kNumber:
        if (is_secret) return Hide("1");
        [[fallthrough]];
      default:
        out_ += json.is(JsonKind::kNull) ? "null" : json.text();
    }
  }

  // An option is {"type": "string", "value": "..."}, and its type is no secret.
  void WriteMembers(Json object, bool is_secret, std::size_t depth) {
    constexpr std::string_view kOfNumbers[] = {"long", "short"};
    const std::optional<Json> type = object.Find("type");
    bool value_is_secret = false;
    for (const auto [key, value] : object.members())
      value_is_secret |= NamesSecret(value.text());
    out_ += '{';
    for (const auto [key, value] : object.members()) {
      const std::string_view name = key.text();
      Append(out_, out_.back() == '{' ? "" : ",", JsonString(name), ":");
      const bool is_value = absl::EqualsIgnoreCase(ToAbsl(name), "value");
      const bool hides = NamesSecret(name) || (is_secret && name != "type") ||
                         (value_is_secret && is_value);
      if (hides && is_value && type && value.is(JsonKind::kString) &&
          std::count(kOfNumbers, std::end(kOfNumbers), type->text()) > 0) {
        Hide("\"1\"");
      } else {
        Write(value, hides, depth);
      }
    }
    out_ += '}';
  }

  void Hide(std::string_view json) {
    has_hidden_ = true;
    out_ += json;
  }

  std::string out_;
  bool has_hidden_ = false;
};

}  // namespace

std::optional<std::string> WithoutSecrets(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == kNowhere || text[start] != '{') return WithoutPlainSecrets(text);
  JsonDocument document("", {});
  const absl::StatusOr<Json> json = document.Parse(text);
  if (!json.ok()) return WithoutPlainSecrets(text, /*is_broken_json=*/true);
  const std::optional<std::string> censored = JsonCensor().Run(*json);
  // Without a secret in its values, it may still have one in a comment.
  if (!censored && text.find("/*") == kNowhere && text.find("//") == kNowhere)
    return std::nullopt;
  return censored ? Cat(text.substr(0, start), *censored)
                  : WithoutPlainSecrets(text);
}

}  // namespace unomap::office_internal
