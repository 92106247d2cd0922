#include "lib/dynamic/streams.h"

#include <algorithm>
#include <cstdio>
#include <limits>

#include "lib/dynamic/exports.h"
#include "lib/dynamic/wording.h"

namespace unomap::dynamic_internal {
namespace {

using remote::Answer;

// The office may ask for far more than there is.
constexpr std::size_t kPiece = 64 << 10;

class StreamCall {
 public:
  StreamCall(ByteStream& stream, const remote::Callback& callback)
      : stream_(stream), callback_(callback) {}

  absl::StatusOr<Answer> Run(std::string_view oid) {
    const std::string_view name = callback_.method().name();
    if (name == "readBytes" || name == "readSomeBytes")
      return Read(name == "readBytes");
    if (name == "skipBytes") return Skip();
    if (name == "available") return Available();
    if (name == "writeBytes") return Write();
    if (name == "flush" || name == "closeOutput") return Done(stream_.Flush());
    if (name == "seek") return Done(stream_.Seek(Number(), SEEK_SET).status());
    if (name == "getPosition") return AnswerWith(stream_.Seek(0, SEEK_CUR));
    if (name == "getLength") return AnswerWith(Length());
    if (name == "truncate") return Done(stream_.Truncate());
    if (name == "closeInput") return Answer();
    // getInputStream or getOutputStream.
    return Answer{Object(std::string(oid))};
  }

 private:
  static absl::StatusOr<Answer> Done(const absl::Status& status) {
    UNOMAP_RETURN_IF_ERROR(status);
    return Answer();
  }
  static absl::StatusOr<Answer> AnswerWith(
      const absl::StatusOr<std::int64_t>& number) {
    UNOMAP_RETURN_IF_ERROR(number.status());
    return Answer{*number};
  }

  remote::Result LastArgument() const {
    return callback_.Argument(callback_.method().parameters().back().name);
  }
  std::int64_t Number() const {
    return LastArgument().As<std::int64_t>().value_or(0);
  }
  std::size_t Count() const { return std::max<std::int64_t>(Number(), 0); }

  absl::StatusOr<Answer> Read(bool waits_for_all) {
    std::string bytes;
    for (const std::size_t count = Count(); bytes.size() < count;) {
      UNOMAP_ASSIGN_OR_RETURN(
          const std::string piece,
          stream_.Read(std::min(count - bytes.size(), kPiece)));
      bytes += piece;
      if (piece.empty() || !waits_for_all) break;
    }
    return Answer{static_cast<std::int32_t>(bytes.size()),
                  {std::as_bytes(std::span(bytes))}};
  }

  absl::StatusOr<Answer> Skip() {
    for (std::size_t left = Count(); left > 0;) {
      UNOMAP_ASSIGN_OR_RETURN(const std::string piece,
                              stream_.Read(std::min(left, kPiece)));
      left = piece.empty() ? 0 : left - piece.size();
    }
    return Answer();
  }

  absl::StatusOr<Answer> Write() {
    const remote::Result given = LastArgument();
    UNOMAP_ASSIGN_OR_RETURN(const auto bytes,
                            given.value().GetElements<std::int8_t>());
    return Done(stream_.Write(
        {reinterpret_cast<const char*>(bytes.data()), bytes.size()}));
  }

  absl::StatusOr<std::int64_t> Length() {
    UNOMAP_ASSIGN_OR_RETURN(const std::int64_t here, stream_.Seek(0, SEEK_CUR));
    UNOMAP_ASSIGN_OR_RETURN(const std::int64_t end, stream_.Seek(0, SEEK_END));
    UNOMAP_RETURN_IF_ERROR(stream_.Seek(here, SEEK_SET).status());
    return end;
  }

  // What cannot be measured has nothing ready.
  Answer Available() {
    const std::int64_t left =
        Length().value_or(0) - stream_.Seek(0, SEEK_CUR).value_or(0);
    return {std::clamp<std::int64_t>(left, 0,
                                     std::numeric_limits<std::int32_t>::max())};
  }

  ByteStream& stream_;
  const remote::Callback& callback_;
};

}  // namespace

std::vector<std::string> InterfacesOfStream(
    const ByteStream::Abilities& abilities) {
  const auto [reads, writes, seeks] = abilities;
  std::vector<std::string> names;
  for (const auto& [name, has] : {std::pair("XInputStream", reads),
                                  {"XOutputStream", writes},
                                  {"XSeekable", reads && seeks},
                                  {"XStream", reads && writes},
                                  {"XTruncate", reads && writes && seeks}}) {
    if (has) names.push_back(Cat("com.sun.star.io.", name));
  }
  return names;
}

Answer AnswerAsStream(ByteStream& stream, const remote::Callback& callback,
                      std::string_view oid, const Registry& types) {
  absl::StatusOr<Answer> answer = StreamCall(stream, callback).Run(oid);
  if (answer.ok()) return *std::move(answer);
  return AnswerWithException(types, std::string(answer.status().message()),
                             "com.sun.star.io.IOException");
}

}  // namespace unomap::dynamic_internal
