#ifndef UNOMAP_LIB_DYNAMIC_STREAMS_H_
#define UNOMAP_LIB_DYNAMIC_STREAMS_H_

// A language's own file or buffer, as a stream for the office.

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "unomap/remote.h"

namespace unomap::dynamic_internal {

// Each failure reaches the office as an IOException.
class ByteStream {
 public:
  struct Abilities {
    bool reads = false;
    bool writes = false;
    bool seeks = false;
  };

  virtual ~ByteStream() = default;

  // At most `size` bytes, and none only at the end.
  virtual absl::StatusOr<std::string> Read(std::size_t size) = 0;
  virtual absl::Status Write(std::string_view bytes) = 0;
  virtual absl::Status Flush() = 0;
  // `from` is SEEK_SET, SEEK_CUR or SEEK_END. Gives the new position.
  virtual absl::StatusOr<std::int64_t> Seek(std::int64_t offset, int from) = 0;
  virtual absl::Status Truncate() = 0;
};

// For a stream that can only be read, and only once. An office detects a
// document's type and then starts again, so this keeps what has been read in a
// temporary file. It reads and seeks.
std::unique_ptr<ByteStream> WithSpool(std::unique_ptr<ByteStream> source);

// For Exports::Offer.
std::vector<std::string> InterfacesOfStream(
    const ByteStream::Abilities& abilities);

// Answers a call on one of those. The office's closing leaves the stream open,
// since it is the script's. `oid` is the stream's own.
remote::Answer AnswerAsStream(ByteStream& stream,
                              const remote::Callback& callback,
                              std::string_view oid, const Registry& types);

}  // namespace unomap::dynamic_internal

#endif  // UNOMAP_LIB_DYNAMIC_STREAMS_H_
