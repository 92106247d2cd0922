// A PHP stream resource, as a stream for the office.

#include <cstdio>

#include "lib/php/extension/exports.h"

// They need PHP's main header first.
#include <main/php_memory_streams.h>

namespace unomap::extension_internal {
namespace {

// Null once the script has closed it.
php_stream* StreamOf(zend_resource& resource) {
  const bool is_stream = resource.type == php_file_le_stream() ||
                         resource.type == php_file_le_pstream();
  return is_stream ? static_cast<php_stream*>(resource.ptr) : nullptr;
}

class PhpStream : public ByteStream {
 public:
  explicit PhpStream(zend_resource& resource) : resource_(resource) {}

  absl::StatusOr<std::string> Read(std::size_t size) override {
    std::string bytes(size, '\0');
    ssize_t count = 0;
    absl::Status status = Do("read", [&](php_stream* stream) {
      count = php_stream_read(stream, bytes.data(), size);
      // One that does not block, or has timed out, must not seem to have ended.
      return count > 0 || (count == 0 && php_stream_eof(stream) != 0);
    });
    if (!status.ok()) return status;
    bytes.resize(count);
    return bytes;
  }

  absl::Status Write(std::string_view bytes) override {
    return Do("written", [&](php_stream* stream) {
      return std::cmp_equal(
          php_stream_write(stream, bytes.data(), bytes.size()), bytes.size());
    });
  }

  absl::Status Flush() override {
    return Do("flushed", [](php_stream* stream) {
      // A wrapper without stream_flush fails here, and has nothing to lose.
      return php_stream_flush(stream) == 0 ||
             php_stream_is(stream, PHP_STREAM_IS_USERSPACE);
    });
  }

  absl::StatusOr<std::int64_t> Seek(std::int64_t offset, int from) override {
    std::int64_t position = 0;
    absl::Status status = Do("positioned", [&](php_stream* stream) {
      if ((stream->flags & PHP_STREAM_FLAG_NO_SEEK) != 0 ||
          php_stream_seek(stream, offset, from) != 0)
        return false;
      position = php_stream_tell(stream);
      return true;
    });
    if (!status.ok()) return status;
    return position;
  }

  absl::Status Truncate() override {
    return Do("truncated", [](php_stream* stream) {
      return php_stream_truncate_set_size(stream, 0) == 0 &&
             php_stream_rewind(stream) == 0;
    });
  }

 private:
  // A stream's wrapper or filter may be PHP code.
  absl::Status Do(std::string_view action,
                  absl::FunctionRef<bool(php_stream*)> work) {
    php_stream* stream = StreamOf(resource_);
    if (stream == nullptr)
      return absl::FailedPreconditionError("the script has closed the stream");
    bool has_worked = false;
    RunPhp([&] { has_worked = work(stream); });
    return has_worked ? absl::OkStatus()
                      : absl::DataLossError("the script's stream cannot be " +
                                            std::string(action));
  }

  zend_resource& resource_;
};

// A filter, a compressed file or a script's wrapper may claim to, and then give
// the wrong bytes.
bool SeeksReliably(php_stream& stream) {
  return (php_stream_is(&stream, PHP_STREAM_IS_STDIO) ||
          php_stream_is(&stream, PHP_STREAM_IS_MEMORY) ||
          php_stream_is(&stream, PHP_STREAM_IS_TEMP)) &&
         (stream.flags & PHP_STREAM_FLAG_NO_SEEK) == 0 &&
         stream.readfilters.head == nullptr &&
         stream.writefilters.head == nullptr;
}

}  // namespace

std::optional<ExportedStream> ExportStream(zend_resource& resource) {
  php_stream* stream = StreamOf(resource);
  if (stream == nullptr || (stream->flags & PHP_STREAM_FLAG_IS_DIR) != 0)
    return std::nullopt;
  const std::string_view mode = stream->mode;
  const bool reads = mode.find_first_of("r+") != mode.npos;
  const bool writes = mode.find_first_of("waxc+") != mode.npos;
  const bool seeks = SeeksReliably(*stream);
  auto bytes = std::make_unique<PhpStream>(resource);
  if (seeks || writes)
    return ExportedStream{{reads, writes, seeks}, std::move(bytes)};
  return ExportedStream{{.reads = true, .seeks = true},
                        WithSpool(std::move(bytes))};
}

}  // namespace unomap::extension_internal
