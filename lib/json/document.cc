#include "lib/json/document.h"

#include <algorithm>
#include <cstdlib>

#include "lib/text/format.h"
#include "lib/text/nearest.h"
#include "lib/text/status.h"

namespace unomap::json_internal {
namespace {

constexpr std::string_view kKindNames[] = {
    "null", "a boolean", "a number", "a string", "an array", "an object"};

}  // namespace

std::string Json::Describe() const {
  if (is(JsonKind::kBoolean)) return std::string(text());
  if (is(JsonKind::kNumber)) return Cat("the number ", Excerpt(text()));
  if (is(JsonKind::kString)) return Cat("the string ", Quote(text()));
  return std::string(kKindNames[static_cast<int>(kind())]);
}

std::optional<Json> Json::Find(std::string_view key) const {
  for (const JsonMember member : members()) {
    // Most keys differ in their length, which their token has.
    const JsonDocument::Token token = document_->tokens_[member.key.index_];
    if ((token.extent == key.size() ||
         token.kind == JsonDocument::kEscapedString) &&
        member.key.text() == key)
      return member.value;
  }
  return std::nullopt;
}

Position Json::position() const {
  return document_->PositionOf(document_->tokens_[index_].offset);
}

std::string Json::Where() const { return position().In(document_->file_); }

absl::Status Json::Error(std::string_view message,
                         std::string_view hint) const {
  return document_->ErrorAt(document_->tokens_[index_].offset, message, hint);
}

absl::Status Json::Require(JsonKind wanted, std::string_view what) const {
  if (is(wanted)) return absl::OkStatus();
  return Error(Cat(what, " must be ", kKindNames[static_cast<int>(wanted)],
                   ", not ", Describe()));
}

absl::Status Json::RequireKeys(std::initializer_list<std::string_view> keys,
                               std::string_view what) const {
  UNOMAP_RETURN_IF_ERROR(Require(JsonKind::kObject, what));
  for (const JsonMember member : members()) {
    const std::string_view key = member.key.text();
    if (std::find(keys.begin(), keys.end(), key) != keys.end()) continue;
    NearestName nearest(key);
    std::string list;
    for (const std::string_view known : keys) {
      nearest.Consider(known);
      Append(list, list.empty() ? "the keys are " : ", ", known);
    }
    return member.key.Error(Cat("unknown key ", Quote(key), " in ", what),
                            nearest.best().empty() ? list : nearest.Hint());
  }
  return absl::OkStatus();
}

JsonDocument::JsonDocument(std::string file, const Limits& limits)
    : file_(std::move(file)), limits_(limits) {}

JsonDocument::~JsonDocument() { std::free(tokens_); }

absl::StatusOr<Json> JsonDocument::Parse(std::string_view text) {
  UNOMAP_ASSIGN_OR_RETURN(const Json root, ParsePrefix(text, {}));
  const std::size_t end =
      text_.size() + SkipJsonSpace(text.substr(text_.size()));
  if (end == text.size()) return root;
  text_ = text;
  return ErrorAt(end, "malformed JSON: there is more after the value", "");
}

Position JsonDocument::PositionOf(std::size_t offset) const {
  constexpr std::size_t kStep = 256;
  while (milestones_.size() <= offset / kStep) {
    Position next = milestones_.back();
    next.Advance(text_.substr((milestones_.size() - 1) * kStep, kStep));
    milestones_.push_back(next);
  }
  Position position = milestones_[offset / kStep];
  position.Advance(text_.substr(offset - offset % kStep, offset % kStep));
  return position;
}

absl::Status JsonDocument::ErrorAt(std::size_t offset, std::string_view message,
                                   std::string_view hint) const {
  return absl::InvalidArgumentError(
      WithHint(Cat(PositionOf(offset).In(file_), ": ", message), hint));
}

std::size_t SkipJsonSpace(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    const char c = text[at];
    if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
      ++at;
    } else if (c != '/') {
      break;
    } else if (text.substr(at, 2) == "//") {
      using namespace std::string_view_literals;
      at = std::min(text.find_first_of("\r\n\0"sv, at), text.size());
    } else {
      const std::size_t end = text.find("*/", at + 2);
      if (text.substr(at, 2) != "/*" || end == std::string_view::npos) break;
      at = end + 2;
    }
  }
  return at;
}

}  // namespace unomap::json_internal
