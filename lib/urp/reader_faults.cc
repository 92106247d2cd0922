// What the reader says about bad bytes, away from its hot code.

#include "lib/text/format.h"
#include "lib/text/status.h"
#include "lib/urp/reader.h"

namespace unomap::urp_internal {
namespace {

constexpr std::string_view kOutOfStep =
    "check that both sides agree on the type, and on all that came before";

}  // namespace

WireReader::Cursor WireReader::Fail(Cursor at, std::string_view cause,
                                    std::string_view hint) {
  walk_.Error(Rule::kBadWire, kRoot,
              Cat("offset ", base_ + (at - begin_), ": ", cause),
              std::string(hint.empty() ? kOutOfStep : hint));
  return nullptr;
}

void WireReader::Refuse(std::size_t offset, std::string_view cause,
                        std::string_view hint) {
  if (ok()) at_ = Fail(begin_ + offset, cause, hint);
}

void WireReader::RequireEnd(std::string_view of) {
  if (!ok() || at_ == end_) return;
  Refuse(offset(),
         Cat(Count(rest().size(), "byte"), " left over after the ", of));
}

WireReader::Cursor WireReader::Truncated(Cursor at, std::string_view what) {
  return Fail(at,
              Cat("the bytes end ", at == end_ ? "before " : "within ",
                  WithArticle(what)),
              "check that no bytes are missing, and that the type is right");
}

WireReader::Cursor WireReader::TooLong(Cursor at, std::size_t length,
                                       Cursor contents) {
  return Fail(at,
              Cat("a length of ", length, " cannot fit in the ",
                  Count(end_ - contents, "byte"), " left"),
              "check that no bytes are missing, and that the type is right");
}

WireReader::Cursor WireReader::BadBoolean(Cursor at) {
  return Fail(at, Cat("a boolean is ", static_cast<int>(*at)),
              "write true as 1");
}

WireReader::Cursor WireReader::BadEnum(Cursor at, const TypeData& type) {
  constexpr std::string_view kHint =
      "load the types of the sender's own version";
  const Cursor end = at + sizeof(std::int32_t);
  if (warned_of_enum_) return end;
  std::string cause =
      Cat(type.name, " has no member with the value ",
          static_cast<std::int32_t>(Reordered(Load<std::uint32_t>(at))));
  if (!state_.takes_unknown) return Fail(at, cause, kHint);
  warned_of_enum_ = true;
  walk_.Warn(Rule::kBadEnum, kRoot, std::move(cause),
             Cat("read the number but do not send it back, or ", kHint));
  return end;
}

WireReader::Cursor WireReader::ValueOfUndefined(Cursor at,
                                                const TypeData& type) {
  return Fail(
      at, Cat("a value has the unknown type ", type.name),
      "load the file that defines it, or take the types from the office");
}

WireReader::Cursor WireReader::EmptyCacheEntry(Cursor at, std::uint16_t index) {
  return Fail(at, Cat("nothing is cached under the index ", index),
              "decode all that the sender wrote, in order, with one decoder");
}

WireReader::Cursor WireReader::UnknownType(Cursor at,
                                           const absl::Status& status) {
  if (absl::IsResourceExhausted(status)) {
    walk_.TypeError(InContext(Cat("offset ", base_ + (at - begin_)), status),
                    kRoot);
    return nullptr;
  }
  const auto [message, hint] = SplitHint(status);
  // The bytes are not at fault, and the rule says so.
  if (absl::IsDeadlineExceeded(status) || absl::IsUnavailable(status)) {
    walk_.Error(Rule::kUnknownType, kRoot,
                Cat("the look-up of a type has failed: ", message),
                "check that the office does not hang");
    return nullptr;
  }
  return Fail(at, message, hint);
}

}  // namespace unomap::urp_internal
