#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <limits>

#include "lib/dynamic/streams.h"
#include "lib/dynamic/wording.h"
#include "lib/remote/link/where.h"

namespace unomap::dynamic_internal {
namespace {

class Spool : public ByteStream {
 public:
  explicit Spool(std::unique_ptr<ByteStream> source)
      : source_(std::move(source)) {}

  absl::StatusOr<std::string> Read(std::size_t size) override {
    UNOMAP_RETURN_IF_ERROR(FillPast(position_));
    std::string bytes(std::clamp<std::int64_t>(length_ - position_, 0,
                                               static_cast<std::int64_t>(size)),
                      '\0');
    if (!bytes.empty() && pread(fileno(file_.get()), bytes.data(), bytes.size(),
                                position_) != std::ssize(bytes))
      return SystemError("cannot read the stream's temporary file");
    position_ += std::ssize(bytes);
    return bytes;
  }

  absl::StatusOr<std::int64_t> Seek(std::int64_t offset, int from) override {
    if (from == SEEK_END)
      UNOMAP_RETURN_IF_ERROR(
          FillPast(std::numeric_limits<std::int64_t>::max()));
    offset += from == SEEK_END ? length_ : from == SEEK_CUR ? position_ : 0;
    if (offset < 0)
      return absl::OutOfRangeError("a position cannot be negative");
    return position_ = offset;
  }

  absl::Status Write(std::string_view /*bytes*/) override { return OnlyRead(); }
  absl::Status Flush() override { return OnlyRead(); }
  absl::Status Truncate() override { return OnlyRead(); }

 private:
  struct Close {
    void operator()(std::FILE* file) const {
      static_cast<void>(std::fclose(file));
    }
  };

  static absl::Status OnlyRead() {
    return absl::FailedPreconditionError("the stream can only be read");
  }

  absl::Status FillPast(std::int64_t place) {
    constexpr std::size_t kAtOnce = 64 << 10;
    while (status_.ok() && !has_ended_ && length_ <= place) {
      UNOMAP_ASSIGN_OR_RETURN(const std::string piece, source_->Read(kAtOnce));
      has_ended_ = piece.empty();
      if (file_ == nullptr) file_.reset(std::tmpfile());
      if (file_ == nullptr ||
          pwrite(fileno(file_.get()), piece.data(), piece.size(), length_) !=
              std::ssize(piece))
        status_ = SystemError("cannot write the stream's temporary file");
      length_ += std::ssize(piece);
    }
    return status_;
  }

  const std::unique_ptr<ByteStream> source_;
  std::unique_ptr<std::FILE, Close> file_;
  std::int64_t length_ = 0;
  std::int64_t position_ = 0;
  bool has_ended_ = false;
  // Once a piece is lost, so is the rest.
  absl::Status status_;
};

}  // namespace

std::unique_ptr<ByteStream> WithSpool(std::unique_ptr<ByteStream> source) {
  return std::make_unique<Spool>(std::move(source));
}

}  // namespace unomap::dynamic_internal
