#ifndef UNOMAP_LIB_TEXT_INPUT_H_
#define UNOMAP_LIB_TEXT_INPUT_H_

// The one place where files are read and their encoding is undone.

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"

namespace unomap::text_internal {

// "<stdin>" for "-", and else the path made Printable.
std::string DisplayName(std::string_view path);

// A file's bytes; "-" is standard input. Errors do not name the file.
absl::StatusOr<std::string> ReadFile(const std::string& path,
                                     std::size_t max_bytes);
// The first `size` bytes, or all if there are fewer.
absl::StatusOr<std::string> ReadFileStart(const std::string& path,
                                          std::size_t size);

// Text that arrives in pieces, as UTF-8 without a byte-order mark. UTF-16 is
// recognized with or without a mark. Bytes that are neither pass through.
class TextInput {
 public:
  // At most `max_bytes` may be pending at once. Errors do not name the file.
  static absl::StatusOr<TextInput> Open(const std::string& path,
                                        std::size_t max_bytes);
  TextInput(std::string_view contents, std::size_t max_bytes);
  TextInput(TextInput&&) noexcept;
  ~TextInput();

  // What has been read and not consumed. Reading more invalidates it.
  std::string_view pending() const {
    return std::string_view(text_).substr(consumed_);
  }
  void Consume(std::size_t size) { consumed_ += size; }

  // Reads until the line at offset `from` in pending() is whole, and returns
  // the offset after its end. That is `from` at the end of the input.
  absl::StatusOr<std::size_t> ReadLine(std::size_t from);
  absl::Status ReadAll();

 private:
  class File;
  friend absl::StatusOr<std::string> ReadFile(const std::string&, std::size_t);
  friend absl::StatusOr<std::string> ReadFileStart(const std::string&,
                                                   std::size_t);
  enum class Encoding { kUndecided, kUtf8, kUtf16Little, kUtf16Big };

  absl::Status ReadMore();
  absl::Status ChooseEncoding();
  void DecodeUtf16();

  std::unique_ptr<File> file_;
  std::string_view contents_;
  std::size_t max_bytes_;
  bool at_end_ = false;
  Encoding encoding_ = Encoding::kUndecided;
  // Read, but not yet decoded.
  std::string raw_;
  std::string text_;
  std::size_t consumed_ = 0;
};

// All of `contents`, decoded as by TextInput.
absl::StatusOr<std::string> DecodeText(std::string_view contents,
                                       std::size_t max_bytes);

// A whole file, likewise. An error starts with its name.
absl::StatusOr<std::string> ReadTextFile(const std::string& path,
                                         std::size_t max_bytes);

// Counted from 1; the column is in code points.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  // Moves past `text`.
  void Advance(std::string_view text);
  // "`file`:line:column".
  std::string In(std::string_view file) const;
};

}  // namespace unomap::text_internal

#endif  // UNOMAP_LIB_TEXT_INPUT_H_
