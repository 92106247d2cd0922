// Fills a JsonDocument from nlohmann's events.

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <new>

#include <nlohmann/json.hpp>

#include "absl/strings/ascii.h"
#include "lib/json/document.h"
#include "lib/text/format.h"
#include "lib/text/status.h"

namespace unomap::json_internal {
namespace {

bool Has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// nlohmann's reason, without the token that it quotes at any length.
std::string Cause(std::string_view what) {
  if (Has(what.substr(0, 80), "number overflow"))
    return "a number is too large";
  what.remove_prefix(std::min(what.size(), what.find(" - ") + 3));
  return Excerpt(what.substr(
      0, std::min(what.find("; last read"), what.find(" must be escaped"))));
}

// `text` starts with 0x, or with 0 and another of C's prefixes.
std::string DecimalHint(std::string_view sign, std::string_view text) {
  const char prefix = absl::ascii_tolower(text[1]);
  const int base = prefix == 'x' ? 16 : prefix == 'o' ? 8 : 2;
  std::uint64_t number = 0;
  const auto read =
      std::from_chars(text.data() + 2, text.data() + text.size(), number, base);
  if (read.ec != std::errc()) return "JSON's numbers are decimal";
  return Cat("JSON's numbers are decimal: write ", sign, number);
}

// What people usually did wrong. `before` ends ahead of the token at fault.
std::string_view LikelyMistake(std::string_view cause, std::string_view before,
                               std::string_view token) {
  const bool after_comma = before.ends_with(',');
  if (Has(cause, "UTF-8")) {
    return "the file may be in a legacy code page: save it as UTF-8";
  }
  if (Has(cause, "surrogate")) {
    return R"(a lone surrogate is written {"class": "String", "utf16": [55296]})";
  }
  if (Has(cause, "control character")) {
    return "close the string, or escape the character";
  }
  if (Has(cause, "backslash")) return R"(write a backslash as \\)";
  if (Has(cause, "end of input"))
    return before.empty() && token.empty() ? "there is nothing in it"
                                           : "a closing bracket is missing";
  if (token.empty()) return "";
  if (after_comma && (token[0] == '}' || token[0] == ']')) {
    return "remove the comma before it";
  }
  if (after_comma && before.size() > 1 && absl::ascii_isdigit(token[0]) &&
      absl::ascii_isdigit(before[before.size() - 2])) {
    return "that looks like a decimal comma: write 1.5, not 1,5";
  }
  if (token[0] == '\'' || token.starts_with("\xE2\x80")) {
    return "JSON's strings take straight double quotes";
  }
  if (token.starts_with("NaN") || token.starts_with("Inf") ||
      token.starts_with("-Inf") || Has(cause, "too large")) {
    return R"(write "NaN", "Infinity" and "-Infinity" in quotes)";
  }
  if (token[0] == '#') return "a comment starts with //";
  if (absl::ascii_isalpha(token[0])) {
    return "keys and strings take double quotes; true, false and null are "
           "lower "
           "case";
  }
  return "";
}

}  // namespace

// nlohmann's events carry no place, so this follows along in the text.
class JsonDocument::Builder {
 public:
  Builder(JsonDocument& document, std::string_view text)
      : document_(document), text_(text) {}

  const absl::Status& status() const { return status_; }
  std::size_t end() const { return at_; }

  // NOLINTBEGIN(readability-identifier-naming): nlohmann's SAX interface.
  bool null() { return Scalar(JsonKind::kNull, 4); }
  bool boolean(bool value) { return Scalar(JsonKind::kBoolean, value ? 4 : 5); }
  bool number_integer(std::int64_t /*value*/) { return WholeNumber(); }
  bool number_unsigned(std::uint64_t /*value*/) { return WholeNumber(); }
  bool number_float(double /*value*/, const std::string& spelling) {
    return Scalar(JsonKind::kNumber, spelling.size());
  }
  bool string(std::string& value) {
    SkipSeparators();
    const std::size_t start = at_++;
    // An escape makes the spelling longer than the value.
    if (text_.substr(at_, value.size()).find('\\') == std::string_view::npos &&
        text_[at_ + value.size()] == '"') {
      at_ += value.size() + 1;
      return Push(start, static_cast<int>(JsonKind::kString), value.size());
    }
    while (text_[at_] != '"') at_ += text_[at_] == '\\' ? 2 : 1;
    ++at_;
    document_.unescaped_.push_back(value);
    unescaped_bytes_ += sizeof(std::string) + value.size();
    return Push(start, kEscapedString, document_.unescaped_.size() - 1);
  }
  bool key(std::string& value) { return string(value); }
  bool start_object(std::size_t /*size*/) { return Open(JsonKind::kObject); }
  bool start_array(std::size_t /*size*/) { return Open(JsonKind::kArray); }
  bool end_object() { return HasDistinctKeys(Close()); }
  bool end_array() {
    Close();
    return true;
  }
  static bool binary(nlohmann::json::binary_t& /*value*/) { return false; }
  bool parse_error(std::size_t read, const std::string& /*token*/,
                   const nlohmann::json::exception& error) {
    const std::string cause = Cause(error.what());
    // Only the separators that the parser took stand before the fault.
    const std::size_t last = std::min(read == 0 ? 0 : read - 1, text_.size());
    std::size_t before = at_;
    at_ += SkipJsonSpace(text_.substr(at_));
    if (at_ < last && (text_[at_] == ',' || text_[at_] == ':')) {
      before = ++at_;
      at_ += SkipJsonSpace(text_.substr(at_));
    }
    std::size_t place = Has(cause, "invalid string") ? last : at_;
    if (Has(cause, "end of input") && at_ == text_.size()) place = before;
    // The parser has taken the 0 of 0x1F for a whole number.
    const std::string_view taken = text_.substr(0, at_);
    const bool has_prefix = taken.ends_with('0') && at_ < text_.size() &&
                            Has("xXoObB", text_.substr(at_, 1)) &&
                            (at_ == 1 || !absl::ascii_isalnum(taken[at_ - 2]));
    status_ = document_.ErrorAt(
        place, Cat("malformed JSON: ", cause),
        has_prefix ? DecimalHint(taken.ends_with("-0") ? "-" : "",
                                 text_.substr(at_ - 1))
                   : std::string(LikelyMistake(cause, text_.substr(0, before),
                                               text_.substr(at_))));
    return false;
  }
  // NOLINTEND(readability-identifier-naming)

