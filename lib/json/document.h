#ifndef UNOMAP_LIB_JSON_DOCUMENT_H_
#define UNOMAP_LIB_JSON_DOCUMENT_H_

// Parsed JSON that remembers where each value stands. It takes 8 bytes a value,
// keeps numbers as written, and nests to any depth without recursion.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "lib/text/input.h"
#include "unomap/limits.h"

namespace unomap::json_internal {

class JsonDocument;

enum class JsonKind : std::uint8_t {
  kNull,
  kBoolean,
  kNumber,
  kString,
  kArray,
  kObject,
};

template <typename Item>
class JsonRange;
struct JsonMember;

// A value in a JsonDocument, valid until that parses again.
class Json {
 public:
  JsonKind kind() const;
  bool is(JsonKind wanted) const { return kind() == wanted; }
  // "a string", "null", "the number 5".
  std::string Describe() const;

  // A string's contents, or a number's or a boolean's spelling.
  std::string_view text() const;
  bool is_true() const { return is(JsonKind::kBoolean) && text() == "true"; }

  // Empty for any other kind.
  JsonRange<Json> elements() const;
  JsonRange<JsonMember> members() const;
  std::optional<Json> Find(std::string_view key) const;

  Position position() const;
  // "file:line:column".
  std::string Where() const;
  // kInvalidArgument, as "file:line:column: message" and the hint.
  absl::Status Error(std::string_view message,
                     std::string_view hint = "") const;
  // `what` names this value in the message: "a case".
  absl::Status Require(JsonKind wanted, std::string_view what) const;
  // Requires an object that has no key but these.
  absl::Status RequireKeys(std::initializer_list<std::string_view> keys,
                           std::string_view what) const;

  // Increases in the order of the text.
  std::uint32_t index() const { return index_; }
  // The value after this one and all within it.
  Json Next() const;

 private:
  friend class JsonDocument;
  template <typename Item>
  friend class JsonRange;
  Json(const JsonDocument* document, std::uint32_t index)
      : document_(document), index_(index) {}

  const JsonDocument* document_;
  std::uint32_t index_;
};

struct JsonMember {
  Json key;
  Json value;
};

// Its own iterator.
template <typename Item>
class JsonRange {
 public:
  JsonRange(Json first, std::uint32_t end) : at_(first), end_(end) {}

  JsonRange begin() const { return *this; }
  std::nullptr_t end() const { return nullptr; }
  bool empty() const { return at_.index_ == end_; }
  bool operator==(std::nullptr_t) const { return empty(); }
  Item operator*() const {
    if constexpr (std::is_same_v<Item, Json>) {
      return at_;
    } else {
      return {at_, Json(at_.document_, at_.index_ + 1)};
    }
  }
  JsonRange& operator++() {
    if constexpr (!std::is_same_v<Item, Json>) ++at_.index_;
    at_ = at_.Next();
    return *this;
  }
  // Takes a step for each item.
  std::size_t Count() const {
    std::size_t count = 0;
    for (JsonRange rest = *this; !rest.empty(); ++rest) ++count;
    return count;
  }

 private:
  Json at_;
  std::uint32_t end_;
};

class JsonDocument {
 public:
  // Offsets and counts have 29 bits.
  static constexpr std::size_t kLongestText = (std::size_t{1} << 29) - 1;

  // `file` starts each error.
  JsonDocument(std::string file, const Limits& limits);
  JsonDocument(const JsonDocument&) = delete;
  JsonDocument& operator=(const JsonDocument&) = delete;
  ~JsonDocument();

  // Parses the value at the start of `text`, which stands at `start` in the
  // file and must outlive the result. Comments are allowed; a key given twice
  // is not.
  absl::StatusOr<Json> ParsePrefix(std::string_view text, Position start);
  // How much of the text the last parse took.
  std::size_t parsed_size() const { return text_.size(); }
  // Likewise, but nothing may follow the value.
  absl::StatusOr<Json> Parse(std::string_view text);

  const std::string& file() const { return file_; }

 private:
  friend class Json;
  class Builder;

  static constexpr std::uint32_t kEscapedString = 7;

  struct Token {
    std::uint32_t offset;
    // A JsonKind, or kEscapedString.
    std::uint32_t kind : 3;
    // A scalar's length, an index into `unescaped_`, or the tokens within.
    std::uint32_t extent : 29;
  };

  Position PositionOf(std::size_t offset) const;
  absl::Status ErrorAt(std::size_t offset, std::string_view message,
                       std::string_view hint) const;

  std::string file_;
  Limits limits_;
  std::string_view text_;
  // Grown with realloc, which need not copy a large block.
  Token* tokens_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::deque<std::string> unescaped_;
  std::vector<std::uint32_t> open_;
  // The positions at even steps through the text, as far as they are needed.
  mutable std::vector<Position> milestones_;
};

// The length of the white space and comments at the start of `text`. It stops
// before a block comment that does not end.
std::size_t SkipJsonSpace(std::string_view text);

inline JsonKind Json::kind() const {
  const std::uint32_t stored = document_->tokens_[index_].kind;
  return stored == JsonDocument::kEscapedString ? JsonKind::kString
                                                : static_cast<JsonKind>(stored);
}

inline std::string_view Json::text() const {
  const JsonDocument::Token token = document_->tokens_[index_];
  if (token.kind == JsonDocument::kEscapedString) {
    return document_->unescaped_[token.extent];
  }
  if (kind() >= JsonKind::kArray) return "";
  return {document_->text_.data() + token.offset + is(JsonKind::kString),
          token.extent};
}

inline Json Json::Next() const {
  return {document_,
          index_ + 1 +
              (kind() >= JsonKind::kArray ? document_->tokens_[index_].extent
                                          : 0U)};
}

inline JsonRange<Json> Json::elements() const {
  return {{document_, index_ + 1},
          is(JsonKind::kArray) ? Next().index_ : index_ + 1};
}

inline JsonRange<JsonMember> Json::members() const {
  return {{document_, index_ + 1},
          is(JsonKind::kObject) ? Next().index_ : index_ + 1};
}

}  // namespace unomap::json_internal

#endif  // UNOMAP_LIB_JSON_DOCUMENT_H_