 private:
  void SkipSeparators() {
    while (true) {
      const char c = text_[at_];
      if (c == ',' || c == ':' || static_cast<signed char>(c) <= ' ') {
        ++at_;
      } else if (c == '/') {
        at_ += SkipJsonSpace(text_.substr(at_));
      } else {
        return;
      }
    }
  }

  bool Push(std::size_t offset, std::uint32_t kind, std::size_t extent) {
    JsonDocument& d = document_;
    if (d.size_ * sizeof(Token) + unescaped_bytes_ > d.limits_.max_bytes) {
      return Exhausted(offset,
                       Cat("the JSON takes more than ", d.limits_.max_bytes,
                           " bytes to hold"),
                       "split it, or raise max_bytes (--max-bytes)");
    }
    if (d.size_ == d.capacity_) {
      const std::size_t capacity = d.capacity_ + d.capacity_ / 4 + 256;
      void* grown = std::realloc(d.tokens_, capacity * sizeof(Token));
      if (grown == nullptr) throw std::bad_alloc();
      d.tokens_ = static_cast<Token*>(grown);
      d.capacity_ = capacity;
    }
    d.tokens_[d.size_++] = {static_cast<std::uint32_t>(offset), kind & 7,
                            static_cast<std::uint32_t>(extent & kLongestText)};
    return true;
  }

  bool Exhausted(std::size_t offset, std::string_view message,
                 std::string_view hint) {
    status_ = absl::ResourceExhaustedError(
        document_.ErrorAt(offset, message, hint).message());
    return false;
  }

  bool Scalar(JsonKind kind, std::size_t size) {
    SkipSeparators();
    return Push(std::exchange(at_, at_ + size), static_cast<int>(kind), size);
  }

  bool WholeNumber() {
    SkipSeparators();
    std::size_t end = at_ + 1;
    // After a leading 0, the parser takes another digit for another token.
    end += text_[at_] == '-';
    if (text_[end - 1] != '0') {
      while (end < text_.size() && absl::ascii_isdigit(text_[end])) ++end;
    }
    return Scalar(JsonKind::kNumber, end - at_);
  }

  bool Open(JsonKind kind) {
    // Far deeper than any walk goes, so that those can say where it is too
    // deep.
    constexpr std::size_t kMaxNesting = 4'000'000;
    if (document_.open_.size() >= kMaxNesting) {
      return Exhausted(
          at_,
          Cat("the JSON is nested more than ", kMaxNesting, " levels deep"),
          "");
    }
    document_.open_.push_back(document_.size_);
    return Scalar(kind, 1);
  }

  Json Close() {
    SkipSeparators();
    ++at_;
    const std::uint32_t index = document_.open_.back();
    document_.open_.pop_back();
    document_.tokens_[index].extent =
        (document_.size_ - index - 1) & kLongestText;
    return {&document_, index};
  }

  bool HasDistinctKeys(Json object) {
    constexpr std::size_t kFew = 16;
    keys_.clear();
    for (const JsonMember member : object.members()) {
      keys_.emplace_back(member.key.text(), member.key.index());
    }
    const bool sorted = keys_.size() > kFew;
    if (sorted) std::sort(keys_.begin(), keys_.end());
    for (std::size_t i = 1; i < keys_.size(); ++i) {
      for (std::size_t j = sorted ? i - 1 : 0; j < i; ++j) {
        if (keys_[i].first != keys_[j].first) continue;
        const Position first = Json(&document_, keys_[j].second).position();
        status_ = Json(&document_, keys_[i].second)
                      .Error(Cat("duplicate key ", Quote(keys_[i].first)),
                             Cat("remove this one or that at line ", first.line,
                                 ", column ", first.column));
        return false;
      }
    }
    return true;
  }

  JsonDocument& document_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t unescaped_bytes_ = 0;
  std::vector<std::pair<std::string_view, std::uint32_t>> keys_;
  absl::Status status_;
};

absl::StatusOr<Json> JsonDocument::ParsePrefix(std::string_view text,
                                               Position start) {
  text_ = text;
  size_ = 0;
  unescaped_.clear();
  open_.clear();
  milestones_.assign(1, start);
  if (text.size() > kLongestText) {
    return absl::ResourceExhaustedError(
        Cat(file_, ": a JSON value cannot be longer than ", kLongestText,
            " bytes"));
  }
  // The parser skips a byte-order mark here, as the Builder does: its bytes
  // count as separators.
  Builder builder(*this, text);
  if (!nlohmann::json::sax_parse(text.data(), text.data() + text.size(),
                                 &builder, nlohmann::json::input_format_t::json,
                                 /*strict=*/false, /*ignore_comments=*/true)) {
    return builder.status();
  }
  text_ = text.substr(0, builder.end());
  return Json(this, 0);
}

}  // namespace unomap::json_internal
